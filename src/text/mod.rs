//! A text, loaded once for every algorithm.
//!
//! Each symbol is stored as its *rank*: its place in the text's alphabet, in order of first
//! appearance. A French novel has under 256 distinct symbols, so it takes one byte per character,
//! and a table indexed by symbol is a short array whatever the script.

pub(crate) mod alphabet;
mod code_pages;
pub(crate) mod decode;
pub(crate) mod file_kinds;
mod ranking;
mod symbol;

pub use symbol::{Symbol, Unit};

use crate::{Error, Result, limits};
use ranking::Ranking;
use std::{ops::Range, sync::Arc};

/// A symbol's place in the alphabet of a [`Text`].
pub(crate) type Rank = u32;

/// A sequence of characters or bytes. Cloning one shares it.
///
/// ```
/// use algotexte::{Symbol, Text, Unit};
///
/// assert_eq!(Text::chars("été")?.len(), 3);
/// assert_eq!(Text::new("été", Unit::Byte)?.len(), 5);
/// assert_eq!(Text::chars("été")?.get(1), Some(Symbol::Char('t')));
/// # Ok::<(), algotexte::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Text(Arc<Loaded>);

#[derive(Debug)]
struct Loaded {
    unit: Unit,
    ranking: Ranking,
    ranks: Ranks,
}

/// The ranks of a text, in the narrowest integers that hold them.
#[derive(Debug)]
enum Ranks {
    Narrow(Vec<u8>),
    Medium(Vec<u16>),
    Wide(Vec<u32>),
}

impl Text {
    /// Loads a string as characters or as UTF-8 bytes. Fails over 64 MiB.
    pub fn new(text: &str, unit: Unit) -> Result<Self> {
        match unit {
            Unit::Char => Self::chars(text),
            Unit::Byte => Self::bytes(text.as_bytes()),
        }
    }

    /// Loads a string as code points. Fails over 64 MiB.
    pub fn chars(text: &str) -> Result<Self> {
        check_size(text.len())?;
        Ok(Self::load(Unit::Char, text.chars().count(), text.chars().map(Symbol::Char)))
    }

    /// Loads bytes, which need not be UTF-8. Fails over 64 MiB.
    pub fn bytes(bytes: &[u8]) -> Result<Self> {
        check_size(bytes.len())?;
        Ok(Self::load(Unit::Byte, bytes.len(), bytes.iter().copied().map(Symbol::Byte)))
    }

    /// Loads bytes in `unit`: as they are, or as the characters they encode.
    pub(crate) fn from_utf8(bytes: &[u8], unit: Unit) -> Result<Self> {
        match unit {
            Unit::Byte => Self::bytes(bytes),
            Unit::Char => Self::chars(
                str::from_utf8(bytes)
                    .map_err(|error| Error::InvalidUtf8 { position: error.valid_up_to() })?,
            ),
        }
    }

    /// The same text, read as its UTF-8 bytes.
    pub(crate) fn in_bytes(&self) -> Result<Self> {
        let Some(narrow) = self.narrow() else { return Self::bytes(&alphabet::bytes_of(self)) };
        // Each distinct character is spelt once, in ranks of bytes, and then only copied.
        let (mut ranking, mut spellings) = (Ranking::default(), [([0; 4], 0); 256]);
        for (&symbol, (ranks, length)) in self.alphabet().iter().zip(&mut spellings) {
            let mut bytes = Vec::new();
            alphabet::push_bytes(symbol, &mut bytes);
            for (rank, &byte) in ranks.iter_mut().zip(&bytes) {
                *rank = ranking.rank(Symbol::Byte(byte)) as u8;
            }
            *length = bytes.len();
        }
        if narrow.len() > limits::TEXT_BYTES / 4 {
            check_size(narrow.iter().map(|&rank| spellings[usize::from(rank)].1).sum())?;
        }
        let mut ranks = Vec::with_capacity(narrow.len() + narrow.len() / 8);
        let mut piece = [0; 4 * 1024];
        for symbols in narrow.chunks(piece.len() / 4) {
            let mut written = 0;
            for &rank in symbols {
                let (spelling, length) = spellings[usize::from(rank)];
                *piece[written..].first_chunk_mut().expect("four bytes a symbol") = spelling;
                written += length;
            }
            ranks.extend_from_slice(&piece[..written]);
        }
        Ok(Self(Arc::new(Loaded { unit: Unit::Byte, ranking, ranks: Ranks::Narrow(ranks) })))
    }

