//! LZW's steps. Its encoder takes one per symbol, and its decoder is one entry behind.

use super::{
    Message,
    report::{PhraseFrame, StepKind},
};
use crate::compress::lzw::Numbering;

/// The start, the clear code, one step per symbol, the last prefix, the end code.
pub(super) fn encode_steps(message: &Message, numbering: &Numbering) -> usize {
    let length = message.text().len();
    let reserved = [numbering.clear_code, numbering.end_code].iter().flatten().count();
    1 + length + usize::from(length > 0) + reserved
}

/// The state after `step`, from 1.
pub(super) fn encoding(message: &Message, numbering: &Numbering, step: usize) -> PhraseFrame {
    let first = usize::from(numbering.clear_code.is_some());
    let (position, length) = (step - first, message.text().len());
    if position == 0 {
        return message.about(StepKind::Clear, 1, 0);
    } else if position > length {
        let is_flush = position == length + 1 && length > 0;
        let kind = if is_flush { StepKind::Flush } else { StepKind::End };
        let last = if is_flush { message.phrase_reaching(length) } else { message.count() - 1 };
        return message.about(kind, last + 1, last);
    }

    // The step reads the symbol before `position`, which belongs to this phrase.
    let phrase = message.phrase(message.phrase_reaching(position));
    let index = phrase.index;
    let frame = if position == phrase.start + 1 && index > first {
        let added = message.taught_by(index - 1);
        let frame = message.about(StepKind::Emit, index, index - 1);
        PhraseFrame { is_full: added.is_none(), added, ..frame }
    } else {
        // An entry's prefix is the phrase that taught it.
        let shorter = |code, _| {
            numbering.learnt(code).map_or(code, |entry| message.phrases.numbers[first + entry])
        };
        let code = (position..phrase.end).fold(phrase.number, shorter);
        let word = Some(message.entry(code, phrase.start..position));
        PhraseFrame { word, ..message.about(StepKind::Extend, index, index) }
    };
    let learnt = (index - first).min(numbering.capacity);
    PhraseFrame { position, read: message.text().get(position - 1), learnt, ..frame }
}

/// The state once the code of phrase `index` is read.
pub(super) fn decoding(message: &Message, numbering: &Numbering, index: usize) -> PhraseFrame {
    let code = message.phrases.numbers[index];
    if Some(code) == numbering.clear_code {
        return message.about(StepKind::Clear, index + 1, index);
    } else if Some(code) == numbering.end_code {
        return message.about(StepKind::End, index + 1, index);
    }
    let follows = index > message.since(index);
    let added = follows.then(|| message.taught_by(index - 1)).flatten();
    let is_pending = added.as_ref().is_some_and(|added| added.code == code);
    let kind = if is_pending { StepKind::Pending } else { StepKind::Read };
    PhraseFrame {
        is_full: follows && added.is_none(),
        added,
        pending: message.taught_by(index).map(|entry| entry.code),
        ..message.about(kind, index + 1, index)
    }
}
