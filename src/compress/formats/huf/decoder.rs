//! Decodes by table: the next 12 bits say at once which bytes they begin with, up to three.
//!
//! A code longer than that is rare, since it stands for a rare byte, and is read bit by bit.

use super::{canonical::Canonical, checksum, header::Header};
use crate::{
    Error, Result,
    compress::formats::{Codec, Progress, SLICE, bits},
    limits,
};

/// The table takes 16 kB, and so stays in the processor's first cache.
const TABLE_BITS: u32 = 12;
const TABLE_SIZE: usize = 1 << TABLE_BITS;
/// One read of the file allows four look-ups. Each stores four bytes, and keeps three at most.
const ROOM: usize = 4 * 4;

/// From the low end: 6 bits for the bits used, 2 for the number of bytes, then the bytes.
#[derive(Clone, Copy, Default)]
struct Entry(u32);

impl Entry {
    fn bits(self) -> u32 {
        self.0 & 63
    }

    fn count(self) -> usize {
        (self.0 >> 6 & 3) as usize
    }

    fn bytes(self) -> [u8; 4] {
        (self.0 >> 8).to_le_bytes()
    }

    fn followed_by(self, byte: u8, length: u32) -> Self {
        Self(self.0 + length + (1 << 6) + (u32::from(byte) << (8 + 8 * self.count())))
    }
}

/// The next bits of the file, kept at hand: a look-up then waits only for the one before it.
struct Reader {
    bits: u64,
    /// How many of them are known, and the byte that follows those.
    count: u32,
    next: usize,
}

impl Reader {
    #[inline(always)]
    fn new(file: &[u8], position: usize) -> Self {
        let (count, next) = (8 - position as u32 % 8, position / 8 + 1);
        Self { bits: bits::peek(file, position), count, next }
    }

    #[inline(always)]
    fn position(&self) -> usize {
        8 * self.next - self.count as usize
    }

    /// Takes whole bytes until 56 bits or more are known, unless the end of the file is near.
    #[inline(always)]
    fn refill(&mut self, file: &[u8]) -> bool {
        let Some(&word) = file.get(self.next..).and_then(<[u8]>::first_chunk) else { return false };
        self.bits |= u64::from_le_bytes(word) << self.count;
        self.next += (63 - self.count as usize) / 8;
        self.count |= bits::MAX_BITS;
        true
    }

    /// Writes at `at` the bytes that the next bits begin with, and returns where they end.
    #[inline(always)]
    fn look_up(&mut self, table: &[Entry; TABLE_SIZE], room: &mut [u8; ROOM], at: usize) -> usize {
        let entry = table[self.bits as usize % TABLE_SIZE];
        bits::put(room, at, entry.bytes());
        self.bits >>= entry.bits();
        self.count -= entry.bits();
        at + entry.count()
    }
}

pub struct Decoder {
    header: Header,
    code: Canonical,
    table: Box<[Entry; TABLE_SIZE]>,
    /// The next bit of the file.
    position: usize,
    output: Vec<u8>,
    written: usize,
    checksum: u32,
}

impl Decoder {
    pub fn new(file: &[u8]) -> Result<Self> {
        let header = Header::read(file)?;
        let (length, limit) = (header.length as usize, limits::OUTPUT_BYTES);
        if length > limit {
            return Err(Error::OutputTooLarge { limit });
        }
        let (code, size) = Canonical::read(&file[Header::SIZE..]).ok_or(Error::DamagedFile)?;
        let position = 8 * (Header::SIZE + size);
        // A byte takes at least a bit, so a small file cannot ask for much memory.
        if length > 8 * file.len() - position {
            return Err(Error::DamagedFile);
        }
        let mut table = Box::new([Entry::default(); TABLE_SIZE]);
        fill(&mut table, &code.codes().collect::<Vec<_>>(), Entry::default(), 0);
        Ok(Self { header, code, table, position, output: vec![0; length], written: 0, checksum: 0 })
    }

    /// Decodes by table, until a long code comes or `end` is near.
    #[inline(never)]
    fn decode_short_codes(&mut self, file: &[u8], end: usize) {
        let (output, table) = (&mut self.output[..end], &*self.table);
        let (mut reader, mut written) = (Reader::new(file, self.position), self.written);
        while let Some(room) = output[written..].first_chunk_mut::<ROOM>()
            && reader.refill(file)
        {
            let first = reader.look_up(table, room, 0);
            let second = reader.look_up(table, room, first);
            let third = reader.look_up(table, room, second);
            let fourth = reader.look_up(table, room, third);
            written += fourth;
            // A long code's entry is empty: the look-ups after it have stayed on it.
            if fourth == third {
                break;
            }
        }
        (self.position, self.written) = (reader.position(), written);
    }

    /// Whether the codes ended in the last byte of the file, with only zeros after them.
    fn is_at_end(&self, file: &[u8]) -> bool {
        self.position.div_ceil(8) == file.len() && bits::peek(file, self.position) == 0
    }
}

/// Fills the entries that open with `prefix`, the bits of `entry`, and then with one more code.
fn fill(table: &mut [Entry; TABLE_SIZE], codes: &[(u8, u64, u32)], entry: Entry, prefix: usize) {
    for &(byte, code, length) in codes.iter().take_while(|code| entry.bits() + code.2 <= TABLE_BITS)
    {
        let (longer, prefix) =
            (entry.followed_by(byte, length), prefix | (code as usize) << entry.bits());
        for index in (prefix..TABLE_SIZE).step_by(1 << longer.bits()) {
            table[index] = longer;
        }
        if longer.count() < 3 {
            fill(table, codes, longer, prefix);
        }
    }
}

impl Codec for Decoder {
    fn advance(&mut self, file: &[u8]) -> Result<Progress> {
        let (start, length) = (self.written, self.output.len());
        let end = length.min(start + SLICE);
        while self.written < end {
            let (byte, bits) =
                self.code.decode(bits::peek(file, self.position)).ok_or(Error::DamagedFile)?;
            self.output[self.written] = byte;
            self.written += 1;
            self.position += bits;
            self.decode_short_codes(file, end);
        }
        self.checksum = checksum::extend(self.checksum, &self.output[start..end]);

        if end < length && self.position < 8 * file.len() {
            Ok(Progress::Running(end as f64 / length as f64))
        } else if end == length && self.is_at_end(file) && self.checksum == self.header.checksum {
            Ok(Progress::Done(std::mem::take(&mut self.output)))
        } else {
            Err(Error::DamagedFile)
        }
    }
}
