//! Where the text repeats itself, so does any search: one cycle is counted, and multiplied.
//!
//! The classic worst cases are such texts, `a…a` or `abab…`. Suppose that a search is in the same
//! state at two windows, `length` apart. As long as the text equals itself moved by `length`, the
//! search reads the same symbols again, and does the same work.

use super::{Engine, Goal, State};
use crate::Text;

/// The text is probed this often: seldom enough to cost nothing where it does not repeat.
const STRIDE: usize = 1 << 15;
/// A probe looks for a word of at most `LONGEST_PERIOD` symbols, repeated over `PROBED`.
const LONGEST_PERIOD: usize = 64;
const PROBED: usize = 256;
/// A shorter stretch is sooner counted than recognised.
const LEAST_STRETCH: usize = 2048;

/// A search for a pattern of `m` symbols, whose counts go in `state` and `matches`.
pub(crate) struct Repeats<'a> {
    pub engine: &'a dyn Engine,
    pub text: &'a Text,
    pub m: usize,
    pub goal: Goal,
    pub state: &'a mut State,
    pub matches: &'a mut Vec<usize>,
}

impl Repeats<'_> {
    /// Crosses the stretches that begin before position `before`, as far as the goal.
    pub fn cross_stretches(mut self, before: usize) {
        let Some(bytes) = self.text.narrow() else { return };
        let (t, mut probe) = (&bytes[..self.goal.until], self.state.cursor.window);
        let before = before.min(t.len().saturating_sub(self.m + LEAST_STRETCH));
        while probe < before && !self.state.cursor.stopped {
            let end = period_of(&t[probe..]).and_then(|period| self.cross(t, probe, period));
            // One stretch is often followed by another.
            probe = end.unwrap_or(probe + STRIDE).max(self.state.cursor.window);
        }
    }

    fn count_to(&mut self, until: usize) {
        self.engine.count(self.text, self.state, Goal { until, ..self.goal }, self.matches);
    }

    /// Crosses the stretch that begins at `start`. Returns its end, if it was worth the trouble.
    fn cross(&mut self, t: &[u8], start: usize, period: usize) -> Option<usize> {
        self.count_to(start + self.m + 1);
        let (before, earlier_matches) = self.find_cycle(t.len(), period)?;
        let (State { cursor, counts }, m) = (&mut *self.state, self.m);
        let length = cursor.window - before.cursor.window;
        // A search that jumps far reads less than it would take to check the text.
        if counts.steps - before.counts.steps < length as u64 / 4 {
            return None;
        }
        // A window reads from the symbol before it, to less than two windows ahead.
        let alike = common_length(&t[before.cursor.window - 1..], t.get(cursor.window - 1..)?);
        let (end, cycles) = (cursor.window + alike, alike.saturating_sub(2 * m + 2) / length);

        cursor.window += cycles * length;
        counts.repeat_since(&before.counts, cycles as u64);
        let more = (self.matches.len() - earlier_matches) * cycles;
        self.matches.reserve(more);
        for k in earlier_matches..earlier_matches + more {
            self.matches.push(self.matches[k] + length);
        }
        (alike >= LEAST_STRETCH).then_some(end)
    }

    /// Goes on until the search is in a state that it was in, some periods earlier. Returns that
    /// state, and how many matches it had. This is Brent's method: the state to come back to is
    /// replaced after 1, 2, 4… turns.
    fn find_cycle(&mut self, end: usize, period: usize) -> Option<(State, usize)> {
        let (mut saved, mut matches) = (*self.state, self.matches.len());
        for turn in 1..=4 * period {
            let until = self.state.cursor.window + self.m + 1;
            if until > end {
                break;
            }
            self.count_to(until);
            let (then, now) = (saved.cursor, self.state.cursor);
            if now.stopped {
                break;
            }
            if (now.known, now.hash) == (then.known, then.hash)
                && (now.window - then.window).is_multiple_of(period)
            {
                return Some((saved, matches));
            }
            if turn.is_power_of_two() {
                (saved, matches) = (*self.state, self.matches.len());
            }
        }
        None
    }
}

/// The length of the word that `t` begins by repeating, if there is one.
fn period_of(t: &[u8]) -> Option<usize> {
    (1..=LONGEST_PERIOD).find(|&p| t[0] == t[p] && common_length(&t[..PROBED], &t[p..]) == PROBED)
}

/// How many bytes `a` and `b` begin with in common. It compares eight at a time.
fn common_length(a: &[u8], b: &[u8]) -> usize {
    let mut length = 0;
    for (&one, &other) in a.as_chunks().0.iter().zip(b.as_chunks().0) {
        let differences = u64::from_le_bytes(one) ^ u64::from_le_bytes(other);
        if differences != 0 {
            return length + differences.trailing_zeros() as usize / 8;
        }
        length += 8;
    }
    while length < a.len().min(b.len()) && a[length] == b[length] {
        length += 1;
    }
    length
}
