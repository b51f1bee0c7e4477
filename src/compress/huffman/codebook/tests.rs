use super::*;
use crate::{
    HuffmanOptions, Text,
    compress::huffman::{HuffmanLesson, Label, Source, Table},
    huffman,
};

fn prefix_code(source: &str) -> PrefixCode {
    let codebook = Codebook::parse(source).unwrap_or_else(|error| panic!("{source:?}: {error}"));
    codebook.into_prefix_code().unwrap()
}

fn lesson(codebook: &str, text: &str, bits: &str) -> HuffmanLesson {
    let source = Source::Text(Text::chars(text).unwrap());
    HuffmanLesson::given(&prefix_code(codebook), source, bits).unwrap()
}

fn clash(source: &str) -> Clash {
    *Codebook::parse(source).unwrap().into_prefix_code().unwrap_err()
}

fn spelt(labels: &[Label]) -> String {
    labels.iter().map(Label::text).collect()
}

#[test]
fn every_layout_gives_the_same_code() {
    for source in [
        "a=0, b=100, c=101, d=11",
        "a 0 b 100 c 101 d 11",
        "Lettre;Code\na;0\nb;100\nc;101\nd;11",
        "a b c d\n0 100 101 11",
        "|S|C|\n|--|--|\n|a|`0`|\n|b|`100`|\n|c|`101`|\n|d|`11`|",
        "{'a': '0', 'b': '100', 'c': '101', 'd': '11'}",
        "{'0': 'a', '100': 'b', '101': 'c', '11': 'd'}",
        "[('a', [0]); ('b', [1; 0; 0]); ('c', [1; 0; 1]); ('d', [1; 1])]",
        "0 a\n100 b\n101 c\n11 d",
        "#*a##*b*c*d",
        "# *a # # *b *c *d\n",
    ] {
        let written = prefix_code(source).weightless().to_codebook(None);
        assert_eq!(written, "a=0, b=100, c=101, d=11", "{source:?}");
    }
}

