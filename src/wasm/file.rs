//! Compressed files, as JavaScript makes and reads them.

use super::{arguments, options::Options};
use crate::{
    Error, FileFormat, Result,
    compress::formats::{COMPRESSED_BYTES, Job, Progress},
    text::file_kinds::archive_kind,
};
use serde::Deserialize;
use wasm_bindgen::prelude::*;

/// A format of compressed file.
#[derive(Clone, Copy, Deserialize, tsify::Tsify)]
#[serde(rename_all = "kebab-case")]
#[tsify(rename = "FileFormat")]
enum FormatName {
    Huffman,
    Lzw,
}

/// A compression or a decompression. Call `advance` until it returns 1, then `take`.
#[wasm_bindgen]
pub struct FileJob {
    input: Vec<u8>,
    job: Job,
    output: Option<Vec<u8>>,
}

#[wasm_bindgen]
impl FileJob {
    /// Starts to compress.
    pub fn compress(bytes: &JsValue, options: &JsValue) -> Result<FileJob> {
        let mut given = Options::new(options);
        let (name, max_bits) = (given.choice("format"), given.integer("maxBits", 10..=16));
        given.finish()?;
        let format = match (name, max_bits) {
            (Some(FormatName::Lzw), _) => FileFormat::Lzw { max_bits: max_bits.unwrap_or(16) },
            (Some(FormatName::Huffman), None) => FileFormat::Huffman,
            (Some(FormatName::Huffman), Some(_)) => {
                let expected = "left out when the format is 'huffman'".into();
                return Err(Error::BadOption { option: "maxBits", expected });
            }
            (None, _) => return Err(Error::bad_choice("format", &["huffman", "lzw"])),
        };
        let input = arguments::bytes(bytes, "bytes")?;
        Ok(Self { job: Job::compress(&input, format)?, input, output: None })
    }

    /// Starts to decompress a file in either format.
    pub fn decompress(bytes: &JsValue) -> Result<FileJob> {
        let input = arguments::bytes_within(bytes, "bytes", COMPRESSED_BYTES)?;
        let job = Job::decompress(&input).map_err(|error| match (error, archive_kind(&input)) {
            (Error::UnknownFormat, Some(archive)) => Error::OtherArchive { archive },
            (error, _) => error,
        })?;
        Ok(Self { job, input, output: None })
    }

    /// Runs about a millisecond, and returns the progress.
    pub fn advance(&mut self) -> Result<f64> {
        if self.output.is_none() {
            match self.job.advance(&self.input)? {
                Progress::Running(share) => return Ok(share.min(0.999)),
                Progress::Done(output) => self.output = Some(output),
            }
        }
        Ok(1.0)
    }

    /// The bytes made. They can be taken once.
    pub fn take(&mut self) -> Vec<u8> {
        self.output.as_mut().map(std::mem::take).unwrap_or_default()
    }
}
