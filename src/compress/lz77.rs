//! LZ77: each phrase is the longest copy of something in a window of the text just read, and one
//! more symbol. The copy may overlap what it codes.

use super::phrases::{Cutter, Method, Token, Tokens, Window};
use crate::{Error, Result, Symbol, Text, text::alphabet::bit_width};
use std::ops::RangeInclusive;

pub(crate) const WINDOWS: RangeInclusive<u32> = 1..=1 << 20;
pub(crate) const MAX_LENGTHS: RangeInclusive<u32> = 1..=1 << 16;

/// The conventions of one course.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Lz77Options {
    /// A copy starts at most this many symbols back: by default 4,095, and at most 2^20.
    pub window: u32,
    /// The longest copy: by default 15, and at most 2^16.
    pub max_length: u32,
}

impl Default for Lz77Options {
    fn default() -> Self {
        Self { window: 4095, max_length: 15 }
    }
}

/// A copy and the symbol after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lz77Token {
    /// How far back the copy starts; 0 if there is none.
    pub distance: u32,
    /// How many symbols are copied.
    pub length: u32,
    /// A last token has none if its copy ends the text.
    pub symbol: Option<Symbol>,
}

/// Encodes a text. Of two copies as long, the nearer is taken.
///
/// ```
/// use algotexte::{Lz77Options, Lz77Token, Text, lz77};
///
/// let coded = lz77(&Text::chars("abababa")?, Lz77Options::default())?;
/// assert_eq!(coded.tokens[2], Lz77Token { distance: 2, length: 5, symbol: None });
/// # Ok::<(), algotexte::Error>(())
/// ```
pub fn lz77(text: &Text, options: Lz77Options) -> Result<Tokens<Lz77Token>> {
    let typed = |Token { number, length, symbol }| Lz77Token { distance: number, length, symbol };
    Method::Lz77(options).encode(text, typed)
}

/// Decodes to the bytes of the text: UTF-8, if the symbols are characters.
pub fn unlz77(tokens: &[Lz77Token]) -> Result<Vec<u8>> {
    let token =
        |&Lz77Token { distance, length, symbol }| Token { number: distance, length, symbol };
    Method::Lz77(Lz77Options::default()).decode(tokens.iter().map(token))
}

impl Lz77Options {
    pub(super) fn checked(self) -> Result<Self> {
        if !WINDOWS.contains(&self.window) {
            Err(Error::bad_integer("window", WINDOWS))
        } else if !MAX_LENGTHS.contains(&self.max_length) {
            Err(Error::bad_integer("maxLength", MAX_LENGTHS))
        } else {
            Ok(self)
        }
    }

    /// No distance goes past the start of the text. A token that was typed may go over the limits.
    #[inline(always)]
    pub(super) fn copy_bits(self, token: Token, position: usize) -> u32 {
        let farthest = self.window.min(position as u32);
        bit_width(farthest.max(token.number)) + bit_width(self.max_length.max(token.length))
    }
}

/// Where the copy of the token at `position` starts, once `written` symbols are decoded.
pub(super) fn source(token: Token, position: usize, written: u32) -> Result<u32> {
    let distance = token.number;
    let source = written.checked_sub(distance).filter(|_| distance > 0 || token.length == 0);
    source.ok_or(Error::BadDistance { distance, position, written })
}

impl Cutter for Window {
    #[inline(always)]
    fn cut(&mut self, text: &Text, start: usize) -> Token {
        let [distance, length] = self.longest(text, start);
        Token { number: distance as u32, length: length as u32, symbol: text.get(start + length) }
    }

    fn slowness(&self) -> usize {
        1 + self.size() / 1024
    }
}
