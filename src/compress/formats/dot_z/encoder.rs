//! Writes `.Z` in block mode, and empties a full dictionary when `compress` would.

use super::{BLOCK_MODE, CLEAR, HEADER_SIZE, MAGIC, MAX_WIDTH, MIN_WIDTH, Run};
use crate::{
    Error, Result,
    compress::formats::{Codec, Progress, bits::Writer, slice_at},
};

/// Once the dictionary is full, the ratio is checked after this many bytes, again and again.
const CHECK_GAP: usize = 10_000;
/// Room for the padding of every run that one slice can hold.
const PADDING: usize = 1 << 12;

/// The learnt words, in a hash table with linear probing.
struct Dictionary {
    /// Codes, with 0 for a free slot. Most are free, so that the first slot tried nearly always tells.
    slots: Vec<u16>,
    /// By code: the code of the word's prefix, then its last byte.
    keys: Box<[u32; 1 << MAX_WIDTH]>,
    next_code: usize,
}

/// The word read since the last code was emitted.
#[derive(Clone, Copy)]
struct Prefix {
    code: u16,
    /// A hash of its bytes, not of its code: the next slot is known before this one is loaded.
    hash: u32,
}

impl Prefix {
    fn of(byte: u8) -> Self {
        Self { code: byte.into(), hash: mix(0, byte) }
    }
}

fn mix(hash: u32, byte: u8) -> u32 {
    // 2^32 over the golden ratio, which spreads close values far apart.
    (hash.rotate_left(5) ^ (u32::from(byte) + 1)).wrapping_mul(0x9e37_79b9)
}

pub struct Encoder {
    max_width: u32,
    dictionary: Dictionary,
    prefix: Option<Prefix>,
    read: usize,
    file: Vec<u8>,
    writer: Writer,
    run: Run,
    next_check: usize,
    /// The best ratio since the dictionary was last emptied, in 256ths.
    best_ratio: u64,
}

impl Encoder {
    pub fn new(max_width: u32) -> Result<Self> {
        // At 9 bits, the programs that read `.Z` disagree once the dictionary is full.
        if !(MIN_WIDTH + 1..=MAX_WIDTH).contains(&max_width) {
            return Err(Error::BadOption { option: "maxBits", expected: "from 10 to 16".into() });
        }
        let slots = vec![0; (16 << max_width).min(1 << 18)];
        let keys = super::by_code();
        Ok(Self {
            max_width,
            dictionary: Dictionary { slots, keys, next_code: CLEAR + 1 },
            prefix: None,
            read: 0,
            file: vec![MAGIC[0], MAGIC[1], BLOCK_MODE | max_width as u8],
            writer: Writer::after(HEADER_SIZE),
            run: Run::FIRST,
            next_check: CHECK_GAP,
            best_ratio: 0,
        })
    }

    /// LZW itself. It stops early, after a code, when the width or the ratio needs a look.
    fn encode(&mut self, bytes: &[u8], mut prefix: Prefix) -> (Prefix, bool) {
        let Dictionary { slots, keys, next_code } = &mut self.dictionary;
        let (slots, keys, file) = (slots.as_mut_slice(), &mut **keys, self.file.as_mut_slice());
        let (mask, shift) = (slots.len() - 1, 32 - slots.len().ilog2());
        let (mut writer, mut next, width) = (self.writer, *next_code, self.run.width);
        let is_full = next == 1 << self.max_width;
        let last_code = (1 << width) + usize::from(width < self.max_width);
        let due = self.next_check.saturating_sub(self.read);

        let (mut read, mut has_stopped) = (0, false);
        'bytes: while let Some(&byte) = bytes.get(read) {
            read += 1;
            let (key, hash) =
                (u32::from(prefix.code) << 8 | u32::from(byte), mix(prefix.hash, byte));
            let mut slot = (hash >> shift) as usize;
            while let code @ 1.. = slots[slot] {
                if keys[usize::from(code)] == key {
                    prefix = Prefix { code, hash };
                    continue 'bytes;
                }
                slot = (slot + 1) & mask;
            }
            writer.write(file, prefix.code.into(), width);
            prefix = Prefix::of(byte);
            if !is_full {
                (slots[slot], keys[next]) = (next as u16, key);
                next += 1;
            }
            has_stopped = if is_full { read >= due } else { next == last_code };
            if has_stopped {
                break;
            }
        }
        (self.writer, *next_code) = (writer, next);
        self.read += read;
        (prefix, has_stopped)
    }

    /// Widens the codes if the dictionary has outgrown them, or empties it if it has gone stale.
    fn adapt(&mut self) {
        if self.run.width < self.max_width {
            self.start_run(self.run.width + 1);
        } else if self.read >= self.next_check {
            self.next_check = self.read + CHECK_GAP;
            let ratio = 256 * self.read as u64 / (self.writer.position() / 8) as u64;
            if ratio >= self.best_ratio {
                self.best_ratio = ratio;
                return;
            }
            self.best_ratio = 0;
            self.writer.write(&mut self.file, CLEAR as u64, self.run.width);
            self.start_run(MIN_WIDTH);
            self.dictionary.slots.fill(0);
            self.dictionary.next_code = CLEAR + 1;
        }
    }

    fn start_run(&mut self, width: u32) {
        let next = self.run.next(self.writer.position(), width);
        while self.writer.position() < next.start {
            self.writer.write(&mut self.file, 0, self.run.width);
        }
        self.run = next;
    }
}

impl Codec for Encoder {
    fn advance(&mut self, input: &[u8]) -> Result<Progress> {
        let length = slice_at(input, self.read).len();
        let end = self.read + length;
        self.writer.reserve(&mut self.file, 2 * length + PADDING);
        while self.read < end {
            let Some(prefix) = self.prefix else {
                (self.prefix, self.read) = (Some(Prefix::of(input[0])), 1);
                continue;
            };
            let (prefix, has_stopped) = self.encode(&input[self.read..end], prefix);
            self.prefix = Some(prefix);
            if has_stopped {
                self.adapt();
            }
        }
        if end < input.len() {
            return Ok(Progress::Running(end as f64 / input.len() as f64));
        }
        if let Some(prefix) = self.prefix {
            self.writer.write(&mut self.file, prefix.code.into(), self.run.width);
        }
        Ok(Progress::Done(self.writer.finish(&mut self.file)))
    }
}
