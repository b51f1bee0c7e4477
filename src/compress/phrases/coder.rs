//! The encoder's loop, which can stop after any phrase and go on later.

use super::{Method, Phrases, Scheme, Token};
use crate::{
    Error, Result, Text,
    compress::{lz77::Window, lz78, lzw},
};

/// The part of an encoder that differs from one method to another.
pub(crate) trait Cutter {
    /// The token of the phrase at `start`, which is where the former phrase ended.
    fn cut(&mut self, text: &Text, start: usize) -> Token;

    /// About how many times slower it is than reading the text.
    fn slowness(&self) -> usize {
        1
    }
}

/// Adds up the size of the tokens, and keeps none unless it is [`keeping`](Self::keeping) them.
pub(crate) struct Coder {
    scheme: Scheme,
    cutter: Box<dyn Cutter>,
    phrases: Phrases,
    /// The most tokens that may be kept.
    limit: Option<usize>,
    /// The phrases cut so far, and where the last one ends.
    count: usize,
    position: usize,
    bits: u64,
    /// LZW's clear and end codes, until they are emitted.
    opening: Option<u32>,
    closing: Option<u32>,
}

impl Coder {
    /// Fails on a bad option, or on a symbol outside LZW's alphabet.
    pub fn new(text: &Text, method: &Method) -> Result<Self> {
        let scheme = method.scheme(Some(text))?;
        let numbering = scheme.numbering();
        let text = numbering.map_or(Ok(text.clone()), |numbering| numbering.in_its_unit(text))?;
        let cutter: Box<dyn Cutter> = match &scheme {
            Scheme::Rle(options) => Box::new(*options),
            Scheme::Lz77(options) => Box::new(Window::new(&text, *options)),
            Scheme::Lz78 => Box::new(lz78::Dictionary::new(&text)),
            Scheme::Lzw(numbering) => Box::new(lzw::Dictionary::new(&text, numbering)?),
        };
        Ok(Self {
            opening: numbering.and_then(|numbering| numbering.clear_code),
            closing: numbering.and_then(|numbering| numbering.end_code),
            scheme,
            cutter,
            phrases: Phrases { text, numbers: Vec::new(), bounds: vec![0], with_symbol: 0 },
            limit: None,
            count: 0,
            position: 0,
            bits: 0,
        })
    }

    /// Keeps the tokens, and refuses a text that has more than `limit`.
    pub fn keeping(self, limit: usize) -> Self {
        Self { limit: Some(limit), ..self }
    }

    /// Works about as long as it takes to read `budget` symbols. Returns the share of the text
    /// that is read, 1 at its end. It can only fail while `keeping`.
    pub fn advance(&mut self, budget: usize) -> Result<f64> {
        let length = self.phrases.text.len();
        let stop = self.position.saturating_add((budget / self.cutter.slowness()).max(1));
        if let Some(code) = self.opening.take() {
            self.emit(Token::code(code))?;
        }
        while self.position < stop.min(length) {
            let token = self.cutter.cut(&self.phrases.text, self.position);
            self.emit(token)?;
            self.count += 1;
        }
        if self.position < length {
            return Ok(self.position as f64 / length as f64);
        }
        if let Some(code) = self.closing.take() {
            self.emit(Token::code(code))?;
        }
        Ok(1.0)
    }

    #[inline(always)]
    fn emit(&mut self, token: Token) -> Result<()> {
        let has_symbol = usize::from(token.symbol.is_some());
        self.bits += u64::from(self.scheme.bits(token, self.count, self.position));
        self.position += token.length as usize + has_symbol;
        let Some(limit) = self.limit else { return Ok(()) };
        if self.phrases.numbers.len() == limit {
            return Err(Error::TooManyTokens { limit });
        }
        self.phrases.numbers.push(token.number);
        self.phrases.bounds.push(self.position as u32);
        self.phrases.with_symbol += has_symbol;
        Ok(())
    }

    /// The size of the tokens so far.
    pub fn bits(&self) -> u64 {
        self.bits
    }

    pub fn scheme(&self) -> &Scheme {
        &self.scheme
    }

    /// Reads what is left, and gives the phrases kept and their size. The dictionary is dropped:
    /// the phrases say all that it held.
    pub fn run(mut self) -> Result<(Phrases, u64)> {
        while self.advance(usize::MAX)? < 1.0 {}
        Ok((self.phrases, self.bits))
    }
}
