//! Lossless compression: each method as it is taught, and the formats of real files.

pub(crate) mod formats;
pub(crate) mod huffman;
pub(crate) mod lz77;
pub(crate) mod lz78;
pub(crate) mod lzw;
pub(crate) mod phrases;
pub(crate) mod rle;
