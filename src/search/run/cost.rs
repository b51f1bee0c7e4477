//! The result of a search, as a program gets it.

use crate::search::Preprocessing;
use serde::Serialize;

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

impl Cost {
    /// The work that is not comparing: Rabin-Karp's hashes, or the automaton's transitions.
    pub(crate) fn updates(&self) -> u64 {
        if self.hash_hits.is_some() { self.windows } else { self.transitions.unwrap_or(0) }
    }
}
