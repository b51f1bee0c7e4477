//! The inputs that a program is tried on, each with its right answer.

use crate::{Algorithm, Result, SearchOptions, Text, experiment::random::Random, search};
use serde::Serialize;

/// A text, a pattern, and where the pattern occurs.
pub(crate) type Trial = (String, String, Vec<usize>);

/// Every input is tried up to these sizes: letters, length of the text, length of the pattern.
const EXHAUSTIVE: [(usize, usize, usize); 2] = [(2, 7, 4), (3, 5, 3)];
const LARGER: usize = 200;
const PROBES: usize = 120;

/// Easy for a faulty search too. The number of occurrences varies, and is not their position.
const GUIDES: [(&str, &str); 5] = [
    ("ccabcc", "ab"),
    ("cbccabcaabccabcc", "abc"),
    ("bbbbcacbcabb", "ca"),
    ("abcabb", "abc"),
    ("cccbabcc", "bab"),
];

/// A program written for DNA, or for digits, has the right to know no other symbol.
const ALPHABETS: [&[u8]; 3] = [b"ACGT", b"0123456789", b"ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const USUAL_ALPHABET: &[u8] = b"abcdefghijklmnopqrstuvwxyz";

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Trials {
    /// To find how the function is called, and what it returns.
    pub guides: Vec<Trial>,
    /// To tell the algorithms apart.
    pub probes: Vec<Trial>,
    /// Every small input, the smallest first.
    pub small: Vec<Trial>,
    /// Seeded, and rich in near misses.
    pub larger: Vec<Trial>,
}

impl Trials {
    /// In the alphabet that `sample`, the student's own input, is written in.
    pub fn like(sample: &[u8]) -> Result<Self> {
        let has_sample = |letters: &&[u8]| sample.iter().all(|symbol| letters.contains(symbol));
        let letters = ALPHABETS.into_iter().find(has_sample).unwrap_or(USUAL_ALPHABET);
        let mut guides = Vec::new();
        for (text, pattern) in GUIDES {
            let spell = |word: &str| -> Vec<u8> {
                word.bytes().map(|letter| letters[usize::from(letter - b'a')]).collect()
            };
            guides.push(trial(&spell(text), &spell(pattern))?);
        }
        Ok(Self {
            guides,
            probes: seeded(letters, PROBES, 30, 7)?,
            small: every_small(letters)?,
            larger: seeded(letters, LARGER, 120, 12)?,
        })
    }
}

fn trial(text: &[u8], pattern: &[u8]) -> Result<Trial> {
    let spell = |word: &[u8]| word.iter().map(|&letter| char::from(letter)).collect::<String>();
    let (text, naive) = (spell(text), SearchOptions::new(Algorithm::Naive));
    let matches = search(&Text::chars(&text)?, pattern, &naive)?.matches;
    Ok((text, spell(pattern), matches))
}

fn every_small(letters: &[u8]) -> Result<Vec<Trial>> {
    let mut trials = Vec::new();
    let [(_, most_n, most_m), _] = EXHAUSTIVE;
    for size in 1..=most_n + most_m {
        for m in 1..=size {
            let mut fewer_letters = 0;
            for (count, most_n, most_m) in EXHAUSTIVE {
                if size - m > most_n || m > most_m {
                    continue;
                }
                // The text and the pattern, end to end, are a number written in base `count`.
                for mut number in 0..count.pow(size as u32) {
                    let mut both = vec![0; size];
                    for letter in both.iter_mut().rev() {
                        (*letter, number) = (letters[number % count], number / count);
                    }
                    if both.iter().any(|letter| !letters[..fewer_letters].contains(letter)) {
                        trials.push(trial(&both[..size - m], &both[size - m..])?);
                    }
                }
                fewer_letters = count;
            }
        }
    }
    Ok(trials)
}

/// Each text is made of letters and of pieces of its pattern, which is where searches differ.
fn seeded(letters: &[u8], count: usize, most_n: usize, most_m: usize) -> Result<Vec<Trial>> {
    let (mut random, mut trials) = (Random::new(most_n as u32, 0), Vec::new());
    for _ in 0..count {
        let letters = &letters[..random.pick(&[2, 2, 3, 4, 26]).min(letters.len())];
        let m = 2 + random.below(most_m - 1);
        let (mut text, mut pattern) = (Vec::new(), Vec::new());
        for _ in 0..m {
            pattern.push(random.pick(letters));
        }
        let n = most_n / 2 + random.below(most_n / 2);
        while text.len() < n {
            let cut = random.below(m);
            match random.below(8) {
                0 => text.extend_from_slice(&pattern),
                1 => text.extend_from_slice(&pattern[cut..]),
                2 => text.extend_from_slice(&pattern[..cut]),
                _ => text.push(random.pick(letters)),
            }
        }
        trials.push(trial(&text, &pattern)?);
    }
    Ok(trials)
}

/// What is left of a counter-example when a piece is taken out, the largest pieces first.
pub(crate) fn smaller(text: &[u8], pattern: &[u8]) -> Result<Vec<Trial>> {
    let without = |word: &[u8], from: usize, length: usize| {
        let mut rest = word[..from].to_vec();
        rest.extend_from_slice(&word[word.len().min(from + length)..]);
        rest
    };
    let mut trials = Vec::new();
    let mut length = text.len();
    while length > 0 {
        length /= 2;
        for from in (0..text.len()).step_by(length + 1) {
            trials.push(trial(&without(text, from, length + 1), pattern)?);
        }
    }
    if pattern.len() > 1 {
        let matches = trial(text, pattern)?.2;
        for k in 0..pattern.len() {
            let shorter = without(pattern, k, 1);
            trials.push(trial(text, &shorter)?);
            // An occurrence stays one if it loses the same symbol.
            for start in &matches {
                trials.push(trial(&without(text, start + k, 1), &shorter)?);
            }
        }
    }
    Ok(trials)
}
