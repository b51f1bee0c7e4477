//! Which code means what, and how many bits it takes. The encoder and the decoder share this.
//!
//! From `first_code` on come the alphabet, the clear code and the end code if there are any, then
//! the learnt entries.

use super::{Code, LzwOptions};
use crate::{
    Error, Result, Symbol, Text, Unit,
    text::alphabet::{self, bit_width},
};

/// With this first code, the longest text still leaves every code within 32 bits.
pub(crate) const MAX_FIRST_CODE: Code = 1_000_000_000;

#[derive(Clone)]
pub(crate) struct Numbering {
    pub alphabet: Vec<Symbol>,
    ascending: Vec<usize>,
    pub first_code: Code,
    pub clear_code: Option<Code>,
    pub end_code: Option<Code>,
    pub first_learnt: Code,
    width: Option<u32>,
    /// How many entries can be learnt.
    pub capacity: usize,
}

impl Numbering {
    pub fn new(options: &LzwOptions, text: Option<&Text>) -> Result<Self> {
        let alphabet = options.alphabet.symbols(text)?;
        let &LzwOptions { first_code, width, .. } = options;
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

        let mut first_learnt = first_code + alphabet.len() as Code;
        let [clear_code, end_code] = [options.clear_code, options.end_code].map(|is_reserved| {
            first_learnt += Code::from(is_reserved);
            is_reserved.then(|| first_learnt - 1)
        });
        let needed = bit_width(first_learnt.saturating_sub(1));
        if let Some(width) = width.filter(|&width| width < needed) {
            return Err(Error::WidthTooSmall { width, needed });
        }
        let capacity = ((1u64 << width.unwrap_or(32)) - u64::from(first_learnt))
            .min(Code::MAX.into()) as usize;
        Ok(Self {
            alphabet,
            ascending,
            first_code,
            clear_code,
            end_code,
            first_learnt,
            width,
            capacity,
        })
    }

    /// What the symbols of the alphabet are.
    pub fn unit(&self) -> Unit {
        alphabet::unit_of(&self.alphabet)
    }

    /// The same text as bytes, if that is what the alphabet holds.
    pub fn in_its_unit(&self, text: &Text) -> Result<Text> {
        if self.unit() == Unit::Char || text.unit() == Unit::Byte {
            return Ok(text.clone());
        }
        text.in_bytes()
    }

    /// The place of `symbol` in the alphabet.
    pub fn find(&self, symbol: Symbol) -> Option<usize> {
        alphabet::find(&self.alphabet, &self.ascending, symbol)
    }

    /// The symbol of the alphabet that has this code.
    pub fn symbol(&self, code: Code) -> Option<Symbol> {
        self.alphabet.get(code.checked_sub(self.first_code)? as usize).copied()
    }

    /// Which learnt entry has this code, from 0.
    pub fn learnt(&self, code: Code) -> Option<usize> {
        code.checked_sub(self.first_learnt).map(|entry| entry as usize)
    }

    /// The code of learnt entry `entry`, unless the dictionary is full by then.
    pub fn code_of(&self, entry: usize) -> Option<Code> {
        (entry < self.capacity).then(|| self.first_learnt + entry as Code)
    }

    /// The first code that is still free once `phrases` have each taught an entry.
    pub fn next_code(&self, phrases: usize) -> Code {
        self.first_learnt + phrases.min(self.capacity) as Code
    }

    /// The bits that `code` takes after `phrases`. The last phrase of a text teaches nothing, so
    /// the end code is no wider than the code before it.
    #[inline(always)]
    pub fn width(&self, code: Code, phrases: usize) -> u32 {
        let taught = phrases.saturating_sub(usize::from(Some(code) == self.end_code));
        self.width.unwrap_or_else(|| bit_width(self.next_code(taught).saturating_sub(1)))
    }
}
