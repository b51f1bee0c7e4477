//! A search as a student ran it, slip included.
//!
//! The algorithms know nothing of slips. A search can stop between any two windows, so a slip only
//! has to move its cursor there.

use super::{Candidate, Slip, slip::Tally};
use crate::search::{descriptors::Turn, engine::State, run::Searcher, trace::frame::Row};
use crate::{Reason, Result, Step, Text};
use std::ops::ControlFlow::{Break, Continue};

pub(super) struct Walk {
    pub searcher: Searcher,
    pub slip: Option<Slip>,
    pub tally: Tally,
    matches: Vec<usize>,
    state: State,
    /// For each rank, its first position in the pattern.
    first: Vec<usize>,
}

impl Walk {
    pub fn new(text: &Text, pattern: &[u8], candidate: &Candidate) -> Result<Self> {
        let searcher = Searcher::new(text, pattern, &candidate.options)?;
        let mut first = vec![0; searcher.pattern.rank_count];
        for (k, &rank) in searcher.pattern.ranks.iter().enumerate().rev() {
            first[rank as usize] = k;
        }
        let tally = Tally { preprocessing: searcher.preprocessing.steps(), ..Tally::default() };
        let (slip, state) = (candidate.slip, State::default());
        Ok(Self { searcher, slip, tally, matches: Vec::new(), state, first })
    }

    /// The position of the next window.
    pub fn window(&self) -> usize {
        self.state.cursor.window
    }

    /// The share of the text that is behind it, always under 1.
    pub fn progress(&self) -> f64 {
        self.window() as f64 / (self.searcher.text.len() + self.searcher.pattern.len() + 1) as f64
    }

    /// Where to pause, after a few milliseconds.
    pub fn slice_end(&self) -> usize {
        self.window() + self.searcher.watched_slice_length()
    }

    pub fn has_windows(&self) -> bool {
        !matches!(self.searcher.descriptor().turn, Turn::Transition)
    }

    /// Examines one more window, if there is one.
    pub fn next_row(&mut self) -> Option<Row> {
        let (n, m) = (self.searcher.text.len(), self.searcher.pattern.len());
        if self.slip == Some(Slip::LastWindowForgotten) && self.window() + m >= n {
            return None;
        }
        let (mut row, last_step) = self.examine()?;
        if row.found {
            // The automaton's row is where the occurrence ends.
            self.matches.push(if self.has_windows() { row.window } else { row.window + 1 - m });
        }
        self.tally.add(tally_of(&row));
        match self.slip {
            Some(Slip::JumpAfterMatch) if row.found => self.jump(&mut row, m),
            Some(Slip::FirstPosition) => {
                if let Some(by) = self.shift_on_first_position(last_step) {
                    (row.shift, self.state.cursor.window) = (Some(by), row.window + by);
                }
            }
            Some(Slip::NeverLeftEarly) if row.comparisons > 0 => row.comparisons = m,
            _ => {}
        }
        Some(row)
    }

    /// Counts in bulk the windows before `end`, or before the next jump, and makes no row of them.
    pub fn skip(&mut self, end: usize, occurrences: &[usize]) {
        let (n, m) = (self.searcher.text.len(), self.searcher.pattern.len());
        let next_trouble = match self.slip {
            Some(Slip::JumpAfterMatch) => {
                occurrences.get(occurrences.partition_point(|&at| at < self.window())).copied()
            }
            _ => None,
        };
        // Short of the last windows, each ends with a match or with one unequal comparison.
        let until = next_trouble.unwrap_or(n).min(n.saturating_sub(m)).min(end);
        let before = self.state.counts;
        if self.slip == Some(Slip::FirstPosition) {
            self.count_on_first_positions(until);
        } else {
            self.searcher.count(&mut self.state, until, &mut self.matches);
        }
        let after = self.state.counts;
        let (comparisons, windows) =
            (after.comparisons - before.comparisons, after.windows - before.windows);
        let matches = after.matches - before.matches;
        let compared_windows = match self.searcher.descriptor().turn {
            _ if comparisons == 0 => 0,
            Turn::Hash => after.hash_hits - before.hash_hits,
            Turn::Window | Turn::Transition => windows,
        };
        let unequal = compared_windows.saturating_sub(matches);
        let tally =
            Tally { comparisons, unequal, windows, compared_windows, matches, ..self.tally };
        self.tally.add(tally);
    }

