//! The fast paths of the left-to-right searches: 64 positions at a time, one bit for each.
//!
//! They give the exact counts of the textbook loops without running them, and leave to those loops
//! any window that matches far. A property test holds the two equal.

use crate::search::{machine::Cursor, step::Counts};
use crate::text::Rank;
use wide::u8x16;

const BLOCK: usize = 64;
/// How much of the pattern is looked at. Only a repetitive text often agrees with more.
const DEPTH: usize = 24;

/// Where a fast path writes.
pub(crate) struct Sums<'a> {
    pub counts: &'a mut Counts,
    pub matches: &'a mut Vec<usize>,
    /// When set, even a match is left to the loop, which knows how to stop.
    pub first_only: bool,
}

impl Sums<'_> {
    #[inline(always)]
    fn takes_matches(&self, x: &[Rank]) -> bool {
        !self.first_only && x.len() <= DEPTH
    }

    /// Each window ends with one step besides its comparisons: a shift or a transition.
    #[inline(always)]
    pub fn add(&mut self, comparisons: u64, windows: u64) {
        self.counts.comparisons += comparisons;
        self.counts.windows += windows;
        self.counts.steps += comparisons + windows;
    }

    /// For matches that are already in the list.
    #[inline(always)]
    pub fn count_matches(&mut self, matches: u64) {
        self.counts.matches += matches;
        self.counts.steps += matches;
    }

    /// Bit `p` of `found` is a match at `start + p`.
    #[inline(always)]
    fn add_matches(&mut self, start: usize, mut found: u64) {
        self.count_matches(count(found));
        while found != 0 {
            self.matches.push(start.wrapping_add(found.trailing_zeros() as usize));
            found &= found - 1;
        }
    }
}

#[inline(always)]
fn count(bits: u64) -> u64 {
    bits.count_ones().into()
}

/// The bits below the lowest that is set; all of them if none is.
#[inline(always)]
fn below(bits: u64) -> u64 {
    bits.wrapping_sub(1) & !bits
}

#[inline(always)]
fn positions_of(rank: Rank, symbols: &[u8; BLOCK]) -> u64 {
    let Ok(byte) = u8::try_from(rank) else { return 0 };
    let quarter = |k: usize| {
        let lanes = u8x16::from(symbols.as_chunks::<16>().0[k]);
        u64::from(lanes.simd_eq(u8x16::splat(byte)).to_bitmask()) << (16 * k)
    };
    quarter(0) | quarter(1) | quarter(2) | quarter(3)
}

/// In a worst case every window begins well, and reading a block for each would be wasted.
#[inline(always)]
fn begins_well(t: &[u8], x: &[Rank], cursor: &Cursor) -> bool {
    t.get(cursor.window).is_none_or(|&first| Rank::from(first) == x[0])
}

/// The naive search: 64 windows test `x[0]` together, then those still equal test `x[1]`, and so on.
#[inline(always)]
pub(crate) fn naive(t: &[u8], x: &[Rank], cursor: &mut Cursor, sums: &mut Sums) {
    let takes_matches = sums.takes_matches(x);
    if !takes_matches && begins_well(t, x, cursor) {
        return;
    }
    let mut windows = u64::MAX;
    while let Some(reach) = t.get(cursor.window..cursor.window + BLOCK + x.len() - 1) {
        let (mut equal, mut comparisons) = (windows, 0);
        for (&rank, symbols) in x.iter().zip(reach.windows(BLOCK)).take(DEPTH) {
            comparisons += count(equal);
            equal &= symbols.first_chunk().map_or(0, |symbols| positions_of(rank, symbols));
            if equal == 0 {
                break;
            }
        }
        if equal != 0 && !takes_matches {
            // Count the block again, up to the window that is left to the loop.
            windows = below(equal);
            continue;
        }
        sums.add(comparisons, count(windows));
        sums.add_matches(cursor.window, equal);
        cursor.window += count(windows) as usize;
        if windows != u64::MAX {
            break;
        }
    }
}

/// How a block of text compares with the start of the pattern. Bit `p` is for its position `p`.
#[derive(Default)]
struct Block {
    /// Where the text's symbol is `x[j]`.
    equal: [u64; DEPTH],
    /// Where `x[..j]` has just been read, so that `x[j]` comes next.
    after: [u64; DEPTH],
    /// The longest `j` with any such position, plus one.
    depth: usize,
    /// The positions that can be passed: a run from 0, at the end of which nothing is half matched.
    passed: u64,
    /// Where, among them, the whole pattern has just been read.
    found: u64,
}

impl Block {
    #[inline(always)]
    fn read(&mut self, symbols: &[u8; BLOCK], x: &[Rank], takes_matches: bool) {
        let (mut after, mut half_matched) = (u64::MAX, 0);
        for (j, &rank) in x.iter().enumerate().take(DEPTH) {
            (self.equal[j], self.after[j], self.depth) =
                (positions_of(rank, symbols), after, j + 1);
            after = (after & self.equal[j]) << 1;
            half_matched |= after;
            if after == 0 {
                break;
            }
        }
        let allowed = if takes_matches { u64::MAX } else { below(after) };
        self.passed = (1 << (allowed & !half_matched).ilog2()) - 1;
        self.found = after & self.passed;
    }

    /// KMP tests the longest such prefix first, then those that `fallback` gives while they fail.
    /// Returns the comparisons, and the windows: each ends in a failure or a match.
    #[inline(always)]
    fn kmp_cost(&self, fallback: &[isize], retried: &mut [u64; DEPTH]) -> (u64, u64) {
        let (mut comparisons, mut windows, mut longer) = (0, count(self.found), 0);
        for j in (0..self.depth).rev() {
            let tested =
                ((self.after[j] & !longer) | std::mem::take(&mut retried[j])) & self.passed;
            let failed = tested & !self.equal[j];
            if let Some(next) = retried.get_mut(fallback[j] as usize) {
                *next |= failed;
            }
            longer |= self.after[j];
            comparisons += count(tested);
            windows += count(failed);
        }
        (comparisons, windows)
    }
}

/// Morris-Pratt or KMP with their `fallback` table; without one, the automaton.
#[inline(always)]
pub(crate) fn kmp(
    t: &[u8],
    x: &[Rank],
    fallback: Option<&[isize]>,
    cursor: &mut Cursor,
    sums: &mut Sums,
) {
    if cursor.known > 0 || begins_well(t, x, cursor) {
        return;
    }
    let (mut block, mut retried) = (Block::default(), [0; DEPTH]);
    while let Some(symbols) = t[cursor.window..].first_chunk() {
        if positions_of(x[0], symbols) == 0 {
            // The commonest block of all, for a rare first symbol: each window fails at once.
            sums.add(fallback.map_or(0, |_| BLOCK as u64), BLOCK as u64);
            cursor.window += BLOCK;
            continue;
        }
        block.read(symbols, x, sums.takes_matches(x));
        if block.passed == 0 {
            break;
        }
        let (comparisons, windows) = match fallback {
            Some(fallback) => block.kmp_cost(fallback, &mut retried),
            None => (0, count(block.passed)),
        };
        sums.add(comparisons, windows);
        sums.add_matches(cursor.window.wrapping_sub(x.len()), block.found);
        cursor.window += count(block.passed) as usize;
    }
}
