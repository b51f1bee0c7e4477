//! The lanes of Horspool, the bad-character rule and Boyer-Moore.
//!
//! Their shift depends only on how many symbols were equal and on which one was not. Each case is
//! worked out the first time it is met, and remembered.

use super::{Block, LEAST_TEXT, Outcome, Rule, UNKNOWN, WORD, walker, word_at};
use crate::search::{
    AfterMatch,
    algorithms::{
        bad_character::{BadCharacterRule, LastPositions},
        boyer_moore::BoyerMoore,
        horspool::Horspool,
    },
    fast::{FastPath, Totals},
    machine::Cursor,
};
use crate::text::Rank;
use std::ops::Range;

pub(crate) struct RightToLeft;

impl FastPath<Horspool> for RightToLeft {
    #[inline(always)]
    fn skip(&self, machine: &Horspool, t: &[u8], cursor: &mut Cursor, totals: &mut Totals) {
        let Horspool { x, d, after_match } = machine;
        let last = x.len() - 1;
        let on_equal_last = d[x[last] as usize];
        let after_mismatch = &|j, rank| if j == last { d[rank as usize] } else { on_equal_last };
        let after_match = match after_match {
            AfterMatch::One => 1,
            AfterMatch::Table => on_equal_last,
            // These lanes do not look past their window.
            AfterMatch::NextSymbol => return,
        };
        Shifts { x, after_mismatch, after_match }.skip(t, cursor, totals);
    }
}

impl FastPath<BadCharacterRule> for RightToLeft {
    #[inline(always)]
    fn skip(&self, machine: &BadCharacterRule, t: &[u8], cursor: &mut Cursor, totals: &mut Totals) {
        if machine.after_match != AfterMatch::NextSymbol {
            let after_mismatch = &|j, rank| bad_character(&machine.last, j, rank).max(1);
            Shifts { x: &machine.x, after_mismatch, after_match: 1 }.skip(t, cursor, totals);
        }
    }
}

impl FastPath<BoyerMoore> for RightToLeft {
    #[inline(always)]
    fn skip(&self, machine: &BoyerMoore, t: &[u8], cursor: &mut Cursor, totals: &mut Totals) {
        let BoyerMoore { x, last, good_suffix, period, galil } = machine;
        // A lane remembers nothing from one window to the next, as Galil's rule must.
        if !galil {
            let after_mismatch = &|j, rank| bad_character(last, j, rank).max(good_suffix[j]);
            Shifts { x, after_mismatch, after_match: *period }.skip(t, cursor, totals);
        }
    }
}

/// The bad-character shift, or 0 where it would go backwards.
#[inline(always)]
fn bad_character(last: &LastPositions, j: usize, rank: Rank) -> usize {
    (j as isize - last.of(rank, j)).max(0) as usize
}

/// All that tells the right-to-left searches apart.
#[derive(Clone, Copy)]
struct Shifts<'a> {
    x: &'a [Rank],
    /// The shift when `x[j]` differs from a rank.
    after_mismatch: &'a dyn Fn(usize, Rank) -> usize,
    after_match: usize,
}

impl Shifts<'_> {
    #[inline(always)]
    fn skip(self, t: &[u8], cursor: &mut Cursor, totals: &mut Totals) {
        let end = cursor.window + self.x.len();
        // Each shift must fit a byte, and a whole word must end where the window does.
        if end + LEAST_TEXT <= t.len() && self.x.len() <= u8::MAX.into() && end >= WORD {
            walker::skip(Memory::new(self), t, cursor, totals);
        }
    }
}

struct Memory<'a> {
    shifts: Shifts<'a>,
    /// The end of the pattern, its last symbol in the high byte.
    tail: u64,
    /// The shifts met so far, by how many symbols were equal and which one was not. Only a real
    /// mismatch writes here, so a match, or a rank that `tail` cuts short, is always `UNKNOWN`.
    met: [[u8; 256]; WORD],
}

impl<'a> Memory<'a> {
    fn new(shifts: Shifts<'a>) -> Self {
        let tail = shifts.x.iter().fold(0, |tail, &rank| tail >> 8 | u64::from(rank as u8) << 56);
        Self { shifts, tail, met: [[UNKNOWN; 256]; WORD] }
    }
}

impl Rule for Memory<'_> {
    fn longest_shift(&self) -> usize {
        self.shifts.x.len()
    }

    fn glanced(&self, window: usize) -> Range<usize> {
        let end = window + self.shifts.x.len();
        end - WORD..end
    }

    #[inline(always)]
    fn glance(&self, block: &Block, position: usize) -> Outcome {
        let word = word_at(block, position);
        // Equal symbols give zero bytes, the last symbol's on top. The 1 stops the count at seven.
        let differences = (word ^ self.tail) | 1;
        let equal = differences.leading_zeros() / 8;
        // Push the equal symbols out at the top: the one that differs is then the high byte.
        let unequal = (word << (8 * equal)) >> 56;
        Outcome { shift: self.met[equal as usize][unequal as usize], further: equal }
    }

    #[inline(never)]
    fn examine(&mut self, t: &[u8], window: usize, found: &mut Vec<usize>) -> Outcome {
        let Shifts { x, after_mismatch, after_match } = self.shifts;
        let symbols = &t[window..window + x.len()];
        for j in (0..x.len()).rev() {
            if Rank::from(symbols[j]) != x[j] {
                let (equal, shift) = (x.len() - 1 - j, after_mismatch(j, symbols[j].into()) as u8);
                if equal < WORD {
                    self.met[equal][usize::from(symbols[j])] = shift;
                }
                return Outcome { shift, further: equal as u32 };
            }
        }
        found.push(window);
        Outcome { shift: after_match as u8, further: x.len() as u32 - 1 }
    }
}
