//! Decoding in two passes: the first checks the tokens and measures the text, the second writes it.

use super::{Scheme, Token};
use crate::{
    Error, Result, Symbol, Unit,
    compress::{lz77, lz78, lzw},
    text::alphabet,
};

/// What a list of tokens gives, up to its first fault.
pub(crate) struct Decoded {
    pub bytes: Vec<u8>,
    /// What the symbols are.
    pub unit: Unit,
    /// Where each phrase starts, in symbols, then where the last one ends.
    pub bounds: Vec<u32>,
    pub failure: Option<Error>,
}

/// What a token writes before its own symbol.
struct Repeat {
    /// Where the symbols are copied from. A run repeats its own symbol instead.
    source: Option<usize>,
    length: usize,
}

/// Fails only if the text would be over `limit` bytes.
pub(crate) fn decode(scheme: &Scheme, tokens: &[Token], limit: usize) -> Result<Decoded> {
    if let Scheme::Lzw(numbering) = scheme {
        return lzw::decode(tokens, numbering, limit);
    }
    let is_byte = |token: &Token| matches!(token.symbol, Some(Symbol::Byte(_)));
    let unit = if tokens.iter().any(is_byte) { Unit::Byte } else { Unit::Char };

    let (mut bounds, mut failure) = (vec![0], None);
    for position in 0..tokens.len() {
        match check(scheme, tokens, position, unit).and_then(|token| repeat(scheme, token, &bounds))
        {
            Ok(Repeat { length, .. }) => {
                let has_symbol = tokens[position].symbol.is_some();
                let end = u64::from(bounds[position]) + length as u64 + u64::from(has_symbol);
                if end > limit as u64 {
                    return Err(Error::OutputTooLarge { limit });
                }
                bounds.push(end as u32);
            }
            Err(fault) => {
                failure = Some(fault);
                break;
            }
        }
    }

    // A byte is held as the character of the same code.
    let as_char = |symbol: Symbol| char::from_u32(symbol.code()).unwrap_or_default();
    let mut text: Vec<char> = Vec::with_capacity(bounds[bounds.len() - 1] as usize);
    for (position, &token) in tokens[..bounds.len() - 1].iter().enumerate() {
        let Repeat { source, length } = repeat(scheme, token, &bounds[..=position])?;
        let symbol = token.symbol.map(as_char);
        // One at a time, because a copy may read what it has just written.
        for offset in 0..length {
            text.push(source.map_or(symbol.unwrap_or_default(), |source| text[source + offset]));
        }
        text.extend(symbol);
    }
    Ok(Decoded { bytes: to_bytes(&text, unit, limit)?, unit, bounds, failure })
}

/// Only the last token may go without a symbol, and bytes do not mix with wider characters.
fn check(scheme: &Scheme, tokens: &[Token], position: usize, unit: Unit) -> Result<Token> {
    let token = tokens[position];
    let copies = match scheme {
        Scheme::Lz77(_) => token.length > 0,
        Scheme::Lz78 => token.number > 0,
        _ => false,
    };
    match token.symbol {
        None if !copies || position + 1 < tokens.len() => Err(Error::MissingSymbol { position }),
        Some(symbol) if unit == Unit::Byte && alphabet::byte_length(symbol) > 1 => {
            Err(Error::BadToken { position })
        }
        _ => Ok(token),
    }
}

/// `bounds` are those of the phrases before the token.
fn repeat(scheme: &Scheme, token: Token, bounds: &[u32]) -> Result<Repeat> {
    let (position, number) = (bounds.len() - 1, token.number);
    let (source, length) = match scheme {
        Scheme::Lz77(_) => (Some(lz77::source(token, position, bounds[position])?), token.length),
        Scheme::Lz78 => {
            let phrase = lz78::phrase(number, bounds)?;
            (Some(phrase.start), phrase.end - phrase.start)
        }
        _ => (None, number.checked_sub(1).ok_or(Error::EmptyRun { position })?),
    };
    Ok(Repeat { source: source.map(|source| source as usize), length: length as usize })
}

fn to_bytes(text: &[char], unit: Unit, limit: usize) -> Result<Vec<u8>> {
    let symbols = text.iter().map(|&character| match unit {
        Unit::Byte => Symbol::Byte(character as u8),
        Unit::Char => Symbol::Char(character),
    });
    if symbols.clone().map(alphabet::byte_length).sum::<usize>() > limit {
        return Err(Error::OutputTooLarge { limit });
    }
    Ok(alphabet::to_bytes(symbols))
}
