//! A text and its tokens, from which any step is read off.

use super::report::{Entry, Phrase, PhraseFrame, PhraseMessage, StepKind};
use crate::{
    HuffmanOptions,
    compress::phrases::{Phrases, Scheme},
    huffman,
    text::alphabet,
};
use std::ops::Range;

/// The size so far is kept once in this many tokens.
const CHECKPOINT_GAP: usize = 64;
/// A word longer than this is sent as its two ends.
const WORD_SYMBOLS: usize = 40;
/// The most points on the curve.
const CURVE_POINTS: usize = 240;
/// The most symbols of LZW's alphabet that are listed.
const LISTED_LETTERS: usize = 32;

pub(crate) struct Message {
    pub(super) scheme: Scheme,
    pub(super) phrases: Phrases,
    /// The phrases that are LZW's clear code.
    clears: Vec<usize>,
    checkpoints: Vec<u64>,
}

impl Message {
    pub(super) fn new(scheme: Scheme, phrases: Phrases) -> Self {
        let clear = scheme.numbering().and_then(|numbering| numbering.clear_code);
        let count = phrases.numbers.len();
        let clears = (0..count).filter(|&index| Some(phrases.numbers[index]) == clear).collect();
        let mut message = Self { scheme, phrases, clears, checkpoints: vec![0] };
        for end in (CHECKPOINT_GAP..=count).step_by(CHECKPOINT_GAP) {
            let bits = message.bits(end - 1) + u64::from(message.phrase(end - 1).bits);
            message.checkpoints.push(bits);
        }
        message
    }

    pub(super) fn count(&self) -> usize {
        self.phrases.numbers.len()
    }

    fn clears_before(&self, index: usize) -> usize {
        self.clears.partition_point(|&clear| clear < index)
    }

    /// The first phrase after the last clear code before `index`.
    pub(super) fn since(&self, index: usize) -> usize {
        self.clears[..self.clears_before(index)].last().map_or(0, |clear| clear + 1)
    }

    pub(super) fn phrase(&self, index: usize) -> Phrase {
        let (token, Range { start, end }) = (self.phrases.token(index), self.phrases.range(index));
        Phrase {
            index,
            start,
            end,
            column: start + self.clears_before(index),
            number: token.number,
            length: token.length,
            symbol: token.symbol,
            bits: self.scheme.bits(token, index - self.since(index), start),
        }
    }

    /// The phrases in `range`, cut short at the last.
    pub fn phrases(&self, range: Range<usize>) -> Vec<Phrase> {
        (range.start..range.end.min(self.count())).map(|index| self.phrase(index)).collect()
    }

    /// The first phrase that ends at `position` or later.
    pub fn phrase_reaching(&self, position: usize) -> usize {
        self.phrases.bounds[1..].partition_point(|&end| (end as usize) < position)
    }

    pub fn text(&self) -> &crate::Text {
        &self.phrases.text
    }

    /// The size of the first `tokens`.
    fn bits(&self, tokens: usize) -> u64 {
        let rest = tokens - tokens % CHECKPOINT_GAP..tokens;
        let size = |index| u64::from(self.phrase(index).bits);
        self.checkpoints[tokens / CHECKPOINT_GAP] + rest.map(size).sum::<u64>()
    }

    pub(super) fn entry(&self, code: u32, Range { start, end }: Range<usize>) -> Entry {
        let head = start..end.min(start + WORD_SYMBOLS / 2);
        let tail = head.end.max(end.saturating_sub(WORD_SYMBOLS / 2))..end;
        let symbols = head.chain(tail).map(|position| self.text().symbol(position)).collect();
        Entry { code, length: end - start, symbols }
    }

    /// The entry that phrase `index` teaches, if it teaches one.
    pub(super) fn taught_by(&self, index: usize) -> Option<Entry> {
        let Range { start, end } = (index < self.count()).then(|| self.phrases.range(index))?;
        match &self.scheme {
            Scheme::Lzw(numbering) => {
                let goes_on = index + 1 < self.count() && !self.phrases.range(index + 1).is_empty();
                let code = numbering.code_of(index - self.since(index))?;
                (goes_on && start < end).then(|| self.entry(code, start..end + 1))
            }
            Scheme::Lz78 if index < self.phrases.with_symbol => {
                Some(self.entry(index as u32 + 1, start..end))
            }
            _ => None,
        }
    }

