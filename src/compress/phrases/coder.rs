//! The encoder's loop, which can stop after any phrase and go on later.

use super::{Method, Phrases, Scheme, Token, Window};
use crate::{
    Error, Result, Text,
    compress::{lz78, lzw},
};

/// The part of an encoder that differs from one method to another.
pub(crate) trait Cutter {
    /// The token of the phrase at `start`, which is where the former phrase ended.
    fn cut(&mut self, text: &Text, start: usize) -> Token;

    /// About how many times slower it is than reading the text.
    fn slowness(&self) -> usize {
        1
    }

    /// Each method gets its own copy of this loop, with `cut` inside it.
    fn cut_until(&mut self, stop: usize, output: &mut Output) -> Result<()> {
        while output.position < stop {
            let token = self.cut(&output.phrases.text, output.position);
            output.emit(token)?;
            output.count += 1;
        }
        Ok(())
    }
}

/// What the tokens so far come to.
pub(crate) struct Output {
    scheme: Scheme,
    phrases: Phrases,
    /// The most tokens that may be kept.
    limit: Option<usize>,
    /// The phrases cut so far, and where the last one ends.
    count: usize,
    position: usize,
    bits: u64,
}

impl Output {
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

    /// Emits LZW's clear or end code, unless there is none or that is done.
    #[inline(never)]
    fn emit_once(&mut self, code: &mut Option<u32>) -> Result<()> {
        code.take().map_or(Ok(()), |code| self.emit(Token::code(code)))
    }
}

/// Adds up the size of the tokens, and keeps none unless it is [`keeping`](Self::keeping) them.
pub(crate) struct Coder {
    cutter: Box<dyn Cutter>,
    output: Output,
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
            Scheme::Lz77(options) => {
                Box::new(Window::new(&text, options.window as usize, options.max_length as usize))
            }
            Scheme::Lz78 => Box::new(lz78::Dictionary::new(&text)),
            Scheme::Lzw(numbering) => Box::new(lzw::Dictionary::new(&text, numbering)?),
        };
        let phrases = Phrases { text, numbers: Vec::new(), bounds: vec![0], with_symbol: 0 };
        Ok(Self {
            opening: numbering.and_then(|numbering| numbering.clear_code),
            closing: numbering.and_then(|numbering| numbering.end_code),
            cutter,
            output: Output { scheme, phrases, limit: None, count: 0, position: 0, bits: 0 },
        })
    }

    /// Keeps the tokens, and refuses a text that has more than `limit`.
    pub fn keeping(mut self, limit: usize) -> Self {
        self.output.limit = Some(limit);
        self
    }

    /// Works about as long as it takes to read `budget` symbols. Returns the share of the text
    /// that is read, 1 at its end. It can only fail while `keeping`.
    pub fn advance(&mut self, budget: usize) -> Result<f64> {
        let Self { cutter, output, opening, closing } = self;
        let length = output.phrases.text.len();
        let stop = output.position.saturating_add((budget / cutter.slowness()).max(1));
        output.emit_once(opening)?;
        cutter.cut_until(stop.min(length), output)?;
        if output.position < length {
            return Ok(output.position as f64 / length as f64);
        }
        output.emit_once(closing)?;
        Ok(1.0)
    }

    /// The size of the tokens so far.
    pub fn bits(&self) -> u64 {
        self.output.bits
    }

    pub fn scheme(&self) -> &Scheme {
        &self.output.scheme
    }

    /// Reads what is left, and gives the phrases kept and their size. The dictionary is dropped:
    /// the phrases say all that it held.
    pub fn run(mut self) -> Result<(Phrases, u64)> {
        while self.advance(usize::MAX)? < 1.0 {}
        Ok((self.output.phrases, self.output.bits))
    }
}
