//! What makes an exercise instructive is checked here from the definitions, without the trace.

use super::*;
use crate::{
    AfterMatch, Algorithm, BadCharacter, Digits, GoodSuffix, HuffmanOptions, LzwAlphabet,
    LzwOptions, SearchOptions, Step, Stop, Symbol, Text, Ties, Trace, huffman, search,
};
use crate::{Lz77Options, compress::phrases::Method, lz77};
use proptest::{prelude::*, sample::select, test_runner::RngSeed};
use std::collections::HashSet;

fn sheets() -> impl Strategy<Value = Sheet> {
    let sizes = select(&[Size::Short, Size::Medium, Size::Long][..]);
    let languages = select(&[Language::Fr, Language::En][..]);
    (sizes, 1..5usize, any::<u32>(), languages).prop_map(|(size, count, seed, language)| Sheet {
        size,
        count,
        seed,
        language,
    })
}

fn courses() -> impl Strategy<Value = SearchOptions> {
    use BadCharacter::*;
    let parts = select(&[ExceptLast, WholePattern, BeforeMismatch][..]);
    (parts, any::<[bool; 5]>()).prop_map(|(bad_character, [first, weak, galil, overhang, next])| {
        SearchOptions {
            bad_character,
            galil,
            overhang,
            after_match: if next {
                AfterMatch::NextSymbol
            } else {
                SearchOptions::default().after_match
            },
            stop: if first { Stop::First } else { Stop::All },
            good_suffix: if weak { GoodSuffix::Weak } else { GoodSuffix::Strong },
            ..SearchOptions::default()
        }
    })
}

/// A window that fails at `j`, the last position of the text's symbol there, and the next shift.
struct Miss {
    j: usize,
    last: isize,
    shift: usize,
}

fn misses(x: &str, t: &str, options: &SearchOptions) -> Vec<Miss> {
    let steps = Trace::new(&Text::chars(t).unwrap(), x, options).unwrap().steps(0, usize::MAX);
    let compared: Vec<_> = steps
        .iter()
        .filter_map(|step| match *step {
            Step::Compare { window, index, .. } => Some((window, index)),
            _ => None,
        })
        .collect();
    let miss = |&[(i, j), (next, _)]: &[(usize, usize); 2]| {
        let symbol = t.as_bytes()[i + j];
        let end = match options.bad_character {
            BadCharacter::ExceptLast => x.len() - 1,
            BadCharacter::WholePattern => x.len(),
            BadCharacter::BeforeMismatch => j,
        };
        let last = x[..end].rfind(symbol as char).map_or(-1, |k| k as isize);
        (symbol != x.as_bytes()[j]).then_some(Miss { j, last, shift: next - i })
    };
    compared.windows(2).filter_map(|pair| miss(&[pair[0], pair[1]])).collect()
}

