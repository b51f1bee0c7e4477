//! A pattern, and a text in which the algorithm's own rule is seen to work.

use super::{
    Sheet, some_of, word,
    words::{DNA, phrase},
};
use crate::{
    Algorithm, Digits, Result, SearchOptions, Stop, Text, Trace,
    experiment::random::Random,
    search::{
        descriptors::{Descriptor, Solution, Turn},
        search,
    },
};
use serde::Serialize;

/// Above these, Rabin-Karp's products are no longer work for a pencil. Base 1 has none.
const HAND_BASE: u32 = 32;
const HAND_MODULUS: u32 = 101;
/// After this many draws of words that teach nothing, an exercise is written in DNA.
const WORD_DRAWS: usize = 1500;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct SearchExercises {
    /// Each pattern, and its text.
    pub inputs: Vec<(String, String)>,
    /// The rows of a blank staircase: enough for any exercise, so that they tell nothing.
    pub rows: usize,
    /// The hash that the exercises are made for.
    pub base: u32,
    pub modulus: u32,
    /// Whether it replaces the options' own, and reads decimal digits.
    pub simplified: bool,
}

pub(crate) fn search_exercises(sheet: Sheet, options: SearchOptions) -> Result<SearchExercises> {
    let Descriptor { turn, exercise, .. } = options.algorithm.descriptor();
    let simplified = match turn {
        Turn::Hash => {
            options.base > HAND_BASE || (options.base > 1 && options.modulus > HAND_MODULUS)
        }
        Turn::Window | Turn::Transition => false,
    };
    let by_hand = SearchOptions { base: 10, modulus: 13, digits: Digits::Decimal, ..options };
    let options = if simplified { by_hand } else { options };

    let (m, n) = (sheet.scaled(exercise.pattern_lengths), sheet.scaled(exercise.text_lengths));
    let overhangs = options.algorithm == Algorithm::Naive && options.overhang;
    let rows = sheet.scaled([7, 9, 12]) + if overhangs { m - 1 } else { 0 };
    let (words, gap) = (sheet.language.words(), word_gap(&options));
    let mut draws = 0;
    let inputs = sheet.fill(|random| {
        draws += 1;
        let (x, t) = match gap.filter(|_| draws <= WORD_DRAWS) {
            Some(gap) => draw_words(random, &words, gap, m, n),
            None => draw_symbols(random, &options, m, n),
        };
        if !is_instructive(&x, &Text::chars(&t)?, &options, rows)? {
            return Ok(None);
        }
        draws = 0;
        Ok(Some((x, t)))
    })?;
    Ok(SearchExercises { inputs, rows, base: options.base, modulus: options.modulus, simplified })
}

/// What stands between the words of a text, if words suit this search.
fn word_gap(options: &SearchOptions) -> Option<&'static str> {
    match options.algorithm {
        // These need a pattern that overlaps itself, as few words do.
        Algorithm::MorrisPratt | Algorithm::Kmp | Algorithm::Automaton => None,
        Algorithm::RabinKarp => (options.digits != Digits::Decimal).then_some(""),
        _ => Some(" "),
    }
}

/// A word, after others of which many begin or end as it does.
fn draw_words(
    random: &mut Random,
    words: &[&str],
    gap: &str,
    m: usize,
    n: usize,
) -> (String, String) {
    let fitting: Vec<_> = words.iter().copied().filter(|word| word.len() == m).collect();
    let x = random.pick(&fitting);
    let is_akin = |word: &str| word.starts_with(&x[..2]) || word.ends_with(&x[m - 2..]);
    let mut others = words.to_vec();
    others.retain(|&word| word != x && (is_akin(word) || random.below(16) == 0));
    let before = phrase(random, &others, gap, n - m - gap.len());
    // Were the pattern always the last word, there would be nothing to look for.
    let t = match before.rsplit_once(' ') {
        Some((start, last)) if random.below(2) == 0 => [start, x, last].join(gap),
        _ => [&before, x].join(gap),
    };
    (x.into(), t)
}

/// A text made of stray symbols and of pieces of the pattern, with the whole of it near the end.
fn draw_symbols(
    random: &mut Random,
    options: &SearchOptions,
    m: usize,
    n: usize,
) -> (String, String) {
    let (pool, strangers) = match options.algorithm.descriptor().turn {
        Turn::Hash if options.digits == Digits::Decimal => ("0123456789", 0),
        // The sheet gives the values of small letters.
        Turn::Hash => ("acgt", 0),
        Turn::Window | Turn::Transition => (DNA, 1),
    };
    let symbols = some_of(random, pool, pool.len());
    let x = word(random, &symbols[strangers..], m);
    let mut t = String::new();
    while t.len() < n {
        let cut = 1 + random.below(m - 1);
        match random.below(4) {
            0 if strangers > 0 => t += &x[..cut],
            1 if strangers > 0 => t += &x[m - cut..],
            _ => t.push(random.pick(&symbols)),
        }
    }
    let after = random.below(4);
    t.truncate(n - m - after);
    t += &x;
    t += &word(random, &symbols, after);
    (x, t)
}

fn is_instructive(x: &str, t: &Text, options: &SearchOptions, rows: usize) -> Result<bool> {
    let trace = Trace::new(t, x, options)?;
    let (m, windows) = (x.len(), trace.cost().windows as usize);
    let Descriptor { turn, exercise, .. } = options.algorithm.descriptor();
    let fills_the_grid = match turn {
        Turn::Window | Turn::Hash => (rows / 2 + 1..=rows).contains(&windows),
        Turn::Transition => true,
    };
    // A search that stops early would leave most of the text unread.
    let stops_early = options.stop == Stop::First && trace.matches()[0] + m + 3 < t.len();
    let stutters = x.as_bytes().windows(3).any(|three| three == [three[0]; 3]);
    if !fills_the_grid || stops_early || stutters {
        return Ok(false);
    }

    let steps = &trace.steps(0, usize::MAX);
    let comparisons_of = &|algorithm| {
        let result = search(t, x, &SearchOptions { algorithm, ..*options });
        result.expect("the trace accepted the same input").cost.comparisons
    };
    Ok((exercise.is_instructive)(&Solution { m, options, steps, comparisons_of }))
}
