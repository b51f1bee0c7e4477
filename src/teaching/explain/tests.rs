use super::{
    Candidate, Slip,
    codes::read_codes,
    parting::{Difference, Parting, SideBySide, Theirs},
    table::read_table,
};
use crate::{Algorithm, Error, LzwAlphabet, LzwOptions, SearchOptions, Text};

fn parting(t: &str, x: &str, theirs: Theirs) -> Parting {
    let (text, options) = (Text::chars(t).unwrap(), SearchOptions::default());
    let mut work = SideBySide::new(&text, x.as_bytes(), &options, theirs, true).unwrap();
    while work.advance() < 1.0 {}
    work.parting
}

fn slipping(slip: Slip) -> Theirs {
    Theirs::Candidate(Candidate { options: SearchOptions::default(), slip: Some(slip) })
}

/// Sedgewick's example, where Horspool tries 0, 5, 11, 14 and 15.
#[test]
fn a_list_of_windows_parts_where_it_first_differs() {
    for (windows, difference, agreed, lost) in [
        (&[0, 5, 11, 14, 15][..], None, 5, None),
        (&[0, 5], Some(Difference::Stops), 2, None),
        (&[0, 5, 11, 14, 15, 16], Some(Difference::GoesOn), 5, None),
        (&[0, 5, 10, 15], Some(Difference::Window), 2, None),
        (&[0, 5, 11, 17], Some(Difference::Window), 3, Some(15)),
    ] {
        let found = parting("FINDINAHAYSTACKNEEDLE", "NEEDLE", Theirs::Windows(windows.to_vec()));
        assert_eq!((found.difference, found.agreed, found.lost), (difference, agreed, lost));
    }
}

#[test]
fn a_slip_shows_the_occurrence_that_it_loses() {
    for (t, x, slip, difference, lost) in [
        ("ababab", "abab", Slip::JumpAfterMatch, Difference::Stops, Some(2)),
        ("ccab", "ab", Slip::LastWindowForgotten, Difference::Stops, Some(2)),
        ("caabcc", "aab", Slip::FirstPosition, Difference::Window, Some(1)),
        ("abccab", "ab", Slip::JumpAfterMatch, Difference::Window, None),
        ("ccab", "ab", Slip::EqualOnly, Difference::Count, None),
    ] {
        let found = parting(t, x, slipping(slip));
        assert_eq!((found.difference, found.lost), (Some(difference), lost), "{slip:?}");
    }
    let naive = Candidate { options: SearchOptions::new(Algorithm::Naive), slip: None };
    let found = parting("ccab", "ab", Theirs::Candidate(naive));
    assert_eq!((found.difference, found.agreed), (Some(Difference::Symbols), 0));
}

fn forms(x: &str, keys: &str, values: &[i32]) -> Vec<&'static str> {
    let keys: Vec<_> = keys.chars().map(|key| key as i32).collect();
    let readings = read_table(&Text::chars(x).unwrap(), &keys, values).unwrap();
    readings.iter().filter(|reading| reading.wrong == 0).map(|reading| reading.form).collect()
}

#[test]
fn published_tables_are_recognised() {
    // Cormen, Leiserson, Rivest and Stein.
    assert_eq!(forms("ababaca", "", &[0, 0, 1, 2, 3, 0, 1]), ["prefix"]);
    // Knuth, Morris and Pratt's f and next.
    assert_eq!(forms("abcabcacab", "", &[0, 1, 1, 1, 2, 3, 4, 5, 1, 2]), ["next"]);
    assert_eq!(forms("abcabcacab", "", &[0, 1, 1, 0, 1, 1, 0, 5, 0, 1]), ["nextval"]);
    // Charras and Lecroq's kmpNext, bmGs, bmBc and qsBc.
    assert_eq!(forms("GCAGAGAG", "", &[-1, 0, 0, -1, 1, -1, 1, -1, 1]), ["strict-fallback"]);
    assert_eq!(forms("GCAGAGAG", "", &[7, 7, 7, 2, 7, 4, 7, 1]), ["good-suffix"]);
    assert_eq!(forms("GCAGAGAG", "ACGT", &[1, 6, 2, 8]), ["shift"]);
    assert_eq!(forms("GCAGAGAG", "ACGT", &[2, 7, 1, 9]), ["next-symbol"]);
    assert_eq!(forms("nouille", "", &[6, 5, 4, 3, 1]), ["shift"]);
}

