//! A pattern made ready for one text, and the ways to run it.

use super::Cost;
use crate::search::{
    SearchOptions, Stop, Tables,
    descriptors::{Descriptor, Turn},
    engine::{Engine, Goal, Repeats, State, Watcher},
    pattern::Pattern,
    step::{Counts, Preprocessing, Reading, Report, Step},
};
use crate::{Result, Text};

/// A slice makes at most about this many comparisons: a few milliseconds.
const SLICE_COMPARISONS: usize = 1 << 22;

/// Watching a step takes about this many times as long as counting it.
const WATCH_SLOWDOWN: usize = 8;

pub(crate) struct Searcher {
    pub text: Text,
    pub pattern: Pattern,
    pub options: SearchOptions,
    pub preprocessing: Preprocessing,
    engine: Box<dyn Engine>,
}

impl Searcher {
    pub fn new(text: &Text, pattern: &[u8], options: &SearchOptions) -> Result<Self> {
        options.check()?;
        let pattern = Pattern::new(pattern, text)?;
        let (build, mut preprocessing) =
            (options.algorithm.descriptor().build, Preprocessing::default());
        let engine = build(text, &pattern, options, &mut |step| preprocessing.count(step))?;
        Ok(Self { text: text.clone(), pattern, options: *options, preprocessing, engine })
    }

    pub fn descriptor(&self) -> &'static Descriptor {
        self.options.algorithm.descriptor()
    }

    /// Builds the tables again, to report their steps.
    pub fn watch_preprocessing(&self, report: Report) {
        let rebuilt = (self.descriptor().build)(&self.text, &self.pattern, &self.options, report);
        assert!(rebuilt.is_ok(), "it was built once");
    }

    /// The tables after `steps` steps. `suffix` and `good_suffix` fill from the right, the other
    /// lists from the left.
    pub fn tables_after(&self, steps: u64) -> Tables {
        let mut tables = (self.descriptor().blank_tables)(&self.options, self.pattern.len());
        let mut remaining = steps;
        self.watch_preprocessing(&mut |step| {
            if remaining > 0 {
                remaining -= 1;
                tables.write(&self.pattern.source, step);
            }
        });
        tables.finish();
        tables
    }

    /// Counts from `state` up to position `until` of the text, and adds to `matches`.
    pub fn count(&self, state: &mut State, until: usize, matches: &mut Vec<usize>) {
        self.engine.count(&self.text, state, self.goal(until), matches);
    }

    /// Counts the stretches where the text repeats that begin before `before`, and all that precedes
    /// them. It may go on for a slice's worth of reading.
    pub fn cross_repeats(&self, state: &mut State, before: usize, matches: &mut Vec<usize>) {
        let (engine, text, m) = (&*self.engine, &self.text, self.pattern.len());
        let goal = self.goal(before + SLICE_COMPARISONS);
        Repeats { engine, text, m, goal, state, matches }.cross_stretches(before);
    }

    /// The same run, step by step and with no fast path.
    pub fn watch(&self, state: &mut State, until: usize, watcher: Watcher) {
        self.engine.watch(&self.text, state, self.goal(until), watcher);
    }

    /// For timing: all the work of one search, its tables included, with no counter and no fast
    /// path. Adds to `matches`.
    pub fn run_plain(&self, matches: &mut Vec<usize>) {
        self.watch_preprocessing(&mut |_| {});
        self.engine.find(&self.text, self.goal(usize::MAX), matches);
    }

    fn goal(&self, until: usize) -> Goal {
        let (n, m) = (self.text.len(), self.pattern.len());
        // Even the algorithms that read to the last symbol do nothing when the pattern cannot fit.
        let until = if m > n { 0 } else { until.min(n) };
        Goal { until, first_only: self.options.stop == Stop::First }
    }

    /// How many positions one slice may cover, were every window compared in full.
    pub fn slice_length(&self) -> usize {
        SLICE_COMPARISONS / self.pattern.len()
    }

    /// The same, for a run that is watched step by step.
    pub fn watched_slice_length(&self) -> usize {
        self.slice_length() / WATCH_SLOWDOWN
    }

    /// `counts` as the definitions name them.
    pub fn cost(&self, counts: &Counts) -> Cost {
        let Counts { comparisons, windows, hash_hits, collisions, .. } = *counts;
        let cost = Cost {
            comparisons,
            windows,
            hash_hits: None,
            collisions: None,
            transitions: None,
            preprocessing: self.preprocessing,
        };
        match self.descriptor().turn {
            Turn::Window => cost,
            Turn::Hash => Cost { hash_hits: Some(hash_hits), collisions: Some(collisions), ..cost },
            Turn::Transition => Cost { windows: 0, transitions: Some(windows), ..cost },
        }
    }

    /// The position in the text of the last symbol that `step` compares, takes in or looks up.
    pub fn position_read(&self, step: Step) -> Option<usize> {
        match step.reading(self.pattern.len()) {
            Reading::Nothing => None,
            Reading::Compared(position) | Reading::Reused(position) => Some(position),
            Reading::Scanned(positions) => Some(positions.end - 1),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Algorithm;

    #[test]
    fn the_timed_loops_find_every_occurrence() {
        let wide: String = ('Ā'..).take(300).collect();
        for (tail, &algorithm) in Algorithm::ALL.iter().flat_map(|a| [("", a), (&wide, a)]) {
            let text = Text::chars(&format!("abababcaba{tail}")).unwrap();
            let mut matches = Vec::new();
            Searcher::new(&text, b"aba", &SearchOptions::new(algorithm))
                .unwrap()
                .run_plain(&mut matches);
            assert_eq!(matches, [0, 2, 7], "{algorithm:?}");
        }
    }
}
