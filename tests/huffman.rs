//! Huffman's code: published answers, and the properties that make it what it is.

mod common;

use algotexte::{
    Error, Frequencies, Huffman, HuffmanOptions, LeafOrder, Lighter, Symbol, Text, Ties, Unit,
    huffman, shannon_fano,
};
use proptest::prelude::*;

fn options() -> impl Strategy<Value = HuffmanOptions> {
    let leaf_order =
        prop::sample::select(&[LeafOrder::Symbol, LeafOrder::FirstSeen, LeafOrder::Reverse]);
    let ties = prop::sample::select(&[Ties::MergedLast, Ties::MergedFirst, Ties::BeforeLeaves]);
    let lighter = prop::sample::select(&[Lighter::Left, Lighter::Right]);
    (leaf_order, ties, lighter).prop_map(|(leaf_order, ties, lighter)| {
        let mut options = with(leaf_order, ties);
        options.lighter = lighter;
        options
    })
}

fn with(leaf_order: LeafOrder, ties: Ties) -> HuffmanOptions {
    let mut options = HuffmanOptions::default();
    (options.leaf_order, options.ties) = (leaf_order, ties);
    options
}

fn lettered(counts: &[u64]) -> Frequencies {
    Frequencies::new(('a'..).map(Symbol::Char).zip(counts.iter().copied())).unwrap()
}

fn of_counts(counts: &[u64], options: HuffmanOptions) -> Huffman {
    huffman(lettered(counts), options)
}

/// Shannon and Fano's codes for falling counts, found by trying every cut.
fn cut_codes(counts: &[u64]) -> Vec<String> {
    let gap = |&cut: &usize| counts[..cut].iter().sum::<u64>().abs_diff(counts[cut..].iter().sum());
    let Some(cut) = (1..counts.len()).rev().min_by_key(gap) else { return vec![String::new()] };
    let part = |bit, counts| cut_codes(counts).into_iter().map(move |code| format!("{bit}{code}"));
    part(0, &counts[..cut]).chain(part(1, &counts[cut..])).collect()
}

fn codes(code: &Huffman) -> Vec<String> {
    code.codes().map(|row| row.code).collect()
}

/// The cost of the best tree, found by trying every way to split the leaves.
fn least_bits(counts: &[u64]) -> u64 {
    let mut best = vec![0; 1 << counts.len()];
    for set in (1..best.len()).filter(|set| set.count_ones() > 1) {
        let weight: u64 =
            (0..counts.len()).filter(|leaf| set >> leaf & 1 == 1).map(|leaf| counts[leaf]).sum();
        let splits = (1..set).filter(|left| left & set == *left);
        best[set] = weight + splits.map(|left| best[left] + best[set ^ left]).min().unwrap();
    }
    best[best.len() - 1]
}

#[test]
fn published_answers() {
    let cases = common::published("huffman");
    assert!(!cases.is_empty());
    for case in cases {
        let symbol = |name: &str| Symbol::Char(name.parse().unwrap());
        let frequencies = match case["frequencies"].as_object() {
            Some(table) => Frequencies::new(
                table.iter().map(|(name, count)| (symbol(name), count.as_u64().unwrap())),
            )
            .unwrap(),
            None => Frequencies::from(&Text::chars(case["text"].as_str().unwrap()).unwrap()),
        };
        let ties = if case["options"]["ties"] == "merged-first" {
            Ties::MergedFirst
        } else {
            Ties::MergedLast
        };
        let code = huffman(frequencies, with(LeafOrder::Symbol, ties));
        for (name, expected) in case["expected"]["codes"].as_object().into_iter().flatten() {
            assert_eq!(code.code(symbol(name)).as_deref(), expected.as_str(), "{}", case["id"]);
        }
        if let Some(bits) = case["expected"]["bits"].as_u64() {
            assert_eq!(code.bits(), bits, "{}", case["id"]);
        }
    }
}

#[test]
fn tied_leaves_come_in_the_chosen_order() {
    let text = Text::chars("bdac").unwrap();
    let with = |leaf_order| codes(&huffman(&text, with(leaf_order, Ties::MergedLast)));
    assert_eq!(with(LeafOrder::Symbol), ["00", "01", "10", "11"]);
    assert_eq!(with(LeafOrder::FirstSeen), ["10", "00", "11", "01"]);
    assert_eq!(with(LeafOrder::Reverse), ["11", "10", "01", "00"]);
}

