//! RLE, LZ77 and LZ78: published answers, and their definitions written plainly as the oracle.

mod common;

use algotexte::{
    Error, Lz77Options, Lz77Token, Lz78Token, RleOptions, RleToken, Symbol, Text, lz77, lz78, rle,
    unlz77, unlz78, unrle,
};
use proptest::prelude::*;

fn copy(distance: u32, length: u32, symbol: Option<char>) -> Lz77Token {
    Lz77Token { distance, length, symbol: symbol.map(Symbol::Char) }
}

fn known(index: u32, symbol: Option<char>) -> Lz78Token {
    Lz78Token { index, symbol: symbol.map(Symbol::Char) }
}

fn run(count: u32, symbol: char) -> RleToken {
    RleToken { count, symbol: Symbol::Char(symbol) }
}

fn sliding(window: u32, max_length: u32) -> Lz77Options {
    let mut options = Lz77Options::default();
    (options.window, options.max_length) = (window, max_length);
    options
}

fn bits_of(largest: usize) -> u64 {
    format!("{largest:b}").len() as u64
}

fn symbol_bits(symbol: Option<char>) -> u64 {
    symbol.map_or(0, |symbol| 8 * symbol.len_utf8() as u64)
}

fn plain_lz77(text: &[char], window: usize, max_length: usize) -> (Vec<Lz77Token>, u64) {
    let (mut tokens, mut bits, mut i) = (Vec::new(), 0, 0);
    while i < text.len() {
        let (mut distance, mut length) = (0, 0);
        for back in 1..=window.min(i) {
            let pairs = text[i..].iter().zip(&text[i - back..]).take(max_length);
            let common = pairs.take_while(|(one, other)| one == other).count();
            if common > length {
                (distance, length) = (back, common);
            }
        }
        let symbol = text.get(i + length).copied();
        tokens.push(copy(distance as u32, length as u32, symbol));
        bits += bits_of(window.min(i)) + bits_of(max_length) + symbol_bits(symbol);
        i += length + 1;
    }
    (tokens, bits)
}

fn plain_lz78(mut text: &str) -> (Vec<Lz78Token>, u64) {
    let (mut phrases, mut tokens, mut bits) = (vec![""], Vec::new(), 0);
    while !text.is_empty() {
        let fitting = phrases.iter().zip(0..).filter(|(phrase, _)| text.starts_with(**phrase));
        let (phrase, index) = fitting.max_by_key(|(phrase, _)| phrase.len()).unwrap();
        let symbol = text[phrase.len()..].chars().next();
        tokens.push(known(index, symbol));
        bits += bits_of(phrases.len() - 1) + symbol_bits(symbol);
        let (new, rest) = text.split_at(phrase.len() + symbol.map_or(0, char::len_utf8));
        phrases.push(new);
        text = rest;
    }
    (tokens, bits)
}

#[test]
fn published_answers() {
    // NSI practical paper 2026, no. 1.
    let runs = rle(&Text::chars("444055").unwrap(), RleOptions::default()).unwrap();
    assert_eq!(runs.tokens, [run(3, '4'), run(1, '0'), run(2, '5')]);
    // A common worked example.
    let copies = lz77(&Text::chars("abracadabra").unwrap(), Lz77Options::default()).unwrap();
    let expected = [(0, 0, 'a'), (0, 0, 'b'), (0, 0, 'r'), (3, 1, 'c'), (2, 1, 'd')];
    assert_eq!(copies.tokens[..5], expected.map(|(d, n, c)| copy(d, n, Some(c))));
    assert_eq!(copies.tokens[5..], [copy(7, 4, None)]);
}

#[test]
fn a_bad_token_is_named() {
    let a = Some('a');
    assert_eq!(unrle(&[run(1, 'a'), run(0, 'b')]), Err(Error::EmptyRun { position: 1 }));
    for distance in [0, 2] {
        let fault = Error::BadDistance { distance, position: 1, written: 1 };
        assert_eq!(unlz77(&[copy(0, 0, a), copy(distance, 1, a)]), Err(fault));
    }
    let fault = Error::UndefinedPhrase { index: 2, position: 1 };
    assert_eq!(unlz78(&[known(0, a), known(2, a)]), Err(fault));
    let missing = Err(Error::MissingSymbol { position: 1 });
    assert_eq!(unlz78(&[known(0, a), known(1, None), known(0, a)]), missing);
    assert_eq!(unlz77(&[copy(0, 0, a), copy(0, 0, None)]), missing);
    let byte = RleToken { count: 1, symbol: Symbol::Byte(200) };
    assert_eq!(unrle(&[byte, run(1, 'é')]), Err(Error::BadToken { position: 1 }));
}