/// The phrases of LZW, cut with a set of words.
fn phrases(text: &str) -> Vec<String> {
    let (mut known, mut phrases) = (HashSet::new(), vec![String::new()]);
    for symbol in text.chars() {
        let current = phrases.last_mut().unwrap();
        if current.is_empty() || !known.insert(format!("{current}{symbol}")) {
            current.push(symbol);
        } else {
            phrases.push(symbol.into());
        }
    }
    phrases
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 48,
        rng_seed: RngSeed::Fixed(1977),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn each_rule_fires(sheet in sheets(), course in courses()) {
        for &algorithm in Algorithm::ALL.iter().filter(|&&one| one != Algorithm::RabinKarp) {
            let options = SearchOptions { algorithm, ..course };
            let exercises = search_exercises(sheet, options)?;
            prop_assert_eq!(exercises.inputs.len(), sheet.count);
            for (x, t) in &exercises.inputs {
                let (m, misses) = (x.len(), misses(x, t, &options));
                let some = |test: &dyn Fn(&Miss) -> bool| misses.iter().any(test);
                let cost = |algorithm| {
                    let options = SearchOptions { algorithm, ..course };
                    search(&Text::chars(t).unwrap(), x, &options).unwrap().cost
                };
                let state = |read: usize| (0..=m).rfind(|&k| t[..read].ends_with(&x[..k]));
                let fires = match algorithm {
                    Algorithm::Naive => (0..=t.len() - m)
                        .any(|i| t[i..].starts_with(&x[..m - 1]) && !t[i..].starts_with(x)),
                    Algorithm::MorrisPratt => some(&|miss| miss.shift < miss.j),
                    Algorithm::Kmp => {
                        cost(algorithm).comparisons < cost(Algorithm::MorrisPratt).comparisons
                    }
                    Algorithm::Automaton => {
                        (1..=t.len()).any(|p| (Some(2)..=state(p - 1)).contains(&state(p)))
                    }
                    Algorithm::Horspool => some(&|miss| miss.shift == m),
                    Algorithm::BadCharacter => {
                        let needs_max = some(&|miss| miss.last > miss.j as isize);
                        some(&|miss| miss.shift == m)
                            && needs_max != (course.bad_character == BadCharacter::BeforeMismatch)
                    }
                    Algorithm::BoyerMoore => {
                        some(&|miss| miss.shift as isize > (miss.j as isize - miss.last).max(1))
                    }
                    Algorithm::RabinKarp => unreachable!("it has a test of its own"),
                    Algorithm::PythonFind => {
                        some(&|miss| miss.shift == m + 1)
                            && some(&|miss| miss.j < m - 1 && (2..=m).contains(&miss.shift))
                    }
                    Algorithm::Sunday => {
                        let next = |&i: &usize| {
                            let after = t.chars().nth(i + m)?;
                            Some(x.rfind(after).map_or(i + m + 1, |k| i + m - k))
                        };
                        let windows: Vec<_> = std::iter::successors(Some(0), next).collect();
                        windows.windows(2).any(|pair| pair[1] - pair[0] == m + 1)
                    }
                };
                prop_assert!(fires && t.contains(x), "{algorithm:?}: {x} in {t}");
                let rows = cost(algorithm).windows as usize;
                prop_assert!(algorithm == Algorithm::Automaton || rows <= exercises.rows);
            }
        }
    }

    #[test]
    fn a_collision_occurs_with_small_numbers(
        sheet in sheets(),
        course in courses(),
        base in 1..40u32,
        modulus in 2..130u32,
        digits in select(&[Digits::Code, Digits::Letters, Digits::Rank, Digits::Decimal][..]),
    ) {
        let options = SearchOptions { algorithm: Algorithm::RabinKarp, base, modulus, digits, ..course };
        let exercises = search_exercises(sheet, options)?;
        prop_assert!(exercises.base == 1 || exercises.base <= 32 && exercises.modulus <= 101);
        prop_assert_eq!(exercises.simplified, base > 32 || base > 1 && modulus > 101);
        // Words of one length collide, or not, whatever is taken from every symbol's code.
        let hash = |u: &str| u.bytes().fold(0, |h, a| (h * exercises.base + u32::from(a)) % exercises.modulus);
        for (x, t) in &exercises.inputs {
            let end = if course.stop == Stop::First { t.find(x).unwrap() } else { t.len() - x.len() };
            let mut windows = (0..=end).map(|i| &t[i..i + x.len()]);
            prop_assert!(windows.any(|u| u != x && hash(u) == hash(x)), "{x} in {t}");
        }
    }

    #[test]
    fn huffman_trees_are_uneven_and_depend_on_the_ties(sheet in sheets()) {
        let [last, first] =
            [Ties::MergedLast, Ties::MergedFirst].map(|ties| HuffmanOptions { ties, ..Default::default() });
        for text in huffman_exercises(sheet, Default::default(), first)? {
            let codes = |options| -> Vec<_> {
                huffman(&Text::chars(&text).unwrap(), options).codes().map(|row| row.code).collect()
            };
            let lengths: HashSet<_> = codes(first).iter().map(String::len).collect();
            prop_assert!(lengths.len() > 1 && lengths.iter().all(|&length| length <= 4));
            prop_assert_ne!(codes(first), codes(last));
        }
    }

    #[test]
    fn lzw_reuses_entries(sheet in sheets(), first_code in 0..3u32, clear_code: bool, end_code: bool, used: bool) {
        let alphabet = if used { LzwAlphabet::Used } else { LzwAlphabet::Bytes };
        let options = LzwOptions { alphabet, first_code, clear_code, end_code, width: None };
        for (plain, secret) in phrase_exercises(sheet, &Method::Lzw(options))? {
            prop_assert!(phrases(&plain).iter().filter(|phrase| phrase.len() > 1).count() >= 2);
            let is_pending = |pair: &[String]| pair[1] == format!("{}{}", pair[0], &pair[0][..1]);
            prop_assert!(phrases(&secret).windows(2).any(is_pending), "{secret}");
        }
    }
}