#[test]
fn a_merged_tree_goes_before_or_after_every_tree_of_its_weight() {
    let with = |ties| codes(&of_counts(&[1, 1, 1, 1, 2], with(LeafOrder::Symbol, ties)));
    assert_eq!(with(Ties::MergedLast), ["110", "111", "00", "01", "10"]);
    assert_eq!(with(Ties::MergedFirst), ["110", "111", "100", "101", "0"]);
    assert_eq!(with(Ties::BeforeLeaves), ["100", "101", "110", "111", "0"]);
}

#[test]
fn an_empty_text_has_no_code_and_a_lone_symbol_has_0() {
    let empty = huffman(&Text::chars("").unwrap(), HuffmanOptions::default());
    assert_eq!((codes(&empty).len(), empty.bits(), empty.serialize().len()), (0, 0, 0));
    assert_eq!(empty.decode("0"), Err(Error::NoSuchBranch { position: 0 }));

    let lone = of_counts(&[0, 5], HuffmanOptions::default());
    assert_eq!((codes(&lone), lone.bits()), (vec!["0".to_owned()], 5));
    assert_eq!(lone.decode("00"), Ok(vec![Symbol::Char('b'); 2]));
    assert_eq!(lone.decode("001"), Err(Error::NoSuchBranch { position: 2 }));
}

#[test]
fn fibonacci_counts_give_codes_past_64_bits() {
    let counts: Vec<u64> = std::iter::successors(Some((1, 1)), |&(a, b)| Some((b, a + b)))
        .map(|(a, _)| a)
        .take(80)
        .collect();
    let lengths =
        codes(&of_counts(&counts, HuffmanOptions::default())).into_iter().map(|code| code.len());
    assert!(lengths.eq([79].into_iter().chain((1..=79).rev())));
}

#[test]
fn bad_input_is_named() {
    let (a, z) = (Symbol::Char('a'), Symbol::Char('z'));
    assert_eq!(
        Frequencies::new([(a, 1), (z, 2), (a, 3)]).err(),
        Some(Error::RepeatedSymbol { symbol: a })
    );
    assert_eq!(Frequencies::new([(a, u64::MAX), (z, 2)]).err(), Some(Error::WeightsTooLarge));

    let code = of_counts(&[3, 2, 1], HuffmanOptions::default());
    assert_eq!(
        code.encode(&Text::chars("abzy").unwrap()),
        Err(Error::NotInAlphabet { symbol: z, position: 2 })
    );
    assert_eq!(code.decode("0 11 1"), Err(Error::UnfinishedCode { position: 3 }));
    assert_eq!(code.decode("0 z"), Err(Error::NotABit { symbol: z, position: 1 }));
}

proptest! {
    #![proptest_config(common::seeded(200))]

    #[test]
    fn no_prefix_code_is_shorter(counts in prop::collection::vec(1..12u64, 2..8), options in options()) {
        prop_assert_eq!(of_counts(&counts, options).bits(), least_bits(&counts));
    }

    #[test]
    fn shannon_fano_cuts_where_the_sums_are_nearest(mut counts in prop::collection::vec(1..12u64, 2..8)) {
        counts.sort_by(|a, b| b.cmp(a));
        let code = shannon_fano(lettered(&counts), HuffmanOptions::default());
        prop_assert_eq!(codes(&code), cut_codes(&counts));
        prop_assert!(code.bits() >= least_bits(&counts));
    }

    #[test]
    fn no_code_begins_another(counts in prop::collection::vec(1..40u64, 1..60), options in options()) {
        let mut codes = codes(&of_counts(&counts, options));
        codes.sort();
        prop_assert!(codes.windows(2).all(|pair| !pair[1].starts_with(&pair[0])));
    }

    #[test]
    fn a_text_comes_back(source in "[ab#*é😀\n]{0,60}", bytes: bool, options in options()) {
        let text = Text::new(&source, if bytes { Unit::Byte } else { Unit::Char }).unwrap();
        let code = huffman(&text, options);
        let bits = code.encode(&text).unwrap();
        prop_assert_eq!(bits.len() as u64, code.bits());
        prop_assert!(code.decode(&bits).unwrap().into_iter().eq((0..).map_while(|position| text.get(position))));
    }
}
