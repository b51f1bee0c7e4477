//! The fast paths of the searches that never jump: 64 positions at a time, one bit for each.
//!
//! In the block `abcab…`, the positions of `a` are {0, 3}. Moved on by one, they are where an `a` has
//! just been read: {1, 4}. Those that are also positions of `b` end an `ab`. Each of these operations
//! on sets is one instruction, and the size of a set is a number of comparisons.

mod kmp;
mod naive;

use super::Totals;
use crate::{search::machine::Cursor, text::Rank};
use wide::u8x16;

pub(crate) struct BitParallel;

const BLOCK: usize = 64;
/// How much of the pattern is looked at. A window that agrees with more is left to the loop.
const DEPTH: usize = 24;

/// A set of positions in a block: bit `p` stands for position `p`. So `a & b` is the positions in
/// both, `a & !b` those of `a` that are not in `b`, and `a << 1` those just after one of `a`.
type Positions = u64;
const NONE: Positions = 0;
const ALL: Positions = u64::MAX;

#[inline(always)]
fn count(set: Positions) -> u64 {
    set.count_ones().into()
}

/// The positions before the first of `set`; all of them if it is empty.
#[inline(always)]
fn before_first(set: Positions) -> Positions {
    set.wrapping_sub(1) & !set
}

/// The positions before the last of `set`, which is not empty.
#[inline(always)]
fn before_last(set: Positions) -> Positions {
    (1 << set.ilog2()) - 1
}

/// Where `rank` is among `symbols`. The processor tests sixteen at once.
#[inline(always)]
fn positions_of(rank: Rank, symbols: &[u8; BLOCK]) -> Positions {
    #[inline(always)]
    fn quarter(byte: u8, symbols: &[u8; BLOCK], k: usize) -> Positions {
        let sixteen = u8x16::from(symbols.as_chunks::<16>().0[k]);
        u64::from(sixteen.simd_eq(u8x16::splat(byte)).to_bitmask()) << (16 * k)
    }
    let Ok(byte) = u8::try_from(rank) else { return NONE };
    quarter(byte, symbols, 0)
        | quarter(byte, symbols, 1)
        | quarter(byte, symbols, 2)
        | quarter(byte, symbols, 3)
}

/// In a worst case every window begins well, and reading a block for each would be wasted.
#[inline(always)]
fn begins_well(t: &[u8], x: &[Rank], cursor: &Cursor) -> bool {
    cursor.window >= t.len() || Rank::from(t[cursor.window]) == x[0]
}

impl Totals<'_> {
    /// Whether a block may report the matches of `x`, instead of stopping before them.
    #[inline(always)]
    fn takes_matches(&self, x: &[Rank]) -> bool {
        !self.first_only && x.len() <= DEPTH
    }

    /// Adds a match at `start + p - back` for each position `p` of `found`.
    #[inline(always)]
    fn add_matches(&mut self, start: usize, mut found: Positions, back: usize) {
        self.count_matches(count(found));
        while found != NONE {
            self.matches.push(start + found.trailing_zeros() as usize - back);
            // Takes out the first position.
            found &= found - 1;
        }
    }
}
