//! Where a student's search first leaves the rule, and the first occurrence that it loses.

use super::{
    Candidate, Slip, occurrences,
    walk::{Walk, tally_of},
};
use crate::search::trace::frame::Row;
use crate::{Result, SearchOptions, Stop, Text};
use serde::Serialize;

/// How many windows are kept, up to the one that matters.
const KEPT: usize = 12;

/// How two searches first differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) enum Difference {
    /// They go on to different windows.
    Window,
    /// In one window, they compare other symbols.
    Symbols,
    /// They compare the same symbols, and count them differently.
    Count,
    /// The student's search ends, and the rule goes on.
    Stops,
    /// The rule ends, and the student's search goes on.
    GoesOn,
}

#[derive(Debug, Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Parting {
    /// Absent when they agree to the end.
    pub difference: Option<Difference>,
    /// How many windows come before it.
    pub agreed: u64,
    /// The last of those windows, then the one that differs.
    pub ours: Vec<Row>,
    pub theirs: Vec<Row>,
    /// The first occurrence that the student passes over, and their windows around it.
    pub lost: Option<usize>,
    pub losing: Vec<Row>,
}

/// What is known of the student's search.
pub(crate) enum Theirs {
    Candidate(Candidate),
    Windows(Vec<usize>),
}

/// Runs the rule and the student's search side by side, in slices.
pub(crate) struct SideBySide {
    ours: Walk,
    /// With a list of windows, it lends its comparisons to those that follow the rule.
    theirs: Walk,
    listed: Option<Vec<usize>>,
    /// Whether two windows differ as soon as their comparisons do.
    by_count: bool,
    /// Those that the student could lose and has not reached yet, the next one last.
    awaited: Vec<usize>,
    taken: usize,
    pub parting: Parting,
}

impl SideBySide {
    pub fn new(
        text: &Text,
        pattern: &[u8],
        options: &SearchOptions,
        theirs: Theirs,
        by_count: bool,
    ) -> Result<Self> {
        let rule = Candidate { options: *options, slip: None };
        let (candidate, listed) = match theirs {
            Theirs::Candidate(candidate) => (candidate, None),
            Theirs::Windows(windows) => (rule, Some(windows)),
        };
        let may_lose = listed.is_some() || candidate.slip.is_some_and(Slip::moves_windows);
        let mut awaited = if may_lose { occurrences(text, pattern)? } else { Vec::new() };
        awaited.reverse();
        Ok(Self {
            ours: Walk::new(text, pattern, &rule)?,
            theirs: Walk::new(text, pattern, &candidate)?,
            listed,
            by_count,
            awaited,
            taken: 0,
            parting: Parting::default(),
        })
    }

    /// Works for a few milliseconds, and returns the progress: exactly 1 at the end.
    pub fn advance(&mut self) -> f64 {
        let end = self.theirs.slice_end();
        while self.theirs.window() < end {
            let theirs = self.their_row();
            if self.parting.difference.is_none() {
                let ours = self.ours.next_row();
                self.parting.difference = self.difference(ours.as_ref(), theirs.as_ref());
                if self.parting.difference.is_none() && ours.is_some() {
                    self.parting.agreed += 1;
                }
                keep(&mut self.parting.ours, ours);
                keep(&mut self.parting.theirs, theirs);
            }
            self.look_for_loss(theirs);
            if theirs.is_none() || (self.parting.difference.is_some() && self.awaited.is_empty()) {
                return 1.0;
            }
        }
        self.theirs.progress()
    }

    /// Their next window, with the count that they give it.
    fn their_row(&mut self) -> Option<Row> {
        let row = self.theirs.next_row();
        let Some(listed) = &self.listed else {
            let (mut row, m) = (row?, self.theirs.searcher.pattern.len());
            row.comparisons = tally_of(&row).count(self.theirs.slip, m) as usize;
            return Some(row);
        };
        let window = *listed.get(self.taken)?;
        self.taken += 1;
        let shift = listed.get(self.taken).and_then(|next| next.checked_sub(window));
        let followed = row.filter(|row| row.window == window).unwrap_or_default();
        Some(Row { window, shift, ..followed })
    }

    fn difference(&self, ours: Option<&Row>, theirs: Option<&Row>) -> Option<Difference> {
        match (ours, theirs) {
            (None, None) => None,
            (Some(_), None) => Some(Difference::Stops),
            (None, Some(_)) => Some(Difference::GoesOn),
            (Some(a), Some(b)) if a.window != b.window => Some(Difference::Window),
            _ if !self.by_count => None,
            (Some(a), Some(b)) if (a.equal, a.mismatch) != (b.equal, b.mismatch) => {
                Some(Difference::Symbols)
            }
            (Some(a), Some(b)) => (a.comparisons != b.comparisons).then_some(Difference::Count),
        }
    }

    fn look_for_loss(&mut self, row: Option<Row>) {
        let Some(&next) = self.awaited.last() else { return };
        keep(&mut self.parting.losing, row);
        let window = match row {
            Some(row) => row.window,
            // A list may just not be finished.
            None if self.listed.is_some() => return,
            None => usize::MAX,
        };
        if window > next {
            self.parting.lost = Some(next);
            self.awaited.clear();
        } else if window == next && self.theirs.searcher.options.stop == Stop::First {
            self.awaited.clear();
        } else if window == next {
            self.awaited.pop();
        }
    }
}

fn keep(rows: &mut Vec<Row>, row: Option<Row>) {
    if let Some(row) = row {
        if rows.len() == KEPT {
            rows.remove(0);
        }
        rows.push(row);
    }
}
