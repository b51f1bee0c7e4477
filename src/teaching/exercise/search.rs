//! A pattern, and a text in which the algorithm's own rule is seen to work.

use super::{LETTERS, Sheet, some_of, word};
use crate::{
    Algorithm, BadCharacter, Digits, Reason, Result, SearchOptions, Step, Stop, Text, Trace,
    experiment::random::Random,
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
    let simplified = options.algorithm == Algorithm::RabinKarp
        && (options.base > HAND_BASE || options.modulus > HAND_MODULUS);
    let by_hand = SearchOptions { base: 10, modulus: 13, digits: Digits::Decimal, ..options };
    let options = if simplified { by_hand } else { options };

    let (m, n) = match options.algorithm {
        Algorithm::Naive => ([3, 4, 5], [9, 12, 16]),
        Algorithm::RabinKarp => ([3, 3, 4], [9, 11, 15]),
        Algorithm::MorrisPratt | Algorithm::Kmp | Algorithm::Automaton => ([4, 5, 6], [13, 17, 22]),
        _ => ([4, 5, 6], [16, 22, 26]),
    };
    let (m, n, rows) = (sheet.scaled(m), sheet.scaled(n), sheet.scaled([7, 9, 12]));
    let inputs = sheet.fill(|random| {
        let (x, t) = draw(random, &options, m, n);
        Ok(is_instructive(&x, &Text::chars(&t)?, &options, rows)?.then_some((x, t)))
    })?;
    Ok(SearchExercises { inputs, rows, base: options.base, modulus: options.modulus, simplified })
}

/// A text made of stray symbols and of pieces of the pattern, with the whole of it near the end.
fn draw(random: &mut Random, options: &SearchOptions, m: usize, n: usize) -> (String, String) {
    let (pool, count, strangers) = match (options.algorithm, options.digits) {
        (Algorithm::RabinKarp, Digits::Decimal) => ("0123456789", 10, 0),
        (Algorithm::RabinKarp, _) => ("abcdefgh", 8, 0),
        _ => (LETTERS, 4, 1),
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
    let fills_the_grid =
        options.algorithm == Algorithm::Automaton || (rows / 2 + 1..=rows).contains(&windows);
    // A search that stops early would leave most of the text unread.
    let stops_early = options.stop == Stop::First && trace.matches()[0] + m + 3 < t.len();
    let stutters = x.as_bytes().windows(3).any(|three| three == [three[0]; 3]);
    if !fills_the_grid || stops_early || stutters {
        return Ok(false);
    }

    let steps = trace.steps(0, usize::MAX);
    let some_step = |test: &dyn Fn(Step) -> bool| steps.iter().any(|&step| test(step));
    let some_shift = |test: &dyn Fn(isize, Reason) -> bool| {
        // The last shift leads to no window, so the staircase does not show it.
        steps[..steps.len() - 1].iter().any(|step| match *step {
            Step::Shift { by, reason, .. } => test(by as isize, reason),
            _ => false,
        })
    };
    let fails_at = |wanted: &dyn Fn(usize) -> bool| {
        some_step(
            &|step| matches!(step, Step::Compare { index, equal: false, .. } if wanted(index)),
        )
    };
    let jumps_far = some_shift(&|by, _| by == m as isize);
    let keeps_a_border =
        some_shift(&|_, why| matches!(why, Reason::Fallback { index, border: 1.. } if index < m));

    Ok(match options.algorithm {
        Algorithm::Naive => fails_at(&|j| j == m - 1),
        Algorithm::MorrisPratt => keeps_a_border,
        Algorithm::Kmp => {
            let plain = SearchOptions { algorithm: Algorithm::MorrisPratt, ..*options };
            keeps_a_border
                && trace.cost().comparisons < Trace::new(t, x, &plain)?.cost().comparisons
        }
        Algorithm::Automaton => some_step(
            &|step| matches!(step, Step::Transition { from, to: to @ 2.., .. } if to <= from),
        ),
        Algorithm::Horspool => {
            let aligns = some_shift(&|by, _| 1 < by && by < m as isize);
            jumps_far && aligns && fails_at(&|j| j < m - 1)
        }
        Algorithm::BadCharacter => {
            // To the left of the mismatch, the rule never points backwards.
            let needs_max = options.bad_character == BadCharacter::BeforeMismatch
                || some_shift(
                    &|_, why| matches!(why, Reason::BadCharacter { index, last } if last > index as isize),
                );
            jumps_far && needs_max && fails_at(&|j| j < m - 1)
        }
        Algorithm::BoyerMoore => {
            let suffix_wins = some_shift(&|by, why| {
                matches!(why, Reason::Larger { index, last, .. }
                    if index < m - 1 && by > (index as isize - last).max(1))
            });
            let character_wins = some_shift(
                &|by, why| matches!(why, Reason::Larger { good_suffix, .. } if by > good_suffix as isize),
            );
            suffix_wins && character_wins
        }
        Algorithm::RabinKarp => some_step(&|step| matches!(step, Step::Collision { .. })),
    })
}
