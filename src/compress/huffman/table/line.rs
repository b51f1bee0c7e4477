//! One line of a table: its entries, or what else it is.

use super::cells::{is_blank, is_separator, one_symbol, split_symbol, split_weight, unquote};
use crate::{Error, Result, compress::huffman::Weight};

/// The first cell of a spreadsheet's last row, which is a sum and not a symbol.
const TOTALS: [&str; 3] = ["total", "somme", "sum"];

#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    pub number: usize,
    pub text: &'a str,
}

pub(super) struct Entry<'a> {
    pub line: Line<'a>,
    pub symbol: char,
    pub weight: Weight,
    pub written: &'a str,
    pub percent: bool,
}

impl<'a> Line<'a> {
    /// Adds the entries of this line.
    pub fn read(self, entries: &mut Vec<Entry<'a>>) -> Result<()> {
        let mut rest = self.start();
        loop {
            let (name, after) = split_symbol(rest);
            let symbol = one_symbol(name).ok_or_else(|| self.error("not-one-symbol", name))?;
            let weight = after.trim_start_matches(is_separator);
            let after_comma = after[..after.len() - weight.len()].contains(',');
            let (weight, after) = split_weight(weight, after_comma);
            if weight.is_empty() {
                return Err(self.error("missing-weight", name));
            }
            entries.push(self.entry(symbol, weight)?);

            rest = after.trim_start_matches(|next| is_blank(next) || next == '}');
            if rest.is_empty() {
                return Ok(());
            }
            // In `a;20;0,2`, the third column must not pass for the symbol 0.
            let is_number = rest.starts_with(|next: char| next.is_ascii_digit())
                && !rest[1..].starts_with([':', '=']);
            let (word, after) = split_symbol(rest);
            if is_number || (one_symbol(word).is_none() && after.chars().all(is_blank)) {
                return Err(self.error("extra-column", rest.trim_end()));
            }
        }
    }

    /// The line from its first symbol on.
    pub fn start(self) -> &'a str {
        let trimmed = self.text.trim_start();
        let is_weight = |text: &str| {
            Weight::parse(text.trim_matches(is_separator).trim_end_matches('%').trim_end())
                .is_some()
        };
        // In a spreadsheet's " ;20", the space is the symbol.
        let is_space = |text: &str| {
            text.starts_with(['\t', ';', ',', ':'])
                && !text[1..].starts_with(is_separator)
                && is_weight(text)
        };
        if self.text.strip_prefix(' ').is_some_and(is_space) {
            return self.text;
        }
        // A Python dictionary's brace and an empty first column are no symbols, unless a weight follows.
        match trimmed.strip_prefix(['{', ';', ',', '|']) {
            Some(rest) if !is_weight(unquote(rest.trim_matches(is_separator)).0) => {
                rest.trim_start()
            }
            _ => trimmed,
        }
    }

    pub fn entry(self, symbol: char, cell: &'a str) -> Result<Entry<'a>> {
        let written = cell.trim_end_matches('%').trim();
        let weight = Weight::parse(written).ok_or_else(|| self.error("bad-weight", cell))?;
        Ok(Entry { line: self, symbol, weight, written, percent: cell.ends_with('%') })
    }

    /// Whether the line opens with a word, or a comment sign, that no weight follows.
    pub fn is_heading(self) -> bool {
        let (name, rest) = split_symbol(self.start());
        let is_word = one_symbol(name).is_none() || name == "#";
        is_word && self.entry(' ', unquote(rest.trim_matches(is_separator)).0).is_err()
    }

    pub fn is_total(self) -> bool {
        let (name, _) = split_symbol(self.start());
        TOTALS.iter().any(|total| name.eq_ignore_ascii_case(total))
    }

    /// Whether the line only frames the table: an empty row, a brace, a Markdown fence.
    pub fn is_frame(self) -> bool {
        self.text.starts_with("```")
            || self.text.chars().all(|next| is_blank(next) || matches!(next, '{' | '}' | '"'))
    }

    pub fn error(self, problem: &'static str, found: &str) -> Error {
        Error::BadTable { line: self.number, problem, found: found.chars().take(40).collect() }
    }
}
