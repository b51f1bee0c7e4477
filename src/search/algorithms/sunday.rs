//! Sunday's Quick Search: compare left to right, and shift on the symbol just after the window.
//!
//! Whatever the shift, that symbol is in the next window or behind it. So the pattern jumps to put
//! its last copy of the symbol there, or by `m + 1` when it has none. About `n / (m + 1)`
//! comparisons on a large alphabet, and `m(n - m + 1)` for `a…a` in `a…a`.

use crate::search::{
    machine::{Cursor, Haystack, Machine, Verdict, mismatch_from_left},
    pattern::Pattern,
    step::{Observer, Report, Step, Table},
};
use crate::text::Rank;

pub(crate) struct Sunday {
    pub x: Vec<Rank>,
    /// The shift for each rank.
    pub d: Vec<usize>,
}

impl Sunday {
    pub fn new(pattern: &Pattern, report: Report) -> Self {
        let (x, m) = (pattern.ranks.clone(), pattern.len());
        let mut d = vec![m + 1; pattern.rank_count];
        for k in 0..m {
            d[x[k] as usize] = m - k;
            report(Step::entry(Table::Shift, k, m - k));
        }
        Self { x, d }
    }
}

impl Machine for Sunday {
    #[inline(always)]
    fn needs(&self, cursor: &Cursor) -> usize {
        cursor.window + self.x.len() - 1
    }

    #[inline(always)]
    fn examine(&self, t: &impl Haystack, cursor: &mut Cursor, seen: &mut impl Observer) -> Verdict {
        let (i, m) = (cursor.window, self.x.len());
        let found = mismatch_from_left(t, &self.x, i, 0, seen).is_none();
        Verdict::on_next_symbol(t, m, cursor, found, |a| self.d[a as usize])
    }
}
