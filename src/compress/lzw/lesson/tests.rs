use super::*;
use crate::{LzwAlphabet, LzwOptions, Text};

fn lesson(text: &str, width: Option<u32>, end_code: bool, list: &str) -> LzwLesson {
    let options = LzwOptions { alphabet: LzwAlphabet::Used, first_code: 1, end_code, width };
    let mut encoder = Encoder::new(&Text::chars(text).unwrap(), &options).unwrap();
    while encoder.advance(7) < 1.0 {}
    LzwLesson::new(encoder, list).unwrap()
}

fn spell(entry: &Option<LzwEntry>) -> Option<(Code, String)> {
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
        let lesson = lesson(&text, width, false, "");
        let mut words: Vec<String> = ["", "a", "b", "é"].map(String::from).into();
        let (mut prefix, mut bits, mut emitted) = (String::new(), 0, Vec::new());
        for (position, letter) in text.chars().enumerate() {
            let frame = lesson.frame(position + 1).unwrap();
            let longer = format!("{prefix}{letter}");
            let entry = |word: &String| {
                Some((words.iter().position(|known| known == word)? as Code, word.clone()))
            };
            if let Some(known) = entry(&longer) {
                assert_eq!((frame.kind, spell(&frame.word)), (Kind::Extend, Some(known)));
                prefix = longer;
            } else {
                assert_eq!((frame.kind, spell(&frame.word)), (Kind::Emit, entry(&prefix)));
                bits += u64::from(width.unwrap_or((words.len() - 1).ilog2() + 1));
                let added =
                    (width.is_none() || words.len() < 16).then_some((words.len() as Code, longer));
                assert_eq!(spell(&frame.added), added);
                emitted.push((entry(&prefix), added.clone()));
                words.extend(added.map(|(_, word)| word));
                prefix = letter.into();
            }
            assert_eq!(
                (frame.bits, frame.codes, frame.learnt),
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
    use Kind::*;
    let kinds = |lesson: LzwLesson| {
        (0..).map_while(|step| Some(lesson.frame(step)?.kind)).collect::<Vec<_>>()
    };
    assert_eq!(
        kinds(lesson("aaa", None, false, "")),
        [Start, Extend, Emit, Extend, Flush, Start, Known, Pending]
    );
    assert_eq!(kinds(lesson("", None, true, "")), [Start, End, Start, End]);
    assert_eq!(
        kinds(lesson("a", None, false, "1 2 9")),
        [Start, Extend, Flush, Start, Known, Pending, Fail]
    );
}

#[test]
fn the_curve_ends_on_the_totals() {
    // Phrases a, b, ab, ab of 2, 2, 3 and 3 bits; Huffman gives each letter one bit.
    let summary = lesson("ababab", None, false, "").summary();
    assert_eq!(
        summary.curve,
        [[1.0, 2.0, 1.0], [2.0, 2.0, 1.0], [4.0, 1.75, 1.0], [6.0, 10.0 / 6.0, 1.0]]
    );
    assert_eq!((summary.bits, summary.huffman_bits, summary.original_bits), (10, 6, 48));
}
