//! Packs its standard input with xz.

use lzma_rust2::{CheckType, XzOptions, XzWriter};
use std::io;

fn main() -> io::Result<()> {
    let mut options = XzOptions::with_preset(9);
    options.set_check_sum_type(CheckType::Crc32);
    // The page allocates this dictionary, and wasm's instructions are not aligned.
    options.lzma_options.dict_size = 1 << 20;
    options.lzma_options.pb = 0;
    options.lzma_options.nice_len = 273;
    let mut writer = XzWriter::new(io::stdout(), options)?;
    io::copy(&mut io::stdin(), &mut writer)?;
    writer.finish().map(drop)
}
