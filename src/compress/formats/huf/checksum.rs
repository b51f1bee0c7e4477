//! The CRC-32 of gzip and PNG, with most of the bytes folded away before any table is read.
//!
//! A CRC is a remainder, so adding a multiple of its polynomial to the message does not change it.
//! `y^300 + y^155 + y^117 + y^89 + 1` is such a multiple, for `y = x` and so for `y = x^128`. Adding it
//! under a word of 16 bytes clears that word, and changes four later ones. Only the last 300
//! words are then left for the tables. The method is known as Chorba.

use crc::{CRC_32_ISO_HDLC, Crc, Table};
use std::sync::LazyLock;
use wide::u8x16;

/// Its tables are made on first use: stored, they would add 16 kB to every page.
static CRC: LazyLock<Box<Crc<u32, Table<16>>>> =
    LazyLock::new(|| Box::new(Crc::<u32, Table<16>>::new(&CRC_32_ISO_HDLC)));

const DEGREE: usize = 300;
/// The latest words that were cleared, by their position modulo this size.
const RING: usize = 512;

/// The checksum of some bytes followed by `bytes`, from that of the former. It is 0 for none.
pub(super) fn extend(checksum: u32, bytes: &[u8]) -> u32 {
    let (words, tail) = bytes.as_chunks::<16>();
    if words.len() <= DEGREE {
        return by_table(!checksum, &[bytes]);
    }
    let (cleared, kept) = words.split_at(words.len() - DEGREE);
    let mut ring = [u8x16::ZERO; RING];
    // The former remainder is added to the first word.
    ring[RING - DEGREE] = u8x16::new(u128::from(!checksum).to_le_bytes());
    for (position, &word) in cleared.iter().enumerate() {
        ring[position % RING] = changed(word, position, &ring);
    }
    let mut rest = [[0; 16]; DEGREE];
    for (k, &word) in kept.iter().enumerate() {
        let position = cleared.len() + k;
        rest[k] = changed(word, position, &ring).to_array();
        ring[position % RING] = u8x16::ZERO;
    }
    by_table(0, &[rest.as_flattened(), tail])
}

/// The word at `position`, once those before it are cleared.
#[inline(always)]
fn changed(word: [u8; 16], position: usize, ring: &[u8x16; RING]) -> u8x16 {
    let from = |power| ring[(position + RING - DEGREE + power) % RING];
    u8x16::new(word) ^ from(155) ^ from(117) ^ from(89) ^ from(0)
}

fn by_table(remainder: u32, parts: &[&[u8]]) -> u32 {
    let mut digest = CRC.digest_with_initial(remainder.reverse_bits());
    for part in parts {
        digest.update(part);
    }
    digest.finalize()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn folding_changes_no_checksum() {
        assert_eq!(extend(0, b"123456789"), 0xcbf4_3926);
        let mut random = fastrand::Rng::with_seed(1961);
        for length in (4790..4850).chain([0, 8191, 8192, 9601, 12_993, 40_003]) {
            let bytes: Vec<u8> = (0..length).map(|_| random.u8(..)).collect();
            for cut in [0, random.usize(..=length)] {
                let (first, second) = bytes.split_at(cut);
                assert_eq!(extend(extend(0, first), second), CRC.checksum(&bytes), "{length}");
            }
        }
    }
}
