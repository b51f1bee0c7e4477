//! The patterns of an experiment: taken from the text, or absent from it.

use super::{letters::Letters, random::Random};
use memchr::memmem;

/// Draws from the source before it is taken to be unable to give an absent word.
const TRIES: usize = 50;

/// A piece of `text`, which has at least `length` symbols.
pub(super) fn drawn(text: &[char], length: usize, random: &mut Random) -> String {
    text[random.below(text.len() - length + 1)..][..length].iter().collect()
}

/// The words of one length that a text does not contain.
pub(super) struct Absent {
    length: usize,
    /// When they may be rare, all of them, as numbers whose digits are ranks in the alphabet.
    listed: Option<Vec<usize>>,
}

impl Absent {
    /// `None` when the text holds every word of that length.
    pub fn new(text: &[char], letters: &Letters, length: usize) -> Option<Self> {
        let base = letters.alphabet.len();
        // With over twice as many words as windows, at least half of them are absent.
        let Some(words) = base.checked_pow(length as u32).filter(|&words| words <= 2 * text.len())
        else {
            return Some(Self { length, listed: None });
        };
        let (mut present, mut number, mut run) = (vec![false; words], 0, 0);
        for &letter in text {
            (number, run) = match letters.rank(letter) {
                Some(rank) => (number % (words / base) * base + rank, run + 1),
                None => (0, 0),
            };
            present[number] |= run >= length;
        }
        let listed: Vec<_> = (0..words).filter(|&number| !present[number]).collect();
        (!listed.is_empty()).then_some(Self { length, listed: Some(listed) })
    }

    /// One of them: from `letters` if it gives one soon enough, else any.
    pub fn draw(&self, text: &str, letters: &Letters, random: &mut Random) -> String {
        let mut tries = 0;
        loop {
            tries += 1;
            let word = if tries <= TRIES {
                letters.word(self.length, random)
            } else {
                self.any(&letters.alphabet, random)
            };
            if memmem::Finder::new(&word).find(text.as_bytes()).is_none() {
                return word;
            }
        }
    }

    fn any(&self, alphabet: &[char], random: &mut Random) -> String {
        let Some(listed) = &self.listed else {
            return (0..self.length).map(|_| random.pick(alphabet)).collect();
        };
        let (number, base) = (random.pick(listed), alphabet.len());
        (0..self.length as u32).rev().map(|k| alphabet[number / base.pow(k) % base]).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn absent(text: &str, letters: &Letters, length: usize) -> Option<String> {
        let absent = Absent::new(&text.chars().collect::<Vec<_>>(), letters, length)?;
        Some(absent.draw(text, letters, &mut Random::new(1, 0)))
    }

    #[test]
    fn an_absent_word_is_found_exactly_when_one_exists() {
        let (binary, mut random) = (Letters::independent(vec!['0', '1']), Random::new(1, 0));
        let mut outcomes = [0; 2];
        for (size, length) in (0..200).flat_map(|size| (1..7).map(move |length| (size, length))) {
            let text = if size % 2 == 0 {
                binary.word(size, &mut random)
            } else {
                binary.words(size, &mut random)
            };
            let exists =
                (0..1 << length).any(|number| !text.contains(&format!("{number:0length$b}")));
            let word = absent(&text, &binary, length);
            assert_eq!(word.is_some(), exists, "{length} in {text}");
            assert!(word.is_none_or(|word| word.len() == length && !text.contains(&word)));
            outcomes[usize::from(exists)] += 1;
        }
        assert!(outcomes.iter().all(|&count| count > 100));
    }

    #[test]
    fn a_source_that_only_repeats_the_text_is_set_aside() {
        let text = "ab".repeat(50);
        let letters = Letters::bigrams(text.chars().collect());
        for length in [3, 40] {
            assert!(!text.contains(&absent(&text, &letters, length).unwrap()));
        }
        assert_eq!(absent("aaaa", &Letters::bigrams(vec!['a']), 3), None);
    }
}
