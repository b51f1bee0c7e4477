//! The fast path of the right-to-left searches: four stretches of the text at once.
//!
//! A window's position depends on the window before it, so one search keeps the processor waiting.
//! Four *lanes* do not wait for each other. Only the first starts on a real window; the others
//! guess. Two searches that meet stay together, and they soon meet, so each guess is corrected by
//! walking both until they do. No shift passes over a match, so a lane's matches are always real.

mod walker;

use super::{FastPath, Totals};
use crate::search::{
    AfterMatch,
    algorithms::{
        bad_character::{BadCharacterRule, LastPositions},
        boyer_moore::BoyerMoore,
        horspool::Horspool,
    },
    machine::Cursor,
};
use crate::text::Rank;
use walker::WORD;

/// A shorter text does not repay the setting up.
const LEAST_TEXT: usize = 1 << 13;

pub(crate) struct Interleaved;

impl FastPath<Horspool> for Interleaved {
    #[inline(always)]
    fn skip(&self, machine: &Horspool, t: &[u8], cursor: &mut Cursor, totals: &mut Totals) {
        let Horspool { x, d, after_match } = machine;
        let last = x.len() - 1;
        let on_equal_last = d[x[last] as usize];
        let after_mismatch = &|j, rank| if j == last { d[rank as usize] } else { on_equal_last };
        let after_match = match after_match {
            AfterMatch::One => 1,
            AfterMatch::Table => on_equal_last,
        };
        Rule { x, after_mismatch, after_match }.skip(t, cursor, totals);
    }
}

impl FastPath<BadCharacterRule> for Interleaved {
    #[inline(always)]
    fn skip(&self, machine: &BadCharacterRule, t: &[u8], cursor: &mut Cursor, totals: &mut Totals) {
        let after_mismatch = &|j, rank| bad_character(&machine.last, j, rank).max(1);
        Rule { x: &machine.x, after_mismatch, after_match: 1 }.skip(t, cursor, totals);
    }
}

impl FastPath<BoyerMoore> for Interleaved {
    #[inline(always)]
    fn skip(&self, machine: &BoyerMoore, t: &[u8], cursor: &mut Cursor, totals: &mut Totals) {
        let BoyerMoore { x, last, good_suffix, period, galil } = machine;
        // A lane remembers nothing from one window to the next, as Galil's rule must.
        if !galil {
            let after_mismatch = &|j, rank| bad_character(last, j, rank).max(good_suffix[j]);
            Rule { x, after_mismatch, after_match: *period }.skip(t, cursor, totals);
        }
    }
}

/// The bad-character shift, or 0 where it would go backwards.
#[inline(always)]
fn bad_character(last: &LastPositions, j: usize, rank: Rank) -> usize {
    (j as isize - last.of(rank, j)).max(0) as usize
}

/// All that tells the right-to-left searches apart.
struct Rule<'a> {
    x: &'a [Rank],
    /// The shift when `x[j]` differs from a rank.
    after_mismatch: &'a dyn Fn(usize, Rank) -> usize,
    after_match: usize,
}

impl Rule<'_> {
    #[inline(always)]
    fn skip(&self, t: &[u8], cursor: &mut Cursor, totals: &mut Totals) {
        let end = cursor.window + self.x.len();
        // Each shift must fit a byte, and a whole word must end where the window does.
        if end + LEAST_TEXT <= t.len() && self.x.len() <= u8::MAX.into() && end >= WORD {
            let earlier = totals.matches.len();
            let (window, tally) =
                walker::cross(self, t, cursor.window, totals.matches, totals.first_only);
            cursor.window = window;
            totals.add(tally.windows + tally.further, tally.windows);
            totals.count_matches((totals.matches.len() - earlier) as u64);
        }
    }
}
