//! LZW as it is taught: published answers, and a plain dictionary of words as the oracle.

mod common;

use algotexte::{Error, LzwAlphabet, LzwOptions, Symbol, Text, Unit, lzw, unlzw};
use proptest::prelude::*;
use serde_json::Value;

fn letters(letters: &str) -> LzwAlphabet {
    LzwAlphabet::Symbols(letters.chars().map(Symbol::Char).collect())
}

fn with(alphabet: LzwAlphabet) -> LzwOptions {
    numbered(alphabet, 0, false, None)
}

fn numbered(
    alphabet: LzwAlphabet,
    first_code: u32,
    end_code: bool,
    width: Option<u32>,
) -> LzwOptions {
    let mut options = LzwOptions::default();
    (options.alphabet, options.first_code) = (alphabet, first_code);
    (options.end_code, options.width) = (end_code, width);
    options
}

/// The codes and their bits, straight from the definition.
fn oracle(mut text: &str, alphabet: &str, options: &LzwOptions) -> (Vec<u32>, u64) {
    let mut words: Vec<Option<String>> = vec![None; options.first_code as usize];
    words.extend(alphabet.chars().map(|letter| Some(letter.into())));
    let clear_code = options.clear_code.then_some(words.len() as u32);
    words.extend(clear_code.map(|_| None));
    let end_code = options.end_code.then_some(words.len());
    words.extend(end_code.map(|_| None));

    let width =
        |known: usize| options.width.map_or(format!("{:b}", known - 1).len() as u64, u64::from);
    let (mut codes, mut bits) =
        (Vec::from_iter(clear_code), clear_code.map_or(0, |_| width(words.len())));
    while !text.is_empty() {
        let known = words.iter().zip(0..).filter_map(|(word, code)| Some((word.clone()?, code)));
        let (word, code) = known
            .filter(|(word, _)| text.starts_with(word))
            .max_by_key(|(word, _)| word.len())
            .unwrap();
        codes.push(code);
        bits += width(words.len());
        text = &text[word.len()..];
        if let Some(next) = text
            .chars()
            .next()
            .filter(|_| options.width.is_none_or(|width| words.len() < 1 << width))
        {
            words.push(Some(format!("{word}{next}")));
        }
    }
    codes.extend(end_code.map(|code| code as u32));
    (codes, bits + end_code.map_or(0, |_| width(words.len())))
}

#[test]
fn published_answers() {
    let cases = common::published("lzw");
    assert!(!cases.is_empty());
    for case in cases {
        let (text, given) = (case["text"].as_str().unwrap(), &case["options"]);
        let alphabet = match &given["alphabet"] {
            Value::Array(names) => {
                letters(&names.iter().filter_map(Value::as_str).collect::<String>())
            }
            name if name == "ascii" => LzwAlphabet::Ascii,
            _ => LzwAlphabet::Bytes,
        };
        let width = given["width"].as_u64().map(|width| width as u32);
        let options = numbered(alphabet, 0, given["endCode"] == true, width);
        let result = lzw(&Text::chars(text).unwrap(), &options).unwrap();
        assert_eq!(Value::from(result.codes.clone()), case["expected"]["codes"], "{}", case["id"]);
        if let Some(bits) = case["expected"]["bits"].as_u64() {
            assert_eq!(result.bits, bits, "{}", case["id"]);
        }
        assert_eq!(unlzw(&result.codes, &options).unwrap(), text.as_bytes());
    }
}

/// From Flickinger, "What's in a GIF".
#[test]
fn a_gif_opens_with_the_clear_code() {
    let rows = [("1111122222", 3), ("1110000222", 2), ("2220000111", 2), ("2222211111", 3)];
    let pixels = rows.map(|(row, times)| row.repeat(times)).concat();
    let mut options = numbered(letters("0123"), 0, true, None);
    options.clear_code = true;
    let codes = [
        4, 1, 6, 6, 2, 9, 9, 7, 8, 10, 2, 12, 1, 14, 15, 6, 0, 21, 0, 10, 7, 22, 23, 18, 26, 7, 10,
        29, 13, 24, 12, 18, 16, 36, 12, 5,
    ];
    assert_eq!(lzw(&Text::chars(&pixels).unwrap(), &options).unwrap().codes, codes);
    assert_eq!(unlzw(&codes, &options).unwrap(), pixels.as_bytes());

    // Wherever it is read, the clear code forgets what was learnt: 6 is 01, then 23.
    assert_eq!(unlzw(&[4, 0, 1, 6, 4, 2, 3, 6, 5], &options).unwrap(), b"01012323");
    let fault = Error::UndefinedCode { value: 6, position: 3, first: 0, last: 5 };
    assert_eq!(unlzw(&[0, 1, 4, 6, 5], &options), Err(fault));
}

