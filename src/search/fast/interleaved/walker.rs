//! Walks the four lanes across the text, a block at a time.

use super::Rule;
use crate::text::Rank;

const LANES: usize = 4;
/// How many positions are crossed at once: about the size of a processor's nearest cache.
const BLOCK: usize = 1 << 15;
/// A window's last symbols are compared as one integer of this many bytes.
pub(super) const WORD: usize = 8;
/// In place of a shift that has not been met yet.
const UNKNOWN: u8 = 0;

#[derive(Clone, Copy, Default)]
pub(super) struct Tally {
    pub windows: u64,
    /// The comparisons beyond each window's first.
    pub further: u64,
}

/// Counts from `window` on, and returns the first window that is left to the loop.
#[inline(never)]
pub(super) fn cross(
    rule: &Rule,
    t: &[u8],
    mut window: usize,
    matches: &mut Vec<usize>,
    first_only: bool,
) -> (usize, Tally) {
    let (mut walker, mut end) = (Walker::new(rule, t), t.len() + 1 - rule.x.len());
    while window < end {
        let (before, mut found) = (walker.tally, <[Vec<usize>; LANES]>::default());
        let next = walker.cross_block(window, BLOCK.min(end - window), &mut found);
        if first_only && let Some(&first) = found.iter().flatten().next() {
            // Count the block again, up to the match: the loop knows how to stop.
            (walker.tally, end) = (before, first);
        } else {
            found.iter().for_each(|lane| matches.extend(lane));
            window = next;
        }
    }
    (window, walker.tally)
}

/// What one window gives.
struct Outcome {
    shift: u8,
    /// Its comparisons beyond the first.
    further: u32,
}

struct Walker<'a> {
    rule: &'a Rule<'a>,
    t: &'a [u8],
    tally: Tally,
    /// The end of the pattern, its last symbol in the high byte.
    tail: u64,
    /// The shifts met so far, by how many symbols were equal and which one was not. Only a real
    /// mismatch writes here, so a match, or a rank that `tail` cuts short, is always `UNKNOWN`.
    shifts: [[u8; 256]; WORD],
    /// The block's first window. Lanes count their positions from it.
    origin: usize,
    /// The word that ends each window of the block. Its fixed size spares the checks of bounds.
    words: [u8; BLOCK + WORD],
}

impl<'a> Walker<'a> {
    #[inline(always)]
    fn new(rule: &'a Rule, t: &'a [u8]) -> Self {
        let tail = rule.x.iter().fold(0, |tail, &rank| tail >> 8 | u64::from(rank as u8) << 56);
        let (shifts, words) = ([[UNKNOWN; 256]; WORD], [0; BLOCK + WORD]);
        Self { rule, t, tally: Tally::default(), tail, shifts, origin: 0, words }
    }

    /// Counts the windows among `length` positions from `origin`, and returns the next one.
    fn cross_block(
        &mut self,
        origin: usize,
        length: usize,
        found: &mut [Vec<usize>; LANES],
    ) -> usize {
        let (m, bytes) = (self.rule.x.len(), length + WORD - 1);
        self.origin = origin;
        self.words[..bytes].copy_from_slice(&self.t[origin + m - WORD..][..bytes]);
        // Where every shift is `m`, only a guess that is a multiple of `m` away is ever met.
        let width = length / LANES / m * m;
        let starts = [0, width, 2 * width, 3 * width];
        let ends = [width, 2 * width, 3 * width, length];

        // The lanes go together while they can, and learn the shifts that stop them.
        let mut at = starts;
        while self.walk_together(&mut at, &ends) {
            for lane in 0..LANES {
                at[lane] += self.count(at[lane], &mut found[lane]);
            }
        }
        // Each then finishes alone, and the real search goes through them in order.
        let mut real = 0;
        for (lane, found) in found.iter_mut().enumerate() {
            while at[lane] < ends[lane] {
                at[lane] += self.count(at[lane], found);
            }
            if self.correct(starts[lane], &mut real, ends[lane], found) {
                real = at[lane];
            }
        }
        origin + real
    }

