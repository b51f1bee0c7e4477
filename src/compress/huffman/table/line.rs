//! One line of a table: its entries, or what else it is.

use super::{
    Entry, Values,
    cells::{is_blank, is_separator, one_symbol, split_gap, split_symbol, split_value, unquote},
    fault,
};
use crate::Result;

/// The first cell of a spreadsheet's last row, which is a sum and not a symbol.
const TOTALS: [&str; 3] = ["total", "somme", "sum"];

#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    pub number: usize,
    pub text: &'a str,
    pub values: Values,
    /// Whether Markdown's `|---|---|` is under it.
    pub is_underlined: bool,
}

/// The lines that say something, each without the bars that Markdown puts round it.
pub(super) fn lines(source: &str, values: Values) -> Vec<Line<'_>> {
    let mut lines: Vec<Line> = Vec::new();
    let ending = if source.contains('\n') { '\n' } else { '\r' };
    for (text, number) in source.split(ending).zip(1..) {
        let is_made_of =
            |marks: &str| text.chars().all(|next| is_blank(next) || marks.contains(next));
        if text.starts_with("```") || is_made_of("{}\"") {
            continue;
        }
        if is_made_of("-:+") && (text.contains("--") || text.contains('|')) {
            lines.last_mut().into_iter().for_each(|above| above.is_underlined = true);
            continue;
        }
        let inside = text.trim().strip_prefix('|').and_then(|rest| rest.strip_suffix('|'));
        lines.push(Line { number, text: inside.unwrap_or(text), values, is_underlined: false });
    }
    lines
}

impl<'a> Line<'a> {
    /// Adds the entries of this line.
    pub fn read(self, entries: &mut Vec<Entry>) -> Result<()> {
        let mut rest = self.start();
        let has_digits_for_symbols = starts_with_digit(rest);
        loop {
            let (name, after) = self.split_name(rest);
            let (gap, after) = split_gap(after);
            let (value, after) = split_value(after, self.values, gap.contains(','));
            entries.push(self.values.entry(self.number, name, value)?);

            rest = after.trim_start_matches(|next| is_blank(next) || next == '}');
            if rest.is_empty() {
                return Ok(());
            }
            // In `a;20;0,2`, the third column must not pass for the symbol 0.
            let is_same_gap = after[..after.len() - rest.len()].trim() == gap.trim();
            let (word, after) = split_symbol(rest);
            let is_number = starts_with_digit(rest)
                && !after.starts_with([':', '='])
                && (is_same_gap || !has_digits_for_symbols);
            let is_remark =
                is_same_gap && one_symbol(word).is_none() && after.chars().all(is_blank);
            if is_number || is_remark {
                return Err(fault(self.number, "extra-column", rest.trim_end()));
            }
        }
    }

    /// A name has several words when they fill a column, as in `end of file;1`.
    fn split_name(self, text: &'a str) -> (&'a str, &'a str) {
        let is_before_value =
            |after| self.values.accepts(split_value(split_gap(after).1, self.values, false).0);
        let word = split_symbol(text);
        let column = text.find(['\t', ';', '|', ':']).filter(|&end| end > word.0.len());
        match column.map(|end| text.split_at(end)) {
            Some(column)
                if !is_before_value(word.1)
                    && is_before_value(column.1)
                    && unquote(text).1.is_none() =>
            {
                column
            }
            _ => word,
        }
    }

    /// The line from its first symbol on.
    pub fn start(self) -> &'a str {
        let is_value = |text: &str| self.values.accepts(unquote(text.trim_matches(is_separator)).0);
        // In a spreadsheet's " ;20", the space is the symbol.
        let is_space = |text: &str| {
            let is_marked =
                text.starts_with(['\t', ';', ',', ':']) && !text[1..].starts_with(is_separator);
            let is_spaced = text.starts_with(' ') && starts_with_digit(&text[1..]);
            (is_marked || is_spaced || text.trim_start().starts_with('|')) && is_value(text)
        };
        if self.text.strip_prefix(' ').is_some_and(is_space) {
            return self.text;
        }
        // A dictionary's brace and an empty first column are no symbols, unless a value follows.
        let trimmed = self.text.trim_start();
        match trimmed.strip_prefix(['{', ';', ',', '|']) {
            Some(rest) if !is_value(rest) => rest.trim_start(),
            _ => trimmed,
        }
    }

    /// Whether the line is a title or names the columns: it opens with a word, and is no entry.
    pub fn is_heading(self) -> bool {
        let (name, _) = split_symbol(self.start());
        let is_word = one_symbol(name).is_none() && !self.values.accepts(name);
        let mut entries = Vec::new();
        let is_read = self.read(&mut entries).is_ok();
        // A list that goes wrong after its first entry has a fault, which must not be skipped.
        let is_list = !entries.is_empty() && self.text.contains([',', ';', '\t', '|']);
        (is_word || name == "#" || self.is_underlined) && !is_read && !is_list
    }

    pub fn is_total(self) -> bool {
        let (name, _) = split_symbol(self.start());
        TOTALS.iter().any(|total| name.eq_ignore_ascii_case(total))
    }
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_digit())
}
