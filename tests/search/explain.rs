//! `explain`, against answers made by brute force from the definitions of the slips.

use crate::{common::seeded, oracle, properties::options};
use algotexte::{Algorithm::*, Slip::*, *};
use proptest::{prelude::*, sample::select};

const SLIPS: [Slip; 11] = [
    WindowsCounted,
    EqualOnly,
    UnequalOnly,
    OneMorePerMatch,
    PreprocessingIncluded,
    NeverLeftEarly,
    LastWindowForgotten,
    FirstPosition,
    JumpAfterMatch,
    NumberedFromOne,
    NumberedByLastSymbol,
];

fn answer(comparisons: Option<u64>, windows: Option<Vec<usize>>) -> Answer {
    let mut answer = Answer::default();
    (answer.comparisons, answer.windows) = (comparisons, windows);
    answer
}

/// A count, and the windows.
type Homework = (u64, Vec<usize>);

fn homework(run: &oracle::Run, options: &SearchOptions) -> Homework {
    let mut windows: Vec<_> = run.compared.iter().map(|&(i, _)| i).collect();
    windows.dedup();
    if options.algorithm == RabinKarp {
        windows = (0..run.windows as usize).collect();
    }
    (run.compared.len() as u64, windows)
}

/// A new search starts after each occurrence.
fn jumping(t: &[u32], x: &[u32], mut options: SearchOptions) -> Homework {
    options.stop = Stop::First;
    let (mut count, mut windows, mut start) = (0, Vec::new(), 0);
    loop {
        let run = oracle::run(&t[start..], x, &options);
        let (more, tried) = homework(&run, &options);
        count += more;
        windows.extend(tried.iter().map(|i| start + i));
        let Some(found) = run.matches.first() else { return (count, windows) };
        start += found + x.len();
    }
}

fn with_first_positions(t: &[u32], x: &[u32], options: &SearchOptions) -> Homework {
    let (m, algorithm) = (x.len(), options.algorithm);
    let first = |part: &[u32], a| part.iter().position(|&b| b == a).map_or(-1, |k| k as i64);
    let (mut count, mut windows, mut i) = (0, Vec::new(), 0);
    while i + m <= t.len() {
        let alone = oracle::run(&t[i..i + m], x, options);
        let (found, j) = (!alone.matches.is_empty(), alone.compared.last().unwrap().1);
        count += alone.compared.len() as u64;
        windows.push(i);
        let looks_ahead = algorithm == Sunday
            || found && algorithm != BoyerMoore && options.after_match == AfterMatch::NextSymbol;
        if found && options.stop == Stop::First || looks_ahead && i + m == t.len() {
            break;
        }
        let part = oracle::bad_character_part(x, options.bad_character, j);
        let bad_character = j as i64 - first(part, t[i + j]);
        i += match (algorithm, found) {
            _ if looks_ahead => m as i64 - first(x, t[i + m]),
            (Horspool, true) if options.after_match == AfterMatch::One => 1,
            (Horspool, _) => m as i64 - 1 - first(&x[..m - 1], t[i + m - 1]),
            (BoyerMoore, true) => oracle::period(x) as i64,
            (BoyerMoore, _) => {
                bad_character.max(oracle::good_suffix(x, j, options.good_suffix) as i64)
            }
            (_, true) => 1,
            _ => bad_character.max(1),
        } as usize;
    }
    (count, windows)
}

