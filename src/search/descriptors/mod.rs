//! What the rest of the crate knows of each algorithm. No field has a default, so a new algorithm
//! does not compile until it has answered them all.
//!
//! Which symbols it reads is not among them: each of its steps says so, in `Step::reading`.

mod automaton;
mod bad_character;
mod boyer_moore;
mod choice;
mod exercise;
mod horspool;
mod kmp;
mod naive;
mod python_find;
mod rabin_karp;
mod sunday;

pub(crate) use choice::{Choice, Setting};
pub(crate) use exercise::{Exercise, Solution};

use super::{Algorithm, SearchOptions, Tables, engine::Engine, pattern::Pattern, step::Report};
use crate::{Result, Text};

impl Algorithm {
    pub(crate) fn descriptor(self) -> &'static Descriptor {
        match self {
            Self::Naive => &naive::NAIVE,
            Self::MorrisPratt => &kmp::MORRIS_PRATT,
            Self::Kmp => &kmp::KMP,
            Self::Automaton => &automaton::AUTOMATON,
            Self::Horspool => &horspool::HORSPOOL,
            Self::BadCharacter => &bad_character::BAD_CHARACTER,
            Self::BoyerMoore => &boyer_moore::BOYER_MOORE,
            Self::RabinKarp => &rabin_karp::RABIN_KARP,
            Self::Sunday => &sunday::SUNDAY,
            Self::PythonFind => &python_find::PYTHON_FIND,
        }
    }
}

pub(crate) struct Descriptor {
    /// Builds its tables, and pairs it with a fast path.
    pub build: Build,
    /// Its tables before the first entry, for a pattern of `m` symbols.
    pub blank_tables: fn(&SearchOptions, m: usize) -> Tables,
    pub turn: Turn,
    /// The options that make its variants, besides `stop`.
    pub choices: &'static [Choice],
    /// What to try for its best and worst inputs, besides the classic families.
    pub hard_patterns: &'static [HardPattern],
    /// Its fewest and most comparisons under the default options, as the books give them.
    #[allow(dead_code, reason = "a test holds its best and worst inputs to them")]
    pub bounds: fn(n: usize, m: usize) -> [usize; 2],
    pub exercise: Exercise,
}

type Build = fn(&Text, &Pattern, &SearchOptions, Report) -> Result<Box<dyn Engine>>;

/// What one turn of the loop is, which decides what is counted.
#[derive(Clone, Copy)]
pub(crate) enum Turn {
    /// Comparisons in one window, then a shift.
    Window,
    /// One window's hash, then comparisons if it is the pattern's.
    Hash,
    /// One transition, with no window and no comparison.
    Transition,
}

/// A pattern that is costly to look for in `a…a`, and does not occur in it.
#[derive(Clone, Copy)]
pub(crate) enum HardPattern {
    /// Another word with the hash of `a…a`: every window collides.
    Colliding,
    /// `a…aba`: it fails late, and its last symbol allows no jump.
    LastButOneDiffers,
    /// `a…abaa`: it fails late, and its last symbol is also the one before.
    LastButTwoDiffers,
}

/// The comparisons when every window is compared in full.
fn quadratic(n: usize, m: usize) -> usize {
    m * (n - m + 1)
}

#[cfg(test)]
mod tests {
    use crate::{Algorithm, SearchOptions, Text, search::run::Searcher};
    use serde_json::{Value, json};

    #[test]
    fn blank_tables_are_the_lists_that_get_filled() {
        let lists = |tables: Value| -> Vec<String> {
            let fields = tables.as_object().unwrap().iter();
            fields.filter(|(_, value)| value.is_array()).map(|(name, _)| name.clone()).collect()
        };
        let text = Text::chars("abracadabra").unwrap();
        for &algorithm in Algorithm::ALL {
            let searcher = Searcher::new(&text, b"abra", &SearchOptions::new(algorithm)).unwrap();
            let [blank, full] = [0, u64::MAX].map(|steps| json!(searcher.tables_after(steps)));
            assert!(lists(full.clone()).iter().all(|name| full[name] != blank[name]));
            assert_eq!(lists(blank), lists(full), "{algorithm:?}");
        }
    }
}
