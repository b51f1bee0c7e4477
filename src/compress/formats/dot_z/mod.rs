//! The `.Z` format of Unix `compress`: three bytes of header, then LZW codes of growing width.
//!
//! It has no length, no end code and no checksum, so much damage goes unseen.

mod decoder;
mod encoder;

pub(super) use {decoder::Decoder, encoder::Encoder};

pub(super) const MAGIC: [u8; 2] = [0x1f, 0x9d];
const HEADER_SIZE: usize = 3;
/// In the third byte: the widest code, and whether `CLEAR` exists.
const WIDTH_MASK: u8 = 0x1f;
const BLOCK_MODE: u8 = 0x80;

const MIN_WIDTH: u32 = 9;
const MAX_WIDTH: u32 = 16;
/// In block mode, the code that empties the dictionary.
const CLEAR: usize = 256;

/// The codes of one width, which began at bit `start`.
#[derive(Clone, Copy)]
struct Run {
    start: usize,
    width: u32,
}

impl Run {
    const FIRST: Self = Self { start: 8 * HEADER_SIZE, width: MIN_WIDTH };

    /// The run that follows, if this one stops at bit `position`. `compress` wrote eight codes at a
    /// time, so a run is padded to a whole group of eight.
    fn next(self, position: usize, width: u32) -> Self {
        Self {
            start: self.start + (position - self.start).next_multiple_of(8 * self.width as usize),
            width,
        }
    }
}

/// A table with room for any code, so that a `u16` indexes it with no check. It is built on the
/// heap: it would take half of wasm's stack.
fn by_code<T: Clone + Default>() -> Box<[T; 1 << MAX_WIDTH]> {
    let table = vec![T::default(); 1 << MAX_WIDTH].try_into();
    table.unwrap_or_else(|_| unreachable!("the length is the array's"))
}
