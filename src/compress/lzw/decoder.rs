//! The decoder. Its dictionary is its own output: an entry is a phrase and the symbol after it.

use super::{Code, Numbering, numbering::Meaning};
use crate::{Error, Result, text::alphabet};

/// What a list of codes gives, up to its first fault.
pub(super) struct Decoded {
    pub bytes: Vec<u8>,
    /// Where each phrase starts, in symbols, then where the last one ends.
    pub bounds: Vec<u32>,
    pub failure: Option<Error>,
}

/// Fails only if the text would be over `limit` bytes, which is known before it is written.
pub(super) fn decode(codes: &[Code], numbering: &Numbering, limit: usize) -> Result<Decoded> {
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
        }
    }
    Ok(Decoded { bytes, bounds, failure })
}

/// The meaning of each code up to the end code or the first fault, and that fault.
fn check(codes: &[Code], numbering: &Numbering) -> (Vec<Meaning>, Option<Error>) {
    let mut meanings = Vec::new();
    for (position, &value) in codes.iter().enumerate() {
        if Some(value) == numbering.end_code() {
            let position = position + 1;
            return (
                meanings,
                (position < codes.len()).then_some(Error::CodeAfterEnd { position }),
            );
        }
        let next = numbering.next_code(position);
        match numbering.meaning(value).filter(|_| value < next) {
            Some(meaning) => meanings.push(meaning),
            None => {
                let (first, last) = (numbering.first_code, next.saturating_sub(1));
                return (meanings, Some(Error::UndefinedCode { value, position, first, last }));
            }
        }
    }
    (meanings, numbering.end_code().map(|value| Error::MissingEndCode { value }))
}
