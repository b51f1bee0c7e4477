use super::{StepKind::*, report::Entry, *};
use crate::{
    LzwAlphabet, LzwOptions,
    compress::phrases::{Coder, Method},
    text::alphabet,
};

fn lesson_of(text: &str, method: &Method, typed: &[Token]) -> PhraseLesson {
    let mut coder = Coder::new(&Text::chars(text).unwrap(), method).unwrap().keeping(999);
    while coder.advance(7).unwrap() < 1.0 {}
    PhraseLesson::new(coder.scheme().clone(), Some(coder.run().unwrap().0), typed).unwrap()
}

fn options() -> LzwOptions {
    LzwOptions { alphabet: LzwAlphabet::Used, first_code: 1, ..LzwOptions::default() }
}

fn lesson(text: &str, options: LzwOptions, codes: &[u32]) -> PhraseLesson {
    let typed: Vec<Token> = codes.iter().copied().map(Token::code).collect();
    lesson_of(text, &Method::Lzw(options), &typed)
}

fn frames(lesson: &PhraseLesson) -> Vec<PhraseFrame> {
    (0..).map_while(|step| lesson.frame(step)).collect()
}

fn kinds(lesson: PhraseLesson) -> Vec<StepKind> {
    frames(&lesson).iter().map(|frame| frame.kind).collect()
}

fn spell(entry: &Option<Entry>) -> Option<(u32, String)> {
    let entry = entry.as_ref()?;
    Some((
        entry.code,
        String::from_utf8(alphabet::to_bytes(entry.symbols.iter().copied())).unwrap(),
    ))
}

#[test]
fn each_step_is_that_of_a_dictionary_of_strings() {
    let mut random = fastrand::Rng::with_seed(1984);
    let text: String = (0..300).map(|_| ['a', 'a', 'b', 'é'][random.usize(..4)]).collect();
    for width in [None, Some(4)] {
        let lesson = lesson(&text, LzwOptions { width, ..options() }, &[]);
        let mut words: Vec<String> = ["", "a", "b", "é"].map(String::from).into();
        let (mut prefix, mut bits, mut emitted) = (String::new(), 0, Vec::new());
        for (position, letter) in text.chars().enumerate() {
            let frame = lesson.frame(position + 1).unwrap();
            let longer = format!("{prefix}{letter}");
            let entry = |word: &String| {
                Some((words.iter().position(|known| known == word)? as u32, word.clone()))
            };
            if let Some(known) = entry(&longer) {
                assert_eq!((frame.kind, spell(&frame.word)), (Extend, Some(known)));
                prefix = longer;
            } else {
                assert_eq!((frame.kind, spell(&frame.word)), (Emit, entry(&prefix)));
                bits += u64::from(width.unwrap_or((words.len() - 1).ilog2() + 1));
                let added =
                    (width.is_none() || words.len() < 16).then_some((words.len() as u32, longer));
                assert_eq!(spell(&frame.added), added);
                emitted.push((entry(&prefix), added.clone()));
                words.extend(added.map(|(_, word)| word));
                prefix = letter.into();
            }
            assert_eq!(
                (frame.bits, frame.tokens, frame.learnt),
                (bits, emitted.len(), words.len() - 4)
            );
        }
        // The decoder finds the same words, and each entry one step later.
        for (phrase, (word, added)) in emitted.into_iter().enumerate() {
            assert_eq!(spell(&lesson.decoding(phrase + 1).word), word);
            assert_eq!(spell(&lesson.decoding(phrase + 2).added), added);
        }
    }
}

#[test]
fn the_steps_come_in_order() {
    let ending = || LzwOptions { end_code: true, ..options() };
    assert_eq!(
        kinds(lesson("aaa", options(), &[])),
        [Start, Extend, Emit, Extend, Flush, Start, Read, Pending]
    );
    assert_eq!(kinds(lesson("", ending(), &[])), [Start, End, Start, End]);
    assert_eq!(
        kinds(lesson("a", options(), &[1, 2, 9])),
        [Start, Extend, Flush, Start, Read, Pending, Fail]
    );
    assert_eq!(kinds(lesson("a", ending(), &[1, 2, 1]))[4..], [Start, Read, Fail]);
    assert_eq!(
        kinds(lesson("aa", LzwOptions { clear_code: true, ..ending() }, &[])),
        [Start, Clear, Extend, Emit, Flush, End, Start, Clear, Read, Read, End]
    );
    assert_eq!(
        kinds(lesson_of("aab", &Method::Rle(Default::default()), &[])),
        [Start, Find, Emit, Find, Emit, Start, Read, Read]
    );
}

#[test]
fn a_lone_code_teaches_nothing() {
    let read = lesson("a", options(), &[]).frame(4).unwrap();
    assert_eq!((read.kind, read.added, read.pending, read.is_full), (Read, None, None, false));
}

#[test]
fn a_clear_code_empties_the_dictionary_and_narrows_the_codes() {
    // a is 1, b is 2, the clear code is 3; 4 is first ab, then ba.
    let lesson = lesson("ab", LzwOptions { clear_code: true, ..options() }, &[1, 2, 4, 3, 2, 1, 4]);
    let read = &frames(&lesson)[6..];
    assert!(read.iter().map(|frame| frame.learnt).eq([0, 1, 2, 0, 0, 1, 2]));
    assert!(read.iter().map(|frame| frame.phrase.unwrap().bits).eq([2, 3, 3, 3, 2, 3, 3]));
    assert_eq!((spell(&read[2].word), read[2].pending), (Some((4, "ab".into())), None));
    assert_eq!(spell(&read[6].word), Some((4, "ba".into())));
}

#[test]
fn the_running_size_ends_on_the_coder_s() {
    let mut random = fastrand::Rng::with_seed(1977);
    let text: String = (0..900).map(|_| ['a', 'a', 'b', 'é'][random.usize(..4)]).collect();
    let lzw = Method::Lzw(LzwOptions { clear_code: true, end_code: true, ..options() });
    for method in
        [Method::Rle(Default::default()), Method::Lz77(Default::default()), Method::Lz78, lzw]
    {
        let (_, bits) = Coder::new(&Text::chars(&text).unwrap(), &method).unwrap().run().unwrap();
        let lesson = lesson_of(&text, &method, &[]);
        assert_eq!(lesson.frame(lesson.encode_steps - 1).unwrap().bits, bits, "{method:?}");
    }
}

#[test]
fn a_text_with_too_many_phrases_is_refused() {
    let run = |text| Coder::new(&Text::chars(text)?, &Method::Lz78)?.keeping(3).run().map(|_| ());
    assert_eq!((run("abc"), run("abcd")), (Ok(()), Err(Error::TooManyTokens { limit: 3 })));
}

#[test]
fn the_curve_ends_on_the_totals() {
    // Phrases a, b, ab, ab of 2, 2, 3 and 3 bits; Huffman gives each letter one bit.
    let summary = lesson("ababab", options(), &[]).summary().encoded.unwrap();
    assert_eq!(
        summary.curve,
        [[1.0, 2.0, 1.0], [2.0, 2.0, 1.0], [4.0, 1.75, 1.0], [6.0, 10.0 / 6.0, 1.0]]
    );
    assert_eq!((summary.bits, summary.huffman_bits, summary.original_bits), (10, 6, 48));
}
