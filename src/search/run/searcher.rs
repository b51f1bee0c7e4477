//! A pattern made ready for one text, and the ways to run it.

use crate::search::{
    Algorithm, SearchOptions, Stop,
    algorithms::automaton::Automaton,
    algorithms::bad_character::BadCharacterRule,
    algorithms::boyer_moore::BoyerMoore,
    algorithms::horspool::Horspool,
    algorithms::kmp::Kmp,
    algorithms::naive::Naive,
    algorithms::rabin_karp::RabinKarp,
    machine::{self, Cursor, Haystack},
    pattern::Pattern,
    step::{Counts, Observer, Preprocessing, Report, Step},
};
use crate::{Result, Text};
use std::ops::ControlFlow;

/// Everything needed to resume a search: a checkpoint.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct State {
    pub cursor: Cursor,
    pub counts: Counts,
}

/// Receives each step with the counts that include it, and may end the run after its window.
pub(crate) type Watcher<'a> = &'a mut dyn FnMut(Step, &Counts) -> ControlFlow<()>;

pub(crate) struct Searcher {
    pub text: Text,
    pub pattern: Pattern,
    pub options: SearchOptions,
    pub preprocessing: Preprocessing,
    engine: Engine,
}

impl Searcher {
    pub fn new(text: &Text, pattern: &[u8], options: &SearchOptions) -> Result<Self> {
        options.check()?;
        let pattern = Pattern::new(pattern, text)?;
        let mut preprocessing = Preprocessing::default();
        let engine = Engine::new(text, &pattern, options, &mut |step| preprocessing.count(step))?;
        Ok(Self { text: text.clone(), pattern, options: *options, preprocessing, engine })
    }

    /// Builds the tables again, to report their steps.
    pub fn watch_preprocessing(&self, report: Report) {
        let rebuilt = Engine::new(&self.text, &self.pattern, &self.options, report);
        assert!(rebuilt.is_ok(), "it was built once");
    }

    /// Counts from `state` up to position `until` of the text, and adds to `matches`.
    pub fn count(&self, state: &mut State, until: usize, matches: &mut Vec<usize>) {
        let counter = Counter { counts: state.counts, matches };
        let (cursor, Counter { counts, .. }) = match self.text.narrow() {
            Some(bytes) => self.run(&bytes, state.cursor, until, counter),
            None => self.run(&self.text, state.cursor, until, counter),
        };
        *state = State { cursor, counts };
    }

    /// The same run, step by step and with no fast path.
    pub fn watch(&self, state: &mut State, until: usize, watcher: Watcher) {
        let relay = Relay { counts: state.counts, watcher, satisfied: false };
        let (cursor, Relay { counts, .. }) = self.run(&self.text, state.cursor, until, relay);
        *state = State { cursor, counts };
    }

    pub(crate) fn run<O: Observer>(
        &self,
        t: &impl Haystack,
        from: Cursor,
        until: usize,
        seen: O,
    ) -> (Cursor, O) {
        // Even the algorithms that read to the last symbol do nothing when the pattern cannot fit.
        let span = (from, if self.pattern.len() > t.len() { 0 } else { until.min(t.len()) });
        let first_only = self.options.stop == Stop::First;
        match &self.engine {
            Engine::Naive(it) => machine::run(it, t, first_only, span, seen),
            Engine::Kmp(it) => machine::run(it, t, first_only, span, seen),
            Engine::Automaton(it) => machine::run(it, t, first_only, span, seen),
            Engine::Horspool(it) => machine::run(it, t, first_only, span, seen),
            Engine::BadCharacter(it) => machine::run(it, t, first_only, span, seen),
            Engine::BoyerMoore(it) => machine::run(it, t, first_only, span, seen),
            Engine::RabinKarp(it) => machine::run(it, t, first_only, span, seen),
        }
    }
}

enum Engine {
    Naive(Naive),
    Kmp(Kmp),
    Automaton(Automaton),
    Horspool(Horspool),
    BadCharacter(BadCharacterRule),
    BoyerMoore(BoyerMoore),
    RabinKarp(RabinKarp),
}

impl Engine {
    fn new(text: &Text, x: &Pattern, options: &SearchOptions, report: Report) -> Result<Self> {
        Ok(match options.algorithm {
            Algorithm::Naive => Self::Naive(Naive::new(x)),
            Algorithm::MorrisPratt => Self::Kmp(Kmp::new(x, false, report)),
            Algorithm::Kmp => Self::Kmp(Kmp::new(x, true, report)),
            Algorithm::Automaton => Self::Automaton(Automaton::new(x, report)),
            Algorithm::Horspool => Self::Horspool(Horspool::new(x, options.after_match, report)),
            Algorithm::BadCharacter => {
                Self::BadCharacter(BadCharacterRule::new(x, options.bad_character, report))
            }
            Algorithm::BoyerMoore => Self::BoyerMoore(BoyerMoore::new(x, options, report)),
            Algorithm::RabinKarp => Self::RabinKarp(RabinKarp::new(text, x, options, report)?),
        })
    }
}

/// Counts, and keeps the matches.
struct Counter<'a> {
    counts: Counts,
    matches: &'a mut Vec<usize>,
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

    #[inline(always)]
    fn totals(&mut self) -> Option<(&mut Counts, &mut Vec<usize>)> {
        Some((&mut self.counts, self.matches))
    }
}

/// Counts, and passes each step on.
struct Relay<'a> {
    counts: Counts,
    watcher: Watcher<'a>,
    satisfied: bool,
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
