//! The naive search: try every window, left to right.
//!
//! No table, and up to `m(n - m + 1)` comparisons, as for `a…ab` in `a…a`. On ordinary text most
//! windows fail at once, so it makes little more than `n`.
//!
//! Some books write one loop that runs to the end of the text. Their last windows *overhang* it.

use crate::search::{
    machine::{Cursor, Haystack, Machine, Verdict, mismatch_from_left},
    pattern::Pattern,
    step::{Observer, Reason},
};
use crate::text::Rank;

pub(crate) struct Naive {
    pub x: Vec<Rank>,
    overhang: bool,
}

impl Naive {
    pub fn new(pattern: &Pattern, overhang: bool) -> Self {
        Self { x: pattern.ranks.clone(), overhang }
    }
}

impl Machine for Naive {
    #[inline(always)]
    fn needs(&self, cursor: &Cursor) -> usize {
        if self.overhang { cursor.window } else { cursor.window + self.x.len() - 1 }
    }

    #[inline(always)]
    fn examine(&self, t: &impl Haystack, cursor: &mut Cursor, seen: &mut impl Observer) -> Verdict {
        let i = cursor.window;
        let within_text = &self.x[..self.x.len().min(t.len() - i)];
        let mismatch = mismatch_from_left(t, within_text, i, 0, seen);
        if mismatch.is_none() && within_text.len() < self.x.len() {
            return Verdict::last(cursor, false);
        }
        Verdict::shift(i, mismatch.is_none(), 1, Reason::Next)
    }
}
