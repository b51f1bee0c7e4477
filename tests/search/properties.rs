//! Random texts, patterns and options, against the brute-force definitions.

use crate::{common::seeded, oracle};
use algotexte::*;
use proptest::{prelude::*, sample::select};

prop_compose! {
    pub fn options()(
        stop in select(vec![Stop::All, Stop::All, Stop::First]),
        after_match in select(vec![AfterMatch::One, AfterMatch::Table, AfterMatch::NextSymbol]),
        bad_character in select(vec![
            BadCharacter::ExceptLast, BadCharacter::WholePattern, BadCharacter::BeforeMismatch,
        ]),
        good_suffix in select(vec![GoodSuffix::Strong, GoodSuffix::Weak]),
        (galil, verify, overhang) in any::<(bool, bool, bool)>(),
        base in select(vec![1, 2, 256, 1 << 31, u32::MAX - 1, u32::MAX]),
        modulus in select(vec![2, 3, 17, 256, 5_000_011, (1 << 31) - 1, u32::MAX - 4, u32::MAX]),
    ) -> Vec<SearchOptions> {
        let with = |&algorithm| {
            let mut options = SearchOptions::new(algorithm);
            (options.stop, options.after_match, options.overhang) = (stop, after_match, overhang);
            (options.bad_character, options.good_suffix) = (bad_character, good_suffix);
            (options.galil, options.verify, options.base, options.modulus) = (galil, verify, base, modulus);
            options
        };
        Algorithm::ALL.iter().map(with).collect()
    }
}

/// Small alphabets make borders and repeats; the last text is too wide for one byte a symbol.
fn inputs() -> impl Strategy<Value = (String, String, Unit)> {
    let wide: String = ('Ā'..).take(300).collect();
    let pairs = prop_oneof![
        ("[ab]{0,200}", "[ab]{1,9}"),
        ("(a{1,12}b){0,20}", "a{1,6}b?a{0,6}"),
        // Around the depth at which the fast paths hand over to the loops.
        ("(a{20,30}[bc]{1,9}){0,12}", "a{21,27}b?"),
        ("[ab]{300,330}|[a-f]{300,330}", "[abc]{1,6}"),
        // `!` and `¡` have the code of `a` modulo 64.
        ("[ab!¡z]{0,120}", "[ab]{1,5}"),
        ("[ACGT]{0,400}", "[ACGT]{1,6}"),
        ("[aé😀\\x00]{0,60}", "[aé😀\\x00z]{1,4}"),
        ("([b-z]{0,70}abab?c?){0,8}", "abab?c?a?"),
        ("[abǿ]{0,60}", "[abǿ]{1,4}").prop_map(move |(t, x)| (wide.clone() + &t, x)),
    ];
    (pairs, select(vec![Unit::Char, Unit::Byte])).prop_map(|((t, x), unit)| (t, x, unit))
}

fn codes(text: &str, unit: Unit) -> Vec<u32> {
    match unit {
        Unit::Char => text.chars().map(u32::from).collect(),
        Unit::Byte => text.bytes().map(u32::from).collect(),
    }
}

fn look_up(entries: &[SymbolEntry], code: u32, default: i64) -> i64 {
    entries.iter().find(|entry| entry.symbol.code() == code).map_or(default, |entry| entry.value)
}

