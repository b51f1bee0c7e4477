//! Builds another word with the pattern's length and hash, by meeting in the middle.
//!
//! A hash is a sum with one term per symbol. The last few symbols are cut into two halves; the
//! sums of many left halves are sorted, and each right half looks up the one that would complete
//! it. 2^18 halves on each side try 2^36 words, which is enough for any modulus under 2^32.

use super::random::Random;
use crate::{Digits, Result, SearchOptions, Symbol, Text, search::hash::Hasher};
use std::{
    collections::BinaryHeap,
    ops::{Range, RangeInclusive},
};

/// How many halves are tried on each side: all of them when there are no more than this.
const HALVES: u64 = 1 << 18;
/// How many symbols may change, tried in this order so that the word stays near the pattern.
const CHANGES: [usize; 7] = [1, 2, 3, 4, 6, 8, 12];

/// A printable word of the length and hash of `pattern`, other than it, if one is found.
pub(crate) fn find_collision(pattern: &Text, options: &SearchOptions) -> Result<Option<String>> {
    options.check()?;
    let (hasher, m) = (Hasher::new(options), pattern.len());
    let values = options.digits.values(pattern, "pattern")?;
    let target = hasher.hash((0..m).map(|k| values[pattern.rank(k) as usize]));
    let alphabets = match options.digits {
        Digits::Code => vec![b'a'..=b'z', b'!'..=b'~'],
        Digits::Letters | Digits::Rank => vec![b'a'..=b'z'],
        Digits::Decimal => vec![b'0'..=b'9'],
    };
    let start = pattern.symbols(0..m).map(|symbol| printable(symbol).unwrap_or('a')).collect();
    let mut forge =
        Forge { pattern, hasher, digits: options.digits, target, start, alphabet: 0..=0 };
    let lengths = 1 + CHANGES.partition_point(|&changes| changes < m);
    Ok(alphabets.into_iter().find_map(|alphabet| {
        forge.alphabet = alphabet;
        CHANGES.iter().take(lengths).find_map(|&changes| forge.meet(changes.min(m)))
    }))
}

/// A byte over 127 is only part of a character, and cannot be printed alone.
fn printable(symbol: Symbol) -> Option<char> {
    match symbol {
        Symbol::Char(character) => Some(character),
        Symbol::Byte(byte) => byte.is_ascii().then_some(byte.into()),
    }
    .filter(|character| !character.is_control())
}

struct Forge<'a> {
    pattern: &'a Text,
    hasher: Hasher,
    digits: Digits,
    target: u32,
    /// The pattern, made printable.
    start: Vec<char>,
    /// What a symbol may be changed to.
    alphabet: RangeInclusive<u8>,
}

impl Forge<'_> {
    /// Looks among the words that differ from `start` in their last `changes` symbols only.
    fn meet(&self, changes: usize) -> Option<String> {
        let (m, modulus) = (self.start.len(), self.hasher.modulus);
        let (left, right) = (m - changes..m - changes / 2, m - changes / 2..m);
        let kept = &self.start[..left.start];
        let kept_hash = self.extend(0, kept.iter().copied());
        let weight = u64::from(self.hasher.power(right.len() + 1));

        // Each entry is a left half's share of the hash, then its number.
        let share = |number| u64::from(self.extend(kept_hash, self.half(&left, number))) * weight;
        let entry = |number| ((share(number) % modulus) << 32) | number;
        // A heap sorts in a fraction of the code that `sort` would add to the page.
        let lefts: BinaryHeap<u64> = (0..self.half_count(&left).min(HALVES)).map(entry).collect();
        let lefts = lefts.into_sorted_vec();

        for number in 0..self.half_count(&right).min(HALVES) {
            let own = u64::from(self.extend(0, self.half(&right, number)));
            let wanted = (u64::from(self.target) + modulus - own) % modulus;
            let first = lefts.partition_point(|entry| entry >> 32 < wanted);
            for entry in lefts[first..].iter().take_while(|&entry| entry >> 32 == wanted) {
                let mut word: String = kept.iter().collect();
                word.extend(self.half(&left, entry & 0xffff_ffff).chain(self.half(&right, number)));
                if !word.chars().map(u32::from).eq(self.pattern.symbols(0..m).map(Symbol::code)) {
                    return Some(word);
                }
            }
        }
        None
    }

    /// At each position: keep the symbol, or take one from the alphabet.
    fn choices(&self) -> u64 {
        1 + self.alphabet.len() as u64
    }

    fn half_count(&self, positions: &Range<usize>) -> u64 {
        self.choices().pow(positions.len() as u32)
    }

    /// The symbols of half number `number`: each in turn when they are few, else one at random.
    fn half(&self, positions: &Range<usize>, mut number: u64) -> impl Iterator<Item = char> {
        let (choices, all) = (self.choices(), self.half_count(positions) <= HALVES);
        let mut random = Random::new(number as u32, positions.start as u32);
        self.start[positions.clone()].iter().map(move |&own| {
            let choice = if all { number % choices } else { random.below(choices as usize) as u64 };
            number /= choices;
            if choice == 0 { own } else { char::from(self.alphabet.start() + choice as u8 - 1) }
        })
    }

    /// The hash of a word followed by `symbols`.
    fn extend(&self, hash: u32, symbols: impl Iterator<Item = char>) -> u32 {
        let values = symbols.filter_map(|symbol| self.digits.value(Symbol::Char(symbol)));
        values.fold(hash, |hash, value| self.hasher.push(hash, value))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Algorithm, Unit, search};

    fn options(digits: Digits, base: u32, modulus: u32) -> SearchOptions {
        SearchOptions { digits, base, modulus, ..SearchOptions::new(Algorithm::RabinKarp) }
    }

    #[test]
    fn the_word_found_collides_in_a_real_search() {
        let mersenne = (1 << 31) - 1;
        for (pattern, unit, options) in [
            ("aa", Unit::Char, options(Digits::Letters, 26, 17)),
            ("31415", Unit::Char, options(Digits::Decimal, 10, 13)),
            ("3141592653589", Unit::Char, options(Digits::Decimal, 10, u32::MAX - 4)),
            ("chat", Unit::Char, options(Digits::Code, 256, 256)),
            ("ab", Unit::Char, options(Digits::Code, 1, mersenne)),
            ("Julien", Unit::Char, options(Digits::Code, 256, 5_000_011)),
            ("Julien", Unit::Char, options(Digits::Code, 256, mersenne)),
            ("Julien tremblait", Unit::Char, options(Digits::Code, 1_234_567, u32::MAX - 4)),
            ("Mme de\nRênal 😀", Unit::Char, options(Digits::Code, 256, mersenne)),
            ("Mme de Rênal", Unit::Byte, options(Digits::Code, 256, mersenne)),
        ] {
            let found = find_collision(&Text::new(pattern, unit).unwrap(), &options).unwrap();
            let word = found.unwrap_or_else(|| panic!("none for {pattern}"));
            assert!(!word.contains(char::is_control), "{word:?}");
            let cost = search(&Text::new(&word, unit).unwrap(), pattern, &options).unwrap().cost;
            assert_eq!((cost.windows, cost.collisions), (1, Some(1)), "{word} for {pattern}");
        }
    }

    #[test]
    fn none_is_found_when_the_hash_is_the_whole_number() {
        for (pattern, options) in [
            ("abc", options(Digits::Code, 256, (1 << 31) - 1)),
            ("31415", options(Digits::Decimal, 10, 100_003)),
        ] {
            assert_eq!(find_collision(&Text::chars(pattern).unwrap(), &options), Ok(None));
        }
    }
}
