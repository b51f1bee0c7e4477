//! Morris-Pratt, KMP and the automaton.
//!
//! Their state at a position is the longest prefix of `x` that has just been read. A block finds
//! where each prefix has just been read, so it knows the state at all its positions at once.

use super::{
    ALL, BLOCK, BitParallel, DEPTH, NONE, Positions, before_first, before_last, begins_well, count,
    positions_of,
};
use crate::search::{
    algorithms::{automaton::Automaton, kmp::Kmp},
    fast::{FastPath, Totals},
    machine::Cursor,
};
use crate::text::Rank;

impl FastPath<Kmp> for BitParallel {
    #[inline(always)]
    fn skip(&self, kmp: &Kmp, t: &[u8], cursor: &mut Cursor, totals: &mut Totals) {
        skip_blocks(t, &kmp.x, Some(&kmp.fallback), cursor, totals);
    }
}

impl FastPath<Automaton> for BitParallel {
    #[inline(always)]
    fn skip(&self, automaton: &Automaton, t: &[u8], cursor: &mut Cursor, totals: &mut Totals) {
        skip_blocks(t, &automaton.x, None, cursor, totals);
    }
}

/// Goes from state 0 to state 0, a block at a time. With no `fallback` table, it counts as the
/// automaton does: one turn for each position, and no comparison.
#[inline(always)]
fn skip_blocks(
    t: &[u8],
    x: &[Rank],
    fallback: Option<&[isize]>,
    cursor: &mut Cursor,
    totals: &mut Totals,
) {
    if cursor.known > 0 || begins_well(t, x, cursor) {
        return;
    }
    let mut block = Block::default();
    while let Some(symbols) = t[cursor.window..].first_chunk() {
        if positions_of(x[0], symbols) == NONE {
            // The commonest block of all, for a rare first symbol: each window fails at once.
            let comparisons = if fallback.is_some() { BLOCK as u64 } else { 0 };
            totals.add(comparisons, BLOCK as u64);
            cursor.window += BLOCK;
            continue;
        }
        block.read(symbols, x, totals.takes_matches(x));
        if block.passed == NONE {
            break;
        }
        let (comparisons, windows) = match fallback {
            Some(fallback) => block.kmp_cost(fallback),
            None => (0, count(block.passed)),
        };
        totals.add(comparisons, windows);
        totals.add_matches(cursor.window, block.found, x.len());
        cursor.window += count(block.passed) as usize;
    }
}

/// How a block of text compares with the start of the pattern. The arrays are indexed by `j`.
#[derive(Default)]
struct Block {
    /// Where the text's symbol is `x[j]`.
    equal: [Positions; DEPTH],
    /// Where `x[..j]` has just been read, so that `x[j]` comes next.
    after_prefix: [Positions; DEPTH],
    /// How many entries of those two are filled. No longer prefix is in the block.
    depth: usize,
    /// The positions that can be passed: a run from 0, at the end of which the state is 0 again.
    passed: Positions,
    /// Where, among them, the whole pattern has just been read.
    found: Positions,
    /// Where a failure falls back to `x[j]`. Only `kmp_cost` uses it, and leaves it empty.
    retried: [Positions; DEPTH],
}

impl Block {
    #[inline(always)]
    fn read(&mut self, symbols: &[u8; BLOCK], x: &[Rank], takes_matches: bool) {
        // The empty prefix has just been read everywhere.
        let (mut after_prefix, mut half_matched) = (ALL, NONE);
        let (mut j, deepest) = (0, x.len().min(DEPTH));
        while j < deepest && after_prefix != NONE {
            let equal = positions_of(x[j], symbols);
            self.equal[j] = equal;
            self.after_prefix[j] = after_prefix;
            after_prefix = (after_prefix & equal) << 1;
            half_matched |= after_prefix;
            j += 1;
        }
        self.depth = j;
        // What is left has agreed all the way: matches, or windows for the loop.
        let allowed = if takes_matches { ALL } else { before_first(after_prefix) };
        self.passed = before_last(allowed & !half_matched);
        self.found = after_prefix & self.passed;
    }

    /// At each position, KMP tests what follows the longest prefix just read, then what `fallback`
    /// gives while that fails. Returns the comparisons, and the windows: each ends in a failure or
    /// a match.
    #[inline(always)]
    fn kmp_cost(&mut self, fallback: &[isize]) -> (u64, u64) {
        let (mut comparisons, mut windows) = (0, count(self.found));
        let mut after_longer_prefix = NONE;
        for j in (0..self.depth).rev() {
            let tested_first = self.after_prefix[j] & !after_longer_prefix;
            let tested = (tested_first | self.retried[j]) & self.passed;
            let failed = tested & !self.equal[j];
            comparisons += count(tested);
            windows += count(failed);

            self.retried[j] = NONE;
            if fallback[j] >= 0 {
                self.retried[fallback[j] as usize] |= failed;
            }
            after_longer_prefix |= self.after_prefix[j];
        }
        (comparisons, windows)
    }
}
