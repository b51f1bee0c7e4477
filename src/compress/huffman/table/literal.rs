//! A table as a program writes it: a dictionary, a list of pairs or a list of values, in Python,
//! OCaml or JSON. The brackets and the name of its variable are passed over.

use super::{
    Entry, Values,
    cells::{is_separator, unquote},
    layouts::{bare_name, split_row},
};
use crate::Result;

const OPENING: [char; 3] = ['[', '(', '{'];
const CLOSING: [char; 3] = [']', ')', '}'];

struct Token<'a> {
    line: usize,
    text: &'a str,
    is_quoted: bool,
}

/// The entries, if `source` is such a literal.
pub(super) fn read(source: &str, values: Values) -> Option<Result<Vec<Entry>>> {
    let source = source.trim_end_matches(|last: char| last.is_whitespace() || ";,`".contains(last));
    let before = &source[..source.find(OPENING).filter(|_| source.ends_with(CLOSING))?];
    // In `a: [0, 1]` the first bracket opens a code, and not the table.
    let start = if before.trim_end().ends_with(':') { 0 } else { before.len() };
    let line = 1 + source[..start].matches('\n').count();

    let inside = source[start..].trim_matches(|mark| "[]()|".contains(mark));
    let row = split_row(inside);
    if row.iter().all(|cell| values.accepts(cell)) {
        let entry = |(index, cell)| values.entry(line, &bare_name(index), cell);
        return Some(row.into_iter().enumerate().map(entry).collect());
    }
    let tokens = tokens(&source[start..], line, values);
    // Quotes tell `(20, '7')` from `('7', 20)`, but codes have them too.
    let is_value =
        |token: &Token| values.accepts(token.text) && (!token.is_quoted || values == Values::Codes);
    let are_values = |first| tokens.iter().skip(first).step_by(2).all(is_value);
    let is_reversed = are_values(0) && !are_values(1);
    let entry = |pair: &[Token]| {
        let (first, second) = (pair[0].text, pair.get(1).map_or("", |token| token.text));
        let (name, value) =
            if is_reversed && pair.len() == 2 { (second, first) } else { (first, second) };
        values.entry(pair[0].line, name, value)
    };
    Some(tokens.chunks(2).map(entry).collect())
}

fn tokens(mut rest: &str, mut line: usize, values: Values) -> Vec<Token<'_>> {
    let is_mark = |next| is_separator(next) || OPENING.contains(&next) || CLOSING.contains(&next);
    let mut tokens = Vec::new();
    while let Some(next) = rest.chars().next() {
        let list_of_bits =
            rest.strip_prefix('[').filter(|_| values == Values::Codes).and_then(|list| {
                list.trim_start_matches(|next| "01,; ".contains(next)).strip_prefix(']')
            });
        let (text, after, is_quoted) = match (unquote(rest), list_of_bits) {
            ((inside, Some(after)), _) => (inside, after, true),
            (_, Some(after)) => (&rest[..rest.len() - after.len()], after, false),
            _ if is_mark(next) => ("", &rest[next.len_utf8()..], false),
            _ => {
                let (word, after) = rest.split_at(rest.find(is_mark).unwrap_or(rest.len()));
                (word, after, false)
            }
        };
        if !text.is_empty() {
            tokens.push(Token { line, text, is_quoted });
        }
        line += usize::from(next == '\n');
        rest = after;
    }
    tokens
}