#[test]
fn a_fault_is_named() {
    for (source, problem, found) in [
        ("a 0, b 12", "bad-code", "12"),
        ("a 0, b", "missing-code", "b"),
        ("##*a*b", "short-tree", "1"),
        ("#*a*b*c", "long-tree", "*c"),
        ("#*a#b*c", "no-mark", "b*c"),
        ("#*a*a", "repeated", "a"),
        (r"\xc3 0, \xC3 1", "repeated", r#""\xC3""#),
        (&format!("a {}", "0".repeat(256)), "long-code", "a"),
    ] {
        assert_eq!(Codebook::parse(source).unwrap_err(), table::fault(1, problem, found));
    }
}

#[test]
fn a_code_is_measured_against_the_optimum() {
    let measured = |codebook, text| {
        let summary = lesson(codebook, text, "").summary();
        let optimum = summary.optimum.unwrap();
        (summary.sizes.huffman, optimum.bits, optimum.excess)
    };
    assert_eq!(measured("a 1, b 01, c 00", "abaabc"), (9.0, 9.0, 0.0));
    assert_eq!(measured("a 10, b 0, c 11", "abaabc"), (10.0, 9.0, 1.0));
    assert_eq!(measured("a 0, b 10, z 11", "aab"), (4.0, 3.0, 1.0));
    assert_eq!(measured("GET 0, A 10, JOB 11", "GET A JOB, GET"), (6.0, 6.0, 0.0));

    let table = Source::Table(Table::parse("c 0.5, a 0.25, b 0.25").unwrap(), None);
    let lesson = HuffmanLesson::given(&prefix_code("a 0, b 10, c 11"), table, "").unwrap();
    assert_eq!(lesson.summary().optimum.unwrap().excess, 0.25);
}

#[test]
fn an_incomplete_code_has_vacancies_that_no_bits_reach() {
    let lesson = lesson("a 0, b 110", "", "0 10");
    let summary = lesson.summary();
    assert_eq!(summary.codes, ["0", "110", "10", "111"]);
    assert_eq!(summary.failure, Some(Error::NoSuchBranch { position: 2 }));
    // The tree, two codes, and three bits.
    assert_eq!((0..).map_while(|step| lesson.frame(step)).count(), 6);
}

#[test]
fn a_text_that_does_not_fit_leaves_the_bits_decoded() {
    let lesson = lesson("a 0, b 1", "abr", "10");
    let symbol = Symbol::Char('r');
    assert_eq!(lesson.summary().misfit, Some(Error::NotInAlphabet { symbol, position: 2 }));
    assert_eq!((lesson.lines().coded, lesson.lines().decoded), (String::new(), vec![1, 0]));
}

#[test]
fn a_clash_comes_with_bits_that_read_two_ways_if_there_are_any() {
    let Clash { symbols, codes, bits, readings } = clash("a 0, b 01, c 10");
    assert_eq!(
        (spelt(&symbols), codes.join(" "), bits),
        ("ab".into(), "0 01".into(), "010".into())
    );
    assert_eq!([spelt(&readings[0]), spelt(&readings[1])], ["ac", "ba"]);
    assert_eq!(clash("a 1, b 1").bits, "1");
    // Read backwards, it is a prefix code.
    assert!(clash("a 0, b 01, c 11").readings.is_empty());
}

/// The number of ways to cut `bits` into codes.
fn parses(bits: &str, codes: &[String]) -> usize {
    let after = codes.iter().filter_map(|code| bits.strip_prefix(code.as_str()));
    after.map(|rest| if rest.is_empty() { 1 } else { parses(rest, codes) }).sum()
}

#[test]
fn two_readings_are_found_whenever_trying_every_short_string_finds_some() {
    let mut random = fastrand::Rng::with_seed(1953);
    let binary = |number: u32| format!("{number:b}")[1..].to_owned();
    for _ in 0..300 {
        let codes: Vec<String> = (0..3).map(|_| binary(random.u32(2..32))).collect();
        let source = format!("a {}, b {}, c {}", codes[0], codes[1], codes[2]);
        let found = Codebook::parse(&source).unwrap().into_prefix_code().err();
        let Some(Clash { bits, readings, .. }) =
            found.filter(|it| !it.bits.is_empty()).map(|it| *it)
        else {
            assert!((2..1024).all(|number| parses(&binary(number), &codes) < 2), "{source}");
            continue;
        };
        assert_ne!(readings[0], readings[1], "{source}");
        for reading in readings {
            let code = |letter| codes[usize::from(letter - b'a')].as_str();
            assert_eq!(spelt(&reading).bytes().map(code).collect::<String>(), bits, "{source}");
        }
    }
}

#[test]
fn a_swap_gives_a_codebook_that_reads_back_whatever_the_symbols() {
    let awkward: String = ('\0'..='\u{a1}').chain("é␣↵“”‘’→\u{301}\u{feff}😀".chars()).collect();
    for unit in [Unit::Char, Unit::Byte] {
        let text = Text::new(&awkward, unit).unwrap();
        let code = huffman(&text, HuffmanOptions::default());
        let swapped = prefix_code(&code.to_codebook(code.root()));
        assert_eq!(swapped.unit(), unit);
        for (before, after) in code.codes().zip(swapped.weightless().codes()) {
            assert_eq!((before.symbol, &before.code[1..]), (after.symbol, &after.code[1..]));
            assert_ne!(before.code, after.code);
        }
    }
}

#[test]
fn no_string_of_marks_is_a_panic() {
    let pieces = [
        "a", "é", "s1", "0", "1", "10", " ", ",", ";", "|", "\n", "'", "[", "]", "(", ")", "#",
        "*", "-", ":",
    ];
    let mut random = fastrand::Rng::with_seed(1949);
    let mut accepted = 0;
    for _ in 0..20_000 {
        let source: String =
            (0..random.usize(..9)).map(|_| random.choice(pieces).unwrap()).collect();
        accepted += usize::from(Table::parse(&source).is_ok());
        if let Ok(Ok(code)) = Codebook::parse(&source).map(Codebook::into_prefix_code) {
            let written = code.weightless().to_codebook(None);
            assert_eq!(prefix_code(&written).weightless().to_codebook(None), written, "{source:?}");
        }
    }
    assert!(accepted > 100);
}
