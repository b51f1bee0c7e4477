//! The best and worst inputs of an algorithm.
//!
//! Which one is extreme depends on the options: `a…a` in `a…a` is Boyer-Moore's worst case, but
//! not under Galil's rule, and it is a best case when the search stops at the first occurrence.
//! So each of the classic families is searched, and the cheapest or the dearest is kept.

use super::collision::find_collision;
use crate::search::descriptors::HardPattern;
use crate::{Digits, Error, Result, SearchOptions, Text, search};
use serde::Serialize;

/// The families are searched in one go, so their sizes are bounded.
const LONGEST_TEXT: usize = 100_000;
const LONGEST_PATTERN: usize = 100;

/// A text and a pattern to look for in it.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "BuiltInput"))]
pub(crate) struct Input {
    pub text: String,
    pub pattern: String,
}

/// A text of `n` symbols and a pattern of `m`, for the most comparisons if `worst`, else the fewest.
pub(crate) fn extreme_input(
    options: &SearchOptions,
    worst: bool,
    n: usize,
    m: usize,
) -> Result<Input> {
    for (option, value, most) in [("caseN", n, LONGEST_TEXT), ("caseM", m, LONGEST_PATTERN.min(n))]
    {
        if !(1..=most).contains(&value) {
            return Err(Error::out_of_range(option, 1..=most as u32));
        }
    }
    let mut extreme: Option<(u64, Input)> = None;
    for input in families(options, n, m)? {
        let cost = search(&Text::chars(&input.text)?, &input.pattern, options)?.cost;
        let work = cost.comparisons + cost.updates();
        if extreme
            .as_ref()
            .is_none_or(|&(record, _)| if worst { work > record } else { work < record })
        {
            extreme = Some((work, input));
        }
    }
    Ok(extreme.expect("there are families").1)
}

fn families(options: &SearchOptions, n: usize, m: usize) -> Result<Vec<Input>> {
    let (a, b) = if options.digits == Digits::Decimal { ('0', '1') } else { ('a', 'b') };
    let word = |length, is_b: &dyn Fn(usize) -> bool| -> String {
        (0..length).map(|position| if is_b(position) { b } else { a }).collect()
    };
    let mut patterns = vec![
        word(m, &|_| true),
        word(m, &|j| j == m - 1),
        word(m, &|j| j == 0),
        word(m, &|j| j > 0),
        word(m, &|_| false),
    ];
    for hard in options.algorithm.descriptor().hard_patterns {
        patterns.extend(match hard {
            HardPattern::Colliding => find_collision(&Text::chars(&word(m, &|_| false))?, options)?,
            HardPattern::LastButOneDiffers => Some(word(m, &|j| j + 2 == m)),
            HardPattern::LastButTwoDiffers => Some(word(m, &|j| j + 3 == m)),
        });
    }
    let mut inputs: Vec<_> =
        patterns.into_iter().map(|pattern| Input { text: word(n, &|_| false), pattern }).collect();
    // After Cole: a text whose period is one more than the pattern's takes Boyer-Moore near 3n.
    let period = (m / 2).max(1);
    inputs.push(Input {
        text: word(n, &|i| i % (period + 1) == period),
        pattern: word(m, &|j| (m - j).is_multiple_of(period)),
    });
    Ok(inputs)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Algorithm, Stop};

    fn comparisons(options: &SearchOptions, worst: bool, n: usize, m: usize) -> u64 {
        let Input { text, pattern } = extreme_input(options, worst, n, m).unwrap();
        assert_eq!((text.len(), pattern.len()), (n, m));
        search(&Text::chars(&text).unwrap(), pattern, options).unwrap().cost.comparisons
    }

    #[test]
    fn they_reach_the_textbook_bounds() {
        let (n, m) = (1000, 8);
        for &algorithm in Algorithm::ALL {
            let bounds = (algorithm.descriptor().bounds)(n, m);
            let options = SearchOptions::new(algorithm);
            let reached = [false, true].map(|worst| comparisons(&options, worst, n, m) as usize);
            assert_eq!(reached, bounds, "{algorithm:?}");
        }
    }

    #[test]
    fn they_follow_the_options() {
        let boyer_moore = SearchOptions::new(Algorithm::BoyerMoore);
        let first = SearchOptions { stop: Stop::First, ..boyer_moore };
        for options in [SearchOptions { galil: true, ..boyer_moore }, first] {
            assert!((27_000..30_000).contains(&comparisons(&options, true, 10_000, 60)));
        }
        assert_eq!(comparisons(&first, false, 1000, 8), 8);

        let (algorithm, digits) = (Algorithm::RabinKarp, Digits::Decimal);
        let rabin_karp = SearchOptions { algorithm, digits, base: 10, modulus: 13, ..first };
        assert_eq!(comparisons(&rabin_karp, true, 1000, 8), 7 * 993);
    }

    #[test]
    fn impossible_sizes_are_refused() {
        for (n, m) in [(0, 1), (5, 0), (5, 6), (100_001, 5), (1000, 101)] {
            assert!(extreme_input(&SearchOptions::default(), true, n, m).is_err());
        }
        assert_eq!(comparisons(&SearchOptions::default(), true, 1, 1), 1);
    }
}
