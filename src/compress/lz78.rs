//! LZ78: each phrase is the longest earlier phrase that fits, and one more symbol.

use super::phrases::{Cutter, Method, Token, Tokens, Trie};
use crate::{Error, Result, Symbol, Text, text::alphabet::bit_width};
use std::ops::Range;

/// A known phrase and the symbol after it. Together they are the next phrase.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lz78Token {
    /// Phrases are numbered from 1. Phrase 0 is empty.
    pub index: u32,
    /// A last token has none if its known phrase ends the text.
    pub symbol: Option<Symbol>,
}

/// Encodes a text.
///
/// ```
/// use algotexte::{Text, lz78};
///
/// // The phrases are a, b, ab and aba.
/// let coded = lz78(&Text::chars("abababa")?)?;
/// assert!(coded.tokens.iter().map(|token| token.index).eq([0, 0, 1, 3]));
/// # Ok::<(), algotexte::Error>(())
/// ```
pub fn lz78(text: &Text) -> Result<Tokens<Lz78Token>> {
    Method::Lz78.encode(text, |Token { number, symbol, .. }| Lz78Token { index: number, symbol })
}

/// Decodes to the bytes of the text: UTF-8, if the symbols are characters.
pub fn unlz78(tokens: &[Lz78Token]) -> Result<Vec<u8>> {
    let token = |&Lz78Token { index, symbol }| Token { number: index, length: 0, symbol };
    Method::Lz78.decode(tokens.iter().map(token))
}

pub(super) struct Dictionary(Trie);

impl Dictionary {
    pub fn new(text: &Text) -> Self {
        Self(Trie::new(text, 0))
    }
}

impl Cutter for Dictionary {
    fn cut(&mut self, text: &Text, start: usize) -> Token {
        let (index, end) = self.0.longest(text, start, true);
        Token { number: index, length: (end - start) as u32, symbol: text.get(end) }
    }
}

/// After `phrases` phrases, no index is larger than that.
pub(super) fn index_bits(phrases: usize) -> u32 {
    bit_width(phrases as u32)
}

/// Where phrase `index` stands in the text, given the bounds of those decoded so far.
pub(super) fn phrase(index: u32, bounds: &[u32]) -> Result<Range<u32>> {
    let position = bounds.len() - 1;
    let end = bounds.get(index as usize).ok_or(Error::UndefinedPhrase { index, position })?;
    Ok(bounds[index.saturating_sub(1) as usize]..*end)
}