    /// The entries taught by the phrases in `range`.
    pub fn entries(&self, range: Range<usize>) -> Vec<Entry> {
        range.map_while(|index| self.taught_by(index)).collect()
    }

    /// The state once `tokens` are done, with nothing said of the step.
    pub(super) fn after(&self, kind: StepKind, tokens: usize) -> PhraseFrame {
        let position = self.phrases.bounds[tokens] as usize;
        let since = self.since(tokens);
        let learnt = match &self.scheme {
            Scheme::Lz78 => tokens.min(self.phrases.with_symbol),
            // The last phrase has not taught its entry yet, and the end code is no phrase.
            Scheme::Lzw(numbering) => {
                let idle = 1 + usize::from(kind == StepKind::End);
                (tokens - since).saturating_sub(idle).min(numbering.capacity)
            }
            _ => 0,
        };
        let bits = self.bits(tokens);
        PhraseFrame { kind, position, tokens, bits, learnt, since, ..PhraseFrame::default() }
    }

    /// The same, about phrase `index`.
    pub(super) fn about(&self, kind: StepKind, tokens: usize, index: usize) -> PhraseFrame {
        let phrase = self.phrase(index);
        let Phrase { start, end, number, length, .. } = phrase;
        let known = if let Scheme::Rle(_) = self.scheme { end } else { start + length as usize };
        PhraseFrame {
            phrase: Some(phrase),
            word: Some(self.entry(number, start..known)),
            whole: Some(self.entry(number, start..end)),
            ..self.after(kind, tokens)
        }
    }

    pub(super) fn summary(&self) -> PhraseMessage {
        let (text, count) = (self.text(), self.count());
        let code = huffman(text, HuffmanOptions::default());
        let lengths: Vec<u64> =
            (0..text.alphabet().len()).map(|leaf| code.length(leaf) as u64).collect();

        let points = count.min(CURVE_POINTS);
        let (mut curve, mut position, mut huffman_bits) = (Vec::new(), 0, 0);
        for point in 1..=points {
            let tokens = (count as u64 * point as u64 / points as u64) as usize;
            let end = self.phrases.bounds[tokens] as usize;
            huffman_bits += (position..end).map(|at| lengths[text.rank(at) as usize]).sum::<u64>();
            // A code that stands for no symbol only raises the point before it.
            if std::mem::replace(&mut position, end) == end {
                curve.pop();
            }
            let (symbols, bits) = (end as f64, self.bits(tokens) as f64);
            curve.extend(
                (end > 0).then(|| [symbols, bits / symbols, huffman_bits as f64 / symbols]),
            );
        }
        let last = count.checked_sub(1).map(|index| self.phrase(index));
        PhraseMessage {
            symbols: text.len(),
            tokens: count,
            columns: last.map_or(0, |last| last.column + (last.end - last.start).max(1)),
            bits: self.bits(count),
            original_bits: code.sizes().original as u64,
            huffman_bits,
            curve,
            fits_bytes: text.alphabet().iter().all(|&symbol| alphabet::byte_length(symbol) == 1),
            letters: self.letters(),
        }
    }

    fn letters(&self) -> Vec<Entry> {
        let Some(numbering) = self.scheme.numbering() else { return Vec::new() };
        let is_short = numbering.alphabet.len() <= LISTED_LETTERS;
        let uses_few = self.text().alphabet().len() <= LISTED_LETTERS;
        (numbering.first_code..)
            .zip(&numbering.alphabet)
            .filter(|&(_, &symbol)| is_short || uses_few && self.text().rank_of(symbol).is_some())
            .map(|(code, &symbol)| Entry { code, length: 1, symbols: vec![symbol] })
            .collect()
    }
}
