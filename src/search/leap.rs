//! The fast path of the left-to-right searches: 64 positions at a time, one bit for each.
//!
//! It gives the exact counts of the textbook loops without running them, and leaves to those loops
//! any window that matches far. A property test holds the two equal.

use super::{machine::Cursor, step::Counts};
use crate::text::Rank;
use wide::u8x16;

const BLOCK: usize = 64;
/// Even in DNA, only one window in 65,000 agrees on this many symbols.
const DEPTH: usize = 8;

/// How a block of text compares with the start of the pattern. Bit `p` is for its position `p`.
#[derive(Default)]
pub(super) struct Block {
    /// Where the text's symbol is `x[j]`.
    equal: [u64; DEPTH],
    /// Where `x[..j]` has just been read, so that `x[j]` comes next.
    after: [u64; DEPTH],
    /// The longest `j` with any such position, plus one.
    depth: usize,
    /// The positions that can be passed: a run from 0, at the end of which nothing is half matched.
    passed: u64,
}

impl Block {
    #[inline(always)]
    fn read(&mut self, symbols: &[u8; BLOCK], x: &[Rank]) {
        let (mut after, mut half_matched) = (u64::MAX, 0);
        self.depth = 0;
        for (j, &rank) in x.iter().enumerate().take(DEPTH) {
            (self.equal[j], self.after[j], self.depth) =
                (positions_of(rank, symbols), after, j + 1);
            after = (after & self.equal[j]) << 1;
            half_matched |= after;
            if after == 0 {
                break;
            }
        }
        // What is left of `after` matched too far. Stop at the last free position before it.
        let before = after.wrapping_sub(1) & !after;
        self.passed = (1 << (before & !half_matched).ilog2()) - 1;
    }

    /// The naive search tests `x[j]` wherever `x[..j]` has just been read.
    #[inline(always)]
    pub fn naive(&self) -> Counts {
        let tests = self.after.iter().take(self.depth).map(|&at| self.count(at));
        counts(tests.sum(), self.count(u64::MAX))
    }

    /// KMP tests the longest such prefix first, then those that `fallback` gives while they fail.
    #[inline(always)]
    pub fn kmp(&self, fallback: &[isize]) -> Counts {
        let (mut comparisons, mut windows) = (0, 0);
        let (mut longer, mut retried) = (0, [0; DEPTH]);
        for j in (0..self.depth).rev() {
            let tested = (self.after[j] & !longer) | retried[j];
            let failed = tested & !self.equal[j];
            if let Some(next) = retried.get_mut(fallback[j] as usize) {
                *next |= failed;
            }
            longer |= self.after[j];
            comparisons += self.count(tested);
            windows += self.count(failed);
        }
        counts(comparisons, windows)
    }

    /// The automaton takes one transition per position.
    #[inline(always)]
    pub fn automaton(&self) -> Counts {
        counts(0, self.count(u64::MAX))
    }

    #[inline(always)]
    fn count(&self, positions: u64) -> u64 {
        (positions & self.passed).count_ones().into()
    }
}

/// Each window ends with one step besides its comparisons: a shift or a transition.
#[inline(always)]
fn counts(comparisons: u64, windows: u64) -> Counts {
    Counts { comparisons, windows, steps: comparisons + windows, ..Counts::default() }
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

/// Moves `cursor` through `t` a block at a time, and sums what `cost` says of each.
#[inline(always)]
pub(super) fn leap(
    t: &[u8],
    x: &[Rank],
    cursor: &mut Cursor,
    cost: impl Fn(&Block) -> Counts,
) -> Counts {
    let mut sum = Counts::default();
    // In a worst case every window begins well, and reading a block for each would be wasted.
    if cursor.known > 0 || t.get(cursor.window).is_none_or(|&first| Rank::from(first) == x[0]) {
        return sum;
    }
    let mut block = Block::default();
    while let Some(symbols) = t[cursor.window..].first_chunk() {
        if positions_of(x[0], symbols) == 0 {
            // The commonest block of all, for a rare first symbol: each window fails at once.
            sum.add(&cost(&Block {
                after: [u64::MAX; DEPTH],
                depth: 1,
                passed: u64::MAX,
                ..Block::default()
            }));
            cursor.window += BLOCK;
            continue;
        }
        block.read(symbols, x);
        if block.passed == 0 {
            break;
        }
        sum.add(&cost(&block));
        cursor.window += block.passed.count_ones() as usize;
    }
    sum
}
