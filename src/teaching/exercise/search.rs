//! A pattern, and a text in which the algorithm's own rule is seen to work.

use super::{LETTERS, Sheet, some_of, word};
use crate::{
    Digits, Result, SearchOptions, Stop, Text, Trace,
    experiment::random::Random,
    search::{
        descriptors::{Descriptor, Solution, Turn},
        search,
    },
};
use serde::Serialize;

/// Above these, Rabin-Karp's products are no longer work for a pencil.
const HAND_BASE: u32 = 32;
const HAND_MODULUS: u32 = 101;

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
        Turn::Hash => options.base > HAND_BASE || options.modulus > HAND_MODULUS,
        Turn::Window | Turn::Transition => false,
    };
    let by_hand = SearchOptions { base: 10, modulus: 13, digits: Digits::Decimal, ..options };
    let options = if simplified { by_hand } else { options };

    let (m, n) = (sheet.scaled(exercise.pattern_lengths), sheet.scaled(exercise.text_lengths));
    let rows = sheet.scaled([7, 9, 12]);
    let inputs = sheet.fill(|random| {
        let (x, t) = draw(random, &options, m, n);
        Ok(is_instructive(&x, &Text::chars(&t)?, &options, rows)?.then_some((x, t)))
    })?;
    Ok(SearchExercises { inputs, rows, base: options.base, modulus: options.modulus, simplified })
}

/// A text made of stray symbols and of pieces of the pattern, with the whole of it near the end.
fn draw(random: &mut Random, options: &SearchOptions, m: usize, n: usize) -> (String, String) {
    let (pool, count, strangers) = match options.algorithm.descriptor().turn {
        Turn::Hash if options.digits == Digits::Decimal => ("0123456789", 10, 0),
        Turn::Hash => ("abcdefgh", 8, 0),
        Turn::Window | Turn::Transition => (LETTERS, 4, 1),
    };
    let symbols = some_of(random, pool, count);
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
