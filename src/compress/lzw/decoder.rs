//! The decoder. Its dictionary is its own output: an entry is a phrase and the symbol after it.

use super::Numbering;
use crate::{
    Error, Result, Symbol,
    compress::phrases::{Decoded, Token},
    text::alphabet,
};

/// What a code stands for.
#[derive(Clone, Copy)]
enum Meaning {
    Symbol(Symbol),
    /// The entry learnt after this phrase.
    Learnt(usize),
    /// The clear code or the end code.
    Nothing,
}

/// Fails only if the text would be over `limit` bytes, which is known before it is written.
pub(crate) fn decode(codes: &[Token], numbering: &Numbering, limit: usize) -> Result<Decoded> {
    let (meanings, failure) = check(codes, numbering);

    // Each phrase's place in the output, and the length of its first symbol, in bytes.
    let (mut starts, mut first_lengths, mut bounds) = (vec![0], Vec::new(), vec![0]);
    for (phrase, &meaning) in meanings.iter().enumerate() {
        let (bytes, symbols) = match meaning {
            Meaning::Learnt(source) => {
                first_lengths.push(first_lengths[source]);
                let bytes = starts[source + 1] - starts[source] + first_lengths[source + 1];
                (bytes, bounds[source + 1] - bounds[source] + 1)
            }
            Meaning::Symbol(symbol) => {
                first_lengths.push(alphabet::byte_length(symbol));
                (first_lengths[phrase], 1)
            }
            Meaning::Nothing => {
                first_lengths.push(0);
                (0, 0)
            }
        };
        if starts[phrase] + bytes > limit {
            return Err(Error::OutputTooLarge { limit });
        }
        starts.push(starts[phrase] + bytes);
        bounds.push(bounds[phrase] + symbols);
    }

    let mut bytes = Vec::with_capacity(starts[meanings.len()]);
    for meaning in meanings {
        match meaning {
            Meaning::Symbol(symbol) => alphabet::push_bytes(symbol, &mut bytes),
            Meaning::Learnt(source) => {
                // In two copies, because the symbol after the source may be this phrase's first:
                // that is the code which the decoder has not finished defining.
                let next = starts[source + 1];
                bytes.extend_from_within(starts[source]..next);
                bytes.extend_from_within(next..next + first_lengths[source + 1]);
            }
            Meaning::Nothing => {}
        }
    }
    Ok(Decoded { bytes, unit: numbering.unit(), bounds, failure })
}

/// The meaning of each code up to the first fault, and that fault.
fn check(codes: &[Token], numbering: &Numbering) -> (Vec<Meaning>, Option<Error>) {
    // `since` is the first phrase after the last clear code.
    let (mut meanings, mut since) = (Vec::new(), 0);
    for (position, &Token { number: value, .. }) in codes.iter().enumerate() {
        let next = numbering.next_code(position - since);
        if Some(value) == numbering.end_code {
            if position + 1 < codes.len() {
                return (meanings, Some(Error::CodeAfterEnd { position: position + 1 }));
            }
            meanings.push(Meaning::Nothing);
            return (meanings, None);
        } else if Some(value) == numbering.clear_code {
            meanings.push(Meaning::Nothing);
            since = position + 1;
        } else if let Some(symbol) = numbering.symbol(value) {
            meanings.push(Meaning::Symbol(symbol));
        } else if let Some(entry) = numbering.learnt(value).filter(|_| value < next) {
            meanings.push(Meaning::Learnt(since + entry));
        } else {
            let (first, last) = (numbering.first_code, next.saturating_sub(1));
            return (meanings, Some(Error::UndefinedCode { value, position, first, last }));
        }
    }
    (meanings, numbering.end_code.map(|value| Error::MissingEndCode { value }))
}