#[test]
fn a_wrong_or_missing_cell_is_named() {
    let keys = ['A' as i32, 'G' as i32];
    let readings = read_table(&Text::chars("GCAGAGAG").unwrap(), &keys, &[1, 4]).unwrap();
    let cells = readings[0].cells.iter().map(|cell| (cell.key as u8, cell.given, cell.expected));
    assert_eq!((readings[0].form, readings[0].wrong), ("shift", 2));
    assert!(cells.eq([(b'A', Some(1), Some(1)), (b'G', Some(4), Some(2)), (b'C', None, Some(6))]));
}

#[test]
fn an_empty_pattern_has_no_table() {
    for keys in [&[][..], &['a' as i32]] {
        let refusal = read_table(&Text::chars("").unwrap(), keys, &[1]).err();
        assert_eq!(refusal, Some(Error::EmptyPattern));
    }
}

/// MP2I's `barbapapabap`, over its own four letters.
const BARBAPAPA: [u32; 8] = [1, 0, 3, 4, 2, 0, 8, 7];

#[test]
fn codes_name_their_numbering() {
    let sedgewick = [0x41, 0x42, 0x52, 0x41, 0x43, 0x41, 0x44, 0x81, 0x83, 0x82, 0x88, 0x41, 0x80];
    for (text, typed, numbering) in [
        ("barbapapabap", &BARBAPAPA[..], (Some("used"), 0, false)),
        ("barbapapabap", &BARBAPAPA.map(|code| code + 1), (Some("used"), 1, false)),
        ("ABRACADABRABRABRA", &sedgewick, (Some("ascii"), 0, true)),
        ("aaa", &[97, 256], (None, 0, false)),
    ] {
        let read = read_codes(&Text::chars(text).unwrap(), &LzwOptions::default(), typed).unwrap();
        assert_eq!((read.alphabet, read.first_code, read.end_code), numbering);
        assert_eq!((read.first_wrong, read.is_given), (None, text == "aaa"));
    }
}

#[test]
fn the_first_wrong_code_is_given_with_both_words() {
    let options = LzwOptions { alphabet: LzwAlphabet::Used, ..Default::default() };
    let read = |text: &str, typed: &[u32]| {
        read_codes(&Text::chars(text).unwrap(), &options, typed).unwrap()
    };
    for (typed, place, expected, meant) in [
        (&[1, 0, 3, 1, 0, 2, 0, 8, 7][..], 3, Some("ba"), Some("b")),
        (&[1, 0, 3, 4, 2, 0, 99, 7], 6, Some("pa"), None),
        (&[3, 0, 3, 4, 2, 0, 8, 7], 0, Some("b"), Some("r")),
        (&[1, 0, 3], 3, Some("ba"), None),
        (&[1, 0, 3, 4, 2, 0, 8, 7, 0], 8, None, Some("a")),
    ] {
        let found = read("barbapapabap", typed);
        assert!(found.is_given && !found.is_own_numbering, "{typed:?}");
        let words = (found.expected_word.as_deref(), found.typed_word.as_deref());
        assert_eq!((found.first_wrong, words), (Some(place), (expected, meant)));
    }
    assert!(read("barbapapabap", &[20, 10, 40, 100, 30, 10, 104, 103]).is_own_numbering);
    // A wrong cut moves the later codes, which must not hide that the first ones count from 1.
    let from_one = read("barbapapabap", &[2, 1, 4, 2, 1, 3, 1, 9, 8]);
    assert_eq!((from_one.alphabet, from_one.first_code, from_one.first_wrong), (None, 1, Some(3)));
    // Only the start of a long text is encoded, but its alphabet counts to the end.
    let long = read(&("b".repeat(5000) + "a"), &[1, 2, 3]);
    assert_eq!((long.first_wrong, &long.expected[..5]), (Some(3), &[1, 2, 3, 4, 5][..]));
}
