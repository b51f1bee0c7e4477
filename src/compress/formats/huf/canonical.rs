//! A canonical code: one that its lengths are enough to rebuild.
//!
//! Take the bytes by length, then by value. The first code is all zeros; each next one is the
//! previous plus one, with zeros added up to its length.

use crate::{Frequencies, HuffmanOptions, Symbol, compress::formats::bits, huffman};

/// A Huffman code this long takes 10^12 bytes to arise, so no optimal code is ever cut short.
const MAX_LENGTH: usize = bits::MAX_BITS as usize;
/// One bit for each byte value, set if it has a code.
const BITMAP_SIZE: usize = 32;

pub(super) struct Canonical {
    /// By byte: the length of its code, or 0.
    lengths: [u8; 256],
    /// By length: how many codes have it.
    counts: [u16; MAX_LENGTH + 1],
    /// The bytes that have a code, in code order.
    order: Vec<u8>,
}

impl Canonical {
    /// The lengths are those of the lesson's own algorithm.
    pub fn optimal(counts: &[u64; 256]) -> Self {
        let counts = (0..=u8::MAX).map(|byte| (Symbol::Byte(byte), counts[usize::from(byte)]));
        let frequencies =
            Frequencies::new(counts).unwrap_or_else(|_| unreachable!("the bytes are distinct"));
        let code = huffman(frequencies, HuffmanOptions::default());
        let mut lengths = [0; 256];
        for leaf in code.leaves() {
            lengths[code.symbol(leaf).code() as usize] = code.length(leaf) as u8;
        }
        Self::new(lengths)
    }

    fn new(lengths: [u8; 256]) -> Self {
        let mut by_length = [const { Vec::new() }; MAX_LENGTH + 1];
        for (byte, &length) in (0..=u8::MAX).zip(&lengths).filter(|&(_, &length)| length > 0) {
            by_length[usize::from(length)].push(byte);
        }
        let counts = std::array::from_fn(|length| by_length[length].len() as u16);
        Self { lengths, counts, order: by_length.concat() }
    }

    /// Writes the bitmap, then one length for each bit that is set.
    pub fn write(&self, file: &mut Vec<u8>) {
        for eight in self.lengths.chunks(8) {
            file.push(eight.iter().rev().fold(0, |bits, &length| bits << 1 | u8::from(length > 0)));
        }
        file.extend(self.lengths.iter().filter(|&&length| length > 0));
    }

    /// Reads a code and says how many bytes it took, unless it is not one that Huffman could give.
    pub fn read(bytes: &[u8]) -> Option<(Self, usize)> {
        let (bitmap, rest) = bytes.split_at_checked(BITMAP_SIZE)?;
        let (mut lengths, mut written) = ([0; 256], rest.iter().copied());
        for byte in (0..256).filter(|byte| bitmap[byte / 8] >> (byte % 8) & 1 == 1) {
            lengths[byte] =
                written.next().filter(|&length| (1..=MAX_LENGTH).contains(&length.into()))?;
        }
        let code = Self::new(lengths);
        // Kraft's equality: every node of the tree has two children.
        let share = |&byte: &u8| 1 << (MAX_LENGTH - usize::from(lengths[usize::from(byte)]));
        let filled = code.order.iter().map(share).fold(0, u64::saturating_add);
        let size = BITMAP_SIZE + code.order.len();
        let expected = match code.order.len() {
            0 => 0,
            1 => 1 << (MAX_LENGTH - 1),
            _ => 1 << MAX_LENGTH,
        };
        (filled == expected).then_some((code, size))
    }

    /// Each byte, its code with the first bit lowest, and its length; shortest first.
    pub fn codes(&self) -> impl Iterator<Item = (u8, u64, u32)> {
        // Kept at the top of a word, a code gets its added zeros for nothing.
        let mut next = 0u64;
        self.order.iter().map(move |&byte| {
            let (code, length) = (next.reverse_bits(), u32::from(self.lengths[usize::from(byte)]));
            next = next.wrapping_add(1 << (64 - length));
            (byte, code, length)
        })
    }

    /// The byte whose code opens `bits`, and that code's length. It goes one bit at a time.
    pub fn decode(&self, bits: u64) -> Option<(u8, usize)> {
        // `offset` is the node's place in its level of the tree, where the leaves come first.
        let (mut offset, mut shorter) = (0, 0);
        for length in 1..=MAX_LENGTH {
            offset = 2 * offset + (bits >> (length - 1) & 1);
            let leaves = u64::from(self.counts[length]);
            if offset < leaves {
                return Some((self.order[(shorter + offset) as usize], length));
            }
            offset -= leaves;
            shorter += leaves;
        }
        None
    }
}
