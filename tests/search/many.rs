//! Several patterns at once, against one brute-force search each.

use crate::{common::seeded, oracle};
use algotexte::*;
use proptest::{collection::vec, prelude::*, sample::select};
use std::collections::BTreeMap;

fn codes(text: &str) -> Vec<u32> {
    text.chars().map(u32::from).collect()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn one_pass_equals_one_search_each(
        t in "[abé😀]{0,80}",
        patterns in vec("[abé😀]{1,3}|[abz]{1,9}", 0..12),
        stop in select(vec![Stop::All, Stop::First]),
        verify in any::<bool>(),
        base in select(vec![1, 256, u32::MAX]),
        modulus in select(vec![2, 17, 256, (1 << 31) - 1, u32::MAX - 4]),
    ) {
        let mut options = SearchOptions::new(Algorithm::RabinKarp);
        (options.stop, options.verify, options.base, options.modulus) = (stop, verify, base, modulus);
        let ManyResult { matches, cost, .. } =
            search_many(&Text::chars(&t).unwrap(), &patterns, &options).unwrap();

        let runs: Vec<_> = patterns.iter().map(|x| oracle::run(&codes(&t), &codes(x), &options)).collect();
        let total = |count: fn(&oracle::Run) -> u64| runs.iter().map(count).sum::<u64>();
        prop_assert!(matches.iter().eq(runs.iter().map(|run| &run.matches)));
        prop_assert_eq!(cost.comparisons, total(|run| run.compared.len() as u64));
        prop_assert_eq!(cost.hash_hits, total(|run| run.hash_hits));
        prop_assert_eq!(cost.collisions, total(|run| run.collisions));

        let mut windows_by_length = BTreeMap::new();
        for (x, run) in patterns.iter().zip(&runs) {
            let longest_run = windows_by_length.entry(x.chars().count()).or_insert(0);
            *longest_run = run.windows.max(*longest_run);
        }
        prop_assert_eq!(cost.hashes, windows_by_length.values().sum::<u64>());
        prop_assert_eq!(cost.windows, windows_by_length.into_values().max().unwrap_or(0));
    }
}

#[test]
fn a_long_text_is_searched_to_its_last_symbol() {
    let text = Text::chars(&("ab".repeat(400_000) + "c")).unwrap();
    let result = search_many(&text, &["c", "abc", "bb"], &SearchOptions::default()).unwrap();
    assert_eq!(result.matches, [vec![800_000], vec![799_998], vec![]]);
}

#[test]
fn bad_lists_are_refused() {
    let (text, options) = (Text::chars("abc").unwrap(), SearchOptions::default());
    assert_eq!(search_many(&text, &["a", ""], &options), Err(Error::EmptyPattern));
    assert!(search_many(&text, &["a"; 1000], &options).is_ok());
    let too_many = Error::TooManyPatterns { count: 1001, limit: 1000 };
    assert_eq!(search_many(&text, &["a"; 1001], &options), Err(too_many));
}
