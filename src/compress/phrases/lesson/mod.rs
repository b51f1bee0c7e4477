//! Encoding then decoding as numbered steps.
//!
//! The phrases spell out the dictionary. So nothing is kept but the text, the tokens' numbers and
//! where each phrase starts, and any step is read off those.

mod lzw;
mod message;
mod report;

use super::{Decoded, Phrases, Scheme, Token, decode};
use crate::{Error, Result, Text, limits};
use message::Message;
pub(crate) use report::StepKind;
use report::{LzwNumbering, Phrase, PhraseFrame, PhraseSummary};

pub(crate) struct PhraseLesson {
    /// The text if it can be encoded, then a student's own tokens as far as they can be decoded.
    /// There is one or the other, or both.
    messages: Vec<Message>,
    encode_steps: usize,
    has_typed: bool,
    failure: Option<Error>,
    refused: Option<Token>,
}

impl PhraseLesson {
    /// Decoding reads `typed` if there are such tokens or nothing else, and else what was encoded.
    pub fn new(scheme: Scheme, encoded: Option<Phrases>, typed: &[Token]) -> Result<Self> {
        let messages = Vec::from_iter(encoded.map(|text| Message::new(scheme.clone(), text)));
        let encode_steps = messages.first().map_or(0, |message| match scheme.numbering() {
            Some(numbering) => lzw::encode_steps(message, numbering),
            None => 1 + 2 * message.count(),
        });
        let has_typed = !typed.is_empty() || messages.is_empty();
        let mut lesson = Self { messages, encode_steps, has_typed, failure: None, refused: None };
        if has_typed {
            lesson.read(scheme, typed)?;
        }
        Ok(lesson)
    }

    fn read(&mut self, scheme: Scheme, typed: &[Token]) -> Result<()> {
        let limit =
            if scheme.numbering().is_some() { limits::TEXT_BYTES } else { limits::TYPED_BYTES };
        let Decoded { bytes, unit, bounds, failure } = decode(&scheme, typed, limit)?;
        let (sound, rest) = typed.split_at(bounds.len() - 1);
        let phrases = Phrases {
            text: Text::from_utf8(&bytes, unit)?,
            numbers: sound.iter().map(|token| token.number).collect(),
            bounds,
            with_symbol: sound.iter().filter(|token| token.symbol.is_some()).count(),
        };
        self.messages.push(Message::new(scheme, phrases));
        (self.failure, self.refused) = (failure, rest.first().copied());
        Ok(())
    }

    /// The message of either stage.
    pub fn message(&self, is_decoding: bool) -> &Message {
        &self.messages[if is_decoding { self.messages.len() - 1 } else { 0 }]
    }

    pub fn scheme(&self) -> &Scheme {
        &self.message(true).scheme
    }

    /// Whether what is decoded is not the text that was just encoded.
    pub fn has_typed(&self) -> bool {
        self.has_typed
    }

    /// The start, one step per token, the fault.
    fn decode_steps(&self) -> usize {
        1 + self.message(true).count() + usize::from(self.failure.is_some())
    }

    pub fn summary(&self) -> PhraseSummary {
        let typed = self.has_typed.then(|| self.message(true).summary());
        let refused = self.refused.zip(typed.as_ref()).map(|(token, typed)| Phrase {
            index: typed.tokens,
            start: typed.symbols,
            end: typed.symbols,
            column: typed.columns,
            number: token.number,
            length: token.length,
            symbol: token.symbol,
            bits: 0,
        });
        PhraseSummary {
            encode_steps: self.encode_steps,
            decode_steps: self.decode_steps(),
            encoded: (self.encode_steps > 0).then(|| self.message(false).summary()),
            typed,
            failure: self.failure.clone(),
            refused,
            numbering: self.scheme().numbering().map(|numbering| LzwNumbering {
                alphabet: numbering.alphabet.clone(),
                first_code: numbering.first_code,
                clear_code: numbering.clear_code,
                end_code: numbering.end_code,
                first_learnt: numbering.first_learnt,
            }),
        }
    }

    /// The state after `step`, if the lesson is that long.
    pub fn frame(&self, step: usize) -> Option<PhraseFrame> {
        let Some(step) = step.checked_sub(self.encode_steps) else {
            return Some(self.encoding(step));
        };
        (step < self.decode_steps())
            .then(|| PhraseFrame { is_decoding: true, ..self.decoding(step) })
    }

    /// All but LZW take two steps a phrase: one finds it, and one emits its token.
    fn encoding(&self, step: usize) -> PhraseFrame {
        let message = self.message(false);
        let index = step.saturating_sub(1) / 2;
        match message.scheme.numbering() {
            _ if step == 0 => message.after(StepKind::Start, 0),
            Some(numbering) => lzw::encoding(message, numbering, step),
            None if step % 2 == 1 => message.about(StepKind::Find, index, index),
            None => whole(message, StepKind::Emit, index),
        }
    }

    fn decoding(&self, step: usize) -> PhraseFrame {
        let message = self.message(true);
        let Some(index) = step.checked_sub(1) else { return message.after(StepKind::Start, 0) };
        match message.scheme.numbering() {
            _ if index == message.count() => message.after(StepKind::Fail, index),
            Some(numbering) => lzw::decoding(message, numbering, index),
            None => whole(message, StepKind::Read, index),
        }
    }
}

/// The step that ends a phrase, and teaches it to LZ78's dictionary.
fn whole(message: &Message, kind: StepKind, index: usize) -> PhraseFrame {
    PhraseFrame { added: message.taught_by(index), ..message.about(kind, index + 1, index) }
}

#[cfg(test)]
mod tests;
