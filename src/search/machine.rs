//! What every algorithm is written with.
//!
//! An algorithm only says how to examine one window. All it remembers from one window to the
//! next is a [`Cursor`], so a search can pause anywhere and a checkpoint is a few integers.

use super::step::{Observer, Reason, Step};
use crate::{Text, text::Rank};

/// Where a search stands, between two windows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Cursor {
    /// The position in the text of the next window.
    pub window: usize,
    /// How many symbols of the pattern are already known to be equal: the automaton's state.
    pub known: usize,
    /// The hash of the previous window.
    pub hash: u32,
    /// Set when the search is over, whatever is left of the text.
    pub stopped: bool,
}

/// What an algorithm concludes from one window.
pub(crate) struct Verdict {
    /// Where an occurrence starts.
    pub found: Option<usize>,
    /// How far the window moves.
    pub by: usize,
    /// Absent when the move is not a step of its own.
    pub reason: Option<Reason>,
}

impl Verdict {
    #[inline(always)]
    pub fn shift(window: usize, found: bool, by: usize, reason: Reason) -> Self {
        Self { found: found.then_some(window), by, reason: Some(reason) }
    }

    /// Ends the search at the window of `cursor`, with no shift.
    #[inline(always)]
    pub fn last(cursor: &mut Cursor, found: bool) -> Self {
        cursor.stopped = true;
        Self { found: found.then_some(cursor.window), by: 0, reason: None }
    }

    /// Shifts by what `shift` gives for the symbol just after the window, if the text has one.
    #[inline(always)]
    pub fn on_next_symbol(
        t: &impl Haystack,
        m: usize,
        cursor: &mut Cursor,
        found: bool,
        shift: impl Fn(Rank) -> usize,
    ) -> Self {
        let i = cursor.window;
        if i + m == t.len() {
            return Self::last(cursor, found);
        }
        Self::shift(i, found, shift(t.at(i + m)), Reason::NextSymbol)
    }
}

/// An algorithm with its tables built.
pub(crate) trait Machine {
    /// The position that the text must have for the next window to be examined. Examining it may
    /// read up to `m` symbols further, where the text has them.
    fn needs(&self, cursor: &Cursor) -> usize;

    /// Examines the window at `cursor`, and notes in it what the next one should know.
    fn examine(&self, t: &impl Haystack, cursor: &mut Cursor, seen: &mut impl Observer) -> Verdict;
}

/// The ranks of a text. The loop is compiled for plain bytes, and once more for any text.
pub(crate) trait Haystack {
    fn len(&self) -> usize;
    fn at(&self, position: usize) -> Rank;
}

impl Haystack for &[u8] {
    #[inline(always)]
    fn len(&self) -> usize {
        <[u8]>::len(self)
    }

    #[inline(always)]
    fn at(&self, position: usize) -> Rank {
        self[position].into()
    }
}

impl Haystack for Text {
    fn len(&self) -> usize {
        Text::len(self)
    }

    #[inline]
    fn at(&self, position: usize) -> Rank {
        self.rank(position)
    }
}

/// One comparison: the only place where a symbol of the pattern meets one of the text.
#[inline(always)]
pub(crate) fn compare(
    t: &impl Haystack,
    x: &[Rank],
    window: usize,
    index: usize,
    seen: &mut impl Observer,
) -> bool {
    let equal = t.at(window + index) == x[index];
    seen.see(Step::Compare { window, index, equal });
    equal
}

/// Compares `x[from..]` left to right, and returns the index of the first mismatch.
#[inline(always)]
pub(crate) fn mismatch_from_left(
    t: &impl Haystack,
    x: &[Rank],
    window: usize,
    from: usize,
    seen: &mut impl Observer,
) -> Option<usize> {
    let mut j = from;
    while j < x.len() {
        if !compare(t, x, window, j, seen) {
            return Some(j);
        }
        j += 1;
    }
    None
}

/// Compares `x[from..]` right to left, and returns the index of the first mismatch.
#[inline(always)]
pub(crate) fn mismatch_from_right(
    t: &impl Haystack,
    x: &[Rank],
    window: usize,
    from: usize,
    seen: &mut impl Observer,
) -> Option<usize> {
    let mut j = x.len();
    while j > from {
        j -= 1;
        if !compare(t, x, window, j, seen) {
            return Some(j);
        }
    }
    None
}
