//! Bits packed into bytes, low bit first, as both formats have them.
//!
//! Each access moves eight bytes, whatever it needs: that is one instruction, and no branch.

/// The bits that one read gives or one write takes: 64, less what may be left of the first byte.
pub(super) const MAX_BITS: u32 = 56;

/// The bits from bit `position` on, with zeros past the end.
#[inline(always)]
pub(super) fn peek(bytes: &[u8], position: usize) -> u64 {
    let at = position / 8;
    let word = match bytes.get(at..at + 8) {
        Some(word) => u64::from_le_bytes(word.try_into().expect("eight bytes")),
        None => last_word(bytes, at),
    };
    word >> (position % 8)
}

#[cold]
fn last_word(bytes: &[u8], at: usize) -> u64 {
    bytes.iter().skip(at).rev().fold(0, |word, &byte| word << 8 | u64::from(byte))
}

/// Writes `bytes` from `at` on, in one store. Compiled for size, `copy_from_slice` is a call.
#[inline(always)]
pub(super) fn put<const N: usize>(buffer: &mut [u8], at: usize, bytes: [u8; N]) {
    let place: &mut [u8; N] = (&mut buffer[at..at + N]).try_into().expect("N bytes");
    *place = bytes;
}

/// The end of what was written to a buffer. It is `Copy` so that a loop keeps it in registers.
#[derive(Clone, Copy)]
pub(super) struct Writer {
    /// The bytes that are complete.
    bytes: usize,
    /// The bits of the next byte, and their number.
    pending: u64,
    count: u32,
}

impl Writer {
    /// Starts after the first `bytes` of a buffer.
    pub fn after(bytes: usize) -> Self {
        Self { bytes, pending: 0, count: 0 }
    }

    /// Makes `buffer` long enough for `bytes` more.
    pub fn reserve(self, buffer: &mut Vec<u8>, bytes: usize) {
        buffer.resize(buffer.len().max(self.bytes + bytes + 9), 0);
    }

    /// Writes the low `count` bits of `bits`, which has no other, to reserved room.
    #[inline(always)]
    pub fn write(&mut self, buffer: &mut [u8], bits: u64, count: u32) {
        self.pending |= bits << self.count;
        self.count += count;
        put(buffer, self.bytes, self.pending.to_le_bytes());
        self.bytes += self.count as usize / 8;
        self.pending >>= self.count & !7;
        self.count %= 8;
    }

    /// The bits written, with those of the bytes it started after.
    pub fn position(self) -> usize {
        8 * self.bytes + self.count as usize
    }

    /// Takes what was written, with zeros to fill the last byte.
    pub fn finish(self, buffer: &mut Vec<u8>) -> Vec<u8> {
        buffer.truncate(self.position().div_ceil(8));
        std::mem::take(buffer)
    }
}
