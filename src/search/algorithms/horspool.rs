//! Horspool: compare right to left, and shift on the window's last symbol.
//!
//! That symbol must next lie under one of its copies in the pattern, so the window jumps to the
//! nearest, or by `m` when there is none. About `n / m` comparisons on a large alphabet, and
//! `m(n - m + 1)` for `ba…a` in `a…a`.

use crate::search::{
    AfterMatch,
    machine::{Cursor, Haystack, Machine, Verdict, mismatch_from_right},
    pattern::Pattern,
    step::{Observer, Reason, Report, Step, Table},
};
use crate::text::Rank;

pub(crate) struct Horspool {
    pub x: Vec<Rank>,
    /// The shift for each rank.
    pub d: Vec<usize>,
    pub after_match: AfterMatch,
}

impl Horspool {
    pub fn new(pattern: &Pattern, after_match: AfterMatch, report: Report) -> Self {
        let (x, m) = (pattern.ranks.clone(), pattern.len());
        let mut d = vec![m; pattern.rank_count];
        // The last symbol is left out: it would give a shift of 0.
        for k in 0..m - 1 {
            d[x[k] as usize] = m - 1 - k;
            report(Step::entry(Table::Shift, k, m - 1 - k));
        }
        Self { x, d, after_match }
    }
}

impl Machine for Horspool {
    #[inline(always)]
    fn needs(&self, cursor: &Cursor) -> usize {
        cursor.window + self.x.len() - 1
    }

    #[inline(always)]
    fn examine(&self, t: &impl Haystack, cursor: &mut Cursor, seen: &mut impl Observer) -> Verdict {
        let (i, m) = (cursor.window, self.x.len());
        let found = mismatch_from_right(t, &self.x, i, 0, seen).is_none();
        if found && self.after_match == AfterMatch::One {
            return Verdict::shift(i, found, 1, Reason::Next);
        }
        if found && self.after_match == AfterMatch::NextSymbol {
            // That symbol is one further than those of the table, which leaves out `x[m - 1]`.
            let shift = |a| if a == self.x[m - 1] { 1 } else { self.d[a as usize] + 1 };
            return Verdict::on_next_symbol(t, m, cursor, found, shift);
        }
        Verdict::shift(i, found, self.d[t.at(i + m - 1) as usize], Reason::LastSymbol)
    }
}
