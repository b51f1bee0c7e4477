//! The terms in which an algorithm says what makes a good exercise.

use crate::search::{Algorithm, Reason, SearchOptions, Step};

pub(crate) struct Exercise {
    /// For a short, a medium and a long exercise.
    pub pattern_lengths: [usize; 3],
    pub text_lengths: [usize; 3],
    /// Whether the algorithm's own rule is seen to work.
    pub is_instructive: fn(&Solution) -> bool,
}

/// The search that answers an exercise.
pub(crate) struct Solution<'a> {
    /// The length of the pattern.
    pub m: usize,
    pub options: &'a SearchOptions,
    pub steps: &'a [Step],
    /// The comparisons that an algorithm makes on the same exercise.
    pub comparisons_of: &'a dyn Fn(Algorithm) -> u64,
}

impl Solution<'_> {
    pub(super) fn has_step(&self, test: &dyn Fn(Step) -> bool) -> bool {
        self.steps.iter().any(|&step| test(step))
    }

    /// Whether `test` accepts the length and the reason of some shift.
    pub(super) fn has_shift(&self, test: &dyn Fn(usize, Reason) -> bool) -> bool {
        // The last shift leads to no window, so the staircase does not show it.
        let shown = &self.steps[..self.steps.len() - 1];
        shown.iter().any(|&step| matches!(step, Step::Shift { by, reason, .. } if test(by, reason)))
    }

    /// Whether some comparison fails at an index of the pattern that `test` accepts.
    pub(super) fn fails_at(&self, test: &dyn Fn(usize) -> bool) -> bool {
        self.has_step(
            &|step| matches!(step, Step::Compare { index, equal: false, .. } if test(index)),
        )
    }
}