#[test]
fn a_bad_option_is_named() {
    let text = Text::chars("a").unwrap();
    for (options, name) in [(sliding(0, 1), "window"), (sliding(1, 0), "maxLength")] {
        let refusal = lz77(&text, options);
        assert!(
            matches!(refusal, Err(algotexte::Error::BadOption { option, .. }) if option == name)
        );
    }
}

#[test]
fn tokens_that_spell_gigabytes_are_refused() {
    let refusal = Err(Error::OutputTooLarge { limit: 64 << 20 });
    assert_eq!(unrle(&[run(u32::MAX, 'a'); 2]), refusal);
    assert_eq!(unlz77(&[copy(0, 0, Some('a')), copy(1, u32::MAX, Some('a'))]), refusal);
    assert_eq!(unlz78(&Vec::from_iter((0..20_000).map(|index| known(index, Some('a'))))), refusal);
}

#[test]
fn the_start_of_the_novel_is_cut_as_the_definition_says() {
    let Some(novel) = common::data("texts/rouge-et-noir-one-line.txt") else { return };
    let start: Vec<char> = str::from_utf8(&novel).unwrap().chars().take(10_000).collect();
    let text = Text::chars(&String::from_iter(&start)).unwrap();
    let coded = lz77(&text, Lz77Options::default()).unwrap();
    assert!((coded.tokens, coded.bits) == plain_lz77(&start, 4095, 15));
}

proptest! {
    #![proptest_config(common::seeded(300))]

    #[test]
    fn runs_are_the_definition_s(text in "(a{1,9}|é|😀{1,3}){0,20}", max_run in 1..8u32) {
        let mut options = RleOptions::default();
        options.max_run = max_run;
        let coded = rle(&Text::chars(&text).unwrap(), options).unwrap();
        let symbols: Vec<char> = text.chars().collect();
        let runs = symbols.chunk_by(char::eq).flat_map(|run| run.chunks(max_run as usize));
        let size = |run: &[char]| bits_of(max_run as usize) + symbol_bits(Some(run[0]));
        prop_assert_eq!(coded.bits, runs.clone().map(size).sum::<u64>());
        prop_assert!(runs.map(|one| run(one.len() as u32, one[0])).eq(coded.tokens.clone()));
        prop_assert_eq!(unrle(&coded.tokens).unwrap(), text.as_bytes());
    }

    #[test]
    fn copies_are_the_definition_s(text in "[aaabé😀]{0,150}", window in 1..40u32, most in 1..9u32) {
        let coded = lz77(&Text::chars(&text).unwrap(), sliding(window, most)).unwrap();
        prop_assert_eq!(unlz77(&coded.tokens).unwrap(), text.as_bytes());
        let expected = plain_lz77(&Vec::from_iter(text.chars()), window as usize, most as usize);
        prop_assert_eq!((coded.tokens, coded.bits), expected);
    }

    #[test]
    fn phrases_are_the_definition_s(text in "[aaabé😀]{0,150}|[a-z]{0,60}") {
        let coded = lz78(&Text::chars(&text).unwrap()).unwrap();
        prop_assert_eq!(unlz78(&coded.tokens).unwrap(), text.as_bytes());
        prop_assert_eq!((coded.tokens, coded.bits), plain_lz78(&text));
    }

    #[test]
    fn any_bytes_come_back(bytes in prop::collection::vec(253..=255u8, 0..80)) {
        let text = Text::bytes(&bytes).unwrap();
        prop_assert_eq!(&unrle(&rle(&text, RleOptions::default())?.tokens)?, &bytes);
        prop_assert_eq!(&unlz77(&lz77(&text, Lz77Options::default())?.tokens)?, &bytes);
        prop_assert_eq!(&unlz78(&lz78(&text)?.tokens)?, &bytes);
    }
}
