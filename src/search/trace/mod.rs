//! Every step of a search, none of them stored.
//!
//! A first pass counts, and keeps checkpoints at regular positions of the text. Any step is then
//! replayed from the checkpoint before it, so a novel scrubs like a ten-letter word.

pub(crate) mod frame;
mod hash_arithmetic;
pub(crate) mod heat;

use crate::search::{
    Cost, SearchOptions, Step, Tables,
    engine::{State, Watcher},
    run::CountingSearch,
    step::{Counts, Reading},
};
use crate::{Result, Text};
use serde::Deserialize;
use std::ops::ControlFlow::{Break, Continue};

/// With 72 bytes each, the checkpoints of any trace take under 2.5 MB.
const CHECKPOINTS: usize = 1 << 15;
/// Replaying this few positions is as quick as finding their checkpoint.
const LEAST_STRIDE: usize = 16;

/// A search that can be read step by step.
///
/// ```
/// use algotexte::{SearchOptions, Step, Text, Trace};
///
/// let text = Text::chars("FINDINAHAYSTACKNEEDLE")?;
/// let trace = Trace::new(&text, "NEEDLE", &SearchOptions::default())?;
/// let windows = trace.steps(0, usize::MAX).into_iter().filter_map(|step| match step {
///     Step::Shift { window, .. } => Some(window),
///     _ => None,
/// });
/// assert!(windows.eq([0, 5, 11, 14, 15]));
/// # Ok::<(), algotexte::Error>(())
/// ```
pub struct Trace {
    pub(crate) search: CountingSearch,
    /// The state before each multiple of `stride` is needed.
    checkpoints: Vec<State>,
    stride: usize,
}

/// A count by which a step can be looked up.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) enum Measure {
    Comparisons,
    Windows,
    Matches,
    Collisions,
    /// Comparisons, hashes and transitions together.
    Operations,
}

impl Trace {
    /// Runs the search. Fails as [`search`](crate::search) does.
    pub fn new(text: &Text, pattern: impl AsRef<[u8]>, options: &SearchOptions) -> Result<Self> {
        let mut trace = Self::begin(text, pattern.as_ref(), options)?;
        while trace.advance() < 1.0 {}
        Ok(trace)
    }

    /// A trace whose first pass is still to be run, by [`Trace::advance`].
    pub(crate) fn begin(text: &Text, pattern: &[u8], options: &SearchOptions) -> Result<Self> {
        let search = CountingSearch::new(text, pattern, options)?;
        let stride = text.len().div_ceil(CHECKPOINTS).max(LEAST_STRIDE);
        let mut checkpoints = Vec::with_capacity(text.len().div_ceil(stride) + 1);
        checkpoints.push(search.state);
        Ok(Self { search, checkpoints, stride })
    }

    /// Runs one slice of the first pass, and returns its progress.
    pub(crate) fn advance(&mut self) -> f64 {
        for _ in 0..self.search.searcher.slice_length().div_ceil(self.stride) {
            if self.search.is_done() {
                break;
            }
            self.search.advance(self.stride);
            self.checkpoints.push(self.search.state);
        }
        self.search.progress()
    }

    /// Where the occurrences start.
    pub fn matches(&self) -> &[usize] {
        &self.search.matches
    }

    /// The counts of the whole search.
    pub fn cost(&self) -> Cost {
        self.search.cost()
    }

    /// The algorithm's tables.
    pub fn tables(&self) -> Tables {
        self.search.searcher.tables_after(u64::MAX)
    }

    /// The number of steps, with those that build the tables.
    pub fn length(&self) -> u64 {
        self.table_steps() + self.search.state.counts.steps
    }

    /// Up to `count` steps, from step number `from`. The first is number 0.
    pub fn steps(&self, from: u64, count: usize) -> Vec<Step> {
        let (mut steps, end) = (Vec::new(), from.saturating_add(count as u64).min(self.length()));
        let wanted = from..end;
        if from < self.table_steps() {
            let mut number = 0;
            self.search.searcher.watch_preprocessing(&mut |step| {
                steps.extend(wanted.contains(&number).then_some(step));
                number += 1;
            });
        }
        if end > self.table_steps().max(from) {
            let offset = self.table_steps();
            self.replay(&|counts| offset + counts.steps <= from, &mut |step, counts| {
                let done = offset + counts.steps;
                steps.extend(wanted.contains(&(done - 1)).then_some(step));
                if done < end { Continue(()) } else { Break(()) }
            });
        }
        steps
    }

    fn table_steps(&self) -> u64 {
        self.search.searcher.preprocessing.steps()
    }

    /// Replays from the last checkpoint that is `early` enough, until `watcher` breaks.
    fn replay(&self, early: &dyn Fn(&Counts) -> bool, watcher: Watcher) {
        let after = self.checkpoints.partition_point(|state| early(&state.counts));
        let mut state = self.checkpoints[after.saturating_sub(1)];
        self.search.searcher.watch(&mut state, usize::MAX, watcher);
    }

