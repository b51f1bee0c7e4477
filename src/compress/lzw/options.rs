//! The conventions on which courses differ.

use crate::{Error, Result, Symbol, Text, Unit, text::alphabet};

/// The conventions of one course.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct LzwOptions {
    /// The first entries of the dictionary.
    pub alphabet: LzwAlphabet,
    /// The code of the alphabet's first symbol, up to a billion.
    pub first_code: u32,
    /// Whether the code after the alphabet is reserved, and emitted first. Reading it, anywhere,
    /// empties the dictionary.
    pub clear_code: bool,
    /// Whether the code after the alphabet, or after the clear code, is reserved and emitted last.
    pub end_code: bool,
    /// The bits of every code, from 1 to 32; the dictionary stops growing when they run out.
    /// Without it, a code takes the bits of the largest code known when it is emitted.
    pub width: Option<u32>,
}

/// The first entries of the dictionary.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum LzwAlphabet {
    /// The 256 bytes. Characters are read as UTF-8.
    #[default]
    Bytes,
    /// The 128 characters of ASCII.
    Ascii,
    /// The symbols of the text, ascending.
    Used,
    /// The symbols of the text, as they first appear.
    FirstSeen,
    /// These symbols, in this order: all characters or all bytes.
    Symbols(Vec<Symbol>),
}

impl LzwAlphabet {
    /// The symbols in code order. A decoder has no text to draw them from.
    pub(super) fn symbols(&self, text: Option<&Text>) -> Result<Vec<Symbol>> {
        let refuse = |expected: &str| {
            Err(Error::BadOption { option: "alphabet", expected: expected.into() })
        };
        let symbols: Vec<Symbol> = match (self, text.map(Text::alphabet)) {
            (Self::Bytes, _) => (0..=u8::MAX).map(Symbol::Byte).collect(),
            (Self::Ascii, _) => ('\0'..='\x7f').map(Symbol::Char).collect(),
            (Self::Used, Some(seen)) => {
                alphabet::ascending(seen).iter().map(|&rank| seen[rank]).collect()
            }
            (Self::FirstSeen, Some(seen)) => seen.to_vec(),
            (Self::Used | Self::FirstSeen, None) => {
                return refuse("the list of symbols that encoding gave");
            }
            (Self::Symbols(symbols), _) => symbols.clone(),
        };
        let is_byte = |symbol: &Symbol| matches!(symbol, Symbol::Byte(_));
        if symbols.iter().any(is_byte) && !symbols.iter().all(is_byte) {
            return refuse("all characters or all bytes");
        }
        if symbols.iter().any(is_byte) || text.is_none_or(|text| text.unit() == Unit::Char) {
            Ok(symbols)
        } else if symbols.iter().all(|symbol| symbol.code() < 0x80) {
            Ok(symbols.iter().map(|symbol| Symbol::Byte(symbol.code() as u8)).collect())
        } else {
            refuse("bytes or ASCII characters when the text is read as bytes")
        }
    }
}
