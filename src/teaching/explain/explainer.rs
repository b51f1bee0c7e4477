//! Tries every candidate against an answer, in slices.

use super::{
    Answer, Candidate, Slip, candidates, occurrences,
    slip::{Tally, first_number},
    walk::Walk,
};
use crate::{Result, SearchOptions, Text};
use serde::Serialize;

/// A candidate that gives the answer. Two with the same counts hardly differ on this input.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Fit {
    pub candidate: Candidate,
    /// Whether it is the very rule that was given.
    pub is_given: bool,
    pub windows: u64,
    pub matches: u64,
}

/// How a run ended. Every slip that leaves its windows alone is judged from this.
#[derive(Clone, Copy)]
struct Outcome {
    options: SearchOptions,
    tally: Tally,
    preprocessing_comparisons: u64,
    /// Whether its windows are those of the answer, however that numbers them.
    has_the_windows: bool,
}

pub(crate) struct Explainer {
    text: Text,
    pattern: Vec<u8>,
    m: usize,
    repeats_a_symbol: bool,
    occurrences: Vec<usize>,
    answer: Answer,
    candidates: Vec<Candidate>,
    next: usize,
    /// The run of candidate `next`, once it has begun.
    walk: Option<Walk>,
    /// Those of the variants, which come before any slip.
    outcomes: Vec<Outcome>,
    pub fits: Vec<Fit>,
}

impl Explainer {
    pub fn new(text: &Text, pattern: &[u8], answer: Answer, near: &SearchOptions) -> Result<Self> {
        answer.check()?;
        let x =
            Walk::new(text, pattern, &Candidate { options: *near, slip: None })?.searcher.pattern;
        Ok(Self {
            text: text.clone(),
            pattern: pattern.to_vec(),
            m: x.len(),
            repeats_a_symbol: x.source.alphabet().len() < x.len(),
            occurrences: occurrences(text, pattern)?,
            answer,
            candidates: candidates(near),
            next: 0,
            walk: None,
            outcomes: Vec::new(),
            fits: Vec::new(),
        })
    }

    /// Tries the variants alone.
    pub fn leave_out_slips(&mut self) {
        self.candidates.truncate(self.candidates.partition_point(|one| one.slip.is_none()));
    }

    /// Works for a few milliseconds, and returns the progress: exactly 1 at the end.
    pub fn advance(&mut self) -> f64 {
        let Some(&candidate) = self.candidates.get(self.next) else { return 1.0 };
        if let Some(mut walk) = self.walk.take().or_else(|| self.begin(candidate)) {
            let Some(has_the_windows) = self.follow(&mut walk) else {
                let share = walk.progress();
                self.walk = Some(walk);
                return (self.next as f64 + share) / self.candidates.len() as f64;
            };
            let outcome = Outcome {
                options: candidate.options,
                tally: walk.tally,
                preprocessing_comparisons: walk.searcher.preprocessing.comparisons,
                has_the_windows,
            };
            if candidate.slip.is_none() {
                self.outcomes.push(outcome);
            }
            self.judge(candidate, outcome);
        }
        self.next += 1;
        self.next as f64 / self.candidates.len() as f64
    }

    /// The run that `candidate` needs, unless it can be judged without one.
    fn begin(&mut self, candidate: Candidate) -> Option<Walk> {
        if let Some(slip) = candidate.slip {
            let rule = *self.outcomes.iter().find(|one| one.options == candidate.options)?;
            // A rule that gives the answer needs no slip to explain it.
            if self.gives_answer(None, &rule) || !self.is_possible(slip, &rule) {
                return None;
            }
            if !slip.moves_windows() {
                self.judge(candidate, rule);
                return None;
            }
        }
        // Only a hash can fail here, when this text is not made of its digits.
        Walk::new(&self.text, &self.pattern, &candidate).ok()
    }

    /// Spares the runs that are sure to fail.
    fn is_possible(&self, slip: Slip, rule: &Outcome) -> bool {
        match (slip, self.answer.comparisons, &self.answer.windows) {
            (Slip::FirstPosition, ..) => self.repeats_a_symbol,
            (Slip::JumpAfterMatch, _, None) => {
                let is_one_by_one = self.m == 1 && rule.tally.windows == self.text.len() as u64;
                !self.occurrences.is_empty() && !is_one_by_one
            }
            (Slip::LastWindowForgotten, Some(count), None) => {
                (count..=count.saturating_add(self.m as u64)).contains(&rule.tally.comparisons)
            }
            _ => true,
        }
    }

    /// Runs a slice of `walk`. Once that is settled, says whether it has the answer's windows.
    fn follow(&self, walk: &mut Walk) -> Option<bool> {
        let end = walk.slice_end();
        while walk.window() < end {
            let Some(windows) = &self.answer.windows else {
                walk.skip(end, &self.occurrences);
                let is_over =
                    walk.slip.is_some() && Some(walk.tally.comparisons) > self.answer.comparisons;
                if is_over || walk.next_row().is_none() {
                    return Some(true);
                }
                continue;
            };
            let given = windows.get(walk.tally.windows as usize);
            match (walk.next_row(), given) {
                (Some(row), Some(number)) if number.checked_sub(windows[0]) == Some(row.window) => {
                }
                (row, _) => return Some(row.is_none() && given.is_none() && walk.has_windows()),
            }
        }
        None
    }

    fn gives_answer(&self, slip: Option<Slip>, outcome: &Outcome) -> bool {
        let Outcome { tally, preprocessing_comparisons, .. } = *outcome;
        let without_entries = Tally { preprocessing: preprocessing_comparisons, ..tally };
        let counts = [tally.count(slip, self.m), without_entries.count(slip, self.m)];
        let first = self.answer.windows.as_ref().and_then(|windows| windows.first());
        outcome.has_the_windows
            && first.is_none_or(|&number| number == first_number(slip, self.m))
            && self.answer.comparisons.is_none_or(|count| counts.contains(&count))
    }

    fn judge(&mut self, candidate: Candidate, outcome: Outcome) {
        if self.gives_answer(candidate.slip, &outcome) {
            let Tally { windows, matches, .. } = outcome.tally;
            self.fits.push(Fit { candidate, is_given: self.next == 0, windows, matches });
        }
    }
}
