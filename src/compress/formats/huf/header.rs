//! The first 21 bytes. They carry their own checksum and the size of the file, which is how a file
//! that was cut short is told from one that was damaged.

use super::checksum;
use crate::{Error, Result};
use std::cmp::Ordering;

/// No text opens with the first byte, which is not ASCII and starts no UTF-8 character.
pub const MAGIC: [u8; 4] = *b"\x89HUF";
const VERSION: u8 = 1;

pub(super) struct Header {
    /// The length and the CRC-32 of the original bytes.
    pub length: u32,
    pub checksum: u32,
    /// The size of the whole file.
    pub size: u32,
}

impl Header {
    pub const SIZE: usize = 21;

    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = MAGIC.to_vec();
        bytes.push(VERSION);
        for field in [self.length, self.checksum, self.size] {
            bytes.extend(field.to_le_bytes());
        }
        bytes.extend(checksum::extend(0, &bytes).to_le_bytes());
        bytes
    }

    pub fn read(file: &[u8]) -> Result<Self> {
        match file.get(MAGIC.len()) {
            Some(&version) if version > VERSION => return Err(Error::NewerVersion { version }),
            _ => {}
        }
        let bytes = file.get(..Self::SIZE).ok_or(Error::TruncatedFile)?;
        let field = |at: usize| {
            u32::from_le_bytes([bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]])
        };
        let header = Self { length: field(5), checksum: field(9), size: field(13) };
        if header.to_bytes() != bytes {
            return Err(Error::DamagedFile);
        }
        match file.len().cmp(&(header.size as usize)) {
            Ordering::Less => Err(Error::TruncatedFile),
            Ordering::Equal => Ok(header),
            Ordering::Greater => Err(Error::DamagedFile),
        }
    }
}
