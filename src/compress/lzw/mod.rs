//! LZW: compression by a dictionary that is never sent, because the decoder can rebuild it.
//!
//! The encoder emits the code of the longest prefix it knows, then learns that prefix followed by
//! the next symbol. The decoder learns the same entries, one step later. Both take linear time.
//!
//! This is the algorithm as it is taught, on any alphabet. Files use [`compress`](crate::compress).

mod decoder;
mod encoder;
mod lesson;
mod numbering;
mod options;
mod typed;

pub use options::{LzwAlphabet, LzwOptions};
pub(crate) use {
    encoder::Encoder,
    lesson::{LzwLesson, StepKind},
    numbering::MAX_FIRST_CODE,
};

use crate::{Result, Symbol, Text, limits, text::alphabet};
use numbering::Numbering;

/// The number of an entry of the dictionary.
type Code = u32;

/// What [`lzw`] makes of a text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Lzw {
    /// The codes emitted.
    pub codes: Vec<u32>,
    /// The sum of their widths.
    pub bits: u64,
    /// The first entries of the dictionary, which the decoder must be given.
    pub alphabet: Vec<Symbol>,
}

/// Encodes a text. Fails on a symbol outside the alphabet, or on options that do not fit it.
///
/// ```
/// use algotexte::{LzwAlphabet, LzwOptions, Text, lzw};
///
/// let mut options = LzwOptions::default();
/// options.alphabet = LzwAlphabet::Used;
/// assert_eq!(lzw(&Text::chars("barbapapabap")?, &options)?.codes, [1, 0, 3, 4, 2, 0, 8, 7]);
/// # Ok::<(), algotexte::Error>(())
/// ```
pub fn lzw(text: &Text, options: &LzwOptions) -> Result<Lzw> {
    let mut encoder = Encoder::new(text, options)?;
    encoder.advance(usize::MAX);
    let (numbering, Phrases { mut codes, .. }) = encoder.finish();
    let bits = numbering.total_bits(codes.len());
    codes.extend(numbering.end_code());
    Ok(Lzw { codes, bits, alphabet: numbering.alphabet })
}

/// Decodes to the bytes of the text: UTF-8, if the alphabet is made of characters.
///
/// An alphabet that was drawn from the text must be given as [`LzwAlphabet::Symbols`].
///
/// ```
/// use algotexte::{LzwOptions, unlzw};
///
/// // The decoder meets 256 before it has finished defining it.
/// assert_eq!(unlzw(&[97, 256], &LzwOptions::default())?, b"aaa");
/// # Ok::<(), algotexte::Error>(())
/// ```
pub fn unlzw(codes: &[u32], options: &LzwOptions) -> Result<Vec<u8>> {
    let numbering = Numbering::new(options.alphabet.symbols(None)?, options)?;
    let decoder::Decoded { bytes, failure, .. } =
        decoder::decode(codes, &numbering, limits::OUTPUT_BYTES)?;
    failure.map_or(Ok(bytes), Err)
}

/// A text cut into phrases. With the alphabet, this is also the dictionary: learnt entry `i` is
/// phrase `i` and the symbol that follows it.
struct Phrases {
    text: Text,
    /// The code of each phrase.
    codes: Vec<Code>,
    /// Where each phrase starts, then where the last one ends.
    bounds: Vec<u32>,
}

impl Phrases {
    fn range(&self, phrase: usize) -> std::ops::Range<usize> {
        self.bounds[phrase] as usize..self.bounds[phrase + 1] as usize
    }
}

/// The same text as bytes, if that is what `symbols` are.
fn in_unit_of(symbols: &[Symbol], text: &Text) -> Result<Text> {
    match (symbols.first(), text.unit()) {
        (Some(Symbol::Byte(_)), crate::Unit::Char) => {
            Text::bytes(&alphabet::to_bytes(text.symbols(0..text.len())))
        }
        _ => Ok(text.clone()),
    }
}