/// What a student with this slip finds. `None` where these tests have no definition of it.
fn done_by_hand(t: &str, x: &str, options: &SearchOptions, slip: Option<Slip>) -> Option<Homework> {
    let text = Text::chars(t).unwrap();
    let preprocessing = search(&text, x, options).unwrap().cost.preprocessing;
    let [t, x] = [t, x].map(|word| word.chars().map(u32::from).collect::<Vec<_>>());
    let run = oracle::run(&t, &x, options);
    let (count, windows) = homework(&run, options);
    let equal = run.compared.iter().filter(|&&(i, j)| t[i + j] == x[j]).count() as u64;
    let (algorithm, m) = (options.algorithm, x.len());
    let overhangs =
        matches!(algorithm, MorrisPratt | Kmp) || algorithm == Naive && options.overhang;
    let galil = algorithm == BoyerMoore && options.galil;
    let has_own_jump = match algorithm {
        Horspool | Algorithm::BadCharacter => options.after_match != AfterMatch::One,
        _ => galil,
    };
    let has_table = matches!(algorithm, Horspool | Algorithm::BadCharacter | BoyerMoore | Sunday);
    let compared = run.compared.chunk_by(|a, b| a.0 == b.0).count();
    Some(match slip {
        _ if algorithm == Automaton => return None,
        None => (count, windows),
        Some(WindowsCounted) => (run.windows, windows),
        Some(EqualOnly) => (equal, windows),
        Some(UnequalOnly) => (count - equal, windows),
        Some(OneMorePerMatch) => (count + run.matches.len() as u64, windows),
        Some(PreprocessingIncluded) => {
            (count + preprocessing.comparisons + preprocessing.entries, windows)
        }
        Some(NeverLeftEarly) if !overhangs && !galil => ((compared * m) as u64, windows),
        Some(LastWindowForgotten) if !overhangs => {
            homework(&oracle::run(&t[..t.len() - 1], &x, options), options)
        }
        Some(FirstPosition) if has_table && !galil => with_first_positions(&t, &x, options),
        Some(JumpAfterMatch) if !overhangs && !has_own_jump && options.stop == Stop::All => {
            jumping(&t, &x, *options)
        }
        Some(NumberedFromOne) => (count, windows.iter().map(|i| i + 1).collect()),
        Some(NumberedByLastSymbol) => (count, windows.iter().map(|i| i + m - 1).collect()),
        _ => return None,
    })
}

fn check(t: &str, x: &str, options: SearchOptions, slip: Option<Slip>, asked: (bool, bool)) {
    let as_answer = |(count, windows)| answer(asked.0.then_some(count), asked.1.then_some(windows));
    let by_hand = |options: &_, slip| done_by_hand(t, x, options, slip).map(as_answer);
    let Some(given) = by_hand(&options, slip) else { return };
    let found = explain(&Text::chars(t).unwrap(), x, &given, &options).unwrap();

    let is_needed = by_hand(&options, None).as_ref() != Some(&given);
    let place = found.iter().position(|one| one.options == options && one.slip == slip);
    if is_needed {
        assert!(place.is_some(), "{options:?} {slip:?} is missing for {x} in {t}");
    } else {
        assert_eq!((found[0].options, found[0].slip), (options, None));
        assert_eq!(found.iter().filter(|one| one.options == options).count(), 1);
    }
    assert!(
        found.is_sorted_by_key(|one| (
            one.slip.is_some(),
            one.options.algorithm != options.algorithm
        ))
    );
    // Preprocessing may also be counted without its entries.
    for one in found.iter().filter(|one| one.slip != Some(PreprocessingIncluded)) {
        assert!(by_hand(&one.options, one.slip).is_none_or(|theirs| theirs == given), "{one:?}");
    }
}

fn any_options() -> impl Strategy<Value = SearchOptions> {
    options().prop_flat_map(select).prop_map(|mut options| {
        if options.algorithm != Horspool && options.after_match == AfterMatch::Table {
            options.after_match = AfterMatch::One;
        }
        options
    })
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_slip_is_named_and_nothing_else(
        (t, x) in prop_oneof![("[ab]{1,24}", "[ab]{1,4}"), ("[abc]{60,90}", "[abc]{2,5}")],
        options in any_options(),
        asked in select(vec![(true, false), (false, true), (true, true)]),
    ) {
        for slip in SLIPS.map(Some).into_iter().chain([None]) {
            check(&t, &x, options, slip, asked);
        }
    }
}

/// Long enough for the fast paths, and for several slices.
#[test]
fn slips_are_found_in_a_long_text() {
    let mut random = fastrand::Rng::with_seed(1830);
    let mut t: String = (0..12_000).map(|_| random.char('a'..='d')).collect();
    t += "abababab";
    for (algorithm, slip) in
        [(Horspool, JumpAfterMatch), (BoyerMoore, FirstPosition), (Naive, UnequalOnly)]
    {
        check(&t, "ababab", SearchOptions::new(algorithm), Some(slip), (true, false));
    }
}

#[test]
fn an_empty_answer_is_refused_and_an_impossible_one_has_no_explanation() {
    let (text, options) = (Text::chars("abcabc").unwrap(), SearchOptions::default());
    let empty = explain(&text, "abc", &Answer::default(), &options);
    assert!(matches!(empty, Err(Error::BadArgument { argument: "answer", .. })));
    for impossible in [answer(Some(u64::MAX), None), answer(None, Some(vec![3, 0, usize::MAX]))] {
        assert_eq!(explain(&text, "abc", &impossible, &options), Ok(vec![]));
    }
}
