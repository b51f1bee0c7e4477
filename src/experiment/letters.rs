//! Where the letters of an experiment come from.

use super::random::Random;
use std::iter::repeat_n;

/// Letters a to z, per 10,000 letters of French (A. Muller, *Le décryptement*, 1983).
const FRENCH: [u16; 26] = [
    747, 87, 316, 367, 1766, 111, 77, 81, 738, 60, 1, 569, 304, 724, 540, 276, 134, 633, 850, 708,
    683, 152, 2, 37, 26, 13,
];

/// Words of 1 to 7 letters have a chance of 1/8 each, and those of 8 to 10 of 1/24 each.
const WORD_LENGTHS: [u8; 24] =
    [1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 4, 5, 5, 5, 6, 6, 6, 7, 7, 7, 8, 9, 10];

/// A random source of letters. Drawing from a bag with repeats is drawing by frequency.
pub(super) struct Letters {
    /// The distinct letters, in order.
    pub alphabet: Vec<char>,
    bag: Vec<char>,
    /// For each letter of the alphabet, the bag of those that follow it. Empty if any may.
    followers: Vec<Vec<char>>,
}

impl Letters {
    /// Independent letters, as frequent as in `bag`, which is not empty.
    pub fn independent(bag: Vec<char>) -> Self {
        let mut present = vec![false; bag.iter().max().map_or(0, |&last| last as usize + 1)];
        bag.iter().for_each(|&letter| present[letter as usize] = true);
        let codes = (0..present.len()).filter(|&code| present[code]);
        let alphabet = codes.filter_map(|code| char::from_u32(code as u32)).collect();
        Self { alphabet, bag, followers: Vec::new() }
    }

    pub fn french() -> Self {
        let repeats =
            ('a'..).zip(FRENCH).flat_map(|(letter, count)| repeat_n(letter, count.into()));
        Self::independent(repeats.collect())
    }

    /// Letters that follow one another as in `sample`, read as a ring so that the last has a next.
    pub fn bigrams(sample: Vec<char>) -> Self {
        let mut letters = Self::independent(sample);
        letters.followers = vec![Vec::new(); letters.alphabet.len()];
        for (position, &letter) in letters.bag.iter().enumerate() {
            let (rank, next) = (letters.rank(letter), (position + 1) % letters.bag.len());
            letters.followers[rank.expect("it is in the alphabet")].push(letters.bag[next]);
        }
        letters
    }

    /// The place of `letter` in the alphabet.
    pub fn rank(&self, letter: char) -> Option<usize> {
        self.alphabet.binary_search(&letter).ok()
    }

    /// `length` letters in a row.
    pub fn word(&self, length: usize, random: &mut Random) -> String {
        let (mut word, mut bag) = (String::new(), &self.bag);
        for _ in 0..length {
            let letter = random.pick(bag);
            word.push(letter);
            if !self.followers.is_empty() {
                bag = &self.followers[self.rank(letter).expect("it is in the alphabet")];
            }
        }
        word
    }

    /// `length` symbols of ASCII words, with one space between them.
    pub fn words(&self, length: usize, random: &mut Random) -> String {
        let mut text = String::new();
        while text.len() < length {
            text += &self.word(random.pick(&WORD_LENGTHS).into(), random);
            text.push(' ');
        }
        text.truncate(length);
        text
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_near(count: usize, total: usize, chance: f64) {
        let (mean, variance) = (total as f64 * chance, total as f64 * chance * (1.0 - chance));
        assert!((count as f64 - mean).abs() < 4.0 * variance.sqrt(), "{count} for {mean}");
    }

    #[test]
    fn french_words_have_the_stated_lengths_and_letters() {
        let text = Letters::french().words(200_000, &mut Random::new(1, 0));
        let words: Vec<_> = text.trim_end().split(' ').collect();
        assert!(words.iter().all(|word| (1..=10).contains(&word.len())));
        for length in 1..=10 {
            let count = words.iter().filter(|word| word.len() == length).count();
            assert_near(count, words.len(), if length <= 7 { 1.0 / 8.0 } else { 1.0 / 24.0 });
        }
        let letters = words.concat();
        for (letter, chance) in [('e', 0.1766), ('s', 0.085), ('a', 0.0747), ('z', 0.0013)] {
            assert_near(letters.matches(letter).count(), letters.len(), chance);
        }
    }

    #[test]
    fn bigrams_are_as_frequent_as_in_the_sample() {
        let text =
            Letters::bigrams("éaéaéb".chars().collect()).word(60_000, &mut Random::new(1, 0));
        assert!(["éé", "aa", "ab", "ba", "bb"].iter().all(|pair| !text.contains(pair)));
        assert_near(text.matches("éb").count(), 30_000, 1.0 / 3.0);
    }
}
