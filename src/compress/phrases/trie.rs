//! The dictionary of LZ78 and LZW: words that are each a shorter one and one more symbol.

use crate::{Text, text::Rank};
use std::ops::Range;

/// A table for a text of any length starts no larger than this.
const FIRST_SLOTS: usize = 1 << 19;

/// The number of a word without its last symbol, and that symbol: together, they compare at once.
#[derive(Clone, Copy, PartialEq)]
struct Word(u64);

impl Word {
    #[inline(always)]
    fn new(shorter: u32, symbol: Rank) -> Self {
        Self(u64::from(shorter) << 32 | u64::from(symbol))
    }

    fn parts(self) -> (u32, Rank) {
        ((self.0 >> 32) as u32, self.0 as Rank)
    }
}

/// Words are numbered as they are learnt, from the empty word, 0.
pub(crate) struct Trie {
    /// By number.
    words: Vec<Word>,
    /// A hash table of numbers with linear probing, at most half full. 0 is a free slot.
    slots: Vec<u32>,
    /// Whether it started with the symbols.
    has_symbols: bool,
}

/// The hash of a word, from that of all its symbols but the last.
#[inline(always)]
pub(super) fn mix(hash: u32, symbol: Rank) -> u32 {
    // 2^32 over the golden ratio, which spreads close values far apart.
    (hash.rotate_left(5) ^ (symbol + 1)).wrapping_mul(0x9e37_79b9)
}

impl Trie {
    /// Knows the empty word, then the symbols of rank 0 up to `symbols`.
    pub fn new(text: &Text, symbols: usize) -> Self {
        let mut words = vec![Word::new(0, 0)];
        words.extend((0..symbols as Rank).map(|rank| Word::new(0, rank)));
        let mut trie = Self { words, slots: Vec::new(), has_symbols: symbols > 0 };
        trie.resize(text.len().min(FIRST_SLOTS).max(2 * symbols + 4).next_power_of_two());
        trie
    }

    /// How many words are known, the empty one aside.
    pub fn count(&self) -> usize {
        self.words.len() - 1
    }

    /// The number of the longest known word at `start`, and where it ends. If it `learns`, that
    /// word and the next symbol make a new one.
    #[inline(always)]
    pub fn longest(&mut self, text: &Text, start: usize, learns: bool) -> (u32, usize) {
        // Nearly every text is plain bytes, which its own copy of the loop reads with no test.
        match text.narrow() {
            Some(ranks) => self.descend(start..ranks.len(), |k| ranks[k].into(), learns),
            None => self.descend(start..text.len(), |k| text.rank(k), learns),
        }
    }

    #[inline(always)]
    fn descend(
        &mut self,
        rest: Range<usize>,
        rank: impl Fn(usize) -> Rank,
        learns: bool,
    ) -> (u32, usize) {
        let (slots, words) = (&self.slots[..], &self.words[..]);
        let (mask, shift) = (slots.len() - 1, 32 - slots.len().ilog2());
        // A hash of the symbols, not of the number: the next slot is known before this one is read.
        let (mut word, mut hash, mut position) = (0, 0, rest.start);
        if self.has_symbols {
            (word, hash, position) = (rank(position) + 1, mix(0, rank(position)), position + 1);
        }
        while position < rest.end {
            let longer = Word::new(word, rank(position));
            hash = mix(hash, rank(position));
            let mut slot = (hash >> shift) as usize;
            loop {
                let number = slots[slot & mask];
                if number == 0 {
                    if learns {
                        self.learn(longer, slot & mask);
                    }
                    return (word, position);
                }
                if words[number as usize] == longer {
                    word = number;
                    break;
                }
                slot += 1;
            }
            position += 1;
        }
        (word, rest.end)
    }

    #[inline(always)]
    fn learn(&mut self, word: Word, slot: usize) {
        self.slots[slot] = self.words.len() as u32;
        self.words.push(word);
        if 2 * self.words.len() > self.slots.len() {
            self.resize(2 * self.slots.len());
        }
    }

    fn resize(&mut self, size: usize) {
        // The former table is at least as long as the list of words, so it can hold their hashes.
        let mut hashes = std::mem::replace(&mut self.slots, vec![0; size]);
        hashes.clear();
        hashes.push(0);
        for (number, word) in self.words.iter().enumerate().skip(1) {
            let (shorter, symbol) = word.parts();
            hashes.push(mix(hashes[shorter as usize], symbol));
            let mut slot = (hashes[number] >> (32 - size.ilog2())) as usize;
            while self.slots[slot] != 0 {
                slot = (slot + 1) & (size - 1);
            }
            self.slots[slot] = number as u32;
        }
    }
}
