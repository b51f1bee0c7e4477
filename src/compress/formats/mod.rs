//! Real files: Unix `.Z` for LZW, and a small format of our own for Huffman.
//!
//! These are the same two algorithms as in the lessons, on bytes alone and tuned for speed.

mod bits;
mod dot_z;
mod huf;

use crate::{Error, Result, limits};

/// A compressed file may be this large: LZW can spend 16 bits on a byte, and must read that back.
pub(crate) const COMPRESSED_BYTES: usize = 2 * limits::TEXT_BYTES;
/// The bytes handled between two chances to report progress: about a millisecond's worth.
const SLICE: usize = 1 << 17;

/// A format of compressed file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileFormat {
    /// Our `.huf`: an optimal prefix code, with the length and a checksum.
    Huffman,
    /// Unix `.Z`, which `gzip -d` and `uncompress` read.
    Lzw {
        /// The widest code, from 10 to 16 bits. `compress` uses 16.
        max_bits: u32,
    },
}

/// Compresses any bytes, up to 64 MiB.
///
/// ```
/// use algotexte::{FileFormat, compress};
///
/// assert_eq!(compress(b"aaa", FileFormat::Lzw { max_bits: 16 })?, [0x1f, 0x9d, 0x90, 0x61, 2, 2]);
/// # Ok::<(), algotexte::Error>(())
/// ```
pub fn compress(bytes: &[u8], format: FileFormat) -> Result<Vec<u8>> {
    Job::compress(bytes, format)?.run(bytes)
}

/// Gives back the bytes of a file in either format, up to 256 MiB.
///
/// ```
/// use algotexte::{Error, FileFormat, compress, decompress};
///
/// let file = compress(b"abracadabra", FileFormat::Huffman)?;
/// assert_eq!(decompress(&file)?, b"abracadabra");
/// assert_eq!(decompress(&file[..30]), Err(Error::TruncatedFile));
/// # Ok::<(), algotexte::Error>(())
/// ```
pub fn decompress(file: &[u8]) -> Result<Vec<u8>> {
    Job::decompress(file)?.run(file)
}

/// Where a job stands after a slice.
pub(crate) enum Progress {
    /// The share that is done, from 0 to 1.
    Running(f64),
    Done(Vec<u8>),
}

impl Progress {
    /// Progress through the first or the second of two passes over `total` bytes.
    fn in_pass(pass: u8, done: usize, total: usize) -> Self {
        Self::Running((f64::from(pass) + done as f64 / total.max(1) as f64) / 2.0)
    }
}

/// One direction of one format.
trait Codec {
    /// Does one more slice. `input` is the same on every call, and none follows `Done` or an error.
    fn advance(&mut self, input: &[u8]) -> Result<Progress>;
}

/// A compression or a decompression that runs in slices, so that it can be watched and dropped.
pub(crate) struct Job(Box<dyn Codec>);

impl Job {
    pub fn compress(bytes: &[u8], format: FileFormat) -> Result<Self> {
        crate::text::check_size(bytes.len())?;
        Ok(Self(match format {
            FileFormat::Huffman => Box::new(huf::Encoder::new()),
            FileFormat::Lzw { max_bits } => Box::new(dot_z::Encoder::new(max_bits)?),
        }))
    }

    pub fn decompress(file: &[u8]) -> Result<Self> {
        crate::text::check_size_within(file.len(), COMPRESSED_BYTES)?;
        // A file cut inside its magic number is still recognised, and then found short.
        let opens_with =
            |magic: &[u8]| !file.is_empty() && file.iter().zip(magic).all(|(a, b)| a == b);
        if opens_with(&huf::MAGIC) {
            Ok(Self(Box::new(huf::Decoder::new(file)?)))
        } else if opens_with(&dot_z::MAGIC) {
            Ok(Self(Box::new(dot_z::Decoder::new(file)?)))
        } else {
            Err(Error::UnknownFormat)
        }
    }

    /// Does one more slice of the input that the job was made for.
    pub fn advance(&mut self, input: &[u8]) -> Result<Progress> {
        self.0.advance(input)
    }

    fn run(mut self, input: &[u8]) -> Result<Vec<u8>> {
        loop {
            if let Progress::Done(output) = self.advance(input)? {
                return Ok(output);
            }
        }
    }
}

/// The slice of `input` that starts at `position`.
fn slice_at(input: &[u8], position: usize) -> &[u8] {
    &input[position..input.len().min(position + SLICE)]
}
