//! The `.huf` format, version 1: a header, the length of each byte's code, then the codes.
//!
//! `docs/compression.md` is its specification. Files that were written must always be read.

mod canonical;
mod checksum;
mod decoder;
mod encoder;
mod header;

pub(super) use {decoder::Decoder, encoder::Encoder, header::MAGIC};
