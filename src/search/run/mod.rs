//! Runs an algorithm over a text.

mod counting;
mod mean_shift;
mod searcher;
mod timed;

pub use counting::{Cost, SearchResult};
pub(crate) use {
    counting::CountingSearch,
    searcher::{Searcher, State, Watcher},
};
