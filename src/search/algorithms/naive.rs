//! The naive search: try every window, left to right.
//!
//! No table, and up to `m(n - m + 1)` comparisons, as for `a…ab` in `a…a`. On ordinary text most
//! windows fail at once, so it makes little more than `n`.

use crate::search::{
    machine::{Cursor, Haystack, Machine, Verdict, mismatch_from_left},
    pattern::Pattern,
    step::{Observer, Reason},
};
use crate::text::Rank;

pub(crate) struct Naive {
    pub x: Vec<Rank>,
}

impl Naive {
    pub fn new(pattern: &Pattern) -> Self {
        Self { x: pattern.ranks.clone() }
    }
}

impl Machine for Naive {
    #[inline(always)]
    fn needs(&self, cursor: &Cursor) -> usize {
        cursor.window + self.x.len() - 1
    }

    #[inline(always)]
    fn examine(&self, t: &impl Haystack, cursor: &mut Cursor, seen: &mut impl Observer) -> Verdict {
        let i = cursor.window;
        let mismatch = mismatch_from_left(t, &self.x, i, 0, seen);
        Verdict::shift(i, mismatch.is_none(), 1, Reason::Next)
    }
}
