//! One counting pass over a text, which can be run in slices.

use crate::search::{
    Algorithm, Preprocessing, SearchOptions,
    run::{Searcher, State},
    step::Counts,
};
use crate::{Result, Text};
use serde::Serialize;

/// A slice makes at most about this many comparisons: a few milliseconds.
const SLICE_COMPARISONS: usize = 1 << 22;

/// What a search found, and what it cost.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SearchResult {
    /// Where the occurrences start, in increasing order.
    pub matches: Vec<usize>,
    /// The work done to find them.
    pub cost: Cost,
}

/// The counts of a search. Those that an algorithm does not have are `None`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Cost {
    /// Tests of a symbol of the pattern against a symbol of the text.
    pub comparisons: u64,
    /// Positions of the pattern at which a symbol or a hash was tested.
    pub windows: u64,
    /// Rabin-Karp: windows whose hash equals the pattern's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hash_hits: Option<u64>,
    /// Rabin-Karp: those among them that are not occurrences.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub collisions: Option<u64>,
    /// The automaton: symbols read.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub transitions: Option<u64>,
    /// The work on the pattern alone, which none of the other counts includes.
    pub preprocessing: Preprocessing,
}

impl Searcher {
    /// `counts` as the definitions name them.
    pub(crate) fn cost(&self, counts: &Counts) -> Cost {
        let hashes = self.options.algorithm == Algorithm::RabinKarp;
        let transitions =
            (self.options.algorithm == Algorithm::Automaton).then_some(counts.windows);
        Cost {
            comparisons: counts.comparisons,
            windows: if transitions.is_some() { 0 } else { counts.windows },
            hash_hits: hashes.then_some(counts.hash_hits),
            collisions: hashes.then_some(counts.collisions),
            transitions,
            preprocessing: self.preprocessing,
        }
    }

    /// How many positions one slice may cover, were every window compared in full.
    pub(crate) fn slice_length(&self) -> usize {
        SLICE_COMPARISONS / self.pattern.len()
    }
}

pub(crate) struct CountingSearch {
    pub searcher: Searcher,
    pub state: State,
    pub matches: Vec<usize>,
    /// How much of the text has been covered.
    pub position: usize,
}

impl CountingSearch {
    pub fn new(text: &Text, pattern: &[u8], options: &SearchOptions) -> Result<Self> {
        let searcher = Searcher::new(text, pattern, options)?;
        Ok(Self { searcher, state: State::default(), matches: Vec::new(), position: 0 })
    }

    /// Covers `length` more positions.
    pub fn advance(&mut self, length: usize) {
        self.position = self.position.saturating_add(length).min(self.searcher.text.len());
        self.searcher.count(&mut self.state, self.position, &mut self.matches);
    }

    pub fn is_done(&self) -> bool {
        self.state.cursor.stopped || self.position == self.searcher.text.len()
    }

    /// The share of the work done: exactly 1 at the end.
    pub fn progress(&self) -> f64 {
        if self.is_done() { 1.0 } else { self.position as f64 / self.searcher.text.len() as f64 }
    }

    pub fn cost(&self) -> Cost {
        self.searcher.cost(&self.state.counts)
    }
}
