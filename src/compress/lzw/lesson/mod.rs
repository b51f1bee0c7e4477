//! Encoding then decoding as numbered steps.
//!
//! The dictionary only grows, and the phrases spell it out. So nothing is kept but the text, the
//! codes and where each phrase starts, and any step is read off those by binary search.

mod report;

use super::{Code, Encoder, Numbering, Phrases, decoder, numbering::Meaning, typed};
use crate::{Error, HuffmanOptions, Result, huffman, limits, text::alphabet};
pub(crate) use report::Kind as StepKind;
use report::{Kind, LzwEntry, LzwFrame, LzwSummary};
use std::ops::Range;

/// A frame shows this many symbols and phrases on each side: more than a screen holds.
const REACH: usize = 48;
/// The summary lists this many codes at most.
const LISTED_CODES: usize = 200;
/// A word longer than this is sent as its two ends.
const WORD_SYMBOLS: usize = 40;
/// The most points on the curve.
const CURVE_POINTS: usize = 240;

pub(crate) struct LzwLesson {
    numbering: Numbering,
    encoded: Phrases,
    /// A student's own codes, as far as they can be decoded.
    typed: Option<Phrases>,
    failure: Option<Error>,
}

impl LzwLesson {
    /// Takes an encoder that has read its text. Decoding reads `list` if it holds codes, and else
    /// what was just encoded.
    pub fn new(encoder: Encoder, list: &str) -> Result<Self> {
        let (numbering, encoded) = encoder.finish();
        let mut codes = typed::parse_codes(list)?;
        if codes.is_empty() {
            return Ok(Self { numbering, encoded, typed: None, failure: None });
        }
        let decoder::Decoded { bytes, bounds, failure } =
            decoder::decode(&codes, &numbering, limits::TEXT_BYTES)?;
        codes.truncate(bounds.len() - 1);
        let text = alphabet::text_of(&bytes, numbering.alphabet.first())?;
        Ok(Self { numbering, encoded, typed: Some(Phrases { text, codes, bounds }), failure })
    }

    fn phrases(&self, decoding: bool) -> &Phrases {
        self.typed.as_ref().filter(|_| decoding).unwrap_or(&self.encoded)
    }

    /// The start, one step per symbol, the last prefix, the end code.
    fn encode_steps(&self) -> usize {
        let Phrases { text, .. } = &self.encoded;
        1 + text.len()
            + usize::from(!text.is_empty())
            + usize::from(self.numbering.end_code().is_some())
    }

    /// The start, one step per phrase, the end code or the fault.
    fn decode_steps(&self) -> usize {
        let has_last = self.failure.is_some() || self.numbering.end_code().is_some();
        1 + self.phrases(true).codes.len() + usize::from(has_last)
    }

    pub fn summary(&self) -> LzwSummary {
        let Phrases { text, codes, bounds } = &self.encoded;
        let code = huffman(text, HuffmanOptions::default());
        let lengths: Vec<u64> =
            (0..text.alphabet().len()).map(|leaf| code.length(leaf) as u64).collect();

        let points = codes.len().min(CURVE_POINTS);
        let (mut curve, mut position, mut huffman_bits) = (Vec::new(), 0, 0);
        for point in 1..=points {
            let phrases = (codes.len() as u64 * point as u64 / points as u64) as usize;
            let end = bounds[phrases] as usize;
            huffman_bits += (position..end).map(|at| lengths[text.rank(at) as usize]).sum::<u64>();
            position = end;
            let (symbols, bits) = (end as f64, self.numbering.bits(phrases) as f64);
            curve.push([symbols, bits / symbols, huffman_bits as f64 / symbols]);
        }

        let end_code = self.numbering.end_code();
        LzwSummary {
            encode_steps: self.encode_steps(),
            decode_steps: self.decode_steps(),
            symbols: text.len(),
            codes: codes.len() + usize::from(end_code.is_some()),
            first_codes: codes.iter().copied().chain(end_code).take(LISTED_CODES).collect(),
            typed: self.typed.as_ref().map(|_| {
                let last = self.decoding(self.decode_steps() - 1);
                (last.codes, last.bits, last.position)
            }),
            bits: self.numbering.total_bits(codes.len()),
            original_bits: code.sizes().original as u64,
            huffman_bits,
            alphabet: self.numbering.alphabet.clone(),
            first_code: self.numbering.first_code,
            first_learnt: self.numbering.first_learnt,
            end_code,
            curve,
            failure: self.failure.clone(),
        }
    }

    /// The state after `step`, if the lesson is that long.
    pub fn frame(&self, step: usize) -> Option<LzwFrame> {
        let decoding_step = step.checked_sub(self.encode_steps());
        let frame = match decoding_step {
            None => self.encoding(step),
            Some(step) if step < self.decode_steps() => self.decoding(step),
            Some(_) => return None,
        };
        let start = frame.position.saturating_sub(REACH);
        let symbols =
            self.phrases(decoding_step.is_some()).text.symbols(start..start + 2 * REACH).collect();
        let closing = match self.failure {
            Some(Error::UndefinedCode { value, .. }) => Some(value),
            Some(Error::MissingEndCode { .. }) => None,
            _ => self.numbering.end_code(),
        };
        Some(LzwFrame { start, symbols, closing, ..frame })
    }

