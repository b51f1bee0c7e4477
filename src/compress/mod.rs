//! Lossless compression: each method as it is taught, and the formats of real files.

pub(crate) mod formats;
pub(crate) mod huffman;
pub(crate) mod lzw;
