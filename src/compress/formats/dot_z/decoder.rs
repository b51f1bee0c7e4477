//! Reads `.Z` in two passes: one to check the codes and measure the output, one to write it.
//!
//! Every word of the dictionary is somewhere in the output already, so an entry is only a place
//! and a length, and decoding a code is one copy.

use super::{BLOCK_MODE, CLEAR, HEADER_SIZE, MAX_WIDTH, MIN_WIDTH, Run, WIDTH_MASK};
use crate::{
    Error, Result,
    compress::formats::{Codec, Progress, SLICE, bits},
    limits,
};

/// A word up to this long is copied as one block of this size; the excess is overwritten later.
const BLOCK: usize = 16;
/// The buffer opens with the 256 bytes, so that the alphabet is copied like any other word.
const ALPHABET: usize = 256;
/// What `tar`, an editor or an old transfer program leaves after the end of a file.
const PADDING: &[u8] = b"\0\n\r\x1a";

/// A stretch of the buffer: its start and its length. A table of pairs is zeroed in one go.
type Word = (u32, u32);

/// Where a pass stands.
#[derive(Clone, Copy)]
struct Cursor {
    run: Run,
    /// The next bit of the file, and the next byte of the buffer.
    position: usize,
    written: usize,
    /// The entries that a code may name. The last is still waiting for its last byte.
    entries: usize,
}

pub struct Decoder {
    max_width: u32,
    has_clear: bool,
    words: Box<[Word; 1 << MAX_WIDTH]>,
    cursor: Cursor,
    /// Empty during the first pass.
    buffer: Vec<u8>,
}

impl Decoder {
    pub fn new(file: &[u8]) -> Result<Self> {
        let flags = *file.get(HEADER_SIZE - 1).ok_or(Error::TruncatedFile)?;
        let (max_width, has_clear) = (u32::from(flags & WIDTH_MASK), flags & BLOCK_MODE != 0);
        if !(MIN_WIDTH..=MAX_WIDTH).contains(&max_width) {
            return Err(Error::DamagedFile);
        }
        // Programs disagree on what follows a full dictionary of 9 bits, which takes 256 codes.
        if max_width == MIN_WIDTH && file.len() > HEADER_SIZE + 256 * 9 / 8 {
            return Err(Error::NineBitFile);
        }
        let mut words = super::by_code::<Word>();
        for (word, start) in words[..ALPHABET].iter_mut().zip(0..) {
            *word = (start, 1);
        }
        Ok(Self {
            max_width,
            has_clear,
            words,
            cursor: Self::first_cursor(has_clear),
            buffer: Vec::new(),
        })
    }

    fn first_cursor(has_clear: bool) -> Cursor {
        let entries = ALPHABET + usize::from(has_clear);
        Cursor { run: Run::FIRST, position: Run::FIRST.start, written: ALPHABET, entries }
    }

    /// The codes of the current width that the rest of the file could hold.
    fn codes_left(&self, file: &[u8]) -> usize {
        (8 * file.len()).saturating_sub(self.cursor.position) / self.cursor.run.width as usize
    }

    /// Decodes codes of one width, for at most a slice. `WRITE` is false in the first pass.
    #[inline(never)]
    fn decode_run<const WRITE: bool>(&mut self, file: &[u8]) -> Result<()> {
        let Cursor { mut run, mut position, mut written, mut entries } = self.cursor;
        let (width, capacity) = (run.width as usize, 1 << self.max_width);
        let clear = if self.has_clear { CLEAR } else { usize::MAX };
        let (words, buffer) = (&mut *self.words, self.buffer.as_mut_slice());

        // Each code adds an entry, so it is known when they will outgrow this width.
        let room = if run.width < self.max_width { (1 << width) + 1 - entries } else { usize::MAX };
        let count = room.min((8 * file.len() - position) / width);
        let (end, enough) = (position + count * width, written + SLICE);
        while position < end && written < enough {
            let code = bits::peek(file, position) as usize & ((1 << width) - 1);
            position += width;
            if code == clear {
                (run, entries) = (run.next(position, MIN_WIDTH), CLEAR + 1);
                position = run.start;
                break;
            }
            if code >= entries {
                return Err(Error::DamagedFile);
            }
            let (start, length) = words[usize::from(code as u16)];
            if WRITE {
                copy(buffer, start as usize, length as usize, written);
            }
            if entries < capacity {
                words[usize::from(entries as u16)] = (written as u32, length + 1);
                entries += 1;
            }
            written += length as usize;
        }
        if entries > 1 << width {
            run = run.next(position, run.width + 1);
            position = run.start;
        }
        self.cursor = Cursor { run, position, written, entries };
        Ok(())
    }

    /// Ends the first pass: the file is sound as far as can be told, and its size is known.
    fn start_writing(&mut self, file: &[u8]) -> Result<()> {
        // A whole byte that completes no code is the only trace that a cut can leave.
        let is_padded = file.last().is_some_and(|byte| PADDING.contains(byte));
        if 8 * file.len() >= self.cursor.position + 8 && !is_padded {
            return Err(Error::TruncatedFile);
        }
        self.buffer = vec![0; self.cursor.written + BLOCK];
        self.buffer.iter_mut().zip(0..=u8::MAX).for_each(|(slot, byte)| *slot = byte);
        self.cursor = Self::first_cursor(self.has_clear);
        Ok(())
    }
}

/// Copies a word to `to`. Its last byte may be the one at `to`: that is the code which the decoder
/// has not finished defining.
#[inline(always)]
fn copy(buffer: &mut [u8], from: usize, length: usize, to: usize) {
    if length <= BLOCK && from + length <= to {
        let block: [u8; BLOCK] = buffer[from..from + BLOCK].try_into().expect("a block's length");
        bits::put(buffer, to, block);
    } else {
        let last = length - 1;
        buffer.copy_within(from..from + last, to);
        buffer[to + last] = buffer[from + last];
    }
}

impl Codec for Decoder {
    fn advance(&mut self, file: &[u8]) -> Result<Progress> {
        let (is_writing, limit) = (!self.buffer.is_empty(), limits::OUTPUT_BYTES);
        if self.codes_left(file) > 0 {
            if is_writing {
                self.decode_run::<true>(file)?
            } else {
                self.decode_run::<false>(file)?
            }
            if self.cursor.written - ALPHABET > limit {
                return Err(Error::OutputTooLarge { limit });
            }
            Ok(Progress::in_pass(
                is_writing.into(),
                file.len().min(self.cursor.position / 8),
                file.len(),
            ))
        } else if is_writing {
            self.buffer.truncate(self.cursor.written);
            self.buffer.drain(..ALPHABET);
            Ok(Progress::Done(std::mem::take(&mut self.buffer)))
        } else {
            self.start_writing(file)?;
            Ok(Progress::in_pass(1, 0, file.len()))
        }
    }
}
