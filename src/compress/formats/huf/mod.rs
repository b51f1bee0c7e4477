//! The `.huf` format, version 1: a header, the length of each byte's code, then the codes.
//!
//! `docs/compression.md` is its specification. Files that were written must always be read.

mod canonical;
mod decoder;
mod encoder;
mod header;

pub(super) use {decoder::Decoder, encoder::Encoder, header::MAGIC};

use crc::{CRC_32_ISO_HDLC, Crc, Table};
use std::sync::LazyLock;

/// The CRC-32 of gzip and PNG. Its tables are made on first use: stored, they would add 16 kB to
/// every page.
static CRC: LazyLock<Box<Crc<u32, Table<16>>>> =
    LazyLock::new(|| Box::new(Crc::<u32, Table<16>>::new(&CRC_32_ISO_HDLC)));

type Checksum = crc::Digest<'static, u32, Table<16>>;
