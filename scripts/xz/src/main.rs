//! Writes `FILE.xz` beside the `FILE` that it is given.

use lzma_rust2::{CheckType, XzOptions, XzWriter};
use std::{env, fs, io, io::Write};

fn main() -> io::Result<()> {
    let path = env::args().nth(1).ok_or_else(|| io::Error::other("name a file"))?;
    let mut options = XzOptions::with_preset(9);
    options.set_check_sum_type(CheckType::Crc32);
    // The page allocates this dictionary, and wasm's instructions are not aligned.
    options.lzma_options.dict_size = 1 << 20;
    options.lzma_options.pb = 0;
    options.lzma_options.nice_len = 273;
    let mut writer = XzWriter::new(fs::File::create(format!("{path}.xz"))?, options)?;
    writer.write_all(&fs::read(path)?)?;
    writer.finish().map(drop)
}
