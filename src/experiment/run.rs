//! Runs an experiment in slices: at each value of the sweep, it counts and then it times.

use super::{
    plan::{Inputs, Obstacle, Plan},
    summary::Summary,
    timing::{Clock, Stopwatch},
};
use crate::{
    Result, SearchOptions, Text,
    search::run::{CountingSearch, Searcher},
};
use memchr::memmem;
use serde::Serialize;
use std::hint::black_box;

/// What was measured at one value of the sweep.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "ExperimentPoint"))]
pub(crate) struct Point {
    pub value: u32,
    pub text_length: usize,
    /// n/m: the comparisons of a search that always jumps the whole pattern.
    pub ideal: f64,
    /// Whether other work on the machine held up most batches of some algorithm.
    pub disturbed: bool,
    pub obstacle: Option<Obstacle>,
    /// One for each algorithm, or none if there is an obstacle.
    pub measures: Vec<Measures>,
    /// The microseconds that the memchr library takes for the same search.
    #[cfg_attr(feature = "wasm", tsify(type = "Statistics | undefined"))]
    pub reference: Option<Summary>,
}

/// The cost of one search, over all the patterns.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Measures {
    #[cfg_attr(feature = "wasm", tsify(type = "Statistics"))]
    pub comparisons: Summary,
    /// Rabin-Karp's hashes or the automaton's transitions.
    #[cfg_attr(feature = "wasm", tsify(type = "Statistics"))]
    pub updates: Summary,
    #[cfg_attr(feature = "wasm", tsify(type = "Statistics"))]
    pub microseconds: Summary,
}

pub(crate) struct Experiment {
    plan: Plan,
    own: Text,
    algorithms: Vec<SearchOptions>,
    pub values: Vec<u32>,
    /// The work under way, for the first value that has no point yet.
    bench: Option<Bench>,
    /// Whether the timing has run once for nothing, while the browser compiles and the page starts.
    rehearsed: bool,
    pub points: Vec<Point>,
}

impl Experiment {
    /// `own` is the user's text, which only some sources read.
    pub fn new(plan: Plan, own: &Text, algorithms: Vec<SearchOptions>) -> Self {
        let values = plan.values();
        Self {
            plan,
            own: own.clone(),
            algorithms,
            values,
            bench: None,
            rehearsed: false,
            points: Vec::new(),
        }
    }

    /// Counts one pattern or times one batch, and returns the progress.
    pub fn advance(&mut self, clock: Clock) -> Result<f64> {
        let Some(&value) = self.values.get(self.points.len()) else { return Ok(1.0) };
        let mut bench = match self.bench.take() {
            Some(bench) => bench,
            None => Bench::new(Inputs::new(&self.plan, value, &self.own)?, &self.algorithms)?,
        };
        let share = match bench.inputs.obstacle {
            Some(_) => 1.0,
            None if bench.patterns.len() < self.plan.trials as usize => {
                bench.count().map(|()| 0.0)?
            }
            None if !self.rehearsed => {
                self.rehearsed = bench.time(clock) == 1.0;
                if self.rehearsed {
                    bench.forget_times();
                }
                0.0
            }
            None => bench.time(clock),
        };
        let progress = (self.points.len() as f64 + share) / self.values.len() as f64;
        if share < 1.0 {
            self.bench = Some(bench);
        } else {
            self.points.push(bench.into_point(value, self.plan.at(value).pattern_length));
        }
        Ok(progress)
    }
}

/// One text, its patterns so far, and what each algorithm has done on them.
struct Bench {
    inputs: Inputs,
    text: Text,
    patterns: Vec<String>,
    lanes: Vec<Lane>,
    reference: Stopwatch,
}

#[derive(Default)]
struct Lane {
    options: SearchOptions,
    searchers: Vec<Searcher>,
    comparisons: Vec<u64>,
    updates: Vec<u64>,
    stopwatch: Stopwatch,
}

impl Bench {
    fn new(inputs: Inputs, algorithms: &[SearchOptions]) -> Result<Self> {
        let lanes = algorithms.iter().map(|&options| Lane { options, ..Lane::default() }).collect();
        let text = Text::chars(&inputs.text)?;
        Ok(Self { inputs, text, patterns: Vec::new(), lanes, reference: Stopwatch::default() })
    }

    /// Draws one more pattern, and counts its search by each algorithm.
    fn count(&mut self) -> Result<()> {
        let pattern = self.inputs.pattern().expect("there is no obstacle");
        for lane in &mut self.lanes {
            let mut search = CountingSearch::new(&self.text, pattern.as_bytes(), &lane.options)?;
            search.advance(self.text.len());
            lane.comparisons.push(search.cost().comparisons);
            lane.updates.push(search.cost().updates());
            lane.searchers.push(search.searcher);
        }
        self.patterns.push(pattern);
        Ok(())
    }

