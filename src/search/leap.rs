//! Fast paths for counting. They give the counts of the textbook loops without running them,
//! and a property test holds the two equal.

use super::{machine::Cursor, step::Counts};
use crate::text::Rank;

/// Passes over the windows before `end` that fail on their first symbol, each of which costs
/// one comparison and one shift.
#[inline(always)]
pub(super) fn to_first_symbol(t: &[u8], first: Rank, cursor: &mut Cursor, end: usize) -> Counts {
    if cursor.known > 0 || cursor.window >= end {
        return Counts::default();
    }
    let ahead = &t[cursor.window..end];
    let found = u8::try_from(first).ok().and_then(|first| memchr::memchr(first, ahead));
    let passed = found.unwrap_or(ahead.len());
    cursor.window += passed;
    let windows = passed as u64;
    Counts { windows, comparisons: windows, steps: 2 * windows, ..Counts::default() }
}
