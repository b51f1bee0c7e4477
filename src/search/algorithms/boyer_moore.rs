//! Boyer-Moore: the larger of the bad-character and good-suffix shifts.
//!
//! The *good suffix* is what matched before the mismatch. The pattern moves to the nearest place
//! where it agrees with that suffix again. After a match it moves by its period; Galil's rule then
//! skips the part known to be equal, which keeps the search linear even for `a…a` in `a…a`.

use crate::search::{
    GoodSuffix, SearchOptions,
    algorithms::bad_character::LastPositions,
    machine::{Cursor, Haystack, Machine, Verdict, mismatch_from_right},
    pattern::Pattern,
    step::{Observer, Reason, Report, Step, Table},
};
use crate::text::Rank;

pub(crate) struct BoyerMoore {
    pub x: Vec<Rank>,
    pub last: LastPositions,
    /// The good-suffix shift for a mismatch at each position.
    pub good_suffix: Vec<usize>,
    pub period: usize,
    pub galil: bool,
}

impl BoyerMoore {
    pub fn new(pattern: &Pattern, options: &SearchOptions, report: Report) -> Self {
        let m = pattern.len();
        let last = LastPositions::new(pattern, options.bad_character, report);
        let overlap = overlaps(pattern, report);
        let good_suffix = good_suffix_shifts(&overlap, options.good_suffix, report);
        let period = (1..m).find(|&s| overlap[s] == m - s).unwrap_or(m);
        report(Step::entry(Table::Period, 0, period));
        Self { x: pattern.ranks.clone(), last, good_suffix, period, galil: options.galil }
    }
}

/// For each shift `s`, how many symbols agree, from the right, between `x` and `x` moved by `s`.
/// This is the length of the longest suffix of `x` that ends at `m - 1 - s`.
fn overlaps(pattern: &Pattern, report: Report) -> Vec<usize> {
    let m = pattern.len();
    let mut overlap = vec![m; m];
    report(Step::entry(Table::Suffix, m - 1, m));
    // The shift whose agreement reaches furthest left. Inside it the answers are already known,
    // which makes the loop linear.
    let (mut best, mut reach) = (0, 0);
    for s in 1..m {
        let mut length = if s < reach { overlap[s - best].min(reach - s) } else { 0 };
        if s + length >= reach {
            while s + length < m && pattern.same(m - 1 - s - length, m - 1 - length, report) {
                length += 1;
            }
            (best, reach) = (s, s + length);
        }
        overlap[s] = length;
        report(Step::entry(Table::Suffix, m - 1 - s, length));
    }
    overlap
}

fn good_suffix_shifts(overlap: &[usize], rule: GoodSuffix, report: Report) -> Vec<usize> {
    let m = overlap.len();
    // The least shift after which exactly that many symbols agree: the strong rule's condition.
    let mut least = vec![m; m];
    for s in (1..m).rev() {
        least[overlap[s]] = s;
    }
    if rule == GoodSuffix::Weak {
        for matched in (1..m).rev() {
            least[matched - 1] = least[matched - 1].min(least[matched]);
        }
    }
    let mut shifts = vec![m; m];
    // A border no longer than the suffix will do too: the rest of the suffix overhangs the pattern.
    let mut to_border = m;
    for matched in 0..m {
        if matched > 0 && overlap[m - matched] == matched {
            to_border = m - matched;
        }
        let j = m - 1 - matched;
        shifts[j] = least[matched].min(to_border);
        report(Step::entry(Table::GoodSuffix, j, shifts[j]));
    }
    shifts
}

impl Machine for BoyerMoore {
    #[inline(always)]
    fn needs(&self, cursor: &Cursor) -> usize {
        cursor.window + self.x.len() - 1
    }

    #[inline(always)]
    fn examine(&self, t: &impl Haystack, cursor: &mut Cursor, seen: &mut impl Observer) -> Verdict {
        let i = cursor.window;
        // What Galil's rule knows holds for one window only.
        let known = std::mem::take(&mut cursor.known);
        let Some(j) = mismatch_from_right(t, &self.x, i, known, seen) else {
            if self.galil {
                cursor.known = self.x.len() - self.period;
            }
            return Verdict::shift(i, true, self.period, Reason::Period);
        };
        let (last, good_suffix) = (self.last.of(t.at(i + j), j), self.good_suffix[j]);
        let by = (j as isize - last).max(good_suffix as isize) as usize;
        Verdict::shift(i, false, by, Reason::Larger { index: j, last, good_suffix })
    }
}