    /// Times one batch, and returns the progress. The algorithms take turns, so that a busy moment
    /// of the machine slows them all; the patterns too, so that the processor cannot learn one.
    fn time(&mut self, clock: Clock) -> f64 {
        let (mut matches, turn) = (Vec::new(), self.reference.progress());
        if let Some(lane) = self.lanes.iter_mut().find(|lane| lane.stopwatch.progress() <= turn) {
            lane.stopwatch.batch(clock, &mut |run| {
                lane.searchers[run % lane.searchers.len()].run_plain(&mut matches);
                black_box(&mut matches).clear();
            });
        } else {
            self.reference.batch(clock, &mut |run| {
                library_search(
                    &self.inputs.text,
                    &self.patterns[run % self.patterns.len()],
                    &mut matches,
                );
                black_box(&mut matches).clear();
            });
        }
        self.reference.progress()
    }

    fn forget_times(&mut self) {
        self.reference = Stopwatch::default();
        self.lanes.iter_mut().for_each(|lane| lane.stopwatch = Stopwatch::default());
    }

    fn into_point(self, value: u32, m: u32) -> Point {
        let obstacle = self.inputs.obstacle;
        let disturbed =
            obstacle.is_none() && self.lanes.iter().any(|lane| lane.stopwatch.was_disturbed());
        let measures = self.lanes.into_iter().filter(|_| obstacle.is_none()).map(|lane| Measures {
            comparisons: Summary::new(lane.comparisons, 1.0),
            updates: Summary::new(lane.updates, 1.0),
            microseconds: lane.stopwatch.summary(),
        });
        let reference = obstacle.is_none().then(|| self.reference.summary());
        Point {
            value,
            text_length: self.text.len(),
            ideal: self.text.len() as f64 / f64::from(m),
            disturbed,
            obstacle,
            measures: measures.collect(),
            reference,
        }
    }
}

/// Every occurrence by memchr, whose own iterator would skip those that overlap.
fn library_search(text: &str, pattern: &str, matches: &mut Vec<usize>) {
    let (finder, mut from) = (memmem::Finder::new(pattern), 0);
    while let Some(offset) = finder.find(&text.as_bytes()[from..]) {
        matches.push(from + offset);
        from += offset + 1;
    }
}

#[cfg(test)]
mod tests {
    use super::{super::plan::Source, *};
    use crate::Algorithm::{BoyerMoore, Kmp, Naive, RabinKarp};
    use std::cell::Cell;

    /// Under a clock that makes every batch long enough at once.
    fn run(plan: Plan) -> Vec<Point> {
        let options =
            |algorithm| SearchOptions { modulus: 5_000_011, ..SearchOptions::new(algorithm) };
        let algorithms = [Naive, Kmp, BoyerMoore, RabinKarp].map(options).to_vec();
        let mut experiment = Experiment::new(plan, &Text::chars("").unwrap(), algorithms);
        let (now, mut progress) = (Cell::new(0.0), 0.0);
        while progress < 1.0 {
            let next = experiment.advance(&|| now.replace(now.get() + 10.0)).unwrap();
            assert!(next >= progress);
            progress = next;
        }
        experiment.points
    }

    #[test]
    fn the_case_study_has_the_textbook_shape() {
        let points = run(Plan::default());
        assert!(points.iter().map(|point| point.value).eq(4..=15));
        assert_eq!([points[0].ideal, points[6].ideal], [5000.0, 2000.0]);
        // Counted by a separate program, from the same seed.
        assert_eq!(points[0].measures[0].comparisons.mean, 21_254.17);
        let curve = |lane: usize| -> Vec<f64> {
            let measures = points.iter().map(|point| &point.measures[lane]);
            measures.map(|it| it.comparisons.mean + it.updates.mean).collect()
        };
        for flat in [0, 1, 3] {
            assert!(curve(flat).iter().all(|work| (19_900.0..22_000.0).contains(work)));
        }
        let boyer_moore = curve(2);
        assert!(boyer_moore.is_sorted_by(|longer, shorter| longer > shorter));
        assert!(boyer_moore[0] > 2.5 * boyer_moore[11]);
    }

    #[test]
    fn binary_texts_skip_short_patterns_and_cost_naive_two_comparisons_a_window() {
        let points = run(Plan { source: Source::Binary, trials: 10, ..Plan::default() });
        assert_eq!(
            (points[0].obstacle, points[0].measures.len()),
            (Some(Obstacle::NoAbsentPattern), 0)
        );
        // 1 + 1/2 + 1/4 + …
        assert!((points[11].measures[0].comparisons.mean / 20_000.0 - 2.0).abs() < 0.03);
    }

    #[test]
    fn the_library_finds_overlapping_occurrences() {
        let mut matches = Vec::new();
        library_search("aaabaa", "aa", &mut matches);
        assert_eq!(matches, [0, 1, 4]);
    }
}
