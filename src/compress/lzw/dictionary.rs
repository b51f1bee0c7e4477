//! The encoder's dictionary.

use super::{Code, Numbering};
use crate::{
    Result, Text,
    compress::phrases::{Cutter, Token, Trie},
    text::alphabet,
};

/// The trie numbers the text's symbols from 1, then the learnt entries; codes are made from that.
pub(crate) struct Dictionary {
    trie: Trie,
    /// By rank in the text: the symbol's own code.
    symbol_codes: Vec<Code>,
    first_learnt: Code,
    capacity: usize,
}

impl Dictionary {
    /// Fails on a symbol outside the alphabet.
    pub fn new(text: &Text, numbering: &Numbering) -> Result<Self> {
        let places = alphabet::translate(text, &|symbol| numbering.find(symbol))?;
        let &Numbering { first_code, first_learnt, capacity, .. } = numbering;
        let symbol_codes = places.iter().map(|&place| first_code + place as Code).collect();
        Ok(Self { trie: Trie::new(text, places.len()), symbol_codes, first_learnt, capacity })
    }
}

impl Cutter for Dictionary {
    #[inline(always)]
    fn cut(&mut self, text: &Text, start: usize) -> Token {
        let symbols = self.symbol_codes.len();
        let has_room = self.trie.count() - symbols < self.capacity;
        let (word, end) = self.trie.longest(text, start, has_room);
        let code = match (word - 1).checked_sub(symbols as u32) {
            Some(learnt) => self.first_learnt + learnt,
            None => self.symbol_codes[word as usize - 1],
        };
        Token { number: code, length: (end - start) as u32, symbol: None }
    }
}
