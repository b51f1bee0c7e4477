//! The fast path of the right-to-left searches: four stretches of the text at once.
//!
//! A window's position depends on the window before it, so one search keeps the processor waiting.
//! Four *lanes* do not wait for each other. Only the first starts on a real window; the others
//! guess. Two searches that meet stay together, and they soon meet, so each guess is corrected by
//! walking both until they do. No shift passes over a match, so a lane's matches are always real.

use crate::search::{fast::bit_parallel::Sums, machine::Cursor};
use crate::text::Rank;
use std::array;

const LANES: usize = 4;
/// A shorter text does not repay the setting up.
const LEAST_TEXT: usize = 1 << 13;
/// How many positions are crossed at once: about the size of a processor's nearest cache.
const BLOCK: usize = 1 << 15;
/// A window's last symbols are compared as one integer of this many bytes.
const WORD: usize = 8;

/// All that tells the right-to-left searches apart.
pub(crate) struct Rule<'a> {
    pub x: &'a [Rank],
    /// The shift when `x[j]` differs from a rank.
    pub after_mismatch: &'a dyn Fn(usize, Rank) -> usize,
    pub after_match: usize,
}

impl Rule<'_> {
    #[inline(always)]
    pub fn leap(&self, t: &[u8], cursor: &mut Cursor, sums: &mut Sums) {
        let end = cursor.window + self.x.len();
        // Each shift must fit a byte, and a whole word must end where the window does.
        if end + LEAST_TEXT <= t.len() && self.x.len() <= u8::MAX.into() && end >= WORD {
            let earlier = sums.matches.len();
            let (window, tally) = self.cross(t, cursor.window, sums.matches, sums.first_only);
            cursor.window = window;
            sums.add(tally.windows + tally.further, tally.windows);
            sums.count_matches((sums.matches.len() - earlier) as u64);
        }
    }

    /// Counts from `window` on, and returns the first window that is left to the loop.
    #[inline(never)]
    fn cross(
        &self,
        t: &[u8],
        mut window: usize,
        matches: &mut Vec<usize>,
        first_only: bool,
    ) -> (usize, Tally) {
        let (mut walker, mut end) = (Walker::new(self, t), t.len() + 1 - self.x.len());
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
}

#[derive(Clone, Copy, Default)]
struct Tally {
    windows: u64,
    /// The comparisons beyond each window's first.
    further: u64,
}

struct Walker<'a> {
    rule: &'a Rule<'a>,
    t: &'a [u8],
    tally: Tally,
    /// The end of the pattern, its last symbol in the high byte.
    tail: u64,
    /// The shifts met so far, by how many symbols were equal and which one was not; else 0. Only
    /// a real mismatch writes here, so a match, or a rank that `tail` cuts short, always reads 0.
    shifts: [[u8; 256]; WORD],
    /// The block's first window. Lanes count their positions from it.
    origin: usize,
    /// The word that ends each window of the block. Its fixed size spares the checks of bounds.
    words: [u8; BLOCK + WORD],
}

impl<'a> Walker<'a> {
    fn new(rule: &'a Rule, t: &'a [u8]) -> Self {
        let tail = rule.x.iter().fold(0, |tail, &rank| tail >> 8 | u64::from(rank as u8) << 56);
        let (shifts, words) = ([[0; 256]; WORD], [0; BLOCK + WORD]);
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
        let starts: [usize; LANES] = array::from_fn(|lane| lane * (length / LANES / m * m));
        let ends = array::from_fn(|lane| starts.get(lane + 1).copied().unwrap_or(length));
        let mut at = starts;
        while self.stride(&mut at, &ends) {
            for lane in 0..LANES {
                at[lane] += self.examine(at[lane], &mut found[lane]);
            }
        }

        let mut real = 0;
        for (lane, found) in found.iter_mut().enumerate() {
            while at[lane] < ends[lane] {
                at[lane] += self.examine(at[lane], found);
            }
            let mut guess = starts[lane];
            while guess != real && guess.min(real) < ends[lane] {
                if guess < real {
                    guess += self.take_back(guess);
                } else {
                    real += self.examine(real, found);
                }
            }
            if guess == real {
                real = at[lane];
            }
        }
        origin + real
    }

    /// Moves the lanes together, with no branch that depends on the text. Returns false once one
    /// has ended, and true at a case whose shift is not known.
    #[inline(never)]
    fn stride(&mut self, at: &mut [usize; LANES], ends: &[usize; LANES]) -> bool {
        let (mut here, mut turns, mut further) = (*at, 0_u32, 0);
        let goes_on = loop {
            if (0..LANES).any(|lane| here[lane] >= ends[lane]) {
                break false;
            }
            let hops = here.map(|position| self.hop(position));
            if hops.iter().any(|&(by, _)| by == 0) {
                break true;
            }
            for (position, (by, equal)) in here.iter_mut().zip(hops) {
                *position += usize::from(by);
                further += equal;
            }
            turns += 1;
        };
        *at = here;
        self.tally.windows += u64::from(turns) * LANES as u64;
        self.tally.further += u64::from(further);
        goes_on
    }

    /// A window's entry in `shifts`, and how many of its last symbols are equal.
    #[inline(always)]
    fn hop(&self, position: usize) -> (u8, u32) {
        let word = self.words[position % BLOCK..].first_chunk().copied().unwrap_or_default();
        let word = u64::from_le_bytes(word);
        let equal = ((word ^ self.tail) | 1).leading_zeros() / 8;
        let unequal = word << (8 * equal) >> 56;
        (self.shifts[equal as usize][unequal as usize], equal)
    }

    /// Counts one window a symbol at a time, and returns its shift, which `hop` will remember.
    #[inline(never)]
    fn examine(&mut self, position: usize, found: &mut Vec<usize>) -> usize {
        let (x, window) = (self.rule.x, self.origin + position);
        let symbols = &self.t[window..window + x.len()];
        let mismatch = (0..x.len()).rfind(|&j| Rank::from(symbols[j]) != x[j]);
        let equal = x.len() - 1 - mismatch.unwrap_or(0);
        self.tally.windows += 1;
        self.tally.further += equal as u64;
        let Some(j) = mismatch else {
            found.push(window);
            return self.rule.after_match;
        };
        let by = (self.rule.after_mismatch)(j, symbols[j].into());
        if equal < WORD {
            self.shifts[equal][usize::from(symbols[j])] = by as u8;
        }
        by
    }

    /// Uncounts a window that only a guess examined, and returns its shift.
    fn take_back(&mut self, position: usize) -> usize {
        let Tally { windows, further } = self.tally;
        let by = self.examine(position, &mut Vec::new());
        let again = self.tally.further - further;
        self.tally = Tally { windows: windows - 1, further: further - again };
        by
    }
}
