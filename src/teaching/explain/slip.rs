//! The usual ways to get another answer than a rule's.

use serde::{Deserialize, Serialize};

/// A usual mistake, or habit, in running a search by hand or in programming it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum Slip {
    /// Windows are counted instead of comparisons.
    WindowsCounted,
    /// Only the comparisons of equal symbols are counted.
    EqualOnly,
    /// Only the comparisons of unequal symbols are counted.
    UnequalOnly,
    /// Each match adds one to the count, as in a widespread lab program.
    OneMorePerMatch,
    /// The count includes preprocessing: its comparisons, with or without its table entries.
    PreprocessingIncluded,
    /// Every symbol of a window is compared, even after a mismatch.
    NeverLeftEarly,
    /// The window that ends the text is not tried.
    LastWindowForgotten,
    /// The table keeps a symbol's first position instead of its last.
    FirstPosition,
    /// After a match, the window jumps by the pattern's length.
    JumpAfterMatch,
    /// Windows are numbered from 1.
    NumberedFromOne,
    /// A window is named by the position of its last symbol.
    NumberedByLastSymbol,
}

impl Slip {
    pub(super) const ALL: [Self; 11] = [
        Self::WindowsCounted,
        Self::EqualOnly,
        Self::UnequalOnly,
        Self::OneMorePerMatch,
        Self::PreprocessingIncluded,
        Self::NeverLeftEarly,
        Self::LastWindowForgotten,
        Self::FirstPosition,
        Self::JumpAfterMatch,
        Self::NumberedFromOne,
        Self::NumberedByLastSymbol,
    ];

    /// Whether it changes which windows are tried.
    pub(super) fn moves_windows(self) -> bool {
        matches!(self, Self::LastWindowForgotten | Self::FirstPosition | Self::JumpAfterMatch)
    }

    /// Whether it changes which symbols are compared, and not only how that is reported.
    pub(crate) fn changes_search(self) -> bool {
        self.moves_windows() || self == Self::NeverLeftEarly
    }
}

/// All that a count is made from, for one window or for a whole search.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Tally {
    pub comparisons: u64,
    pub unequal: u64,
    pub windows: u64,
    /// The windows in which a symbol was compared.
    pub compared_windows: u64,
    pub matches: u64,
    pub preprocessing: u64,
}

impl Tally {
    pub fn add(&mut self, other: Self) {
        self.comparisons += other.comparisons;
        self.unequal += other.unequal;
        self.windows += other.windows;
        self.compared_windows += other.compared_windows;
        self.matches += other.matches;
    }

    /// What one counts with `slip`, for a pattern of `m` symbols.
    pub fn count(&self, slip: Option<Slip>, m: usize) -> u64 {
        match slip {
            Some(Slip::WindowsCounted) => self.windows,
            Some(Slip::EqualOnly) => self.comparisons - self.unequal,
            Some(Slip::UnequalOnly) => self.unequal,
            Some(Slip::OneMorePerMatch) => self.comparisons + self.matches,
            Some(Slip::PreprocessingIncluded) => self.comparisons + self.preprocessing,
            Some(Slip::NeverLeftEarly) => self.compared_windows * m as u64,
            _ => self.comparisons,
        }
    }
}

/// The number that `slip` gives to the first window.
pub(super) fn first_number(slip: Option<Slip>, m: usize) -> usize {
    match slip {
        Some(Slip::NumberedFromOne) => 1,
        Some(Slip::NumberedByLastSymbol) => m - 1,
        _ => 0,
    }
}
