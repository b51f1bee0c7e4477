//! Which code means what, and how many bits it takes. The encoder and the decoder share this.
//!
//! From `first_code` on come the alphabet, the end code if there is one, then the learnt entries.

use super::{Code, LzwOptions};
use crate::{
    Error, Result, Symbol,
    text::alphabet::{self, bit_width},
};

/// With this first code, the longest text still leaves every code within 32 bits.
pub(crate) const MAX_FIRST_CODE: Code = 1_000_000_000;

/// What a code stands for.
#[derive(Clone, Copy)]
pub(super) enum Meaning {
    Symbol(Symbol),
    /// The entry learnt after this phrase.
    Learnt(usize),
}

pub(super) struct Numbering {
    pub alphabet: Vec<Symbol>,
    ascending: Vec<usize>,
    pub first_code: Code,
    pub first_learnt: Code,
    has_end: bool,
    width: Option<u32>,
    /// How many entries can be learnt.
    pub capacity: usize,
}

impl Numbering {
    pub fn new(alphabet: Vec<Symbol>, options: &LzwOptions) -> Result<Self> {
        let &LzwOptions { first_code, end_code: has_end, width, .. } = options;
        if first_code > MAX_FIRST_CODE {
            return Err(Error::BadOption {
                option: "firstCode",
                expected: "at most a billion".into(),
            });
        }
        if width.is_some_and(|width| !(1..=32).contains(&width)) {
            return Err(Error::BadOption { option: "width", expected: "from 1 to 32".into() });
        }
        let ascending = alphabet::ascending(&alphabet);
        alphabet::check_distinct(&alphabet, &ascending)?;

        let first_learnt = first_code + alphabet.len() as Code + Code::from(has_end);
        let needed = bit_width(first_learnt.saturating_sub(1));
        if let Some(width) = width.filter(|&width| width < needed) {
            return Err(Error::WidthTooSmall { width, needed });
        }
        let capacity = ((1u64 << width.unwrap_or(32)) - u64::from(first_learnt))
            .min(Code::MAX.into()) as usize;
        Ok(Self { alphabet, ascending, first_code, first_learnt, has_end, width, capacity })
    }

    /// The place of `symbol` in the alphabet.
    pub fn find(&self, symbol: Symbol) -> Option<usize> {
        alphabet::find(&self.alphabet, &self.ascending, symbol)
    }

    pub fn end_code(&self) -> Option<Code> {
        self.has_end.then(|| self.first_learnt - 1)
    }

    /// The code of the entry learnt after `phrase`, unless the dictionary is full by then.
    pub fn learnt_after(&self, phrase: usize) -> Option<Code> {
        (phrase < self.capacity).then(|| self.first_learnt + phrase as Code)
    }

    /// The first code that is still free once `phrases` have each taught an entry.
    pub fn next_code(&self, phrases: usize) -> Code {
        self.first_learnt + phrases.min(self.capacity) as Code
    }

    pub fn meaning(&self, code: Code) -> Option<Meaning> {
        if let Some(phrase) = code.checked_sub(self.first_learnt) {
            return Some(Meaning::Learnt(phrase as usize));
        }
        self.alphabet.get(code.checked_sub(self.first_code)? as usize).copied().map(Meaning::Symbol)
    }

    /// The bits taken by the code of `phrase`.
    pub fn width(&self, phrase: usize) -> u32 {
        self.width.unwrap_or_else(|| bit_width(self.next_code(phrase).saturating_sub(1)))
    }

    /// The bits taken by the codes of the first `phrases`.
    pub fn bits(&self, phrases: usize) -> u64 {
        let (mut bits, mut done) = (0, 0);
        while done < phrases {
            // A width lasts until the largest code reaches the next power of two.
            let width = self.width(done);
            let outgrown = (1u64 << width) + 1 - u64::from(self.first_learnt);
            let end =
                if self.width.is_some() { phrases } else { outgrown.min(phrases as u64) as usize };
            bits += (end - done) as u64 * u64::from(width);
            done = end;
        }
        bits
    }

    /// The bits of a whole text. Its last phrase teaches nothing, so the end code is no wider.
    pub fn total_bits(&self, phrases: usize) -> u64 {
        let end = self.end_code().map_or(0, |_| self.width(phrases.saturating_sub(1)));
        self.bits(phrases) + u64::from(end)
    }
}
