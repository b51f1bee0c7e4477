//! The fast path of the searches that jump: four stretches of the text at once.
//!
//! A window's position depends on the window before it, so one search keeps the processor waiting.
//! Four *lanes* do not wait for each other. Only the first starts on a real window; the others
//! guess. Two searches that meet stay together, and they soon meet, so each guess is corrected by
//! walking both until they do. No shift passes over a match, so a lane's matches are always real.

mod look_ahead;
mod right_to_left;
mod walker;

pub(crate) use {look_ahead::LookAhead, right_to_left::RightToLeft};

use std::ops::Range;

/// A shorter text does not repay the setting up.
const LEAST_TEXT: usize = 1 << 13;
/// How many positions are crossed at once: about the size of a processor's nearest cache.
const BLOCK: usize = 1 << 15;
/// Several symbols are compared at once, as one integer of this many bytes.
const WORD: usize = 8;
/// In place of a shift that only `examine` can give.
const UNKNOWN: u8 = 0;

/// A copy of what a block's windows read. Its fixed size spares the checks of bounds.
type Block = [u8; BLOCK + 256];

/// How one family of searches treats a window. Its shifts must fit a byte.
trait Rule {
    fn longest_shift(&self) -> usize;

    /// The positions that `glance` reads for `window`. They end with the window, or after it.
    fn glanced(&self, window: usize) -> Range<usize>;

    /// The outcome of an ordinary window, with no branch; `UNKNOWN` for a match or a rare case.
    /// What it reads starts at `position` in `block`.
    fn glance(&self, block: &Block, position: usize) -> Outcome;

    /// The outcome of any window, a symbol at a time. Adds it to `found` if it is a match.
    fn examine(&mut self, t: &[u8], window: usize, found: &mut Vec<usize>) -> Outcome;
}

/// What one window gives.
struct Outcome {
    shift: u8,
    /// Its comparisons beyond the first.
    further: u32,
}

/// The bytes from `position` as one integer, the first in the low byte.
#[inline(always)]
fn word_at(block: &Block, position: usize) -> u64 {
    u64::from_le_bytes(*block[position % BLOCK..].first_chunk().unwrap_or(&[0; WORD]))
}
