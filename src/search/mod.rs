//! String search, counted.
//!
//! Start with `algorithms`, which has a textbook file for each. `engine` has the one loop that runs
//! them all, and `descriptors` says what the rest of the crate needs to know of each.

mod algorithms;
pub(crate) mod descriptors;
pub(crate) mod engine;
mod fast;
pub(crate) mod hash;
mod machine;
pub(crate) mod many;
mod options;
mod pattern;
pub(crate) mod run;
pub(crate) mod step;
mod tables;
pub(crate) mod trace;

pub use many::{ManyCost, ManyResult, search_many};
pub use options::{AfterMatch, Algorithm, BadCharacter, Digits, GoodSuffix, SearchOptions, Stop};
pub use run::{Cost, SearchResult};
pub use step::{Preprocessing, Reason, Step, Table};
pub use tables::{SymbolEntry, Tables};
pub use trace::Trace;

use crate::{Result, Text};

/// Finds `pattern` in `text`, and counts the work. The pattern is read in the text's unit.
///
/// Fails if the pattern is empty or over 10,000 symbols, or if an option is out of range.
///
/// ```
/// use algotexte::{Algorithm, SearchOptions, Stop, Text, search};
///
/// let text = Text::chars("gigantesque gigolo gigotant dans le lit gigogne")?;
/// let mut options = SearchOptions::new(Algorithm::BoyerMoore);
/// options.stop = Stop::First;
/// let result = search(&text, "gigogne", &options)?;
/// assert_eq!(result.matches, [40]);
/// assert_eq!(result.cost.comparisons, 17);
/// # Ok::<(), algotexte::Error>(())
/// ```
pub fn search(
    text: &Text,
    pattern: impl AsRef<[u8]>,
    options: &SearchOptions,
) -> Result<SearchResult> {
    let mut search = run::CountingSearch::new(text, pattern.as_ref(), options)?;
    search.hasten(text.len());
    Ok(SearchResult { cost: search.cost(), matches: search.matches })
}
