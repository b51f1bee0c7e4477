//! The basic loop of Python's `str.find`: a little of Horspool and of Quick Search, with no table.
//!
//! Two integers stand in for the tables. The *mask* has a bit for each symbol of the pattern, its
//! code modulo 64. When the bit of the symbol after the window is off, that symbol is not in the
//! pattern, and the window jumps over it. When it is on, the symbol may only share its bit: a false
//! positive, which costs a jump and never an occurrence. The *gap* is Horspool's shift for the
//! pattern's last symbol alone. From `n / (m + 1)` comparisons to `m(n - m + 1)`.

use crate::search::{
    machine::{Cursor, Haystack, Machine, Verdict, compare, mismatch_from_left},
    pattern::Pattern,
    step::{Observer, Reason, Report, Step, Table},
};
use crate::{Symbol, Text, text::Rank};

pub(crate) struct PythonFind {
    x: Vec<Rank>,
    mask: u64,
    gap: usize,
    /// The symbol that each rank of the text stands for.
    alphabet: Vec<Symbol>,
}

fn bit_of(symbol: Symbol) -> u32 {
    symbol.code() % u64::BITS
}

impl PythonFind {
    pub fn new(text: &Text, pattern: &Pattern, report: Report) -> Self {
        let m = pattern.len();
        let mut mask = 0;
        for k in 0..m {
            let bit = bit_of(pattern.source.symbol(k));
            mask |= 1 << bit;
            report(Step::entry(Table::Mask, k, bit));
        }
        let mut gap = m;
        for k in 0..m - 1 {
            if pattern.same(k, m - 1, report) {
                gap = m - 1 - k;
            }
        }
        report(Step::entry(Table::Gap, m - 1, gap));
        Self { x: pattern.ranks.clone(), mask, gap, alphabet: text.alphabet().to_vec() }
    }
}

impl Machine for PythonFind {
    #[inline(always)]
    fn needs(&self, cursor: &Cursor) -> usize {
        cursor.window + self.x.len() - 1
    }

    #[inline(always)]
    fn examine(&self, t: &impl Haystack, cursor: &mut Cursor, seen: &mut impl Observer) -> Verdict {
        let (i, m) = (cursor.window, self.x.len());
        let last_equal = compare(t, &self.x, i, m - 1, seen);
        let found = last_equal && mismatch_from_left(t, &self.x[..m - 1], i, 0, seen).is_none();
        if i + m == t.len() {
            // No symbol follows the window.
            return Verdict::last(cursor, found);
        }
        if found {
            return Verdict::shift(i, found, 1, Reason::Next);
        }
        let bit = bit_of(self.alphabet[t.at(i + m) as usize]);
        let set = self.mask >> bit & 1 == 1;
        let by = match (set, last_equal) {
            (false, _) => m + 1,
            (true, true) => self.gap,
            (true, false) => 1,
        };
        Verdict::shift(i, found, by, Reason::Mask { bit, set, last_equal })
    }
}
