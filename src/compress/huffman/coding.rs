//! From symbols to bits and back, with bits written as the characters `0` and `1`.

use super::{Huffman, NodeId};
use crate::{Error, Result, Symbol, Text};

impl Huffman {
    /// The codes of the symbols of `text`, end to end. Fails on a symbol that has no code.
    pub fn encode(&self, text: &Text) -> Result<String> {
        let codes: Vec<String> =
            self.leaves_of(text)?.iter().map(|&leaf| self.tree.code(leaf)).collect();
        Ok((0..text.len()).map(|position| codes[text.rank(position) as usize].as_str()).collect())
    }

    /// The symbols that `bits` stand for. White space is skipped.
    ///
    /// Fails on another character, or on bits that lead to no leaf. Positions count the bits.
    pub fn decode(&self, bits: &str) -> Result<Vec<Symbol>> {
        let mut symbols = Vec::new();
        self.decode_into(bits, &mut symbols)?;
        Ok(symbols)
    }

    /// Like `decode`, but leaves what came before a failure in `symbols`.
    pub(super) fn decode_into(&self, bits: &str, symbols: &mut Vec<Symbol>) -> Result<()> {
        let mut node = self.root();
        let mut start = 0;
        for (position, bit) in without_spaces(bits).enumerate() {
            if !matches!(bit, '0' | '1') {
                return Err(Error::NotABit { symbol: Symbol::Char(bit), position });
            }
            let child = node.and_then(|node| self.tree.follow(node, bit == '1'));
            let child = child.ok_or(Error::NoSuchBranch { position })?;
            node = Some(child);
            if self.children(child).is_none() {
                symbols.push(self.symbol(child));
                (node, start) = (self.root(), position + 1);
            }
        }
        if node == self.root() { Ok(()) } else { Err(Error::UnfinishedCode { position: start }) }
    }

    /// The leaf of each rank of `text`.
    pub(super) fn leaves_of(&self, text: &Text) -> Result<Vec<NodeId>> {
        crate::text::alphabet::translate(text, &|symbol| self.frequencies.find(symbol))
    }
}

pub(super) fn without_spaces(bits: &str) -> impl Iterator<Item = char> {
    bits.chars().filter(|character| !character.is_whitespace())
}