proptest! {
    #![proptest_config(seeded(600))]

    /// `search` takes the fast paths and a trace's steps never do, so this also holds them equal.
    #[test]
    fn counts_and_steps_follow_the_definitions((t, x, unit) in inputs(), all in options()) {
        let text = Text::new(&t, unit).unwrap();
        for options in &all {
            let expected = oracle::run(&codes(&t, unit), &codes(&x, unit), options);
            let SearchResult { matches, cost, .. } = search(&text, &x, options).unwrap();
            let trace = Trace::new(&text, &x, options).unwrap();
            prop_assert_eq!((trace.matches(), trace.cost()), (&matches[..], cost));

            let steps = trace.steps(0, usize::MAX);
            prop_assert_eq!(steps.len() as u64, trace.length());
            let compared = steps.iter().filter_map(|step| match *step {
                Step::Compare { window, index, .. } => Some((window, index)),
                _ => None,
            });
            prop_assert_eq!(cost.comparisons, expected.compared.len() as u64);
            let actual = oracle::Run {
                compared: compared.collect(),
                matches,
                windows: cost.windows,
                hash_hits: cost.hash_hits.unwrap_or(0),
                collisions: cost.collisions.unwrap_or(0),
                transitions: cost.transitions.unwrap_or(0),
            };
            prop_assert_eq!(actual, expected, "{:?}", options);
        }
    }

    #[test]
    fn every_occurrence_is_found((t, x, unit) in inputs(), all in options()) {
        let expected = oracle::occurrences(&codes(&t, unit), &codes(&x, unit));
        for mut options in all {
            (options.stop, options.verify) = (Stop::All, true);
            let result = search(&Text::new(&t, unit).unwrap(), &x, &options).unwrap();
            prop_assert_eq!(&result.matches, &expected, "{:?}", options);
        }
    }

    #[test]
    fn a_letter_is_worth_its_place_in_the_alphabet(x in "[a-zA-Z]{1,9}", from_one: bool) {
        let mut options = SearchOptions::new(Algorithm::RabinKarp);
        options.digits = if from_one { Digits::Rank } else { Digits::Letters };
        // In base 36, `a` and `A` are the digit 10.
        let place = |letter: char| letter.to_digit(36).unwrap() - 10 + u32::from(from_one);
        let expected = oracle::hash(&x.chars().map(place).collect::<Vec<_>>(), &options);
        let trace = Trace::new(&Text::chars(&x.to_lowercase()).unwrap(), &x, &options).unwrap();
        prop_assert_eq!(trace.tables().pattern_hash, Some(expected as i64));
        prop_assert_eq!(trace.cost().hash_hits, Some(1));
        // Equal values do not make equal symbols.
        prop_assert_eq!(trace.matches().len(), usize::from(x == x.to_lowercase()));
    }

    #[test]
    fn seeking_equals_replaying(
        (t, x, unit) in inputs(), all in options(), from in 0..600usize, count in 0..40usize,
    ) {
        for options in &all {
            let trace = Trace::new(&Text::new(&t, unit).unwrap(), &x, options).unwrap();
            let straight: Vec<_> = trace.steps(0, usize::MAX).into_iter().skip(from).take(count).collect();
            prop_assert_eq!(trace.steps(from as u64, count), straight);
        }
    }

    #[test]
    fn tables_follow_the_definitions(pattern in "[ab]{1,14}|[abc😀]{1,9}", all in options()) {
        let (x, text) = (codes(&pattern, Unit::Char), Text::chars("abc").unwrap());
        let m = x.len();
        for options in &all {
            let tables = Trace::new(&text, &pattern, options).unwrap().tables();
            let by_position = |value: &dyn Fn(usize) -> i64| Some((0..m).map(value).collect::<Vec<_>>());
            let symbols = codes("abcz😀", Unit::Char);
            match options.algorithm {
                Algorithm::MorrisPratt | Algorithm::Kmp => {
                    let strict = options.algorithm == Algorithm::Kmp;
                    prop_assert_eq!(&tables.fallback, &by_position(&|j| oracle::fallback(&x, j, strict)));
                    prop_assert_eq!(tables.border, Some(oracle::fallback(&x, m, false)));
                }
                Algorithm::Automaton => for (q, edges) in tables.automaton.as_ref().unwrap().iter().enumerate() {
                    for &a in &symbols {
                        let to = oracle::state(&x, &[&x[..q], &[a]].concat());
                        prop_assert_eq!(look_up(edges, a, 0), to as i64);
                    }
                },
                Algorithm::Horspool => for &a in &symbols {
                    let shift = m as i64 - 1 - oracle::last_position(&x[..m - 1], a);
                    prop_assert_eq!(look_up(tables.shift.as_ref().unwrap(), a, m as i64), shift);
                },
                Algorithm::PythonFind => {
                    for &a in &symbols {
                        let bit = if x.contains(&a) { i64::from(a % 64) } else { -1 };
                        prop_assert_eq!(look_up(tables.mask.as_ref().unwrap(), a, -1), bit);
                    }
                    let gap = m as i64 - 1 - oracle::last_position(&x[..m - 1], x[m - 1]);
                    prop_assert_eq!(tables.gap, Some(gap));
                }
                Algorithm::Sunday => for &a in &symbols {
                    let shift = m as i64 - oracle::last_position(&x, a);
                    prop_assert_eq!(look_up(tables.shift.as_ref().unwrap(), a, m as i64 + 1), shift);
                },
                Algorithm::BadCharacter | Algorithm::BoyerMoore => {
                    let last = tables.last_position.as_ref().unwrap();
                    let part = oracle::bad_character_part(&x, options.bad_character, m - 1);
                    for &a in &symbols {
                        prop_assert_eq!(look_up(last, a, -1), oracle::last_position(part, a));
                    }
                    for (entry, positions) in last.iter().zip(tables.positions.iter().flatten()) {
                        let all = oracle::occurrences(part, &[entry.symbol.code()]);
                        prop_assert!(positions.iter().map(|&k| k as usize).eq(all));
                    }
                }
                Algorithm::RabinKarp => {
                    prop_assert_eq!(tables.pattern_hash, Some(oracle::hash(&x, options) as i64));
                    let one_then_zeros: Vec<u32> = (0..m).map(|k| u32::from(k == 0)).collect();
                    prop_assert_eq!(tables.power, Some(oracle::hash(&one_then_zeros, options) as i64));
                }
                _ => prop_assert_eq!(&tables, &Tables::default()),
            }
            if options.algorithm == Algorithm::BoyerMoore {
                let shift = |j| oracle::good_suffix(&x, j, options.good_suffix) as i64;
                let suffix = |k| (0..=k + 1).rfind(|&l| x.ends_with(&x[k + 1 - l..=k])).unwrap() as i64;
                prop_assert_eq!(tables.good_suffix, by_position(&shift));
                prop_assert_eq!(tables.suffix, by_position(&suffix));
                prop_assert_eq!(tables.period, Some(oracle::period(&x) as i64));
            }
        }
    }
}