    /// The quick way in for a string of `len` UTF-16 code units, which `read` copies a piece at a
    /// time from a position. Gives up at a surrogate, or at the 257th distinct character.
    pub(crate) fn narrow_from_utf16(len: usize, read: &dyn Fn(usize, &mut [u16])) -> Option<Self> {
        const PIECE: usize = 1 << 12;
        let (mut ranking, mut ranks, mut units) = (Ranking::default(), vec![0; len], [0; PIECE]);
        for (index, piece) in ranks.chunks_mut(PIECE).enumerate() {
            let units = &mut units[..piece.len()];
            read(index * PIECE, units);
            ranking.rank_units(units, piece)?;
        }
        Some(Self(Arc::new(Loaded { unit: Unit::Char, ranking, ranks: Ranks::Narrow(ranks) })))
    }

    fn load(unit: Unit, len: usize, symbols: impl Iterator<Item = Symbol> + Clone) -> Self {
        let mut ranking = Ranking::default();
        let ranks = (ranking.rank_all(len, symbols.clone()).map(Ranks::Narrow))
            .or_else(|| ranking.rank_all(len, symbols.clone()).map(Ranks::Medium))
            .or_else(|| ranking.rank_all(len, symbols).map(Ranks::Wide))
            .expect("every rank fits 32 bits");
        Self(Arc::new(Loaded { unit, ranking, ranks }))
    }

    /// What one symbol is.
    pub fn unit(&self) -> Unit {
        self.0.unit
    }

    /// The number of symbols.
    pub fn len(&self) -> usize {
        match &self.0.ranks {
            Ranks::Narrow(ranks) => ranks.len(),
            Ranks::Medium(ranks) => ranks.len(),
            Ranks::Wide(ranks) => ranks.len(),
        }
    }

    /// Whether there is no symbol.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The symbol at `position`, if the text is that long.
    #[inline(always)]
    pub fn get(&self, position: usize) -> Option<Symbol> {
        if position < self.len() {
            Some(self.alphabet()[self.rank(position) as usize])
        } else {
            None
        }
    }

    pub(crate) fn symbol(&self, position: usize) -> Symbol {
        self.alphabet()[self.rank(position) as usize]
    }

    /// The symbols in `range`, cut short at the end of the text.
    pub(crate) fn symbols(&self, range: Range<usize>) -> impl Iterator<Item = Symbol> + '_ {
        (range.start..range.end.min(self.len())).map(|position| self.symbol(position))
    }

    /// Where a symbol of the alphabet first stands.
    pub(crate) fn first_position(&self, symbol: Symbol) -> usize {
        self.symbols(0..self.len()).take_while(|&other| other != symbol).count()
    }

    /// The distinct symbols, indexed by rank.
    pub(crate) fn alphabet(&self) -> &[Symbol] {
        &self.0.ranking.symbols
    }

    #[inline]
    pub(crate) fn rank(&self, position: usize) -> Rank {
        match &self.0.ranks {
            Ranks::Narrow(ranks) => ranks[position].into(),
            Ranks::Medium(ranks) => ranks[position].into(),
            Ranks::Wide(ranks) => ranks[position],
        }
    }

    /// The rank of `symbol`, if it occurs.
    pub(crate) fn rank_of(&self, symbol: Symbol) -> Option<Rank> {
        self.0.ranking.find(symbol)
    }

    /// The ranks as plain bytes, when there are at most 256 distinct symbols.
    pub(crate) fn narrow(&self) -> Option<&[u8]> {
        match &self.0.ranks {
            Ranks::Narrow(ranks) => Some(ranks),
            _ => None,
        }
    }
}

/// Refuses a text or a file over the limit.
pub(crate) fn check_size(size: usize) -> Result<()> {
    check_size_within(size, limits::TEXT_BYTES)
}

pub(crate) fn check_size_within(size: usize, limit: usize) -> Result<()> {
    if size > limit { Err(Error::TextTooLarge { size, limit }) } else { Ok(()) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_width_gives_back_the_symbols() {
        for distinct in [0, 256, 257, 65_536, 65_537] {
            let source: String = ('\0'..).take(distinct).collect();
            let text = Text::chars(&source).unwrap();
            assert!(text.symbols(0..usize::MAX).eq(source.chars().map(Symbol::Char)));
            assert_eq!(text.narrow().is_some(), distinct <= 256);
        }
    }

    #[test]
    fn utf16_gives_the_same_text_or_none() {
        let distinct = |count| ('\u{2000}'..).take(count).collect::<String>().repeat(40);
        let sources =
            [String::new(), "l’été\0".repeat(999), distinct(256), distinct(257), "a😀".into()];
        for (source, fits) in sources.iter().zip([true, true, true, false, false]) {
            let units: Vec<u16> = source.encode_utf16().collect();
            let read = |from, to: &mut [u16]| to.copy_from_slice(&units[from..from + to.len()]);
            let text = Text::narrow_from_utf16(units.len(), &read);
            assert_eq!(text.is_some(), fits);
            assert!(text.is_none_or(|text| {
                text.symbols(0..usize::MAX).eq(source.chars().map(Symbol::Char))
            }));
        }
    }
}
