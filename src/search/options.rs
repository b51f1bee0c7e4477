//! The choices on which courses differ. `docs/counting.md` defines each one.

use super::hash::USUAL;
use crate::{Error, Result};
use serde::{Deserialize, Serialize};

/// How to search. The default is Horspool, for every occurrence.
///
/// Start from [`SearchOptions::new`] and set the fields that differ. An algorithm ignores the
/// fields that belong to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SearchOptions {
    /// Which algorithm runs.
    pub algorithm: Algorithm,
    /// Whether it goes on after the first occurrence.
    pub stop: Stop,
    /// The shift after a match, for Horspool and the bad-character rule.
    pub after_match: AfterMatch,
    /// The part of the pattern that the bad-character rule looks at.
    pub bad_character: BadCharacter,
    /// The form of Boyer-Moore's good-suffix rule.
    pub good_suffix: GoodSuffix,
    /// Galil's rule: after a match, Boyer-Moore does not compare again what it knows is equal.
    pub galil: bool,
    /// The base of Rabin-Karp's hash, from 1.
    pub base: u32,
    /// The modulus of Rabin-Karp's hash, from 2.
    pub modulus: u32,
    /// The value of a symbol in Rabin-Karp's hash.
    pub digits: Digits,
    /// When `false`, Rabin-Karp reports every equal hash as a match (the Monte Carlo form).
    pub verify: bool,
    /// The naive search goes on where the pattern overhangs the end of the text.
    pub overhang: bool,
}

impl SearchOptions {
    /// The default options of `algorithm`.
    pub fn new(algorithm: Algorithm) -> Self {
        Self {
            algorithm,
            stop: Stop::All,
            after_match: AfterMatch::One,
            bad_character: BadCharacter::ExceptLast,
            good_suffix: GoodSuffix::Strong,
            galil: false,
            base: USUAL.base as u32,
            modulus: USUAL.modulus as u32,
            digits: Digits::Code,
            verify: true,
            overhang: false,
        }
    }

    pub(crate) fn check(&self) -> Result<()> {
        for (option, value, least) in [("base", self.base, 1), ("modulus", self.modulus, 2)] {
            if value < least {
                let expected = format!("an integer from {least} to {}", u32::MAX);
                return Err(Error::BadOption { option, expected });
            }
        }
        Ok(())
    }
}

impl Default for SearchOptions {
    fn default() -> Self {
        Self::new(Algorithm::Horspool)
    }
}

/// Declares [`Algorithm`] and its list together, so that the list cannot miss one.
macro_rules! algorithms {
    ($($(#[$doc:meta])* $name:ident,)*) => {
        /// A search algorithm.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        #[serde(rename_all = "kebab-case")]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[non_exhaustive]
        pub enum Algorithm {
            $($(#[$doc])* $name,)*
        }

        impl Algorithm {
            /// Every algorithm, in teaching order.
            pub const ALL: &[Self] = &[$(Self::$name,)*];
        }
    };
}

// A new one goes last: programs may rely on the discriminants.
algorithms! {
    /// Tries every window, left to right.
    Naive,
    /// After a mismatch, resumes at the longest border of what matched. Some books call it KMP.
    MorrisPratt,
    /// Morris-Pratt, without the borders that would fail on the same symbol.
    Kmp,
    /// The KMP automaton: one transition per symbol, and no comparison.
    Automaton,
    /// Compares right to left and shifts on the window's last symbol.
    Horspool,
    /// Compares right to left and shifts on the symbol that differs.
    BadCharacter,
    /// Takes the larger of the bad-character and good-suffix shifts.
    BoyerMoore,
    /// Compares only the windows whose rolling hash equals the pattern's.
    RabinKarp,
    /// Compares left to right and shifts on the symbol just after the window: Quick Search.
    Sunday,
    /// The basic loop of Python's `str.find`, which keeps a mask of 64 bits in place of a table.
    PythonFind,
}

/// When a search ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum Stop {
    /// At the end of the text, with every occurrence, overlapping ones too.
    All,
    /// At the first occurrence.
    First,
}

/// The shift after a match, for Horspool and the bad-character rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum AfterMatch {
    /// One position.
    One,
    /// What Horspool's table gives for the window's last symbol. The bad-character rule has no
    /// such table, and shifts by one.
    Table,
    /// The shift of Quick Search, on the symbol just after the window.
    NextSymbol,
}

/// Where the bad-character rule looks for the symbol that differs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum BadCharacter {
    /// In the pattern without its last symbol.
    ExceptLast,
    /// In the whole pattern.
    WholePattern,
    /// To the left of the mismatch.
    BeforeMismatch,
}

/// The form of the good-suffix rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum GoodSuffix {
    /// The shift must also put another symbol under the one that differed.
    Strong,
    /// The shift need only agree with the suffix that matched.
    Weak,
}

/// The value of a symbol in a hash.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum Digits {
    /// Its code point or byte value.
    Code,
    /// `a` is 0 and `z` is 25, capitals alike; any other symbol is an error.
    Letters,
    /// `0` to `9`; any other symbol is an error.
    Decimal,
    /// `a` is 1 and `z` is 26, capitals alike; any other symbol is an error.
    Rank,
}
