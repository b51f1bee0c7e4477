//! Rabin-Karp: compare a window only when its hash equals the pattern's.
//!
//! Each hash comes from the previous one in constant time: take out the symbol that leaves,
//! multiply by the base, add the one that enters. About one window in `modulus` is a *collision*:
//! its hash is equal and its symbols are not.

use crate::search::{
    SearchOptions,
    hash::Hasher,
    machine::{Cursor, Haystack, Machine, Verdict, mismatch_from_left},
    pattern::Pattern,
    step::{Observer, Report, Step, Table},
};
use crate::{Result, Text, text::Rank};

pub(crate) struct RabinKarp {
    pub x: Vec<Rank>,
    pub hasher: Hasher,
    pub target: u32,
    /// For each rank of the text, its value and what takes it out of a window.
    pub digit: Vec<u32>,
    pub removal: Vec<u32>,
    verify: bool,
}

impl RabinKarp {
    pub fn new(
        text: &Text,
        pattern: &Pattern,
        options: &SearchOptions,
        report: Report,
    ) -> Result<Self> {
        let (hasher, m) = (Hasher::new(options), pattern.len());
        let pattern_digit = options.digits.values(&pattern.source, "pattern")?;
        let digit = options.digits.values(text, "text")?;
        let mut target = 0;
        for k in 0..m {
            target = hasher.push(target, pattern_digit[pattern.source.rank(k) as usize]);
            report(Step::entry(Table::PatternHash, k, target));
        }
        let power = hasher.power(m);
        report(Step::entry(Table::Power, m - 1, power));
        let removal = digit.iter().map(|&digit| hasher.removal(digit, power)).collect();
        Ok(Self {
            x: pattern.ranks.clone(),
            hasher,
            target,
            digit,
            removal,
            verify: options.verify,
        })
    }

    #[inline(always)]
    fn hash(&self, t: &impl Haystack, i: usize, previous: u32) -> u32 {
        let (digit, m) = (|position| self.digit[t.at(position) as usize], self.x.len());
        match i {
            0 => (0..m).fold(0, |hash, position| self.hasher.push(hash, digit(position))),
            _ => self.hasher.roll(previous, self.removal[t.at(i - 1) as usize], digit(i + m - 1)),
        }
    }
}

impl Machine for RabinKarp {
    #[inline(always)]
    fn needs(&self, cursor: &Cursor) -> usize {
        cursor.window + self.x.len() - 1
    }

    #[inline(always)]
    fn examine(&self, t: &impl Haystack, cursor: &mut Cursor, seen: &mut impl Observer) -> Verdict {
        let (i, previous) = (cursor.window, cursor.hash);
        cursor.hash = self.hash(t, i, previous);
        let equal = cursor.hash == self.target;
        seen.see(Step::Hash { window: i, previous, hash: cursor.hash, equal });
        let mut found = equal;
        if equal {
            // The Monte Carlo form is checked too, off the count, to tell its false matches.
            let occurs = if self.verify {
                mismatch_from_left(t, &self.x, i, 0, seen).is_none()
            } else {
                self.x.iter().zip(i..).all(|(&rank, position)| t.at(position) == rank)
            };
            if !occurs {
                seen.see(Step::Collision { window: i });
                found = !self.verify;
            }
        }
        Verdict { found: found.then_some(i), by: 1, reason: None }
    }
}
