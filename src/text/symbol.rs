//! What a text is made of.

use serde::{Deserialize, Serialize};
use std::fmt;

/// What counts as one symbol.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub enum Unit {
    /// A Unicode code point, as Python counts.
    #[default]
    Char,
    /// A byte of UTF-8, as OCaml and C count.
    Byte,
}

/// One symbol. JavaScript sees a character as a string and a byte as a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(untagged)]
pub enum Symbol {
    /// A Unicode code point.
    Char(char),
    /// A byte.
    Byte(u8),
}

impl Symbol {
    /// The code point, or the byte's value.
    pub fn code(self) -> u32 {
        match self {
            Self::Char(character) => character.into(),
            Self::Byte(byte) => byte.into(),
        }
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Char(character) => write!(f, "\"{character}\""),
            Self::Byte(byte) if byte.is_ascii_graphic() => write!(f, "\"{}\"", char::from(*byte)),
            Self::Byte(byte) => write!(f, "byte {byte}"),
        }
    }
}
