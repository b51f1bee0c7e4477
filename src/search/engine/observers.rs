//! The three ways to listen to the loop.

use crate::search::step::{Counts, Observer, Step};
use std::ops::ControlFlow;

/// Receives each step with the counts that include it, and may end the run after its window.
pub(crate) type Watcher<'a> = &'a mut dyn FnMut(Step, &Counts) -> ControlFlow<()>;

/// Counts, and keeps the matches.
pub(super) struct Counter<'a> {
    pub counts: Counts,
    pub matches: &'a mut Vec<usize>,
}

impl Observer for Counter<'_> {
    #[inline(always)]
    fn see(&mut self, step: Step) {
        self.counts.count(step);
        if let Step::Match { window } = step {
            self.matches.push(window);
        }
    }

    #[inline(always)]
    fn open_window(&mut self) {
        self.counts.windows += 1;
    }
}

/// Counts, and passes each step on.
pub(super) struct Relay<'a> {
    pub counts: Counts,
    pub watcher: Watcher<'a>,
    pub satisfied: bool,
}

impl Observer for Relay<'_> {
    #[inline(never)]
    fn see(&mut self, step: Step) {
        self.counts.count(step);
        self.satisfied = self.satisfied || (self.watcher)(step, &self.counts).is_break();
    }

    fn open_window(&mut self) {
        self.counts.windows += 1;
    }

    fn is_satisfied(&self) -> bool {
        self.satisfied
    }
}

/// Keeps the matches. Every other report compiles to nothing.
pub(super) struct Matches<'a>(pub &'a mut Vec<usize>);

impl Observer for Matches<'_> {
    #[inline(always)]
    fn see(&mut self, step: Step) {
        if let Step::Match { window } = step {
            self.0.push(window);
        }
    }
}
