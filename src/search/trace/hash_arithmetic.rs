//! Rabin-Karp's windows one by one, read back from a trace: hashes, collisions and arithmetic.

use crate::Text;
use crate::search::{Digits, Trace, hash::Hasher, trace::Measure, trace::frame::Row};
use serde::Serialize;
use std::ops::Range;

/// One update of the hash, in the order of the textbooks. Products can pass 2^53, where
/// JavaScript's numbers round, so they are written out in decimal.
#[derive(Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Roll {
    pub previous: u32,
    /// The values of the symbols that leave and enter.
    pub leaving: u32,
    pub entering: u32,
    /// `base^(m-1) mod modulus`.
    pub power: u32,
    /// `(previous - leaving * power) mod modulus`.
    pub removed: u32,
    /// `removed * base`.
    pub multiplied: String,
    /// `multiplied + entering`.
    pub added: String,
    /// `added mod modulus`.
    pub hash: u32,
}

impl Digits {
    /// The values of the symbols in `range`, which a search has already accepted.
    pub(crate) fn read(self, text: &Text, range: Range<usize>) -> Vec<u32> {
        text.symbols(range).filter_map(|symbol| self.value(symbol)).collect()
    }
}

impl Trace {
    /// Up to `count` windows from position `from`, each examined to its end.
    pub(crate) fn windows(&self, from: u64, count: u64) -> Vec<Row> {
        let end = from.saturating_add(count).min(self.search.state.counts.windows);
        let done = self.steps_to(Measure::Windows, end + 1).map_or(self.length(), |next| next - 1);
        self.frame(done, end.saturating_sub(from)).rows
    }

    /// The windows of up to `count` collisions, from number `from`.
    pub(crate) fn collisions(&self, from: u64, count: u64) -> Vec<Row> {
        let steps = (from + 1..=from + count).map_while(|k| self.steps_to(Measure::Collisions, k));
        steps.filter_map(|done| self.frame(done, 1).rows.pop()).collect()
    }

    /// The values of up to `count` symbols of the text, from position `from`.
    pub(crate) fn digits(&self, from: usize, count: usize) -> Vec<u32> {
        let searcher = &self.search.searcher;
        searcher.options.digits.read(&searcher.text, from..from.saturating_add(count))
    }

    /// How the hash of `window` comes from the one before. The first window has none.
    pub(crate) fn roll(&self, window: usize) -> Option<Roll> {
        let (hasher, m) =
            (Hasher::new(&self.search.searcher.options), self.search.searcher.pattern.len());
        let digits = self.digits(window.checked_sub(1)?, m + 1);
        let (entering, leaving, power) = (*digits.get(m)?, digits[0], hasher.power(m));
        let previous = hasher.hash(digits[..m].iter().copied());
        let Hasher { base, modulus } = hasher;
        let term = u64::from(leaving) * u64::from(power) % modulus;
        let removed = (u64::from(previous) + modulus - term) % modulus;
        let added = removed * base + u64::from(entering);
        Some(Roll {
            previous,
            leaving,
            entering,
            power,
            removed: removed as u32,
            multiplied: (removed * base).to_string(),
            added: added.to_string(),
            hash: (added % modulus) as u32,
        })
    }
}

#[cfg(test)]
mod tests {
    use crate::{Algorithm, Digits, SearchOptions, Text, Trace};

    fn trace(text: &str, pattern: &str, digits: Digits, base: u32, modulus: u32) -> Trace {
        let options =
            SearchOptions { digits, base, modulus, ..SearchOptions::new(Algorithm::RabinKarp) };
        Trace::new(&Text::chars(text).unwrap(), pattern, &options).unwrap()
    }

    /// Cormen, Leiserson, Rivest and Stein, the figure of the section on Rabin-Karp.
    #[test]
    fn the_textbook_figure() {
        let trace = trace("2359023141526739921", "31415", Digits::Decimal, 10, 13);
        let hashes = trace.windows(0, 99).into_iter().filter_map(|row| row.hash);
        assert!(hashes.eq([8, 9, 3, 11, 0, 1, 7, 8, 4, 5, 10, 11, 7, 9, 11]));
        assert!(trace.windows(5, 3).iter().map(|row| (row.window, row.found)).eq([
            (5, false),
            (6, true),
            (7, false)
        ]));
        assert!(trace.windows(15, 3).is_empty());
        assert!(
            trace.collisions(0, 9).iter().map(|row| (row.window, row.comparisons)).eq([(12, 1)])
        );

        // 14152 = (31415 - 3 × 10000) × 10 + 2, which is (7 - 3 × 3) × 10 + 2 = 8 modulo 13.
        let roll = trace.roll(7).unwrap();
        assert_eq!((roll.previous, roll.leaving, roll.power, roll.entering), (7, 3, 3, 2));
        assert_eq!(
            (roll.removed, &*roll.multiplied, &*roll.added, roll.hash),
            (11, "110", "112", 8)
        );
        assert_eq!((trace.roll(0), trace.roll(15)), (None, None));
    }

    #[test]
    fn every_window_of_arar_collides() {
        let trace = trace(&"ar".repeat(500), "aa", Digits::Letters, 26, 17);
        assert!(trace.collisions(0, 2000).iter().map(|row| row.window).eq(0..999));
        // `ar` is refused at its second letter, and `ra` at its first.
        assert!(trace.collisions(500, 3).iter().map(|row| row.comparisons).eq([2, 1, 2]));
    }

    #[test]
    fn the_arithmetic_shown_gives_the_hash_that_the_search_used() {
        for (base, modulus) in
            [(1, 2), (256, 256), (u32::MAX - 1, u32::MAX), (u32::MAX, u32::MAX - 4)]
        {
            let trace = trace("été 😀\u{10FFFF} à Verrières", "Ver", Digits::Code, base, modulus);
            let rows = trace.windows(1, 99);
            assert_eq!(rows.len(), 15);
            assert!(
                rows.iter().all(|row| trace.roll(row.window).map(|roll| roll.hash) == row.hash)
            );
        }
    }
}