    /// The fast paths rely on shifts being safe, so this watches the loop, and mends its cursor.
    fn count_on_first_positions(&mut self, until: usize) {
        let mut state = self.state;
        loop {
            let mut landing = None;
            self.searcher.watch(&mut state, until, &mut |step, _| {
                if let Step::Shift { window, by, .. } = step
                    && let Some(wrong) = self.shift_on_first_position(step)
                    && wrong != by
                {
                    landing = Some(window + wrong);
                    return Break(());
                }
                Continue(())
            });
            let Some(landing) = landing else { break };
            state.cursor.window = landing;
        }
        self.state = state;
    }

    /// The next window as the rule has it, and its last step.
    fn examine(&mut self) -> Option<(Row, Step)> {
        let (searcher, window) = (&self.searcher, self.window());
        // A turn ends with a shift, or else needs exactly one more symbol than the one before.
        let until = match searcher.descriptor().turn {
            Turn::Window => usize::MAX,
            Turn::Hash => window + searcher.pattern.len(),
            Turn::Transition => window + 1,
        };
        let (mut row, mut last) = (Row::default(), None);
        searcher.watch(&mut self.state, until, &mut |step, _| {
            row.record(step);
            last = Some(step);
            if row.shift.is_some() { Break(()) } else { Continue(()) }
        });
        row.done = searcher.preprocessing.steps() + self.state.counts.steps;
        Some((row, last?))
    }

    fn jump(&mut self, row: &mut Row, m: usize) {
        let landing = row.window + m;
        (row.shift, row.looked_ahead) = (Some(m), false);
        if matches!(self.searcher.descriptor().turn, Turn::Hash) {
            // The hash must roll through the windows that are jumped over.
            while self.window() < landing && self.examine().is_some() {}
        }
        (self.state.cursor.window, self.state.cursor.known) = (landing, 0);
    }

    /// The shift of `step`, if it lines up a symbol, when its first copy is taken for its last.
    #[inline(always)]
    fn shift_on_first_position(&self, step: Step) -> Option<usize> {
        let Step::Shift { window, by, reason } = step else { return None };
        let m = self.searcher.pattern.len();
        let (index, least) = match reason {
            Reason::LastSymbol if by < m => (m - 1, 1),
            Reason::NextSymbol if by <= m => (m, 1),
            Reason::BadCharacter { index, last: 0.. } => (index, 1),
            Reason::Larger { index, last: 0.., good_suffix } => (index, good_suffix),
            _ => return None,
        };
        let first = self.first[self.searcher.text.rank(window + index) as usize];
        Some(index.saturating_sub(first).max(least))
    }
}

pub(super) fn tally_of(row: &Row) -> Tally {
    Tally {
        comparisons: row.comparisons as u64,
        unequal: row.mismatch.is_some().into(),
        windows: 1,
        compared_windows: (row.comparisons > 0).into(),
        matches: row.found.into(),
        preprocessing: 0,
    }
}

/// What a candidate does on one input.
pub(crate) struct Work {
    pub rows: Vec<Row>,
    /// What one counts, following it.
    pub count: u64,
    pub matches: Vec<usize>,
}

impl Candidate {
    /// Runs it on a short text, and keeps its first `most_rows` windows.
    pub(crate) fn perform(&self, text: &Text, pattern: &[u8], most_rows: usize) -> Result<Work> {
        let (mut walk, mut rows) = (Walk::new(text, pattern, self)?, Vec::new());
        while let Some(row) = walk.next_row() {
            if rows.len() < most_rows {
                rows.push(row);
            }
        }
        let count = walk.tally.count(self.slip, walk.searcher.pattern.len());
        Ok(Work { rows, count, matches: walk.matches })
    }
}
