//! What an algorithm reports as it runs, and who listens.

use serde::Serialize;
use std::ops::Range;

/// One step of a search. `t` is the text, `x` the pattern and `m` its length.
///
/// A trace lists the steps that build the tables, then those that read the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[allow(missing_docs, reason = "each variant documents its fields")]
#[non_exhaustive]
pub enum Step {
    /// While building a table, `x[left]` is tested against `x[right]`.
    PatternCompare { left: usize, right: usize, equal: bool },
    /// `value` is written in `table`, for position `index` or for the symbol `x[index]`.
    Entry {
        #[cfg_attr(feature = "wasm", tsify(type = "TableName"))]
        table: Table,
        index: usize,
        value: i64,
    },
    /// The automaton gains an edge from state `from` to state `to`, labelled `x[to - 1]`.
    Edge { from: usize, to: usize },

    /// `x[index]` is tested against `t[window + index]`.
    Compare { window: usize, index: usize, equal: bool },
    /// The window's `hash`, rolled from `previous`, is tested against the pattern's.
    Hash { window: usize, previous: u32, hash: u32, equal: bool },
    /// The automaton reads `t[position]`.
    Transition { position: usize, from: usize, to: usize },
    /// The window has the pattern's hash but not its symbols.
    Collision { window: usize },
    /// An occurrence is reported.
    Match { window: usize },
    /// The pattern moves right `by` positions.
    Shift { window: usize, by: usize, reason: Reason },
}

/// Which field of [`Tables`](crate::Tables) an entry goes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "TableName"))]
#[allow(missing_docs, reason = "the fields of `Tables` are documented")]
#[non_exhaustive]
pub enum Table {
    Shift,
    LastPosition,
    Fallback,
    Border,
    Suffix,
    GoodSuffix,
    Period,
    PatternHash,
    Power,
    Mask,
    Gap,
}

/// Why a shift has its length.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "rule", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[allow(missing_docs, reason = "each variant documents its fields")]
#[non_exhaustive]
pub enum Reason {
    /// The very next window is tried.
    Next,
    /// After `index` equal symbols, the search resumes at `x[border]`; -1 passes the text's symbol.
    Fallback { index: usize, border: isize },
    /// Horspool's table is read for the window's last symbol.
    LastSymbol,
    /// The symbol that differs at `index` is at `last` in the pattern, or -1.
    BadCharacter { index: usize, last: isize },
    /// The larger of `index - last` and `good_suffix`.
    Larger { index: usize, last: isize, good_suffix: usize },
    /// After a match, the pattern moves by its period.
    Period,
    /// The symbol just after the window is brought under its last copy in the pattern.
    NextSymbol,
    /// The symbol just after the window has this `bit`, which is `set` in the mask or not.
    /// `last_equal` tells how the window's first comparison went.
    Mask { bit: u32, set: bool, last_equal: bool },
}

/// What a step reads of the text.
pub(crate) enum Reading {
    Nothing,
    /// The symbol at this position meets one of the pattern.
    Compared(usize),
    /// These symbols are read, and not compared.
    Scanned(Range<usize>),
    /// The symbol at this position, just compared, is looked up in a table.
    Reused(usize),
}

impl Step {
    /// What this step reads, with a pattern of `m` symbols.
    #[inline(always)]
    pub(crate) fn reading(self, m: usize) -> Reading {
        let scanned = |position| Reading::Scanned(position..position + 1);
        match self {
            Self::Compare { window, index, .. } => Reading::Compared(window + index),
            Self::Hash { window: 0, .. } => Reading::Scanned(0..m),
            Self::Hash { window, .. } => scanned(window + m - 1),
            Self::Transition { position, .. } => scanned(position),
            Self::Shift { window, reason, .. } => match reason {
                Reason::NextSymbol | Reason::Mask { .. } => scanned(window + m),
                Reason::LastSymbol => Reading::Reused(window + m - 1),
                Reason::BadCharacter { index, .. } | Reason::Larger { index, .. } => {
                    Reading::Reused(window + index)
                }
                Reason::Next | Reason::Fallback { .. } | Reason::Period => Reading::Nothing,
            },
            Self::PatternCompare { .. }
            | Self::Entry { .. }
            | Self::Edge { .. }
            | Self::Collision { .. }
            | Self::Match { .. } => Reading::Nothing,
        }
    }

    pub(super) fn entry(table: Table, index: usize, value: impl TryInto<i64>) -> Self {
        Self::Entry { table, index, value: value.try_into().unwrap_or(i64::MAX) }
    }
}

/// Listens to an algorithm. Counting, tracing and the heat map are all observers of the same
/// loop, so they cannot disagree.
pub(crate) trait Observer {
    fn see(&mut self, step: Step);

    /// A new window begins.
    #[inline(always)]
    fn open_window(&mut self) {}

    /// Whether the observer has seen enough. Asked between windows.
    #[inline(always)]
    fn is_satisfied(&self) -> bool {
        false
    }
}

/// Receives the steps that build the tables.
pub(crate) type Report<'a> = &'a mut dyn FnMut(Step);

/// What a search has done so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Counts {
    /// Steps that read the text: the building of tables is not among them.
    pub steps: u64,
    pub comparisons: u64,
    /// Turns of the main loop. Each is one hash for Rabin-Karp, one transition for the automaton.
    pub windows: u64,
    pub matches: u64,
    pub hash_hits: u64,
    pub collisions: u64,
}

impl Counts {
    #[inline(always)]
    pub(super) fn count(&mut self, step: Step) {
        self.steps += 1;
        match step {
            Step::Compare { .. } => self.comparisons += 1,
            Step::Match { .. } => self.matches += 1,
            Step::Hash { equal: true, .. } => self.hash_hits += 1,
            Step::Collision { .. } => self.collisions += 1,
            _ => {}
        }
    }

    /// Adds, `times` more, all that was counted since `before`.
    pub(super) fn repeat_since(&mut self, before: &Self, times: u64) {
        let repeat = |now: &mut u64, then: u64| *now += (*now - then) * times;
        repeat(&mut self.steps, before.steps);
        repeat(&mut self.comparisons, before.comparisons);
        repeat(&mut self.windows, before.windows);
        repeat(&mut self.matches, before.matches);
        repeat(&mut self.hash_hits, before.hash_hits);
        repeat(&mut self.collisions, before.collisions);
    }
}

/// The work done on the pattern alone, before the text is read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Preprocessing {
    /// Tests of one symbol of the pattern against another.
    pub comparisons: u64,
    /// Table entries written.
    pub entries: u64,
}

impl Preprocessing {
    pub(crate) fn steps(&self) -> u64 {
        self.comparisons + self.entries
    }

    pub(super) fn count(&mut self, step: Step) {
        match step {
            Step::PatternCompare { .. } => self.comparisons += 1,
            _ => self.entries += 1,
        }
    }
}
