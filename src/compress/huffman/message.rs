//! A coded text whose bits are never stored: any of them is found again from the counts.

use super::{Huffman, NodeId, tally::Tally};
use crate::{Result, Text};
use std::{ops::Range, rc::Rc};

pub(super) struct Message {
    tally: Rc<Tally>,
    /// By rank: the symbol's leaf and the length of its code.
    leaves: Vec<NodeId>,
    lengths: Vec<u32>,
}

impl Message {
    /// Fails on a symbol that has no code.
    pub fn new(tally: Rc<Tally>, huffman: &Huffman) -> Result<Self> {
        let leaves = huffman.leaves_of(tally.text())?;
        let lengths = leaves.iter().map(|&leaf| huffman.length(leaf) as u32).collect();
        Ok(Self { tally, leaves, lengths })
    }

    pub fn len(&self) -> usize {
        self.text().len()
    }

    fn text(&self) -> &Text {
        self.tally.text()
    }

    /// The leaves of the symbols in `range`, cut short at the end of the text.
    pub fn leaves(&self, range: Range<usize>) -> Vec<NodeId> {
        let leaf = |position| self.leaves[self.text().rank(position) as usize];
        (range.start..range.end.min(self.len())).map(leaf).collect()
    }

    fn bits_of(&self, counts: &[u32]) -> u64 {
        counts
            .iter()
            .zip(&self.lengths)
            .map(|(&count, &bits)| u64::from(count) * u64::from(bits))
            .sum()
    }

    /// The number of bits that code the first `length` symbols.
    pub fn bits(&self, length: usize) -> u64 {
        self.bits_of(&self.tally.counts(length))
    }

    /// The position of the symbol whose code holds bit number `bit`, and where that code starts.
    /// Past the last bit, this is the end of the text.
    pub fn locate(&self, bit: u64) -> (usize, u64) {
        let from = self.tally.last_checkpoint(|counts| self.bits_of(counts) <= bit);
        let mut start = self.bits(from);
        for position in from..self.len() {
            let end = start + u64::from(self.lengths[self.text().rank(position) as usize]);
            if bit < end {
                return (position, start);
            }
            start = end;
        }
        (self.len(), start)
    }
}
