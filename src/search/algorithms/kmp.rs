//! Morris-Pratt and Knuth-Morris-Pratt: never step back in the text.
//!
//! A *border* of a word is a proper prefix that is also a suffix. When `x[j]` fails, `x[..j]` is
//! known to lie in the text, so the next window worth trying puts its longest border where its
//! end was. KMP also drops the borders followed by `x[j]`, which would fail the same way.
//! At most `2n` comparisons, and a table of `m` entries.

use crate::search::{
    machine::{Cursor, Haystack, Machine, Verdict, mismatch_from_left},
    pattern::Pattern,
    step::{Observer, Reason, Report, Step, Table},
};
use crate::text::Rank;

pub(crate) struct Kmp {
    pub x: Vec<Rank>,
    /// Where to resume after `j` equal symbols, for `j` from 0 to `m`.
    pub fallback: Vec<isize>,
}

impl Kmp {
    /// Builds KMP's table if `strict`, else Morris-Pratt's.
    pub fn new(pattern: &Pattern, strict: bool, report: Report) -> Self {
        let m = pattern.len();
        let mut fallback = vec![-1; m + 1];
        report(Step::entry(Table::Fallback, 0, -1));
        let mut border: isize = -1;
        for j in 1..=m {
            // The pattern is searched in itself: the borders of x[..j] extend those of x[..j - 1].
            while border >= 0 && !pattern.same(border as usize, j - 1, report) {
                border = fallback[border as usize];
            }
            border += 1;
            let fails_again = strict && j < m && pattern.same(border as usize, j, report);
            fallback[j] = if fails_again { fallback[border as usize] } else { border };
            report(Step::entry(
                if j < m { Table::Fallback } else { Table::Border },
                j,
                fallback[j],
            ));
        }
        Self { x: pattern.ranks.clone(), fallback }
    }
}

impl Machine for Kmp {
    #[inline(always)]
    fn needs(&self, cursor: &Cursor) -> usize {
        cursor.window + cursor.known
    }

    #[inline(always)]
    fn examine(&self, t: &impl Haystack, cursor: &mut Cursor, seen: &mut impl Observer) -> Verdict {
        let (i, m) = (cursor.window, self.x.len());
        // The textbook loop reads to the last symbol, so the last windows overhang the text.
        let within_text = &self.x[..m.min(t.len() - i)];
        let index = match mismatch_from_left(t, within_text, i, cursor.known, seen) {
            Some(j) => j,
            None if within_text.len() == m => m,
            None => {
                cursor.known = within_text.len();
                return Verdict { found: None, by: 0, reason: None };
            }
        };
        let border = self.fallback[index];
        cursor.known = border.max(0) as usize;
        let by = (index as isize - border) as usize;
        Verdict::shift(i, index == m, by, Reason::Fallback { index, border })
    }
}
