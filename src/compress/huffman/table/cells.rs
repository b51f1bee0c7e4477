//! Cutting symbols and values off the front of a line.

use super::Values;
use crate::compress::huffman::weight;

/// Names for the symbols that are hard to type in a table.
const NAMES: [(&str, char); 9] = [
    ("␣", ' '),
    ("\\n", '\n'),
    ("\\t", '\t'),
    ("\\r", '\r'),
    ("espace", ' '),
    ("space", ' '),
    ("↵", '\n'),
    ("\\\\", '\\'),
    ("\\|", '|'),
];
const QUOTES: [(char, char); 5] = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’'), ('`', '`')];
const ARROWS: [&str; 4] = ["->", "=>", "→", "↦"];

/// Cuts off a quoted cell, or else one character and what is stuck to it.
pub(super) fn split_symbol(text: &str) -> (&str, &str) {
    if let (inside, Some(rest)) = unquote(text) {
        return (inside, rest);
    }
    let ends =
        |&(at, next): &(usize, char)| is_separator(next) || after_arrow(&text[at..]).is_some();
    let first = if text.starts_with("\\|") { 2 } else { 1 };
    text.split_at(text.char_indices().skip(first).find(ends).map_or(text.len(), |(at, _)| at))
}

fn after_arrow(text: &str) -> Option<&str> {
    ARROWS.iter().find_map(|arrow| text.strip_prefix(arrow))
}

/// Cuts off what stands between a symbol and its value.
pub(super) fn split_gap(text: &str) -> (&str, &str) {
    let rest = after_arrow(text.trim_start()).unwrap_or(text).trim_start_matches(is_separator);
    text.split_at(text.len() - rest.len())
}

/// Cuts off a quoted cell, or else a code, or a number and its percent sign.
pub(super) fn split_value(text: &str, values: Values, after_comma: bool) -> (&str, &str) {
    if let (inside, Some(rest)) = unquote(text) {
        return (inside.trim(), rest);
    }
    let ends = |&(at, next): &(usize, char)| {
        let after = &text[at + next.len_utf8()..];
        let digits = after.bytes().take_while(u8::is_ascii_digit).count();
        match next {
            _ if values == Values::Codes => is_separator(next) || next == '}',
            ',' => after_comma || digits == 0,
            _ if weight::is_number_mark(next) && next.is_whitespace() => {
                digits != 3 && !after.starts_with('%')
            }
            _ => is_separator(next) || next == '}',
        }
    };
    text.split_at(text.char_indices().find(ends).map_or(text.len(), |(at, _)| at))
}

/// If `text` opens with a quoted cell: its inside and what follows. Else `text` itself.
pub(super) fn unquote(text: &str) -> (&str, Option<&str>) {
    // A spreadsheet doubles a quote inside quotes, and OCaml escapes it.
    for (written, quote) in [("\"\"\"\"", "\""), ("'\\''", "'")] {
        if let Some(rest) = text.strip_prefix(written) {
            return (quote, Some(rest));
        }
    }
    for (open, close) in QUOTES {
        let Some(inside) = text.strip_prefix(open) else { continue };
        if let Some((end, _)) = inside.char_indices().skip(1).find(|&(_, next)| next == close) {
            return (&inside[..end], Some(&inside[end + close.len_utf8()..]));
        }
    }
    (text, None)
}

/// The character that a cell means, unless it is a name.
pub(super) fn one_symbol(cell: &str) -> Option<char> {
    if let Some(&(_, symbol)) = NAMES.iter().find(|(name, _)| cell.eq_ignore_ascii_case(name)) {
        return Some(symbol);
    }
    let numbered =
        |prefix| char::from_u32(u32::from_str_radix(cell.strip_prefix(prefix)?, 16).ok()?);
    let character = cell.parse().or_else(|_| cell.trim().parse()).ok();
    character.or_else(|| numbered("U+")).or_else(|| numbered("\\x").filter(char::is_ascii))
}

/// A cell that is read back as the symbol or the name `text`.
pub(crate) fn spell(text: &str) -> String {
    if let Ok(character) = text.parse::<char>() {
        if let Some((name, _)) = NAMES[..4].iter().find(|(_, named)| *named == character) {
            return (*name).into();
        }
        if character.is_control()
            || character.is_whitespace()
            || one_symbol(text) != Some(character)
        {
            return format!("U+{:04X}", u32::from(character));
        }
    }
    let is_plain = |next: char| next.is_ascii_alphanumeric() || ('À'..='ž').contains(&next);
    if text.chars().all(is_plain) && !text.starts_with(|first: char| first.is_ascii_digit()) {
        return text.into();
    }
    let (open, close) =
        QUOTES.into_iter().find(|&(_, close)| !text.contains(close)).unwrap_or(QUOTES[0]);
    format!("{open}{text}{close}")
}

pub(super) fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, ';' | ',' | '|')
}

pub(super) fn is_separator(character: char) -> bool {
    is_blank(character) || matches!(character, ':' | '=')
}
