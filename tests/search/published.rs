//! Answers printed in courses and textbooks.

use crate::common;
use algotexte::*;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

fn read_options(given: &Value) -> SearchOptions {
    fn read<T: DeserializeOwned>(value: &Value) -> T {
        serde_json::from_value(value.clone()).unwrap()
    }
    let mut options = SearchOptions::default();
    for (name, value) in given.as_object().unwrap() {
        match name.as_str() {
            "algorithm" => options.algorithm = read(value),
            "stop" => options.stop = read(value),
            "afterMatch" => options.after_match = read(value),
            "overhang" => options.overhang = read(value),
            "badCharacter" => options.bad_character = read(value),
            "goodSuffix" => options.good_suffix = read(value),
            "digits" => options.digits = read(value),
            "base" => options.base = read(value),
            "modulus" => options.modulus = read(value),
            _ => panic!("unknown option {name}"),
        }
    }
    options
}

fn read_text(case: &Value) -> Option<Text> {
    let Some(file) = case["file"].as_str() else {
        return Text::chars(case["text"].as_str().unwrap()).ok();
    };
    let mut text = String::from_utf8(common::data(file)?).unwrap();
    if file.starts_with("genome/") {
        text = text.lines().skip(1).collect();
    }
    Some(Text::chars(&text).unwrap())
}

fn visited(trace: &Trace) -> Vec<usize> {
    let windows = trace.steps(0, usize::MAX).into_iter().filter_map(|step| match step {
        Step::Compare { window, .. } => Some(window),
        _ => None,
    });
    let mut windows: Vec<_> = windows.collect();
    windows.dedup();
    windows
}

#[test]
fn published_cases() {
    let cases = common::published("search");
    assert!(!cases.is_empty());
    for case in cases {
        let Some(text) = read_text(&case) else { continue };
        let (pattern, mut options) =
            (case["pattern"].as_str().unwrap(), read_options(&case["options"]));
        let trace = Trace::new(&text, pattern, &options).unwrap();
        for (name, expected) in case["expected"].as_object().unwrap() {
            let actual = match name.as_str() {
                "first" => json!(trace.matches().first().map_or(-1, |&first| first as i64)),
                "count" => json!(trace.matches().len()),
                "matches" => json!(trace.matches()),
                "patternHash" => json!(trace.tables().pattern_hash),
                "visited" => json!(visited(&trace)),
                _ => json!(trace.cost())[name].clone(),
            };
            assert_eq!(&actual, expected, "{name} of {}", case["id"]);
        }
        for &algorithm in Algorithm::ALL {
            options.algorithm = algorithm;
            assert_eq!(search(&text, pattern, &options).unwrap().matches, trace.matches());
        }
    }
}

fn trace(algorithm: Algorithm, pattern: &str, text: &str) -> Trace {
    Trace::new(&Text::chars(text).unwrap(), pattern, &SearchOptions::new(algorithm)).unwrap()
}

#[test]
fn classroom_tables() {
    let shifts = |pattern| {
        let entries = trace(Algorithm::Horspool, pattern, "").tables().shift.unwrap();
        entries
            .iter()
            .map(|e| format!("{}{}", e.symbol, e.value).replace('"', ""))
            .collect::<Vec<_>>()
    };
    assert_eq!(shifts("nouille"), ["n6", "o5", "u4", "i3", "l1"]);
    assert_eq!(shifts("GATTACA"), ["G6", "A2", "T3", "C1"]);
    assert_eq!(
        trace(Algorithm::Kmp, "grigou", "").tables().fallback.unwrap(),
        [-1, 0, 0, -1, 1, 0]
    );
    let good_suffix = trace(Algorithm::BoyerMoore, "GCAGAGAG", "").tables().good_suffix.unwrap();
    assert_eq!(good_suffix, [7, 7, 7, 2, 7, 4, 7, 1]);
}

#[test]
fn classroom_counts() {
    use Algorithm::*;
    for (algorithm, expected) in [(Horspool, 12), (BadCharacter, 14), (BoyerMoore, 8), (Naive, 22)]
    {
        assert_eq!(trace(algorithm, "aababab", "aabbbababacaabbaba").cost().comparisons, expected);
    }
    assert_eq!(visited(&trace(BadCharacter, "CGGCAG", "CAATGTCTGTACGGCAG")), [0, 6, 8, 10, 11]);
}

/// Charras and Lecroq, Handbook of Exact String Matching Algorithms, "Quick Search".
#[test]
fn quick_search() {
    let trace = trace(Algorithm::Sunday, "GCAGAGAG", "GCATCGCAGAGAGTATACAGTACG");
    let Cost { comparisons, windows, .. } = trace.cost();
    assert_eq!((trace.matches(), comparisons, windows), (&[5][..], 15, 5));
}

/// Worked by hand from the rule of CPython's `fastsearch.h`.
#[test]
fn python_find() {
    let needle = trace(Algorithm::PythonFind, "NEEDLE", "FINDINAHAYSTACKNEEDLE");
    let Cost { comparisons, windows, .. } = needle.cost();
    assert_eq!((needle.matches(), comparisons, windows), (&[15][..], 9, 4));
    // `!` is 33 and `a` is 97: a false positive, where `?` allows the jump.
    assert_eq!(visited(&trace(Algorithm::PythonFind, "ab", "zz!zzab")), [0, 1, 4, 5]);
    assert_eq!(visited(&trace(Algorithm::PythonFind, "ab", "zz?zzab")), [0, 3, 4, 5]);
}
