//! The fast paths that only a long text or the default hash takes, against the definitions.

use crate::{common::seeded, oracle, properties::options};
use algotexte::*;
use proptest::{prelude::*, sample::select};

/// Random bytes, or a repeated word with a few changed, where searches that start apart seldom meet.
fn text(random: &mut fastrand::Rng, length: usize, symbols: u16, period: usize) -> Vec<u8> {
    let mut t: Vec<u8> = (0..length).map(|_| random.u16(..symbols) as u8).collect();
    for position in period..length {
        if random.u16(..3000) > 0 {
            t[position] = t[position - period];
        }
    }
    t
}

fn check(text: &Text, t: &[u32], pattern: &[u8], x: &[u32], options: &SearchOptions) {
    let expected = oracle::run(t, x, options);
    let SearchResult { matches, cost, .. } = search(text, pattern, options).unwrap();
    assert_eq!(
        (cost.comparisons, cost.windows, cost.hash_hits.unwrap_or(0)),
        (expected.compared.len() as u64, expected.windows, expected.hash_hits),
        "{options:?}"
    );
    assert!(matches == expected.matches, "{options:?}");
}

fn jumping(all: Vec<SearchOptions>) -> impl Iterator<Item = SearchOptions> {
    use Algorithm::*;
    let wanted = |options: &SearchOptions| {
        matches!(options.algorithm, Horspool | BadCharacter | BoyerMoore | Sunday)
    };
    all.into_iter().filter(wanted)
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn counts_follow_the_definitions(
        seed: u64,
        length in prop_oneof![8_100..9_000usize, 32_700..32_900usize, 70_000..70_100usize],
        symbols in select(vec![2, 4, 30, 256]),
        period in prop_oneof![Just(usize::MAX), 1..20usize],
        m in prop_oneof![4 => 1..12usize, 1 => 12..40usize],
        changed: bool,
        all in options(),
    ) {
        let mut random = fastrand::Rng::with_seed(seed);
        let bytes = text(&mut random, length, symbols, period);
        let mut pattern = bytes[random.usize(..=length - m)..][..m].to_vec();
        if changed {
            pattern[random.usize(..m)] = random.u8(..);
        }
        let codes = |bytes: &[u8]| bytes.iter().copied().map(u32::from).collect::<Vec<_>>();
        let (text, t, x) = (Text::bytes(&bytes).unwrap(), codes(&bytes), codes(&pattern));
        let mut hashing = SearchOptions::new(Algorithm::RabinKarp);
        (hashing.stop, hashing.verify) = (all[0].stop, all[0].verify);
        for options in jumping(all).chain([hashing]) {
            check(&text, &t, &pattern, &x, &options);
        }
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    /// A count multiplies one cycle where the text repeats. A trace never does.
    #[test]
    fn repeats_are_counted_in_full(
        seed: u64,
        symbols in select(vec![1, 2, 3]),
        period in prop_oneof![1..4usize, 4..70usize],
        m in prop_oneof![4 => 1..12usize, 1 => 12..300usize],
        changed: bool,
        all in options(),
    ) {
        let mut random = fastrand::Rng::with_seed(seed);
        let length = random.usize(2_400..12_000);
        let bytes = text(&mut random, length, symbols, period);
        let mut pattern = bytes[random.usize(..=length - m)..][..m].to_vec();
        if changed {
            pattern[random.usize(..m)] = random.u8(..4);
        }
        let text = Text::bytes(&bytes).unwrap();
        for options in &all {
            let SearchResult { matches, cost, .. } = search(&text, &pattern, options).unwrap();
            let trace = Trace::new(&text, &pattern, options).unwrap();
            prop_assert_eq!((cost, &matches[..]), (trace.cost(), trace.matches()), "{:?}", options);
        }
    }
}

/// The textbooks' `m(n - m + 1)`, at a size that only multiplying can reach in a test.
#[test]
fn worst_cases_reach_their_bound() {
    let (n, m) = (2_000_000, 5_000);
    let (text, run) = (Text::chars(&"a".repeat(n)).unwrap(), "a".repeat(m - 1));
    for (algorithm, pattern, matches) in [
        (Algorithm::Naive, format!("{run}b"), 0),
        (Algorithm::Horspool, format!("b{run}"), 0),
        (Algorithm::Horspool, format!("a{run}"), n - m + 1),
    ] {
        let result = search(&text, pattern, &SearchOptions::new(algorithm)).unwrap();
        assert_eq!(result.cost.comparisons, m as u64 * (n - m + 1) as u64);
        assert!(result.matches.into_iter().eq(0..matches));
    }
}

/// With 256 symbols in the text, one that only the pattern has does not fit a byte. Nor does the
/// shift of a pattern over 255 symbols.
#[test]
fn ranks_and_shifts_at_the_edge_of_a_byte() {
    let mut random = fastrand::Rng::with_seed(1830);
    let mut source: String = ('Ā'..).take(256).collect();
    source.extend((0..9000).map(|_| ['Ā', 'ā', 'Ă'][random.usize(..3)]));
    let codes = |string: &str| string.chars().map(u32::from).collect::<Vec<_>>();
    let text = Text::chars(&source).unwrap();
    let absent = [254, 255, 257].map(|length| "z".repeat(length));
    for pattern in ["Āzā".into(), "āāz".into(), "zĀ".into()].into_iter().chain(absent) {
        for options in jumping(Algorithm::ALL.iter().copied().map(SearchOptions::new).collect()) {
            check(&text, &codes(&source), pattern.as_bytes(), &codes(&pattern), &options);
        }
    }
}
