//! What RLE, LZ77, LZ78 and LZW share: each cuts a text into phrases, and emits a token for each.
//!
//! A method only says where the next phrase ends. One loop, the [`Coder`], serves all four.

mod coder;
mod decoder;
mod lesson;
mod trie;
mod window;

pub(crate) use {
    coder::{Coder, Cutter},
    decoder::Decoded,
    lesson::{PhraseLesson, StepKind},
    trie::Trie,
    window::Window,
};

use super::{
    lz77::Lz77Options,
    lz78,
    lzw::{LzwOptions, Numbering},
    rle::RleOptions,
};
use crate::{Result, Symbol, Text, Unit, limits, text::alphabet::byte_length};
use decoder::decode;
use std::ops::Range;

/// What [`rle`](crate::rle()), [`lz77`](crate::lz77()) or [`lz78`](crate::lz78()) makes of a text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tokens<T> {
    /// One for each phrase.
    pub tokens: Vec<T>,
    /// Their size. A number takes the bits of the largest value that it could have at that point,
    /// and a symbol 8 bits for each of its bytes.
    pub bits: u64,
}

/// A method, with the options of a course.
#[derive(Clone, Debug)]
pub(crate) enum Method {
    Rle(RleOptions),
    Lz77(Lz77Options),
    Lz78,
    Lzw(LzwOptions),
}

/// A method whose options are checked: all that the encoder and the decoder agree on.
#[derive(Clone)]
pub(crate) enum Scheme {
    Rle(RleOptions),
    Lz77(Lz77Options),
    Lz78,
    Lzw(Numbering),
}

impl Method {
    /// LZW may draw its alphabet from the text.
    pub fn scheme(&self, text: Option<&Text>) -> Result<Scheme> {
        Ok(match self {
            Self::Rle(options) => Scheme::Rle(options.checked()?),
            Self::Lz77(options) => Scheme::Lz77(options.checked()?),
            Self::Lz78 => Scheme::Lz78,
            Self::Lzw(options) => Scheme::Lzw(Numbering::new(options, text)?),
        })
    }

    /// Encodes a whole text, and gives each token the form that `typed` makes.
    pub(super) fn encode<T>(&self, text: &Text, typed: fn(Token) -> T) -> Result<Tokens<T>> {
        let (phrases, bits) = Coder::new(text, self)?.keeping(usize::MAX).run()?;
        Ok(Tokens { tokens: phrases.tokens().map(typed).collect(), bits })
    }

    /// The bytes of the text, unless a token is at fault.
    pub(super) fn decode(&self, tokens: impl Iterator<Item = Token>) -> Result<Vec<u8>> {
        Ok(self.scheme(None)?.decode_all(&tokens.collect::<Vec<_>>())?.0)
    }
}

impl Scheme {
    /// The size of a token that starts at `position`, after `earlier` others since the dictionary
    /// was last empty.
    #[inline(always)]
    fn bits(&self, token: Token, earlier: usize, position: usize) -> u32 {
        let numbers = match self {
            Self::Rle(options) => options.count_bits(token),
            Self::Lz77(options) => options.copy_bits(token, position),
            Self::Lz78 => lz78::index_bits(earlier),
            Self::Lzw(numbering) => numbering.width(token.number, earlier),
        };
        numbers + token.symbol.map_or(0, |symbol| 8 * byte_length(symbol) as u32)
    }

    pub fn numbering(&self) -> Option<&Numbering> {
        if let Self::Lzw(numbering) = self { Some(numbering) } else { None }
    }

    /// The bytes of the text and the unit of its symbols, unless a token is at fault.
    pub fn decode_all(&self, tokens: &[Token]) -> Result<(Vec<u8>, Unit)> {
        // All but LZW hold four bytes a symbol on the way.
        let limit =
            if self.numbering().is_some() { limits::OUTPUT_BYTES } else { limits::TEXT_BYTES };
        let Decoded { bytes, unit, failure, .. } = decode(self, tokens, limit)?;
        failure.map_or(Ok((bytes, unit)), Err)
    }
}

/// The token of any method. Its phrase is `length` symbols that the decoder can find for itself,
/// then `symbol`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Token {
    /// RLE's count, LZ77's distance, LZ78's index or LZW's code.
    pub number: u32,
    pub length: u32,
    pub symbol: Option<Symbol>,
}

impl Token {
    /// A code of LZW, on its own.
    pub fn code(number: u32) -> Self {
        Self { number, ..Self::default() }
    }
}

/// A text cut into phrases, in eight bytes each. LZW's clear and end codes are empty phrases.
pub(crate) struct Phrases {
    pub text: Text,
    /// The number in each phrase's token.
    pub numbers: Vec<u32>,
    /// Where each phrase starts, then where the last one ends.
    bounds: Vec<u32>,
    /// How many tokens have a symbol: those without one come last.
    with_symbol: usize,
}

impl Phrases {
    #[inline(always)]
    fn range(&self, phrase: usize) -> Range<usize> {
        self.bounds[phrase] as usize..self.bounds[phrase + 1] as usize
    }

    /// Where the symbol of a token stands in the text, if it has one.
    #[inline(always)]
    pub fn symbol_position(&self, phrase: usize) -> Option<usize> {
        (phrase < self.with_symbol).then(|| self.range(phrase).end - 1)
    }

    /// The number of symbols in a phrase, without that of its token.
    #[inline(always)]
    pub fn copied(&self, phrase: usize) -> u32 {
        self.bounds[phrase + 1] - self.bounds[phrase] - u32::from(phrase < self.with_symbol)
    }

    pub fn token(&self, phrase: usize) -> Token {
        let symbol = self.symbol_position(phrase).map(|position| self.text.symbol(position));
        Token { number: self.numbers[phrase], length: self.copied(phrase), symbol }
    }

    pub fn tokens(&self) -> impl Iterator<Item = Token> + '_ {
        (0..self.numbers.len()).map(|phrase| self.token(phrase))
    }
}
