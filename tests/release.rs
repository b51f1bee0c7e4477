//! A program written against release 0.1.0, which uses every documented item. It must compile and
//! pass as it stands. Its patterns name every field and have no `..`, so a variant cannot gain one.

use algotexte::{
    AfterMatch, Algorithm, BadCharacter, Cost, Digits, Error, FileFormat, Frequencies, GoodSuffix,
    Huffman, HuffmanCode, HuffmanOptions, LeafOrder, Lzw, LzwAlphabet, LzwOptions, ManyCost,
    ManyResult, Preprocessing, Reason, Result, SearchOptions, SearchResult, Step, Stop, Symbol,
    SymbolEntry, Table, Tables, Text, Ties, Trace, Unit, compress, decompress, huffman, lzw,
    search, search_many, unlzw,
};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::{from_value, json, to_value};
use std::{
    fmt::{Debug, Display},
    hash::Hash,
    panic::{RefUnwindSafe, UnwindSafe},
};

/// Compiles only if each type has the bounds.
macro_rules! implement {
    ([$($bounds:tt)+] $($type:ty),+) => {{
        fn check<T: $($bounds)+>() {}
        $(check::<$type>();)+
    }};
}

const _: fn() = || {
    implement!([Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static]
        Text, Frequencies, Huffman, Error, SearchOptions, SearchResult, ManyResult, Tables, Step,
        HuffmanOptions, HuffmanCode, Lzw, LzwOptions, FileFormat);
    implement!([Send + Sync + Unpin + 'static] Trace);
    implement!([Eq] Error, SearchResult, ManyResult, Tables, HuffmanCode, Lzw, LzwOptions, LzwAlphabet);
    implement!([Copy + Debug + Eq]
        Symbol, Unit, SearchOptions, Algorithm, Stop, AfterMatch, BadCharacter, GoodSuffix, Digits,
        Cost, ManyCost, Preprocessing, Step, Table, Reason, SymbolEntry, HuffmanOptions, LeafOrder,
        Ties, FileFormat);
    implement!([Default]
        Unit, SearchOptions, ManyCost, Preprocessing, Tables, HuffmanOptions, LeafOrder, Ties,
        LzwOptions, LzwAlphabet);
    implement!([Serialize]
        Error, Symbol, Unit, Algorithm, Cost, ManyCost, Preprocessing, Step, Table, Reason, Tables,
        SymbolEntry);
    implement!([DeserializeOwned]
        Unit, Algorithm, Stop, AfterMatch, BadCharacter, GoodSuffix, Digits, LeafOrder, Ties);
    implement!([Ord + Hash + Display] Symbol);
    implement!([std::error::Error] Error);
};

/// The type of each field of each variant.
const _: fn(Error, Step, Reason, FileFormat) = |error, step, reason, format| {
    fn is<T>(_: T) {}
    type Name = &'static str;
    match error {
        Error::BadArgument { argument, expected } => is::<[Name; 2]>([argument, expected]),
        Error::BadOption { option, expected } => is::<(Name, String)>((option, expected)),
        Error::TextTooLarge { size, limit } => is::<[usize; 2]>([size, limit]),
        Error::PatternTooLong { length, limit } => is::<[usize; 2]>([length, limit]),
        Error::TooManyPatterns { count, limit } => is::<[usize; 2]>([count, limit]),
        Error::OutputTooLarge { limit } => is::<usize>(limit),
        Error::NotADigit { symbol, position, input, digits } => {
            is::<(Symbol, usize, Name, Name)>((symbol, position, input, digits))
        }
        Error::NotInAlphabet { symbol, position } | Error::NotABit { symbol, position } => {
            is::<(Symbol, usize)>((symbol, position))
        }
        Error::RepeatedSymbol { symbol } => is::<Symbol>(symbol),
        Error::InvalidUtf8 { position }
        | Error::NoSuchBranch { position }
        | Error::UnfinishedCode { position }
        | Error::CodeAfterEnd { position } => is::<usize>(position),
        Error::WidthTooSmall { width, needed } => is::<[u32; 2]>([width, needed]),
        Error::UndefinedCode { value, position, first, last } => {
            is::<(usize, [u32; 3])>((position, [value, first, last]))
        }
        Error::MissingEndCode { value } => is::<u32>(value),
        Error::NewerVersion { version } => is::<u8>(version),
        Error::EmptyPattern
        | Error::WeightsTooLarge
        | Error::UnknownFormat
        | Error::TruncatedFile
        | Error::DamagedFile
        | Error::NineBitFile => {}
        _ => {}
    }
    match step {
        Step::PatternCompare { left, right, equal } => {
            is::<([usize; 2], bool)>(([left, right], equal))
        }
        Step::Entry { table, index, value } => is::<(Table, usize, i64)>((table, index, value)),
        Step::Edge { from, to } => is::<[usize; 2]>([from, to]),
        Step::Compare { window, index, equal } => {
            is::<([usize; 2], bool)>(([window, index], equal))
        }
        Step::Hash { window, previous, hash, equal } => {
            is::<(usize, [u32; 2], bool)>((window, [previous, hash], equal))
        }
        Step::Transition { position, from, to } => is::<[usize; 3]>([position, from, to]),
        Step::Collision { window } | Step::Match { window } => is::<usize>(window),
        Step::Shift { window, by, reason } => is::<([usize; 2], Reason)>(([window, by], reason)),
        _ => {}
    }
    match reason {
        Reason::Fallback { index, border } => is::<(usize, isize)>((index, border)),
        Reason::BadCharacter { index, last } => is::<(usize, isize)>((index, last)),
        Reason::Larger { index, last, good_suffix } => {
            is::<(usize, isize, usize)>((index, last, good_suffix))
        }
        Reason::Next | Reason::LastSymbol | Reason::Period => {}
        _ => {}
    }
    if let FileFormat::Lzw { max_bits } = format {
        is::<u32>(max_bits);
    }
};

const TEXT: &str = "abaababaabaababaacbabaababaabaabbaabaaba";

#[test]
fn texts_and_symbols() -> Result<()> {
    let text: Text = Text::chars("été")?;
    assert_eq!((text.len(), text.is_empty(), text.unit()), (3_usize, false, Unit::default()));
    assert_eq!(Text::new("été", Unit::Byte)?.len(), 5);
    assert_eq!(text.get(3), None);

    // Neither match has a wildcard: both enums are exhaustive.
    let describe = |text: Text| {
        let unit = match text.unit() {
            Unit::Char => "char",
            Unit::Byte => "byte",
        };
        let symbol: Symbol = text.get(0).unwrap();
        let code: u32 = match symbol {
            Symbol::Char(character) => u32::from(character),
            Symbol::Byte(byte) => u32::from(byte),
        };
        assert_eq!(symbol.code(), code);
        (unit, code)
    };
    assert_eq!(describe(text), ("char", 233));
    assert_eq!(describe(Text::bytes(&[255])?), ("byte", 255));
    assert!(Symbol::Char('é').to_string().contains('é'));
    Ok(())
}

#[test]
fn every_algorithm() -> Result<()> {
    use Algorithm::*;
    let recorded: [(Algorithm, [u64; 5]); 8] = [
        (Naive, [94, 35, 0, 0, 135]),
        (MorrisPratt, [48, 17, 6, 7, 84]),
        (Kmp, [45, 14, 11, 7, 83]),
        (Automaton, [0, 0, 0, 11, 57]),
        (Horspool, [71, 23, 0, 5, 105]),
        (BadCharacter, [83, 30, 0, 5, 124]),
        (BoyerMoore, [51, 14, 6, 18, 95]),
        (RabinKarp, [36, 35, 0, 7, 84]),
    ];
    let all: &'static [Algorithm] = Algorithm::ALL;
    let released = recorded.map(|(algorithm, _)| algorithm);
    assert!(all.iter().filter(|algorithm| released.contains(algorithm)).eq(&released));

    let text = Text::chars(TEXT)?;
    for (algorithm, counts) in recorded {
        let options = SearchOptions::new(algorithm);
        let SearchResult { matches, cost, .. } = search(&text, "abaaba", &options)?;
        let trace = Trace::new(&text, b"abaaba", &options)?;
        let Preprocessing { comparisons, entries, .. } = cost.preprocessing;
        assert_eq!([cost.comparisons, cost.windows, comparisons, entries, trace.length()], counts);
        assert_eq!(matches, [0_usize, 5, 8, 19, 24, 34]);
        assert_eq!((trace.matches(), trace.cost()), (&matches[..], cost));
        assert_eq!(cost.transitions, (algorithm == Automaton).then_some(40_u64));
        assert_eq!(cost.hash_hits, (algorithm == RabinKarp).then_some(matches.len() as u64));
        assert_eq!(cost.collisions, (algorithm == RabinKarp).then_some(0_u64));
    }
    Ok(())
}

#[test]
fn every_search_option() -> Result<()> {
    let usual = SearchOptions::default();
    assert_eq!((usual.algorithm, usual.stop), (Algorithm::Horspool, Stop::All));
    assert_eq!((usual.after_match, usual.galil), (AfterMatch::One, false));
    assert_eq!(usual.bad_character, BadCharacter::ExceptLast);
    assert_eq!(usual.good_suffix, GoodSuffix::Strong);
    assert_eq!((usual.base, usual.modulus), (256_u32, 2_147_483_647_u32));
    assert_eq!((usual.digits, usual.verify), (Digits::Code, true));

    let text = Text::chars(TEXT)?;
    let comparisons = |algorithm, change: fn(&mut SearchOptions)| {
        let mut options = usual;
        options.algorithm = algorithm;
        change(&mut options);
        search(&text, String::from("abaaba"), &options).map(|result| result.cost.comparisons)
    };
    assert_eq!(comparisons(Algorithm::Naive, |o| o.stop = Stop::First)?, 6);
    assert_eq!(comparisons(Algorithm::Horspool, |o| o.after_match = AfterMatch::Table)?, 66);
    let bad = Algorithm::BadCharacter;
    assert_eq!(comparisons(bad, |o| o.bad_character = BadCharacter::WholePattern)?, 83);
    assert_eq!(comparisons(bad, |o| o.bad_character = BadCharacter::BeforeMismatch)?, 81);
    assert_eq!(comparisons(Algorithm::BoyerMoore, |o| o.good_suffix = GoodSuffix::Weak)?, 57);
    assert_eq!(comparisons(Algorithm::BoyerMoore, |o| o.galil = true)?, 48);
    let letters = |o: &mut SearchOptions| (o.digits, o.base, o.modulus) = (Digits::Letters, 26, 17);
    assert_eq!(comparisons(Algorithm::RabinKarp, letters)?, 37);
    assert_eq!(comparisons(Algorithm::RabinKarp, |o| o.verify = false)?, 0);
    assert!(matches!(
        comparisons(Algorithm::RabinKarp, |o| o.digits = Digits::Decimal),
        Err(Error::NotADigit {
            symbol: Symbol::Char('a'),
            position: 0,
            input: _,
            digits: "decimal"
        })
    ));
    assert!(matches!(
        comparisons(Algorithm::RabinKarp, |o| o.modulus = 1),
        Err(Error::BadOption { option: "modulus", expected: _ })
    ));
    Ok(())
}

#[test]
fn traces_and_tables() -> Result<()> {
    let text = Text::chars("cab")?;
    let trace = |algorithm| Trace::new(&text, "ab", &SearchOptions::new(algorithm));
    let steps: Vec<Step> = trace(Algorithm::Horspool)?.steps(0_u64, 6_usize);
    assert_eq!(
        steps,
        [
            Step::Entry { table: Table::Shift, index: 0, value: 1 },
            Step::Compare { window: 0, index: 1, equal: false },
            Step::Shift { window: 0, by: 1, reason: Reason::LastSymbol },
            Step::Compare { window: 1, index: 1, equal: true },
            Step::Compare { window: 1, index: 0, equal: true },
            Step::Match { window: 1 },
        ]
    );
    for (algorithm, tables) in [
        (Algorithm::Kmp, &[Table::Fallback, Table::Border][..]),
        (Algorithm::RabinKarp, &[Table::PatternHash, Table::Power]),
        (
            Algorithm::BoyerMoore,
            &[Table::LastPosition, Table::Suffix, Table::GoodSuffix, Table::Period],
        ),
    ] {
        let steps = trace(algorithm)?.steps(0, 100);
        for wanted in tables {
            assert!(
                steps
                    .iter()
                    .any(|step| matches!(step, Step::Entry { table, .. } if table == wanted))
            );
        }
    }

    let pairs = |entries: &[SymbolEntry]| -> Vec<(Symbol, i64)> {
        entries.iter().map(|entry| (entry.symbol, entry.value)).collect()
    };
    let a = Symbol::Char('a');
    assert_eq!(pairs(&trace(Algorithm::Horspool)?.tables().shift.unwrap()), [(a, 1)]);
    assert_eq!(pairs(&trace(Algorithm::Automaton)?.tables().automaton.unwrap()[0]), [(a, 1)]);
    let Tables { fallback, border, .. } = trace(Algorithm::Kmp)?.tables();
    assert_eq!((fallback, border), (Some(vec![-1_i64, 0]), Some(0_i64)));
    let Tables { pattern_hash, power, .. } = trace(Algorithm::RabinKarp)?.tables();
    assert_eq!((pattern_hash, power), (Some(97 * 256 + 98_i64), Some(256_i64)));
    let Tables { last_position, positions, suffix, good_suffix, period, .. } =
        trace(Algorithm::BoyerMoore)?.tables();
    assert_eq!(pairs(&last_position.unwrap()), [(a, 0)]);
    assert_eq!((positions, period), (None::<Vec<Vec<i64>>>, Some(2_i64)));
    assert_eq!((suffix, good_suffix), (Some(vec![0_i64, 2]), Some(vec![2_i64, 1])));
    Ok(())
}

#[test]
fn many_patterns() -> Result<()> {
    let (text, options) = (Text::chars("ushers")?, SearchOptions::default());
    let ManyResult { matches, cost, .. } =
        search_many(&text, &["he", "she", "his", "hers"], &options)?;
    assert_eq!(matches, [vec![2_usize], vec![1], vec![], vec![2]]);
    let ManyCost { comparisons, windows, hashes, hash_hits, collisions, .. } = cost;
    assert_eq!([comparisons, windows, hashes, hash_hits, collisions], [9_u64, 5, 12, 3, 0]);
    assert_eq!(
        search_many(&text, &[b"a"; 1001], &options),
        Err(Error::TooManyPatterns { count: 1001, limit: 1000 })
    );
    Ok(())
}

#[test]
fn huffman_codes() -> Result<()> {
    let text = Text::chars("cbadda")?;
    let mut options = HuffmanOptions::default();
    assert_eq!((options.leaf_order, options.ties), (LeafOrder::Symbol, Ties::MergedLast));
    for (leaf_order, ties, expected) in [
        (LeafOrder::Symbol, Ties::MergedLast, "10 00 01 11"),
        (LeafOrder::FirstSeen, Ties::MergedFirst, "11 101 100 0"),
        (LeafOrder::Reverse, Ties::MergedLast, "11 01 00 10"),
    ] {
        (options.leaf_order, options.ties) = (leaf_order, ties);
        let codes: Vec<String> = huffman(&text, options).codes().map(|entry| entry.code).collect();
        assert_eq!(codes.join(" "), expected);
    }

    let [a, b] = ['a', 'b'].map(Symbol::Char);
    let built: Huffman =
        huffman(Frequencies::new([(a, 2_u64), (b, 1)])?, HuffmanOptions::default());
    let HuffmanCode { symbol, count, code, .. } = built.codes().next().unwrap();
    assert_eq!((symbol, count, code), (a, 2_u64, String::from("1")));
    assert_eq!((built.code(b), built.bits()), (Some(String::from("0")), 3_u64));
    assert_eq!(built.serialize(), "#*b*a".chars().map(Symbol::Char).collect::<Vec<_>>());
    assert_eq!(huffman(Frequencies::from(&text), options).bits(), 12);
    assert_eq!(
        Frequencies::new([(a, 1), (a, 2)]).unwrap_err(),
        Error::RepeatedSymbol { symbol: a }
    );
    Ok(())
}

#[test]
fn lzw_codes() -> Result<()> {
    let text = Text::chars("baba")?;
    let mut options = LzwOptions::default();
    assert_eq!((options.first_code, options.end_code, options.width), (0_u32, false, None::<u32>));
    assert_eq!(options.alphabet, LzwAlphabet::Bytes);
    for (alphabet, expected) in [
        (LzwAlphabet::Bytes, [98_u32, 97, 256]),
        (LzwAlphabet::Ascii, [98, 97, 128]),
        (LzwAlphabet::FirstSeen, [0, 1, 2]),
        (LzwAlphabet::Used, [1, 0, 2]),
    ] {
        options.alphabet = alphabet;
        assert_eq!(lzw(&text, &options)?.codes, expected);
    }

    (options.first_code, options.end_code, options.width) = (1, true, Some(4));
    let Lzw { codes, bits, alphabet, .. } = lzw(&text, &options)?;
    assert_eq!((&codes[..], bits), (&[2, 1, 4, 3][..], 16_u64));
    options.alphabet = LzwAlphabet::Symbols(alphabet);
    let decoded: Vec<u8> = unlzw(&codes, &options)?;
    assert_eq!(decoded, b"baba");
    assert_eq!(unlzw(&codes[..3], &options), Err(Error::MissingEndCode { value: 3 }));
    Ok(())
}

#[test]
fn files() -> Result<()> {
    for format in [FileFormat::Huffman, FileFormat::Lzw { max_bits: 12 }] {
        let file: Vec<u8> = compress(b"abracadabra", format)?;
        assert_eq!(decompress(&file)?, b"abracadabra");
    }
    assert_eq!(decompress(include_bytes!("release/files/one-value.huf"))?, [b'a'; 20]);
    assert_eq!(decompress(include_bytes!("release/files/one-value.Z"))?, [b'a'; 20]);
    assert_eq!(decompress(b"abc"), Err(Error::UnknownFormat));
    Ok(())
}

#[test]
fn serde_names() -> serde_json::Result<()> {
    assert_eq!(from_value::<Algorithm>(json!("boyer-moore"))?, Algorithm::BoyerMoore);
    assert_eq!(from_value::<Ties>(json!("merged-first"))?, Ties::MergedFirst);
    assert_eq!(to_value((Algorithm::RabinKarp, Unit::Byte))?, json!(["rabin-karp", "byte"]));
    assert_eq!(to_value([Symbol::Char('a'), Symbol::Byte(97)])?, json!(["a", 97]));
    assert_eq!(to_value(Error::EmptyPattern)?["code"], "empty-pattern");
    let reason = Reason::Larger { index: 1, last: -1, good_suffix: 3 };
    let step = to_value(Step::Shift { window: 0, by: 3, reason })?;
    assert_eq!((&step["kind"], &step["reason"]["goodSuffix"]), (&json!("shift"), &json!(3)));
    Ok(())
}
