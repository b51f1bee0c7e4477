//! Faults that other tools have shipped, and inputs that must be refused.

use algotexte::*;

fn run(text: &str, pattern: &str, options: &SearchOptions) -> Result<SearchResult> {
    search(&Text::chars(text)?, pattern, options)
}

fn every_algorithm() -> impl Iterator<Item = SearchOptions> {
    Algorithm::ALL.iter().map(|&algorithm| SearchOptions::new(algorithm))
}

#[test]
fn position_zero_is_not_taken_for_absent() {
    for options in every_algorithm() {
        assert_eq!(run("zzabc", "abc", &options).unwrap().matches, [2], "{options:?}");
    }
}

#[test]
fn galil_forgets_after_a_mismatch() {
    let mut options = SearchOptions::new(Algorithm::BoyerMoore);
    options.galil = true;
    // Still trusting "ab" after the mismatch in window 2, a search would report "zzab".
    assert_eq!(run("ababzzab", "abab", &options).unwrap().matches, [0]);
    let (text, pattern) = ("a".repeat(100), "a".repeat(10));
    assert_eq!(run(&text, &pattern, &options).unwrap().cost.comparisons, 100);
    options.galil = false;
    assert_eq!(run(&text, &pattern, &options).unwrap().cost.comparisons, 10 * 91);
}

#[test]
fn the_largest_base_and_modulus_do_not_overflow() {
    let mut options = SearchOptions::new(Algorithm::RabinKarp);
    (options.base, options.modulus) = (u32::MAX - 1, u32::MAX);
    let top = "\u{10FFFF}";
    let result = run(&format!("\0{}\0", top.repeat(50)), &top.repeat(49), &options).unwrap();
    assert_eq!(result.matches, [1, 2]);
}

#[test]
fn high_bytes_and_emoji_are_symbols_like_any_other() {
    let bytes = Text::bytes(&[0xFF, 0x80, 0xFF, 0x80, 0xFF]).unwrap();
    for options in every_algorithm() {
        assert_eq!(search(&bytes, [0xFF, 0x80, 0xFF], &options).unwrap().matches, [0, 2]);
        assert_eq!(run("é😀😁😀", "😀", &options).unwrap().matches, [1, 3]);
        let as_bytes = Text::new("é😀😁😀", Unit::Byte).unwrap();
        assert_eq!(search(&as_bytes, "😀", &options).unwrap().matches, [2, 10]);
    }
}

#[test]
fn the_longest_pattern_may_have_no_repeated_symbol() {
    let pattern: String = ('一'..).take(10_000).collect();
    for mut options in every_algorithm() {
        options.bad_character = BadCharacter::BeforeMismatch;
        let result = run(&format!("一{pattern}{pattern}"), &pattern, &options).unwrap();
        assert_eq!(result.matches, [1, 10_001]);
    }
}

#[test]
fn bad_inputs_are_named() {
    for options in every_algorithm() {
        assert_eq!(run("abc", "", &options), Err(Error::EmptyPattern));
        let too_long = Error::PatternTooLong { length: 10_001, limit: 10_000 };
        assert_eq!(run("abc", &"a".repeat(10_001), &options), Err(too_long));
        assert_eq!(run("ab", "abc", &options).unwrap().cost.comparisons, 0);
    }
    let mut options = SearchOptions::new(Algorithm::RabinKarp);
    options.digits = Digits::Letters;
    let message = run("abbé", "ab", &options).unwrap_err().to_string();
    assert_eq!(message, "\"é\" at position 3 of the text has no value when digits is letters");
    options.modulus = 1;
    assert!(matches!(run("a", "a", &options), Err(Error::BadOption { option: "modulus", .. })));
}
