//! Cuts a line of a table into symbols and weights.

use crate::compress::huffman::weight;

/// How people write the symbols that cannot be seen.
const NAMES: [(&str, char); 6] =
    [("espace", ' '), ("space", ' '), ("␣", ' '), ("\\n", '\n'), ("\\t", '\t'), ("\\r", '\r')];

/// Cuts off a quoted cell, or else one character and what is stuck to it.
pub(super) fn split_symbol(text: &str) -> (&str, &str) {
    if let (inside, Some(rest)) = unquote(text) {
        return (inside, rest);
    }
    let end = text.char_indices().skip(1).find(|&(_, next)| is_separator(next));
    text.split_at(end.map_or(text.len(), |(at, _)| at))
}

/// Cuts off a quoted cell, or else a number and its percent sign.
pub(super) fn split_weight(text: &str, after_comma: bool) -> (&str, &str) {
    if let (inside, Some(rest)) = unquote(text) {
        return (inside.trim(), rest);
    }
    let ends = |&(at, next): &(usize, char)| {
        let after = &text[at + next.len_utf8()..];
        let digits = after.bytes().take_while(u8::is_ascii_digit).count();
        match next {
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
    // A spreadsheet doubles a quote inside quotes.
    if let Some(rest) = text.strip_prefix("\"\"\"\"") {
        return ("\"", Some(rest));
    }
    for (open, close) in [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')] {
        let Some(inside) = text.strip_prefix(open) else { continue };
        if let Some((end, _)) = inside.char_indices().skip(1).find(|&(_, next)| next == close) {
            return (&inside[..end], Some(&inside[end + close.len_utf8()..]));
        }
    }
    (text, None)
}

pub(super) fn one_symbol(name: &str) -> Option<char> {
    let named = NAMES.iter().find(|(known, _)| name.eq_ignore_ascii_case(known));
    named.map(|&(_, symbol)| symbol).or_else(|| name.parse().or_else(|_| name.trim().parse()).ok())
}

pub(super) fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, ';' | ',' | '|')
}

pub(super) fn is_separator(character: char) -> bool {
    is_blank(character) || matches!(character, ':' | '=')
}
