//! Symbols that are names, as `s1`, `EOF` and words are.
//!
//! A character stands in for each name, in the names' own order. So trees, texts and messages
//! deal in symbols only, and a name comes back when a result is shown.

use crate::{Error, Result, Symbol, Text, text::alphabet};
use serde::Serialize;

/// The first stand-in. From here on, every number is a character.
const FIRST: u32 = 0x1_0000;

/// A symbol as its user knows it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(untagged)]
pub(crate) enum Label {
    Symbol(Symbol),
    Name(String),
}

/// In the order of their code points. There are none when every symbol is one character.
#[derive(Clone, Debug, Default)]
pub(super) struct Names(Vec<String>);

fn stand_in(rank: usize) -> Option<char> {
    char::from_u32(FIRST + rank as u32)
}

impl Names {
    /// Gives a symbol to each of `names`, which are all different.
    pub fn assign(names: &[&str]) -> Result<(Self, Vec<Symbol>)> {
        let mut symbols: Vec<_> =
            names.iter().map_while(|name| name.parse().ok().map(Symbol::Char)).collect();
        if symbols.len() == names.len() {
            return Ok((Self::default(), symbols));
        }
        symbols.resize(names.len(), Symbol::Byte(0));
        let mut sorted = Vec::new();
        for index in alphabet::ascending(names) {
            let expected = "of a million names at most";
            let refusal = Error::BadArgument { argument: "frequencies", expected };
            symbols[index] = Symbol::Char(stand_in(sorted.len()).ok_or(refusal)?);
            sorted.push(names[index].to_owned());
        }
        Ok((Self(sorted), symbols))
    }

    fn name(&self, symbol: Symbol) -> Option<&String> {
        self.0.get(symbol.code().checked_sub(FIRST)? as usize)
    }

    pub fn label(&self, symbol: Symbol) -> Label {
        self.name(symbol).map_or(Label::Symbol(symbol), |name| Label::Name(name.clone()))
    }

    /// The bytes that the symbol, or its name, takes in UTF-8.
    pub fn byte_length(&self, symbol: Symbol) -> usize {
        self.name(symbol).map_or(alphabet::byte_length(symbol), String::len)
    }

    /// The character that is `name`, or that stands for it.
    pub fn find(&self, name: &str) -> Option<char> {
        if self.0.is_empty() {
            return name.parse().ok();
        }
        stand_in(self.0.binary_search_by(|known| known.as_str().cmp(name)).ok()?)
    }

    /// Reads `text` as names, the longest first. Spaces and commas may set them apart.
    pub fn read(&self, text: Text) -> Result<Text> {
        let Some(longest) = self.0.iter().map(String::len).max() else { return Ok(text) };
        let bytes = alphabet::bytes_of(&text);
        let is_gap = |next: char| next.is_whitespace() || next == ',';
        let (mut rest, mut symbols) = (str::from_utf8(&bytes).unwrap_or_default(), String::new());
        while let Some(next) = rest.chars().next() {
            let named = |end| Some((self.find(rest.get(..end)?)?, end));
            let found = (1..=longest.min(rest.len())).rev().find_map(named);
            if found.is_none() && !is_gap(next) {
                let found = rest.chars().take_while(|&next| !is_gap(next)).take(40).collect();
                return Err(Error::UnknownName { found });
            }
            symbols.extend(found.map(|(symbol, _)| symbol));
            rest = &rest[found.map_or(next.len_utf8(), |(_, end)| end)..];
        }
        Text::chars(&symbols)
    }
}

impl Label {
    /// Its name or its character. A byte has neither, unless it is ASCII.
    pub fn text(&self) -> String {
        match *self {
            Self::Name(ref name) => name.clone(),
            Self::Symbol(Symbol::Char(character)) => character.into(),
            Self::Symbol(Symbol::Byte(byte)) if byte.is_ascii() => char::from(byte).into(),
            Self::Symbol(Symbol::Byte(byte)) => format!("\\x{byte:02X}"),
        }
    }
}
