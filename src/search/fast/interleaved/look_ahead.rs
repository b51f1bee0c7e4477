//! The lanes of a search that compares left to right, and shifts on the symbol after the window.

use super::{BLOCK, Block, LEAST_TEXT, Outcome, Rule, UNKNOWN, WORD, walker, word_at};
use crate::search::{
    fast::{FastPath, Totals, for_every_byte},
    machine::Cursor,
};
use crate::text::Rank;
use std::ops::Range;

pub(crate) struct LookAhead {
    x: Vec<Rank>,
    /// The shift for each byte. It is only read when `m + 1` fits one.
    shifts: [u8; 256],
    /// The first `head_length` symbols of the pattern, the first in the low byte.
    head: u64,
    head_length: u32,
}

impl LookAhead {
    /// `d` is the shift for each rank.
    pub fn new(x: &[Rank], d: &[usize]) -> Self {
        let (mut head, mut head_length) = ([0; WORD], 0);
        for (byte, &rank) in head.iter_mut().zip(x) {
            let Ok(rank) = u8::try_from(rank) else { break };
            *byte = rank;
            head_length += 1;
        }
        let shifts = for_every_byte(d.iter().map(|&shift| shift as u8));
        Self { x: x.to_vec(), shifts, head: u64::from_le_bytes(head), head_length }
    }
}

impl<M> FastPath<M> for LookAhead {
    #[inline(always)]
    fn skip(&self, _: &M, t: &[u8], cursor: &mut Cursor, totals: &mut Totals) {
        if cursor.window + LEAST_TEXT <= t.len() && self.x.len() < u8::MAX.into() {
            walker::skip(self, t, cursor, totals);
        }
    }
}

impl Rule for &LookAhead {
    fn longest_shift(&self) -> usize {
        self.x.len() + 1
    }

    fn glanced(&self, window: usize) -> Range<usize> {
        window..window + WORD.max(self.x.len() + 1)
    }

    #[inline(always)]
    fn glance(&self, block: &Block, position: usize) -> Outcome {
        // Equal symbols give zero bytes, the first symbol's at the bottom.
        let equal = (word_at(block, position) ^ self.head).trailing_zeros() / 8;
        let next_symbol = block[position % BLOCK + self.x.len() % 256];
        let shift = self.shifts[usize::from(next_symbol)];
        Outcome { shift: if equal < self.head_length { shift } else { UNKNOWN }, further: equal }
    }

    #[inline(never)]
    fn examine(&mut self, t: &[u8], window: usize, found: &mut Vec<usize>) -> Outcome {
        let m = self.x.len();
        let shift = self.shifts[usize::from(t[window + m])];
        for j in 0..m {
            if Rank::from(t[window + j]) != self.x[j] {
                return Outcome { shift, further: j as u32 };
            }
        }
        found.push(window);
        Outcome { shift, further: m as u32 - 1 }
    }
}
