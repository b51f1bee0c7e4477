//! Run-length encoding: each run of equal symbols is written as a count and the symbol.

use super::phrases::{Cutter, Method, Token, Tokens};
use crate::{Error, Result, Symbol, Text, text::alphabet::bit_width};
use std::ops::RangeInclusive;

pub(crate) const MAX_RUNS: RangeInclusive<u32> = 1..=1_000_000_000;

/// The conventions of one course.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RleOptions {
    /// A longer run is cut in several. By default 255, so that a count is one byte.
    pub max_run: u32,
}

impl Default for RleOptions {
    fn default() -> Self {
        Self { max_run: 255 }
    }
}

/// A run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RleToken {
    /// How many times the symbol is written, from 1.
    pub count: u32,
    /// The symbol.
    pub symbol: Symbol,
}

/// Cuts a text into its longest runs.
///
/// ```
/// use algotexte::{RleOptions, Text, rle};
///
/// let runs = rle(&Text::chars("444055")?, RleOptions::default())?;
/// assert!(runs.tokens.iter().map(|run| run.count).eq([3, 1, 2]));
/// # Ok::<(), algotexte::Error>(())
/// ```
pub fn rle(text: &Text, options: RleOptions) -> Result<Tokens<RleToken>> {
    Method::Rle(options).encode(text, |Token { number, symbol, .. }| RleToken {
        count: number,
        symbol: symbol.expect("a run has a symbol"),
    })
}

/// Decodes to the bytes of the text: UTF-8, if the symbols are characters.
pub fn unrle(tokens: &[RleToken]) -> Result<Vec<u8>> {
    let token = |run: &RleToken| Token { number: run.count, length: 0, symbol: Some(run.symbol) };
    Method::Rle(RleOptions::default()).decode(tokens.iter().map(token))
}

impl RleOptions {
    pub(super) fn checked(self) -> Result<Self> {
        let is_sound = MAX_RUNS.contains(&self.max_run);
        if is_sound { Ok(self) } else { Err(Error::bad_integer("maxRun", MAX_RUNS)) }
    }

    /// A token that was typed may go over the limit.
    pub(super) fn count_bits(self, token: Token) -> u32 {
        bit_width(self.max_run.max(token.number))
    }
}

impl Cutter for RleOptions {
    fn cut(&mut self, text: &Text, start: usize) -> Token {
        let end = text.len().min(start + self.max_run as usize);
        let is_same = |&position: &usize| text.rank(position) == text.rank(start);
        let count = (start..end).take_while(is_same).count() as u32;
        Token { number: count, length: count - 1, symbol: Some(text.symbol(start)) }
    }
}
