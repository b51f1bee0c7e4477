//! Runs an algorithm over a text, and counts.

mod cost;
mod counting;
mod searcher;

pub use cost::{Cost, SearchResult};
pub(crate) use {counting::CountingSearch, searcher::Searcher};
