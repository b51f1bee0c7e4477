use super::*;
use crate::{Algorithm, SearchOptions, Step, Stop, Text, Trace, teaching::explain::candidates};
use std::collections::HashSet;

#[test]
fn the_small_trials_are_all_there_once_and_in_order_of_size() {
    let small = Trials::like(b"gigogne").unwrap().small;
    let words =
        |letters: usize, least: u32, most: u32| (least..=most).map(|k| letters.pow(k)).sum();
    let pairs = |letters, n, m| -> usize {
        let (texts, patterns): (usize, usize) = (words(letters, 0, n), words(letters, 1, m));
        texts * patterns
    };
    assert_eq!(small.len(), pairs(2, 7, 4) + pairs(3, 5, 3) - pairs(2, 5, 3));
    assert_eq!(small.iter().collect::<HashSet<_>>().len(), small.len());
    assert!(small.is_sorted_by_key(|(text, pattern, _)| text.len() + pattern.len()));
}

#[test]
fn every_trial_has_its_right_answer_in_the_students_alphabet() {
    for (sample, letters) in [("GATTACA", "ACGT"), ("31415", "0123456789")] {
        let Trials { guides, probes, small, larger } = Trials::like(sample.as_bytes()).unwrap();
        let shortened = smaller(larger[0].0.as_bytes(), larger[0].1.as_bytes()).unwrap();
        assert!(
            shortened
                .iter()
                .all(|(t, x, _)| t.len() + x.len() < larger[0].0.len() + larger[0].1.len())
        );
        for (text, pattern, matches) in [guides, probes, small, larger, shortened].concat() {
            let starts = (0..text.len()).filter(|&i| text[i..].starts_with(&pattern));
            assert_eq!(matches, starts.collect::<Vec<_>>());
            assert!(text.chars().chain(pattern.chars()).all(|symbol| letters.contains(symbol)));
        }
    }
}

fn observation(text: &str, pattern: &str, compared: Vec<i32>) -> Observation {
    Observation {
        text: Text::chars(text).unwrap(),
        pattern: pattern.into(),
        compared,
        positions: vec![i32::MIN],
        claimed: None,
        preprocessing: 0,
        read: 0,
        valued: 0,
        goes_back: false,
    }
}

/// Were the probes too few, one variant would be taken for another.
#[test]
fn the_probes_tell_the_variants_apart() {
    let probes = Trials::like(b"a").unwrap().probes;
    let near = SearchOptions::new(Algorithm::Naive);
    for candidate in candidates(&near) {
        let options = candidate.options;
        let compares_little =
            matches!(options.algorithm, Algorithm::Automaton | Algorithm::RabinKarp);
        // Where the forms of the bad character differ, Boyer-Moore's good suffix is the larger shift.
        let is_twin = options.algorithm == Algorithm::BoyerMoore
            && options.bad_character != near.bad_character;
        if is_twin || candidate.slip.is_some() || options.stop == Stop::First || compares_little {
            continue;
        }
        let observe = |(text, pattern, _): &(String, String, _)| {
            let trace = Trace::new(&Text::chars(text).unwrap(), pattern, &options).unwrap();
            let compared =
                trace.steps(0, trace.length() as usize).into_iter().flat_map(|step| match step {
                    Step::Compare { window, index, .. } => {
                        vec![(window + index) as i32, index as i32]
                    }
                    _ => vec![],
                });
            observation(text, pattern, compared.collect())
        };
        let named = identify(&probes.iter().map(observe).collect::<Vec<_>>(), Stop::All).search;
        assert_eq!(named, Some(candidate));
    }
}

#[test]
fn nonsense_is_not_named() {
    let seen = observation("abab", "ab", vec![i32::MIN, i32::MAX, 7, -3, 1]);
    let identity = identify(&[seen], Stop::All);
    assert_eq!((identity.search, identity.numbering, identity.counting), (None, None, None));
}
