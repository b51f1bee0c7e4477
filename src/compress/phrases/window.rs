//! The window of LZ77, indexed so that only the positions that begin like the phrase are tried.

use super::trie::mix;
use crate::{Text, text::Rank};
use std::ops::{Range, RangeInclusive};

const HASH_BITS: u32 = 14;

/// The hashes of the two and of the three symbols at `start`. The `last` one repeats past the end.
#[inline(always)]
fn hashes(start: usize, last: usize, rank: &impl Fn(usize) -> Rank) -> [u32; 2] {
    let pair = mix(mix(0, rank(start)), rank(last.min(start + 1)));
    [pair, mix(pair, rank(last.min(start + 2)))]
}

/// The positions that begin alike, from the latest back. Each is stored plus one: 0 ends a chain.
struct Chains {
    /// By hash of the first symbols.
    latest: [u32; 1 << HASH_BITS],
    /// By position, in a ring that is longer than the window.
    before: Vec<u32>,
}

#[inline(always)]
fn slot(hash: u32) -> usize {
    (hash >> (32 - HASH_BITS)) as usize
}

impl Chains {
    #[inline(always)]
    fn add(&mut self, position: usize, hash: u32) {
        let place = position & (self.before.len() - 1);
        self.before[place] = std::mem::replace(&mut self.latest[slot(hash)], position as u32 + 1);
    }

    /// The distance and the length of the longest copy in a chain, if it has one of these `lengths`.
    #[inline(always)]
    fn longest(
        &self,
        rank: &impl Fn(usize) -> Rank,
        hash: u32,
        window: Range<usize>,
        lengths: RangeInclusive<usize>,
    ) -> Option<[usize; 2]> {
        let (start, most) = (window.end, *lengths.end());
        let (mut distance, mut longest) = (0, lengths.start() - 1);
        let mut link = self.latest[slot(hash)] as usize;
        while link > window.start && longest < most {
            let source = link - 1;
            // Most sources fail on the symbol that would make them the longest.
            if rank(source + longest) == rank(start + longest) {
                let mut length = 0;
                while length < most && rank(source + length) == rank(start + length) {
                    length += 1;
                }
                if length > longest {
                    (distance, longest) = (start - source, length);
                }
            }
            link = self.before[source & (self.before.len() - 1)] as usize;
        }
        (distance > 0).then_some([distance, longest])
    }
}

pub(crate) struct Window {
    size: usize,
    max_length: usize,
    /// By rank: the latest position of that symbol, plus one.
    singles: Vec<u32>,
    pairs: Chains,
    triples: Chains,
    /// The positions before this one are indexed.
    indexed: usize,
}

impl Window {
    pub fn new(text: &Text, size: usize, max_length: usize) -> Self {
        let ring = (text.len().min(size) + 1).next_power_of_two();
        let chains = || Chains { latest: [0; 1 << HASH_BITS], before: vec![0; ring] };
        let singles = vec![0; text.alphabet().len()];
        Self { size, max_length, singles, pairs: chains(), triples: chains(), indexed: 0 }
    }

    pub fn size(&self) -> usize {
        self.size
    }

    /// Slides up to `start`, and gives the distance and the length of the longest copy there.
    #[inline(always)]
    pub fn longest(&mut self, text: &Text, start: usize) -> [usize; 2] {
        // Nearly every text is plain bytes, which its own copy of the loops reads with no test.
        match text.narrow() {
            Some(ranks) => self.find(start, ranks.len(), |k| ranks[k].into()),
            None => self.find(start, text.len(), |k| text.rank(k)),
        }
    }

    #[inline(always)]
    fn find(&mut self, start: usize, end: usize, rank: impl Fn(usize) -> Rank) -> [usize; 2] {
        for position in self.indexed..start {
            let [pair, triple] = hashes(position, end - 1, &rank);
            self.singles[rank(position) as usize] = position as u32 + 1;
            self.pairs.add(position, pair);
            self.triples.add(position, triple);
        }
        self.indexed = start;

        let (edge, most) = (start.saturating_sub(self.size), self.max_length.min(end - start));
        let [pair, triple] = hashes(start, end - 1, &rank);
        if let Some(copy) = self.triples.longest(&rank, triple, edge..start, 3..=most) {
            return copy;
        }
        // When no copy has three symbols, the nearest that has two is the best, and so on.
        if let Some(copy) = self.pairs.longest(&rank, pair, edge..start, 2..=most.min(2)) {
            return copy;
        }
        let link = self.singles[rank(start) as usize] as usize;
        if link > edge { [start + 1 - link, 1] } else { [0, 0] }
    }
}