#[test]
fn each_alphabet_numbers_the_symbols_its_way() {
    let codes =
        |text, unit, alphabet| lzw(&Text::new(text, unit).unwrap(), &with(alphabet)).unwrap().codes;
    assert_eq!(codes("éb", Unit::Char, LzwAlphabet::Bytes), [0xc3, 0xa9, 98]);
    assert_eq!(codes("éb", Unit::Char, LzwAlphabet::Used), [1, 0]);
    assert_eq!(codes("éb", Unit::Byte, LzwAlphabet::Used), [2, 1, 0]);
    assert_eq!(codes("éb", Unit::Char, LzwAlphabet::FirstSeen), [0, 1]);
    assert_eq!(codes("ab", Unit::Byte, letters("ba")), [1, 0]);
    assert_eq!(codes("", Unit::Char, LzwAlphabet::Used), [0; 0]);
}

#[test]
fn bad_input_is_named() {
    let encode = |options| lzw(&Text::chars("abé").unwrap(), &options).unwrap_err();
    let symbol = Symbol::Char('é');
    assert_eq!(encode(with(LzwAlphabet::Ascii)), Error::NotInAlphabet { symbol, position: 2 });
    assert_eq!(encode(with(letters("éabé"))), Error::RepeatedSymbol { symbol });
    let narrow = numbered(LzwAlphabet::Bytes, 0, true, Some(8));
    assert_eq!(encode(narrow), Error::WidthTooSmall { width: 8, needed: 9 });
    let huge = numbered(LzwAlphabet::Bytes, u32::MAX, false, None);
    assert!(matches!(encode(huge), Error::BadOption { option: "firstCode", .. }));
    assert!(matches!(
        unlzw(&[0], &with(LzwAlphabet::Used)),
        Err(Error::BadOption { option: "alphabet", .. })
    ));

    let options = numbered(letters("ab"), 1, true, None);
    let decode = |codes: &[u32]| unlzw(codes, &options).unwrap_err();
    assert_eq!(decode(&[4]), Error::UndefinedCode { value: 4, position: 0, first: 1, last: 3 });
    assert_eq!(decode(&[1, 5]), Error::UndefinedCode { value: 5, position: 1, first: 1, last: 4 });
    assert_eq!(decode(&[1, 0]), Error::UndefinedCode { value: 0, position: 1, first: 1, last: 4 });
    assert_eq!(decode(&[1, 4]), Error::MissingEndCode { value: 3 });
    assert_eq!(decode(&[1, 3, 1]), Error::CodeAfterEnd { position: 2 });
}

#[test]
fn codes_that_spell_gigabytes_are_refused() {
    let codes: Vec<u32> = [97].into_iter().chain(256..100_000).collect();
    assert_eq!(
        unlzw(&codes, &LzwOptions::default()),
        Err(Error::OutputTooLarge { limit: 256 << 20 })
    );
}

#[test]
fn the_novel_comes_back() {
    let Some(novel) = common::data("texts/rouge-et-noir-one-line.txt") else { return };
    let result =
        lzw(&Text::chars(str::from_utf8(&novel).unwrap()).unwrap(), &with(LzwAlphabet::Used))
            .unwrap();
    assert!(unlzw(&result.codes, &with(LzwAlphabet::Symbols(result.alphabet))).unwrap() == novel);
}

proptest! {
    #![proptest_config(common::seeded(300))]

    /// Three to five bits fill the dictionary early.
    #[test]
    fn codes_and_bits_are_the_definition_s(
        text in "[aaé😀]{0,120}", first_code in 0..4u32, clear_code: bool, end_code: bool, width in prop::option::of(prop::sample::select(&[3, 4, 5, 32])),
    ) {
        let mut options = numbered(letters("é😀a"), first_code, end_code, width);
        options.clear_code = clear_code;
        let result = lzw(&Text::chars(&text).unwrap(), &options).unwrap();
        prop_assert_eq!(unlzw(&result.codes, &options).unwrap(), text.as_bytes());
        prop_assert_eq!((result.codes, result.bits), oracle(&text, "é😀a", &options));
    }
}
