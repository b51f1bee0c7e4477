//! The bad-character rule: compare right to left, and shift on the symbol that differs.
//!
//! If that symbol is at `k` in the pattern and the mismatch at `j`, a shift of `j - k` lines them
//! up. When `k` is to the right of `j` this would go backwards, so the shift is at least 1.

use crate::search::{
    AfterMatch, BadCharacter, SearchOptions,
    machine::{Cursor, Haystack, Machine, Verdict, mismatch_from_right},
    pattern::Pattern,
    step::{Observer, Reason, Report, Step, Table},
};
use crate::text::Rank;

/// Where each symbol last stands in the pattern. Boyer-Moore uses it too.
pub(crate) struct LastPositions {
    /// For each rank, its last position, or -1.
    last: Vec<isize>,
    /// For each position, the one before it with the same symbol, or -1. This chain stands for
    /// the textbook's table per position, which has `m` times as many cells.
    previous: Vec<isize>,
    before_mismatch: bool,
}

impl LastPositions {
    pub fn new(pattern: &Pattern, part: BadCharacter, report: Report) -> Self {
        let end = pattern.len() - usize::from(part != BadCharacter::WholePattern);
        let mut last = vec![-1; pattern.rank_count];
        let mut previous = Vec::with_capacity(end);
        for (k, &rank) in pattern.ranks[..end].iter().enumerate() {
            previous.push(last[rank as usize]);
            last[rank as usize] = k as isize;
            report(Step::entry(Table::LastPosition, k, k));
        }
        Self { last, previous, before_mismatch: part == BadCharacter::BeforeMismatch }
    }

    /// The position that the rule uses when `rank` differs from `x[j]`.
    #[inline(always)]
    pub fn of(&self, rank: Rank, j: usize) -> isize {
        let mut k = self.last[rank as usize];
        // Each link passed is a symbol just compared, so this costs no more than they did.
        while self.before_mismatch && k >= j as isize {
            k = self.previous[k as usize];
        }
        k
    }
}

pub(crate) struct BadCharacterRule {
    pub x: Vec<Rank>,
    pub last: LastPositions,
    pub after_match: AfterMatch,
}

impl BadCharacterRule {
    pub fn new(pattern: &Pattern, options: &SearchOptions, report: Report) -> Self {
        let last = LastPositions::new(pattern, options.bad_character, report);
        Self { x: pattern.ranks.clone(), last, after_match: options.after_match }
    }

    /// The shift that brings the pattern's last `a` under the symbol just after the window.
    fn next_symbol_shift(&self, a: Rank) -> usize {
        let m = self.x.len();
        // The table may leave out `x[m - 1]`.
        if a == self.x[m - 1] { 1 } else { (m as isize - self.last.of(a, m)) as usize }
    }
}

impl Machine for BadCharacterRule {
    #[inline(always)]
    fn needs(&self, cursor: &Cursor) -> usize {
        cursor.window + self.x.len() - 1
    }

    #[inline(always)]
    fn examine(&self, t: &impl Haystack, cursor: &mut Cursor, seen: &mut impl Observer) -> Verdict {
        let (i, m) = (cursor.window, self.x.len());
        let Some(j) = mismatch_from_right(t, &self.x, i, 0, seen) else {
            if self.after_match == AfterMatch::NextSymbol {
                return Verdict::on_next_symbol(t, m, cursor, true, |a| self.next_symbol_shift(a));
            }
            return Verdict::shift(i, true, 1, Reason::Next);
        };
        let last = self.last.of(t.at(i + j), j);
        let by = (j as isize - last).max(1) as usize;
        Verdict::shift(i, false, by, Reason::BadCharacter { index: j, last })
    }
}
