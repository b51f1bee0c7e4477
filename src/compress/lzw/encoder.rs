//! The encoder's loop, which can stop after any symbol and go on later.

use super::{Code, LzwOptions, Numbering, Phrases, in_unit_of};
use crate::{Result, Text, text::alphabet};
use rustc_hash::FxHashMap;

pub(crate) struct Encoder {
    numbering: Numbering,
    /// By rank in the text: the symbol's own code.
    symbol_codes: Vec<Code>,
    /// A word is known by the code of its prefix and the code of its last symbol.
    dictionary: FxHashMap<(Code, Code), Code>,
    phrases: Phrases,
    /// The code of what was read since the last phrase ended.
    prefix: Option<Code>,
    position: usize,
}

impl Encoder {
    pub fn new(text: &Text, options: &LzwOptions) -> Result<Self> {
        let numbering = Numbering::new(options.alphabet.symbols(Some(text))?, options)?;
        let text = in_unit_of(&numbering.alphabet, text)?;
        let places = alphabet::translate(&text, &|symbol| numbering.find(symbol))?;
        Ok(Self {
            symbol_codes: places
                .iter()
                .map(|&place| numbering.first_code + place as Code)
                .collect(),
            numbering,
            dictionary: FxHashMap::default(),
            phrases: Phrases { text, codes: Vec::new(), bounds: vec![0] },
            prefix: None,
            position: 0,
        })
    }

    /// Reads up to `budget` more symbols. Returns the share of the text that is read, 1 at its end.
    pub fn advance(&mut self, budget: usize) -> f64 {
        let length = self.phrases.text.len();
        let end = self.position.saturating_add(budget).min(length);
        while self.position < end {
            let symbol = self.symbol_codes[self.phrases.text.rank(self.position) as usize];
            self.prefix = Some(self.prefix.map_or(symbol, |prefix| self.extend(prefix, symbol)));
            self.position += 1;
        }
        if end == length { 1.0 } else { end as f64 / length as f64 }
    }

    /// The prefix that follows `prefix` when `symbol` is read.
    fn extend(&mut self, prefix: Code, symbol: Code) -> Code {
        if let Some(&longer) = self.dictionary.get(&(prefix, symbol)) {
            return longer;
        }
        if let Some(code) = self.numbering.learnt_after(self.phrases.codes.len()) {
            self.dictionary.insert((prefix, symbol), code);
        }
        self.emit(prefix);
        symbol
    }

    fn emit(&mut self, code: Code) {
        self.phrases.codes.push(code);
        self.phrases.bounds.push(self.position as u32);
    }

    /// Emits the prefix that is left. The dictionary is dropped: the phrases say all it held.
    pub(super) fn finish(mut self) -> (Numbering, Phrases) {
        if let Some(prefix) = self.prefix {
            self.emit(prefix);
        }
        (self.numbering, self.phrases)
    }
}
