//! A text, loaded once for every algorithm.
//!
//! Each symbol is stored as its *rank*: its place in the text's alphabet, in order of first
//! appearance. A French novel has under 256 distinct symbols, so it takes one byte per character,
//! and a table indexed by symbol is a short array whatever the script.

pub(crate) mod decode;
mod symbol;

pub use symbol::{Symbol, Unit};

use crate::{Error, Result, limits};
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
    alphabet: Alphabet,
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

    /// The quick way in for a string of `len` UTF-16 code units, which `read` copies a piece at a
    /// time from a position. Gives up at a surrogate, or at the 257th distinct character.
    pub(crate) fn narrow_from_utf16(len: usize, read: &dyn Fn(usize, &mut [u16])) -> Option<Self> {
        const PIECE: usize = 1 << 12;
        let (mut alphabet, mut ranks, mut units) = (Alphabet::default(), vec![0; len], [0; PIECE]);
        for (index, piece) in ranks.chunks_mut(PIECE).enumerate() {
            let units = &mut units[..piece.len()];
            read(index * PIECE, units);
            alphabet.rank_units(units, piece)?;
        }
        Some(Self(Arc::new(Loaded { unit: Unit::Char, alphabet, ranks: Ranks::Narrow(ranks) })))
    }

    fn load(unit: Unit, len: usize, symbols: impl Iterator<Item = Symbol> + Clone) -> Self {
        let mut alphabet = Alphabet::default();
        let ranks = (alphabet.rank_all(len, symbols.clone()).map(Ranks::Narrow))
            .or_else(|| alphabet.rank_all(len, symbols.clone()).map(Ranks::Medium))
            .or_else(|| alphabet.rank_all(len, symbols).map(Ranks::Wide))
            .expect("every rank fits 32 bits");
        Self(Arc::new(Loaded { unit, alphabet, ranks }))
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
    pub fn get(&self, position: usize) -> Option<Symbol> {
        (position < self.len()).then(|| self.symbol(position))
    }

    pub(crate) fn symbol(&self, position: usize) -> Symbol {
        self.alphabet()[self.rank(position) as usize]
    }

    /// The symbols in `range`, cut short at the end of the text.
    pub(crate) fn symbols(&self, range: Range<usize>) -> impl Iterator<Item = Symbol> + '_ {
        (range.start..range.end.min(self.len())).map(|position| self.symbol(position))
    }

    /// The distinct symbols, indexed by rank.
    pub(crate) fn alphabet(&self) -> &[Symbol] {
        &self.0.alphabet.symbols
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
        self.0.alphabet.find(symbol)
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
    let limit = limits::TEXT_BYTES;
    if size > limit { Err(Error::TextTooLarge { size, limit }) } else { Ok(()) }
}

#[derive(Debug, Default)]
struct Alphabet {
    symbols: Vec<Symbol>,
    rank_by_code: Vec<Rank>,
}

impl Alphabet {
    const UNSEEN: Rank = Rank::MAX;

    #[inline]
    fn find(&self, symbol: Symbol) -> Option<Rank> {
        self.rank_by_code.get(symbol.code() as usize).copied().filter(|&rank| rank != Self::UNSEEN)
    }

    #[cold]
    fn add(&mut self, symbol: Symbol) -> Rank {
        let (code, rank) = (symbol.code() as usize, self.symbols.len() as Rank);
        if code >= self.rank_by_code.len() {
            self.rank_by_code.resize(code + 1, Self::UNSEEN);
        }
        self.rank_by_code[code] = rank;
        self.symbols.push(symbol);
        rank
    }

    /// Not inlined: a browser optimises a function between calls, so it should be called often.
    #[inline(never)]
    fn rank_units(&mut self, units: &[u16], ranks: &mut [u8]) -> Option<()> {
        let mut known = &self.rank_by_code[..];
        for (slot, &unit) in ranks.iter_mut().zip(units) {
            *slot = match known.get(usize::from(unit)).map(|&rank| rank.try_into()) {
                Some(Ok(rank)) => rank,
                _ => {
                    let rank = self.add(Symbol::Char(char::from_u32(unit.into())?));
                    known = &self.rank_by_code;
                    rank.try_into().ok()?
                }
            };
        }
        Some(())
    }

    /// Ranks every symbol, or gives up at the first rank that `T` cannot hold.
    fn rank_all<T: TryFrom<Rank> + Default + Clone>(
        &mut self,
        len: usize,
        symbols: impl Iterator<Item = Symbol>,
    ) -> Option<Vec<T>> {
        let mut ranks = vec![T::default(); len];
        // Nearly every symbol of a European text is answered here, with no bound to check.
        let mut latin = [Self::UNSEEN; 256];
        for (slot, symbol) in ranks.iter_mut().zip(symbols) {
            let rank = match latin.get_mut(symbol.code() as usize) {
                Some(&mut rank) if rank != Self::UNSEEN => rank,
                cached => {
                    let rank = self.find(symbol).unwrap_or_else(|| self.add(symbol));
                    cached.into_iter().for_each(|entry| *entry = rank);
                    rank
                }
            };
            *slot = rank.try_into().ok()?;
        }
        Some(ranks)
    }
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
