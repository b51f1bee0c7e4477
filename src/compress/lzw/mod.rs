//! LZW: compression by a dictionary that is never sent, because the decoder can rebuild it.
//!
//! The encoder emits the code of the longest prefix it knows, then learns that prefix followed by
//! the next symbol. The decoder learns the same entries, one step later. Both take linear time.
//!
//! This is the algorithm as it is taught, on any alphabet. Files use [`compress`](crate::compress).

mod decoder;
mod dictionary;
mod numbering;
mod options;

pub use options::{LzwAlphabet, LzwOptions};
pub(crate) use {
    decoder::decode,
    dictionary::Dictionary,
    numbering::{MAX_FIRST_CODE, Numbering},
};

use super::phrases::{Coder, Method, Token};
use crate::{Result, Symbol, Text};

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
    let coder = Coder::new(text, &Method::Lzw(options.clone()))?.keeping(usize::MAX);
    let alphabet = coder.scheme().numbering().map(|numbering| numbering.alphabet.clone());
    let (phrases, bits) = coder.run()?;
    Ok(Lzw { codes: phrases.numbers, bits, alphabet: alphabet.unwrap_or_default() })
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
    Method::Lzw(options.clone()).decode(codes.iter().copied().map(Token::code))
}
