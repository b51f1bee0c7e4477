//! The questions of "Your turn" for RLE, LZ77, LZ78 and LZW.

use crate::compress::phrases::{PhraseLesson, Scheme, StepKind};
use serde::Serialize;

/// Nobody would type a longer phrase.
const LONGEST_WORD: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) enum PhraseTopic {
    /// How long the run or the copy is.
    Length,
    /// How far back the copy starts.
    Distance,
    /// Which entry of the dictionary is emitted.
    Entry,
    /// What a typed token spells. The answer is the frame's whole phrase.
    Word,
}

#[derive(Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct PhraseQuestion {
    pub asks: PhraseTopic,
    pub answer: u32,
}

/// The question that `step` answers. Decoding has none when its text was just seen.
pub(crate) fn phrase_question(lesson: &PhraseLesson, step: usize) -> Option<PhraseQuestion> {
    use {PhraseTopic::*, StepKind::*};
    let frame = lesson.frame(step)?;
    let phrase = frame.phrase?;
    let (asks, answer) = match (lesson.scheme(), frame.kind) {
        (Scheme::Rle(_), Find) => (Length, phrase.number),
        (Scheme::Lz77(_), Find) if phrase.length > 0 => (Length, phrase.length),
        (Scheme::Lz77(_), Emit) if phrase.length > 0 => (Distance, phrase.number),
        (Scheme::Lz78, Find) | (Scheme::Lzw(_), Emit | Flush) => (Entry, phrase.number),
        (_, Read | Pending) if lesson.has_typed() && phrase.end - phrase.start <= LONGEST_WORD => {
            (Word, phrase.number)
        }
        _ => return None,
    };
    Some(PhraseQuestion { asks, answer })
}

#[cfg(test)]
mod tests {
    use super::{PhraseTopic::*, *};
    use crate::{
        LzwAlphabet, LzwOptions, Text,
        compress::phrases::{Coder, Method, Token},
    };

    fn questions(text: &str, method: Method, typed: &[Token]) -> Vec<(PhraseTopic, u32)> {
        let coder = Coder::new(&Text::chars(text).unwrap(), &method).unwrap().keeping(99);
        let scheme = coder.scheme().clone();
        let lesson = PhraseLesson::new(scheme, Some(coder.run().unwrap().0), typed).unwrap();
        let questions = (0..100).filter_map(|step| phrase_question(&lesson, step));
        questions.map(|question| (question.asks, question.answer)).collect()
    }

    #[test]
    fn each_method_asks_for_the_numbers_of_its_tokens() {
        let lzw = Method::Lzw(LzwOptions { alphabet: LzwAlphabet::Used, ..LzwOptions::default() });
        assert_eq!(
            questions("barbapapabap", lzw, &[]),
            [1, 0, 3, 4, 2, 0, 8, 7].map(|n| (Entry, n))
        );
        let rle = Method::Rle(Default::default());
        assert_eq!(questions("444055", rle, &[]), [3, 1, 2].map(|n| (Length, n)));
        assert_eq!(questions("abababa", Method::Lz78, &[]), [0, 0, 1, 3].map(|n| (Entry, n)));
        assert_eq!(
            questions("abracadabra", Method::Lz77(Default::default()), &[]),
            [(Length, 1), (Distance, 3), (Length, 1), (Distance, 2), (Length, 4), (Distance, 7)]
        );
    }

    #[test]
    fn typed_tokens_are_to_be_spelt() {
        let typed = [97, 256].map(Token::code);
        assert_eq!(
            questions("", Method::Lzw(Default::default()), &typed),
            [(Word, 97), (Word, 256)]
        );
    }
}