    fn encoding(&self, step: usize) -> LzwFrame {
        let phrases = &self.encoded;
        let (length, count) = (phrases.text.len(), phrases.codes.len());
        if step == 0 {
            return self.after(phrases, Kind::Start, 0);
        } else if step > length {
            let kind = if step == length + 1 && length > 0 { Kind::Flush } else { Kind::End };
            return self.after(phrases, kind, count);
        }
        // The step reads the symbol at `step - 1`, which belongs to this phrase.
        let phrase = phrases.bounds.partition_point(|&start| (start as usize) < step) - 1;
        let Range { start, end } = phrases.range(phrase);
        let learnt = phrase.min(self.numbering.capacity);
        if step == start + 1 && phrase > 0 {
            let added = self.learnt_entry(phrases, phrase - 1);
            return LzwFrame {
                position: step,
                added,
                learnt,
                ..self.after(phrases, Kind::Emit, phrase)
            };
        }
        // An entry's prefix is the phrase that taught it.
        let code =
            (step..end).fold(phrases.codes[phrase], |code, _| match self.numbering.meaning(code) {
                Some(Meaning::Learnt(source)) => phrases.codes[source],
                _ => code,
            });
        let word = Some(phrases.entry(code, start..step));
        LzwFrame {
            position: step,
            phrase,
            word,
            learnt,
            ..self.after(phrases, Kind::Extend, phrase)
        }
    }

    fn decoding(&self, step: usize) -> LzwFrame {
        let phrases = self.phrases(true);
        let Some(phrase) = step.checked_sub(1) else { return self.after(phrases, Kind::Start, 0) };
        let Some(&code) = phrases.codes.get(phrase) else {
            return self.after(
                phrases,
                if self.failure.is_some() { Kind::Fail } else { Kind::End },
                phrase,
            );
        };
        let added = phrase.checked_sub(1).and_then(|previous| self.learnt_entry(phrases, previous));
        let is_pending = added.as_ref().is_some_and(|added| added.code == code);
        let pending = self.numbering.learnt_after(phrase).filter(|_| step < phrases.codes.len());
        LzwFrame {
            added,
            pending,
            ..self.after(phrases, if is_pending { Kind::Pending } else { Kind::Known }, step)
        }
    }

    /// The state once `done` phrases are whole, and about the last of them.
    fn after(&self, phrases: &Phrases, kind: Kind, done: usize) -> LzwFrame {
        let phrase = done.saturating_sub(1);
        let near = phrase.saturating_sub(REACH)..(phrase + REACH).min(phrases.codes.len());
        let whole = |phrase: usize| phrases.entry(phrases.codes[phrase], phrases.range(phrase));
        let is_end = kind == Kind::End;
        LzwFrame {
            kind,
            position: phrases.bounds[done] as usize,
            codes: done + usize::from(is_end),
            bits: if is_end { self.numbering.total_bits(done) } else { self.numbering.bits(done) },
            width: self.numbering.width(phrase),
            phrase,
            start: 0,
            symbols: Vec::new(),
            phrase_count: phrases.codes.len(),
            first_phrase: near.start,
            phrases: near
                .map(|at| [phrases.bounds[at], phrases.bounds[at + 1], phrases.codes[at]])
                .collect(),
            closing: None,
            pending: None,
            word: (!matches!(kind, Kind::Start | Kind::End | Kind::Fail) && done > 0)
                .then(|| whole(phrase)),
            added: None,
            learnt: phrase.min(self.numbering.capacity),
        }
    }

    fn learnt_entry(&self, phrases: &Phrases, phrase: usize) -> Option<LzwEntry> {
        let code =
            self.numbering.learnt_after(phrase).filter(|_| phrase + 1 < phrases.codes.len())?;
        let Range { start, end } = phrases.range(phrase);
        Some(phrases.entry(code, start..end + 1))
    }

    /// The learnt entries in `range`, counted from the first one learnt.
    pub fn entries(&self, decoding: bool, range: Range<usize>) -> Vec<LzwEntry> {
        range.map_while(|phrase| self.learnt_entry(self.phrases(decoding), phrase)).collect()
    }
}

impl Phrases {
    fn entry(&self, code: Code, Range { start, end }: Range<usize>) -> LzwEntry {
        let head = start..end.min(start + WORD_SYMBOLS / 2);
        let tail = head.end.max(end.saturating_sub(WORD_SYMBOLS / 2))..end;
        let symbols = head.chain(tail).map(|position| self.text.symbol(position)).collect();
        LzwEntry { code, length: end - start, symbols }
    }
}

#[cfg(test)]
mod tests;