    /// Walks a lane's `guess` and the `real` search, whichever is behind, and counts the real windows
    /// in place of the guessed ones. Returns whether they meet: if so, the rest of the lane is real.
    fn correct(
        &mut self,
        mut guess: usize,
        real: &mut usize,
        end: usize,
        found: &mut Vec<usize>,
    ) -> bool {
        while guess != *real && guess.min(*real) < end {
            if guess < *real {
                guess += self.uncount(guess);
            } else {
                *real += self.count(*real, found);
            }
        }
        guess == *real
    }

    /// Moves the lanes together, with no branch that depends on the text. Returns false once one
    /// has ended, and true when one needs a shift that is not known.
    ///
    /// The four are written out so that they stay in the processor's registers.
    #[inline(never)]
    fn walk_together(&mut self, at: &mut [usize; LANES], ends: &[usize; LANES]) -> bool {
        let (mut here, mut turns, mut further) = (*at, 0_u32, 0);
        let mut needs_a_shift = false;
        while here[0] < ends[0] && here[1] < ends[1] && here[2] < ends[2] && here[3] < ends[3] {
            let (a, b) = (self.recall(here[0]), self.recall(here[1]));
            let (c, d) = (self.recall(here[2]), self.recall(here[3]));
            if a.shift == UNKNOWN || b.shift == UNKNOWN || c.shift == UNKNOWN || d.shift == UNKNOWN
            {
                needs_a_shift = true;
                break;
            }
            here[0] += usize::from(a.shift);
            here[1] += usize::from(b.shift);
            here[2] += usize::from(c.shift);
            here[3] += usize::from(d.shift);
            further += a.further + b.further + c.further + d.further;
            turns += 1;
        }
        *at = here;
        self.tally.windows += u64::from(turns) * LANES as u64;
        self.tally.further += u64::from(further);
        needs_a_shift
    }

    /// Compares a window's last symbols all at once, and looks for its shift among those met.
    #[inline(always)]
    fn recall(&self, position: usize) -> Outcome {
        let bytes = self.words[position % BLOCK..].first_chunk().unwrap_or(&[0; WORD]);
        let word = u64::from_le_bytes(*bytes);
        // Equal symbols give zero bytes, the last symbol's on top. The 1 stops the count at seven.
        let differences = (word ^ self.tail) | 1;
        let equal = differences.leading_zeros() / 8;
        // Push the equal symbols out at the top: the one that differs is then the high byte.
        let unequal = (word << (8 * equal)) >> 56;
        Outcome { shift: self.shifts[equal as usize][unequal as usize], further: equal }
    }

    /// Compares a window a symbol at a time, and remembers its shift for `recall`.
    #[inline(never)]
    fn examine(&mut self, position: usize, found: &mut Vec<usize>) -> Outcome {
        let (x, window) = (self.rule.x, self.origin + position);
        let symbols = &self.t[window..window + x.len()];
        for j in (0..x.len()).rev() {
            if Rank::from(symbols[j]) != x[j] {
                let equal = x.len() - 1 - j;
                let shift = (self.rule.after_mismatch)(j, symbols[j].into()) as u8;
                if equal < WORD {
                    self.shifts[equal][usize::from(symbols[j])] = shift;
                }
                return Outcome { shift, further: equal as u32 };
            }
        }
        found.push(window);
        Outcome { shift: self.rule.after_match as u8, further: x.len() as u32 - 1 }
    }

    /// Counts one window, and returns its shift.
    #[inline(always)]
    fn count(&mut self, position: usize, found: &mut Vec<usize>) -> usize {
        let Outcome { shift, further } = self.examine(position, found);
        self.tally.windows += 1;
        self.tally.further += u64::from(further);
        shift.into()
    }

    /// Takes back a window that only a guess examined, and returns its shift.
    fn uncount(&mut self, position: usize) -> usize {
        let Outcome { shift, further } = self.examine(position, &mut Vec::new());
        self.tally.windows -= 1;
        self.tally.further -= u64::from(further);
        shift.into()
    }
}
