//! Rabin-Karp: compare a window only when its hash equals the pattern's.
//!
//! Each hash comes from the previous one in constant time: take out the symbol that leaves,
//! multiply by the base, add the one that enters. About one window in `modulus` is a *collision*:
//! its hash is equal and its symbols are not.

use crate::search::{
    SearchOptions,
    fast::bit_parallel::Sums,
    hash::{Hasher, USUAL},
    machine::{Cursor, Haystack, Machine, Verdict, mismatch_from_left},
    pattern::Pattern,
    step::{Observer, Report, Step, Table},
};
use crate::{Result, Text, text::Rank};

/// Tables have at least this many entries, so that a byte needs no check of bounds.
const BYTES: usize = 256;

pub(crate) struct RabinKarp {
    x: Vec<Rank>,
    hasher: Hasher,
    target: u32,
    /// For each rank of the text, its value and what takes it out of a window.
    digit: Vec<u32>,
    removal: Vec<u32>,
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
        let mut digit = options.digits.values(text, "text")?;
        let mut target = 0;
        for k in 0..m {
            target = hasher.push(target, pattern_digit[pattern.source.rank(k) as usize]);
            report(Step::entry(Table::PatternHash, k, target));
        }
        let power = hasher.power(m);
        report(Step::entry(Table::Power, m - 1, power));
        let mut removal: Vec<_> = digit.iter().map(|&digit| hasher.removal(digit, power)).collect();
        for table in [&mut digit, &mut removal] {
            table.resize(table.len().max(BYTES), 0);
        }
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

    /// How many windows after the one that starts `t` have an unequal hash, and the last such hash.
    #[inline(always)]
    fn roll_while_unequal(&self, t: &[u8], hash: u32) -> (usize, u32) {
        let (removal, digit) = (&self.removal[..BYTES], &self.digit[..BYTES]);
        let Hasher { base, modulus } = USUAL;
        let (mut hash, target, mut passed) = (u64::from(hash), u64::from(self.target), 0);
        for (&leaving, &entering) in t.iter().zip(&t[self.x.len()..]) {
            let change = removal[usize::from(leaving)] + digit[usize::from(entering)];
            let sum = hash * base + u64::from(change);
            // 2^31 is 1 modulo 2^31 - 1, so the high bits are added to the low ones. The result
            // may be one modulus too large, which the next turn absorbs.
            let next = (sum & modulus) + (sum >> 31);
            if next == target || next == target + modulus {
                break;
            }
            (hash, passed) = (next, passed + 1);
        }
        (passed, (hash % modulus) as u32)
    }
}

impl Machine for RabinKarp {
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

    /// Passes the windows whose hash differs, where the usual base and modulus need no division.
    #[inline(always)]
    fn leap(&self, t: &[u8], cursor: &mut Cursor, sums: &mut Sums) {
        if self.hasher == USUAL && cursor.window > 0 && self.needs(cursor) < t.len() {
            let (passed, hash) = self.roll_while_unequal(&t[cursor.window - 1..], cursor.hash);
            (cursor.window, cursor.hash) = (cursor.window + passed, hash);
            sums.add(0, passed as u64);
        }
    }
}