    fn measure(&self, measure: Measure, counts: &Counts) -> u64 {
        match measure {
            Measure::Comparisons => counts.comparisons,
            Measure::Windows => counts.windows,
            Measure::Matches => counts.matches,
            Measure::Collisions => counts.collisions,
            Measure::Operations => counts.comparisons + self.search.searcher.cost(counts).updates(),
        }
    }

    /// How many steps it takes for `measure` to reach `target`, if it ever does.
    pub(crate) fn steps_to(&self, measure: Measure, target: u64) -> Option<u64> {
        let short = |counts: &Counts| self.measure(measure, counts) < target;
        let mut steps = (target == 0).then_some(0);
        if steps.is_none() && !short(&self.search.state.counts) {
            self.replay(&short, &mut |_, counts| {
                steps = Some(counts.steps);
                if short(counts) { Continue(()) } else { Break(()) }
            });
        }
        Some(self.table_steps() + steps?)
    }

    /// Replays from before anything reads `position`, until `watcher` breaks.
    fn replay_near(&self, position: usize, watcher: Watcher) {
        let searcher = &self.search.searcher;
        // A window may read up to `m` symbols beyond the one it needed in order to begin.
        let start = position.saturating_sub(searcher.pattern.len()) / self.stride;
        let mut state = self.checkpoints[start.min(self.checkpoints.len() - 1)];
        searcher.watch(&mut state, usize::MAX, watcher);
    }

    /// How many steps it takes to first read this very position, if one ever does.
    pub(crate) fn steps_to_reading(&self, position: usize) -> Option<u64> {
        let (m, mut steps) = (self.search.searcher.pattern.len(), None);
        self.replay_near(position, &mut |step, counts| {
            let read = match step.reading(m) {
                Reading::Compared(at) => at..at + 1,
                Reading::Scanned(positions) => positions,
                Reading::Reused(_) | Reading::Nothing => return Continue(()),
            };
            steps = read.contains(&position).then_some(self.table_steps() + counts.steps);
            if steps.is_some() || read.start > position + m { Break(()) } else { Continue(()) }
        });
        steps
    }

    /// How many steps it takes to first read `position` or a later one; all of them if none does.
    pub(crate) fn steps_to_position(&self, position: usize) -> u64 {
        let searcher = &self.search.searcher;
        let mut steps = self.search.state.counts.steps;
        self.replay_near(position, &mut |step, counts| {
            if searcher.position_read(step).is_none_or(|read| read < position) {
                return Continue(());
            }
            steps = counts.steps;
            Break(())
        });
        self.table_steps() + steps
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Algorithm;

    #[test]
    fn a_billion_steps_fit_in_a_few_megabytes() {
        let text = Text::chars(&"a".repeat(1_000_000)).unwrap();
        let options = SearchOptions::new(Algorithm::Naive);
        let trace = Trace::new(&text, "a".repeat(999) + "b", &options).unwrap();
        assert_eq!(trace.cost().comparisons, 1000 * 999_001);
        assert!(trace.checkpoints.capacity() * size_of::<State>() < 2_500_000);
        let last = Step::Compare { window: 999_000, index: 999, equal: false };
        assert_eq!(trace.steps(trace.length() - 2, 1), [last]);
    }

    #[test]
    fn a_symbol_is_found_at_the_step_that_reads_it() {
        // Sedgewick's example: windows 0, 5, 11 and 14 end at 5, 10, 16 and 19; 15 is the match.
        let text = Text::chars("FINDINAHAYSTACKNEEDLE").unwrap();
        let trace = Trace::new(&text, "NEEDLE", &SearchOptions::default()).unwrap();
        let reader = |position| Some(trace.steps(trace.steps_to_reading(position)? - 1, 1)[0]);
        assert!((0..22).filter(|&at| reader(at).is_some()).eq([5, 10, 15, 16, 17, 18, 19, 20]));
        assert_eq!(reader(15), Some(Step::Compare { window: 11, index: 4, equal: false }));
        assert_eq!(reader(17), Some(Step::Compare { window: 15, index: 2, equal: true }));
    }

    #[test]
    fn steps_are_found_by_count_and_by_position() {
        let text = Text::chars(&"abracadabra ".repeat(20)).unwrap();
        for &algorithm in Algorithm::ALL {
            let trace = Trace::new(&text, "abra", &SearchOptions::new(algorithm)).unwrap();
            let numbered = || (1..).zip(trace.steps(0, usize::MAX));
            let matches = numbered().filter(|(_, step)| matches!(step, Step::Match { .. }));
            assert!(
                (1..=40)
                    .map(|k| trace.steps_to(Measure::Matches, k))
                    .eq(matches.map(|m| Some(m.0)))
            );
            assert_eq!(trace.steps_to(Measure::Matches, 41), None);
            for position in 0..text.len() {
                let read = |step| trace.search.searcher.position_read(step);
                let first = numbered().find(|&(_, step)| read(step) >= Some(position));
                assert_eq!(
                    trace.steps_to_position(position),
                    first.map_or(trace.length(), |f| f.0)
                );
            }
        }
    }
}
