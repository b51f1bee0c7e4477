//! Two passes: count the bytes, then write their codes.

use super::{canonical::Canonical, checksum, header::Header};
use crate::{
    Result,
    compress::formats::{
        Codec, Progress,
        bits::{MAX_BITS, Writer},
        slice_at,
    },
};

pub struct Encoder {
    counted: usize,
    /// Four tables in turn, so that in a run of one byte no increment waits for the one before.
    counts: [[u32; 256]; 4],
    checksum: u32,
    written: usize,
    /// By byte: its code and its length.
    codes: [(u64, u32); 256],
    file: Vec<u8>,
    writer: Writer,
}

impl Encoder {
    pub fn new() -> Self {
        Self {
            counted: 0,
            counts: [[0; 256]; 4],
            checksum: 0,
            written: 0,
            codes: [(0, 0); 256],
            file: Vec::new(),
            writer: Writer::after(0),
        }
    }

    fn count(&mut self, slice: &[u8]) {
        let (fours, rest) = slice.as_chunks::<4>();
        for &[a, b, c, d] in fours {
            self.counts[0][usize::from(a)] += 1;
            self.counts[1][usize::from(b)] += 1;
            self.counts[2][usize::from(c)] += 1;
            self.counts[3][usize::from(d)] += 1;
        }
        rest.iter().for_each(|&byte| self.counts[0][usize::from(byte)] += 1);
        self.checksum = checksum::extend(self.checksum, slice);
        self.counted += slice.len();
    }

    /// Builds the code, and writes all that comes before the first byte's.
    fn start_file(&mut self) {
        let counts = std::array::from_fn(|byte| {
            self.counts.iter().map(|table| u64::from(table[byte])).sum()
        });
        let code = Canonical::optimal(&counts);
        let mut bits = 0;
        for (byte, code, length) in code.codes() {
            self.codes[usize::from(byte)] = (code, length);
            bits += counts[usize::from(byte)] * u64::from(length);
        }
        let (mut table, payload) = (Vec::new(), bits.div_ceil(8) as usize);
        code.write(&mut table);
        let size = (Header::SIZE + table.len() + payload) as u32;
        let checksum = self.checksum;
        self.file = Header { length: self.counted as u32, checksum, size }.to_bytes();
        self.file.extend(table);
        self.writer = Writer::after(self.file.len());
        self.writer.reserve(&mut self.file, payload);
    }

    fn write(&mut self, slice: &[u8]) {
        let (mut writer, file, codes) = (self.writer, self.file.as_mut_slice(), &self.codes);
        let code_of = |byte: u8| codes[usize::from(byte)];
        for group in slice.chunks(4) {
            // Four codes nearly always fit one write.
            if let &[a, b, c, d] = group {
                let [a, b, c, d] = [code_of(a), code_of(b), code_of(c), code_of(d)];
                let length = a.1 + b.1 + c.1 + d.1;
                if length <= MAX_BITS {
                    writer.write(file, a.0 | (b.0 | (c.0 | d.0 << c.1) << b.1) << a.1, length);
                    continue;
                }
            }
            for &byte in group {
                let (code, length) = code_of(byte);
                writer.write(file, code, length);
            }
        }
        self.writer = writer;
        self.written += slice.len();
    }
}

impl Codec for Encoder {
    fn advance(&mut self, input: &[u8]) -> Result<Progress> {
        if self.counted < input.len() {
            self.count(slice_at(input, self.counted));
            return Ok(Progress::in_pass(0, self.counted, input.len()));
        }
        if self.file.is_empty() {
            self.start_file();
        }
        self.write(slice_at(input, self.written));
        Ok(if self.written < input.len() {
            Progress::in_pass(1, self.written, input.len())
        } else {
            Progress::Done(self.writer.finish(&mut self.file))
        })
    }
}
