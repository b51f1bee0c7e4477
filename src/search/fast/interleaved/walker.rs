//! Walks the four lanes across the text, a block at a time.

use super::{BLOCK, Block, Outcome, Rule, UNKNOWN};
use crate::search::{fast::Totals, machine::Cursor};

const LANES: usize = 4;

#[derive(Clone, Copy, Default)]
struct Tally {
    windows: u64,
    /// The comparisons beyond each window's first.
    further: u64,
}

/// Passes all the windows that `rule` can glance at in `t`.
#[inline(always)]
pub(super) fn skip(rule: impl Rule, t: &[u8], cursor: &mut Cursor, totals: &mut Totals) {
    // `cross` sees neither the cursor nor the counts, so the loop can keep them in registers.
    let earlier = totals.matches.len();
    let (window, tally) = cross(rule, t, cursor.window, totals.matches, totals.first_only);
    cursor.window = window;
    totals.add(tally.windows + tally.further, tally.windows);
    totals.count_matches((totals.matches.len() - earlier) as u64);
}

/// Counts from `window` on, and returns the first window that is left to the loop.
#[inline(never)]
fn cross(
    rule: impl Rule,
    t: &[u8],
    mut window: usize,
    matches: &mut Vec<usize>,
    first_only: bool,
) -> (usize, Tally) {
    let reach = rule.glanced(window).end - window;
    let mut end = t.len() + 1 - reach;
    let mut walker = Walker { rule, t, tally: Tally::default(), origin: 0, block: [0; _] };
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

struct Walker<'a, R> {
    rule: R,
    t: &'a [u8],
    tally: Tally,
    /// The block's first window. Lanes count their positions from it.
    origin: usize,
    block: Block,
}

impl<R: Rule> Walker<'_, R> {
    /// Counts the windows among `length` positions from `origin`, and returns the next one.
    fn cross_block(
        &mut self,
        origin: usize,
        length: usize,
        found: &mut [Vec<usize>; LANES],
    ) -> usize {
        let read = self.rule.glanced(origin).start..self.rule.glanced(origin + length - 1).end;
        self.block[..read.len()].copy_from_slice(&self.t[read]);
        self.origin = origin;
        // Where every shift is the longest, only a guess that is a multiple of it away is ever met.
        let longest = self.rule.longest_shift();
        let width = length / LANES / longest * longest;
        let starts = [0, width, 2 * width, 3 * width];
        let ends = [width, 2 * width, 3 * width, length];

        // The lanes go together while they can, and take a slow step when a glance is not enough.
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
        let (rule, block, mut needs_a_shift) = (&self.rule, &self.block, false);
        while here[0] < ends[0] && here[1] < ends[1] && here[2] < ends[2] && here[3] < ends[3] {
            let (a, b) = (rule.glance(block, here[0]), rule.glance(block, here[1]));
            let (c, d) = (rule.glance(block, here[2]), rule.glance(block, here[3]));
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

    /// Counts one window, and returns its shift.
    #[inline(always)]
    fn count(&mut self, position: usize, found: &mut Vec<usize>) -> usize {
        let Outcome { shift, further } = self.rule.examine(self.t, self.origin + position, found);
        self.tally.windows += 1;
        self.tally.further += u64::from(further);
        shift.into()
    }

    /// Takes back a window that only a guess examined, and returns its shift.
    fn uncount(&mut self, position: usize) -> usize {
        let Outcome { shift, further } =
            self.rule.examine(self.t, self.origin + position, &mut Vec::new());
        self.tally.windows -= 1;
        self.tally.further -= u64::from(further);
        shift.into()
    }
}
