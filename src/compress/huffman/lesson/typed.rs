//! Bits that a student typed, decoded as far as they can be.

use crate::{
    Error, Result,
    compress::huffman::{Huffman, coding, message::Message, tally::Tally},
    text::alphabet,
};
use std::rc::Rc;

/// A student's bits: the message they begin with, then whatever could not be decoded.
pub(super) struct TypedBits {
    pub message: Message,
    pub rest: String,
    pub failure: Option<Error>,
}

impl TypedBits {
    pub fn new(bits: &str, huffman: &Huffman) -> Result<Self> {
        let mut symbols = Vec::new();
        let failure = huffman.decode_into(bits, &mut symbols).err();
        let message = Message::new(Rc::new(Tally::new(&alphabet::to_text(&symbols)?)), huffman)?;
        let decoded = message.bits(message.len()) as usize;
        let failing = match failure {
            Some(Error::NotABit { position, .. } | Error::NoSuchBranch { position }) => {
                position + 1
            }
            _ => usize::MAX,
        };
        let rest = coding::without_spaces(bits).take(failing).skip(decoded).collect();
        Ok(Self { message, rest, failure })
    }

    /// One step per character of the rest, and one to find that the bits ran out.
    pub fn failing_steps(&self) -> usize {
        self.rest.chars().count()
            + usize::from(matches!(self.failure, Some(Error::UnfinishedCode { .. })))
    }
}
