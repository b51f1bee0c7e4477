use super::*;
use crate::Symbol;

fn lesson(text: &str, choices: &[Choice], bits: &str) -> Result<HuffmanLesson> {
    let source = Source::Text(Text::chars(text)?);
    HuffmanLesson::new(source, HuffmanOptions::default(), choices.to_vec(), bits)
}

fn frames(lesson: &HuffmanLesson, wanted: Stage) -> Vec<HuffmanFrame> {
    let (_, first, steps) =
        lesson.stages().into_iter().find(|&(stage, ..)| stage == wanted).unwrap();
    (first..first + steps).map(|step| lesson.frame(step).unwrap()).collect()
}

#[test]
fn seeking_agrees_with_one_straight_pass() {
    // Long enough for checkpoints to be several symbols apart.
    let mut random = fastrand::Rng::with_seed(1952);
    let source: String = (0..1500)
        .map(|_| random.choice("aaaaabbbcdé😀".chars().collect::<Vec<_>>()).unwrap())
        .collect();
    let lesson = lesson(&source, &[], "").unwrap();
    let summary = lesson.summary();
    let leaf_of = |letter| {
        summary
            .symbols
            .iter()
            .position(|label| *label == Label::Symbol(Symbol::Char(letter)))
            .unwrap()
    };

    let (counting, encoding) = (frames(&lesson, Stage::Count), frames(&lesson, Stage::Encode));
    let mut decoding = frames(&lesson, Stage::Decode).into_iter();
    let (mut counts, mut bits) = (vec![0; summary.symbols.len()], 0);
    for (position, leaf) in source.chars().map(leaf_of).enumerate() {
        counts[leaf] += 1;
        assert_eq!(counting[position + 1].counts, counts);
        let code = &summary.codes[leaf];
        for read in 1..=code.len() {
            bits += 1;
            let frame = decoding.next().unwrap();
            assert_eq!(
                (frame.position, frame.bits, frame.path.as_str()),
                (position, bits, &code[..read])
            );
            assert_eq!(frame.node == Some(leaf), read == code.len());
        }
        assert_eq!((encoding[position].node, encoding[position].bits), (Some(leaf), bits));
    }
    assert!(decoding.next().is_none());
    assert_eq!(bits as f64, summary.sizes.huffman);
}

#[test]
fn the_queue_is_shown_before_and_after_each_merge() {
    // Leaves 0, 1, 2 are a: 3, b: 2, c: 1.
    let queues: Vec<_> = frames(&lesson("abaabc", &[], "").unwrap(), Stage::Merge)
        .into_iter()
        .map(|frame| frame.queue)
        .collect();
    assert_eq!(queues, [vec![2, 1, 0], vec![2, 1, 0], vec![0, 3], vec![0, 3], vec![4]]);
}

#[test]
fn any_tied_choice_is_accepted_and_built_upon() {
    for left in 0..6 {
        for right in 0..6 {
            let built = lesson("abcdd", &[Choice { merge: 0, trees: [left, right] }], "");
            if left < 3 && right < 3 && left != right {
                let summary = built.unwrap().summary();
                assert_eq!((summary.merges[0], summary.sizes.huffman), ([left, right], 10.0));
            } else {
                assert_eq!(built.err(), Some(Error::NotLightest { merge: 0 }));
            }
        }
    }
}

#[test]
fn typed_bits_are_followed_up_to_their_fault() {
    // The codes are a: 0, c: 10, b: 11.
    let paths = |bits| {
        let lesson = lesson("abaabc", &[], bits).unwrap();
        let paths: Vec<_> =
            frames(&lesson, Stage::Decode).into_iter().map(|frame| frame.path).collect();
        (paths.join(" "), lesson.summary().failure)
    };
    assert_eq!(paths("10 0"), ("1 10 0".into(), None));
    assert_eq!(paths("0 1"), ("0 1 1".into(), Some(Error::UnfinishedCode { position: 1 })));
    let symbol = Symbol::Char('2');
    assert_eq!(paths("01200"), ("0 1 1".into(), Some(Error::NotABit { symbol, position: 2 })));
}

#[test]
fn the_smallest_inputs_have_a_frame_for_every_step() {
    for (text, bits, steps) in [("", "", 1), ("", "0", 2), ("a", "", 8), ("a", "01", 9)] {
        let lesson = lesson(text, &[], bits).unwrap();
        assert_eq!((0..).map_while(|step| lesson.frame(step)).count(), steps, "{text:?} {bits:?}");
    }
}

#[test]
fn decimal_weights_tie_exactly() {
    // In floating point 0.1 + 0.2 is over 0.3, and the merged tree could not come first.
    let table = Table::parse("a 0,1\nb 0,2\nc 0,3").unwrap();
    let options = HuffmanOptions { ties: crate::Ties::MergedFirst, ..HuffmanOptions::default() };
    let summary =
        HuffmanLesson::new(Source::Table(table, None), options, vec![], "").unwrap().summary();
    assert_eq!(summary.codes, ["00", "01", "1"]);
    assert_eq!(summary.sizes.huffman, 0.9);
}
