use super::{
    Candidate, Slip,
    parting::{Difference, Parting, SideBySide, Theirs},
    table::read_table,
};
use crate::{Algorithm, SearchOptions, Text};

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
