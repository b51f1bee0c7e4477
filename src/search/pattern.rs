//! A pattern, expressed in the ranks of the text it is looked for in.

use super::step::{Report, Step};
use crate::{Error, Result, Text, limits, text::Rank};

#[derive(Clone, Debug)]
pub(crate) struct Pattern {
    /// The pattern with its own alphabet.
    pub source: Text,
    /// Its symbols as ranks of the searched text. Those the text lacks come after its alphabet.
    pub ranks: Vec<Rank>,
    /// The length of a table indexed by those ranks.
    pub rank_count: usize,
}

impl Pattern {
    /// Reads `bytes` in the unit of `text`.
    pub fn new(bytes: &[u8], text: &Text) -> Result<Self> {
        let source = Text::from_utf8(bytes, text.unit())?;
        let (length, limit) = (source.len(), limits::PATTERN_SYMBOLS);
        if length == 0 {
            return Err(Error::EmptyPattern);
        }
        if length > limit {
            return Err(Error::PatternTooLong { length, limit });
        }
        let known = text.alphabet().len();
        let rank = |j| text.rank_of(source.symbol(j)).unwrap_or(known as Rank + source.rank(j));
        let ranks = (0..length).map(rank).collect();
        Ok(Self { rank_count: known + source.alphabet().len(), source, ranks })
    }

    pub fn len(&self) -> usize {
        self.ranks.len()
    }

    /// Tests two symbols of the pattern, as preprocessing.
    pub fn same(&self, left: usize, right: usize, report: Report) -> bool {
        let equal = self.ranks[left] == self.ranks[right];
        report(Step::PatternCompare { left, right, equal });
        equal
    }
}
