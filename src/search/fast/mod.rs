//! Fast paths: the exact counts of the textbook loops, without running them.
//!
//! Before each window, the loop lets a fast path pass over as many as it can. What it cannot do, it
//! leaves to the loop. No algorithm knows of them, and property tests hold both to the definitions.

mod bit_parallel;
mod interleaved;
mod mersenne_hash;

pub(crate) use {
    bit_parallel::BitParallel,
    interleaved::{LookAhead, RightToLeft},
    mersenne_hash::MersenneHash,
};

use super::{machine::Cursor, step::Counts};

/// A way to count the windows of the algorithm `M` in bulk.
pub(crate) trait FastPath<M> {
    /// Moves `cursor` past some windows that need only `t`, or none, and adds to `totals` what
    /// examining them would have counted.
    fn skip(&self, machine: &M, t: &[u8], cursor: &mut Cursor, totals: &mut Totals);
}

/// Leaves every window to the loop: for an algorithm that has no fast path.
impl<M> FastPath<M> for () {
    #[inline(always)]
    fn skip(&self, _: &M, _: &[u8], _: &mut Cursor, _: &mut Totals) {}
}

/// A table by rank, cut or padded so that any byte indexes it with no check of bounds.
fn for_every_byte<T: Copy + Default>(by_rank: impl Iterator<Item = T>) -> [T; 256] {
    let mut table = [T::default(); 256];
    table.iter_mut().zip(by_rank).for_each(|(cell, value)| *cell = value);
    table
}

/// Where a fast path writes.
pub(crate) struct Totals<'a> {
    pub counts: &'a mut Counts,
    pub matches: &'a mut Vec<usize>,
    /// When set, even a match is left to the loop, which knows how to stop.
    pub first_only: bool,
}

impl Totals<'_> {
    /// Each window has one step besides its comparisons: a shift, a hash or a transition.
    #[inline(always)]
    fn add(&mut self, comparisons: u64, windows: u64) {
        self.counts.comparisons += comparisons;
        self.counts.windows += windows;
        self.counts.steps += comparisons + windows;
    }

    /// For matches that are already in the list.
    #[inline(always)]
    fn count_matches(&mut self, matches: u64) {
        self.counts.matches += matches;
        self.counts.steps += matches;
    }
}