#[test]
fn a_full_sheet_is_varied_and_follows_its_seed() {
    for &algorithm in Algorithm::ALL {
        let inputs = |count, seed| {
            let sheet = Sheet { size: Size::Short, count, seed, language: Language::Fr };
            search_exercises(sheet, SearchOptions::new(algorithm)).unwrap().inputs
        };
        let all = inputs(MOST_EXERCISES as usize, 1);
        assert_eq!(all.iter().collect::<HashSet<_>>().len(), MOST_EXERCISES as usize);
        assert_eq!(inputs(3, 1), all[..3]);
        assert_ne!(inputs(3, 2), all[..3]);
    }
}

#[test]
fn searches_are_in_real_words_or_in_dna() {
    for language in [Language::Fr, Language::En] {
        let words = language.words();
        let is_words = |t: &str| t.split(' ').all(|word| words.contains(&word));
        let is_dna = |t: &str| t.chars().all(|symbol| "ACGT".contains(symbol));
        for &algorithm in Algorithm::ALL.iter().filter(|&&one| one != Algorithm::RabinKarp) {
            let sheet = Sheet { size: Size::Medium, count: 6, seed: 1, language };
            for (x, t) in search_exercises(sheet, SearchOptions::new(algorithm)).unwrap().inputs {
                let needs_words = [Algorithm::Naive, Algorithm::Horspool].contains(&algorithm);
                assert!(is_words(&x) && is_words(&t) || !needs_words && is_dna(&t), "{x} in {t}");
            }
        }
    }
}

#[test]
fn a_dictionary_that_cannot_grow_is_refused() {
    let sheet = Sheet { size: Size::Short, count: 1, seed: 1, language: Language::Fr };
    let full = LzwOptions { width: Some(8), ..LzwOptions::default() };
    let alphabet = LzwAlphabet::Symbols(vec![Symbol::Char(' ')]);
    for options in [full, LzwOptions { alphabet, ..LzwOptions::default() }] {
        assert_eq!(phrase_exercises(sheet, &Method::Lzw(options)), Err(Error::NoExercise));
    }
}

#[test]
fn each_phrase_method_fills_a_sheet_and_lz77_overlaps() {
    let sheet = Sheet { size: Size::Short, count: 12, seed: 1, language: Language::Fr };
    let narrow = Lz77Options { window: 1, max_length: 1 };
    for method in [Method::Rle(Default::default()), Method::Lz77(narrow), Method::Lz78] {
        assert_eq!(phrase_exercises(sheet, &method).unwrap().len(), 12);
    }
    for (_, secret) in phrase_exercises(sheet, &Method::Lz77(Default::default())).unwrap() {
        let coded = lz77(&Text::chars(&secret).unwrap(), Default::default()).unwrap();
        assert!(coded.tokens.iter().any(|token| token.length > token.distance), "{secret}");
    }
}
