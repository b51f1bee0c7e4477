//! A table of frequencies, as typed or as pasted from a spreadsheet or a program.
//!
//! An entry is a symbol then its weight: `a 20`, `a:20`, `a;0,2`, `"a",20`. A line holds one or
//! several. Two rows, the symbols above their weights, are read too, and so are two columns with
//! the weights first.

use super::{Frequencies, Weight, weight};
use crate::{Error, Result, Symbol};

/// How people write the symbols that cannot be seen.
const NAMES: [(&str, char); 6] =
    [("espace", ' '), ("space", ' '), ("␣", ' '), ("\\n", '\n'), ("\\t", '\t'), ("\\r", '\r')];
/// The first cell of a spreadsheet's last row, which is a sum and not a symbol.
const TOTALS: [&str; 3] = ["total", "somme", "sum"];

#[derive(Debug)]
pub(crate) struct Table {
    pub frequencies: Frequencies,
    /// The lines taken for a heading or a total, from 1.
    pub skipped: Vec<usize>,
    /// The symbols of weight 0, which get no code.
    pub unused: Vec<Symbol>,
}

#[derive(Clone, Copy)]
struct Line<'a> {
    number: usize,
    text: &'a str,
}

struct Entry<'a> {
    line: Line<'a>,
    symbol: char,
    weight: Weight,
    written: &'a str,
    percent: bool,
}

impl Table {
    pub fn parse(source: &str) -> Result<Self> {
        let ending = if source.contains('\n') { '\n' } else { '\r' };
        let lines = source.trim_start_matches('\u{feff}').split(ending).zip(1..);
        let lines = lines.map(|(text, number)| Line { number, text });
        let lines: Vec<Line> = lines.filter(|line| !line.is_frame()).collect();

        let (entries, skipped) = match read_two_rows(&lines) {
            Some(entries) => {
                (entries, lines[..lines.len() - 2].iter().map(|line| line.number).collect())
            }
            None => read_lines(&lines).or_else(|error| read_weights_first(&lines).ok_or(error))?,
        };
        check_readings(&entries)?;

        let weights: Vec<_> =
            entries.iter().map(|entry| (Symbol::Char(entry.symbol), entry.weight)).collect();
        let unused = weights
            .iter()
            .filter(|(_, weight)| weight.is_zero())
            .map(|&(symbol, _)| symbol)
            .collect();
        Ok(Self { frequencies: Frequencies::from_weights(&weights)?, skipped, unused })
    }
}

/// Reads the last two lines as symbols above weights, if that is what they are.
fn read_two_rows<'a>(lines: &[Line<'a>]) -> Option<Vec<Entry<'a>>> {
    let (titles, &[above, below]) = lines.split_last_chunk()?;
    if !titles.iter().all(|title| title.is_heading()) || above.read(&mut Vec::new()).is_ok() {
        return None;
    }
    let separator = ['\t', ';', '|'].into_iter().find(|&mark| above.text.contains(mark));
    let separator = separator.unwrap_or(if above.text.contains(' ') { ' ' } else { ',' });
    let cells = |line: Line<'a>| -> Vec<&'a str> {
        let cells =
            line.text.trim_end_matches('\r').split(separator).filter(|cell| !cell.is_empty());
        cells.map(|cell| if cell == " " { cell } else { unquote(cell.trim()).0 }).collect()
    };
    let (symbols, weights) = (cells(above), cells(below));
    // The first column may name the rows.
    let labels = usize::from(below.entry(' ', weights.first()?).is_err());
    if symbols.len() != weights.len() || symbols.len() < labels + 2 {
        return None;
    }
    let columns = symbols.iter().zip(weights).skip(labels);
    columns.map(|(symbol, weight)| below.entry(one_symbol(symbol)?, weight).ok()).collect()
}

fn read_lines<'a>(lines: &[Line<'a>]) -> Result<(Vec<Entry<'a>>, Vec<usize>)> {
    let (mut entries, mut skipped) = (Vec::new(), Vec::new());
    for (index, line) in lines.iter().enumerate() {
        let is_last = index + 1 == lines.len();
        if if entries.is_empty() {
            !is_last && line.is_heading()
        } else {
            is_last && line.is_total()
        } {
            skipped.push(line.number);
        } else {
            line.read(&mut entries)?;
        }
    }
    Ok((entries, skipped))
}

/// Reads lines like `20 a`, which `uniq -c` prints, if that is what all but the headings are.
fn read_weights_first<'a>(lines: &[Line<'a>]) -> Option<(Vec<Entry<'a>>, Vec<usize>)> {
    let entry = |line: &Line<'a>| {
        let (weight, rest) = split_weight(line.start(), false);
        let (name, rest) = split_symbol(rest.trim_start_matches(is_separator));
        line.entry(one_symbol(name)?, weight).ok().filter(|_| rest.chars().all(is_blank))
    };
    let first = lines.iter().position(|line| entry(line).is_some() || !line.is_heading())?;
    let entries = lines[first..].iter().map(entry).collect::<Option<_>>()?;
    Some((entries, lines[..first].iter().map(|line| line.number).collect()))
}

/// Refuses weights whose meaning would be a guess.
fn check_readings(entries: &[Entry]) -> Result<()> {
    if let Some(odd) = entries.iter().find(|entry| entry.percent != entries[0].percent) {
        return Err(odd.line.error("mixed-percent", odd.written));
    }
    let Some(doubtful) =
        entries.iter().find(|entry| !entry.percent && weight::is_ambiguous(entry.written))
    else {
        return Ok(());
    };
    // A weight like 0,074 shows that the same mark, in 7,636, is the decimal one.
    let mark = if doubtful.written.contains(',') { ',' } else { '.' };
    let is_decimal =
        |written: &str| written.split(mark).count() == 2 && !weight::is_ambiguous(written);
    if entries.iter().any(|entry| is_decimal(entry.written)) {
        Ok(())
    } else {
        Err(doubtful.line.error("ambiguous-weight", doubtful.written))
    }
}

impl<'a> Line<'a> {
    /// Adds the entries of this line.
    fn read(self, entries: &mut Vec<Entry<'a>>) -> Result<()> {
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
    fn start(self) -> &'a str {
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

    fn entry(self, symbol: char, cell: &'a str) -> Result<Entry<'a>> {
        let written = cell.trim_end_matches('%').trim();
        let weight = Weight::parse(written).ok_or_else(|| self.error("bad-weight", cell))?;
        Ok(Entry { line: self, symbol, weight, written, percent: cell.ends_with('%') })
    }

    /// Whether the line opens with a word, or a comment sign, that no weight follows.
    fn is_heading(self) -> bool {
        let (name, rest) = split_symbol(self.start());
        let is_word = one_symbol(name).is_none() || name == "#";
        is_word && self.entry(' ', unquote(rest.trim_matches(is_separator)).0).is_err()
    }

    fn is_total(self) -> bool {
        let (name, _) = split_symbol(self.start());
        TOTALS.iter().any(|total| name.eq_ignore_ascii_case(total))
    }

    /// Whether the line only frames the table: an empty row, a brace, a Markdown fence.
    fn is_frame(self) -> bool {
        self.text.starts_with("```")
            || self.text.chars().all(|next| is_blank(next) || matches!(next, '{' | '}' | '"'))
    }

    fn error(self, problem: &'static str, found: &str) -> Error {
        Error::BadTable { line: self.number, problem, found: found.chars().take(40).collect() }
    }
}

/// Cuts off a quoted cell, or else one character and what is stuck to it.
fn split_symbol(text: &str) -> (&str, &str) {
    if let (inside, Some(rest)) = unquote(text) {
        return (inside, rest);
    }
    let end = text.char_indices().skip(1).find(|&(_, next)| is_separator(next));
    text.split_at(end.map_or(text.len(), |(at, _)| at))
}

/// Cuts off a quoted cell, or else a number and its percent sign.
fn split_weight(text: &str, after_comma: bool) -> (&str, &str) {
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
fn unquote(text: &str) -> (&str, Option<&str>) {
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

fn one_symbol(name: &str) -> Option<char> {
    let named = NAMES.iter().find(|(known, _)| name.eq_ignore_ascii_case(known));
    named.map(|&(_, symbol)| symbol).or_else(|| name.parse().or_else(|_| name.trim().parse()).ok())
}

fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, ';' | ',' | '|')
}

fn is_separator(character: char) -> bool {
    is_blank(character) || matches!(character, ':' | '=')
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The table as `symbol=weight` words.
    fn read(source: &str) -> String {
        let Table { frequencies, .. } =
            Table::parse(source).unwrap_or_else(|error| panic!("{source:?}: {error}"));
        let entries = frequencies.symbols().iter().zip(frequencies.counts());
        let word = |(symbol, &count): (&Symbol, _)| {
            format!("{}={}", char::from_u32(symbol.code()).unwrap(), frequencies.unscaled(count))
        };
        entries.map(word).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn every_layout_gives_the_same_table() {
        for source in [
            "a 20\nb 1.5",
            "a:20\r\nb : 1,5\r\n",
            "a=20\rb=3/2",
            "\u{feff}a;20\n\n;\nb;1,5;;",
            "Lettre\tEffectif\na\t20\nb\t1,5\nTotal\t21,5",
            "Fréquences du TP 3\nsymbol,count\n\"a\",\"20\"\n\"b\",\"1,5\"",
            "sep=;\n;a;20\n;b;1,5",
            "# counts\n  a   20 %\n  b   1,5%",
            "a 20, b 1,5",
            "{'a': 20, 'b': 1.5}",
            "{\n  \"a\": 20,\n  \"b\": 1.5\n}",
            "a b\n20 1,5",
            "count,symbol\n20,a\n1.5,b",
            "     20 a\n    1,5 b",
            "```csv\na,20\nb,1.5\n```",
            "Exercice\u{a0}2 du TD\nSymbole\ta\tb\nPoids\t20\t1,5\n",
        ] {
            assert_eq!(read(source), "a=20 b=1.5", "{source:?}");
        }
    }

    #[test]
    fn separators_quotes_and_digits_can_be_symbols() {
        assert_eq!(
            read(";;1\n,;2\n: 3\n\"\"\"\";4\n' 5\n7 6\n{ 7\n# 8\n} 9"),
            ";=1 ,=2 :=3 \"=4 '=5 7=6 {=7 #=8 }=9"
        );
        assert_eq!(read("0 5\n1 6"), "0=5 1=6");
        assert_eq!(read("0 1 2\n5 6 7"), "0=5 1=6 2=7");
        for space in [" \t9", " ;9", "' ' 9", "\" \",9", "Espace 9", "␣:9"] {
            assert_eq!(read(space), " =9", "{space:?}");
        }
    }

    #[test]
    fn a_mark_before_three_digits_is_read_only_when_the_table_settles_it() {
        assert_eq!(read("e 14,715\nk 0,074"), "e=14.715 k=0.074");
        assert_eq!(read("e 14 715\nk 74"), "e=14715 k=74");
    }

    #[test]
    fn what_is_left_out_is_reported() {
        let table = Table::parse("lettre;poids\na;1\nb;0\ntotal;1").unwrap();
        assert_eq!((table.skipped, table.unused), (vec![1, 4], vec![Symbol::Char('b')]));
    }

    #[test]
    fn a_fault_names_its_line_and_its_cause() {
        for (source, line, problem, found) in [
            ("ab 20\nc 1", 1, "not-one-symbol", "ab"),
            ("a 1\nlettre poids\nb 2", 2, "not-one-symbol", "lettre"),
            ("bonjour", 1, "not-one-symbol", "bonjour"),
            ("a vingt\nb 2", 1, "bad-weight", "vingt"),
            ("a 1\n\nb -2", 3, "bad-weight", "-2"),
            ("a 1\nb", 2, "missing-weight", "b"),
            ("a;20;0,2", 1, "extra-column", "0,2"),
            ("a;20;vu", 1, "extra-column", "vu"),
            ("a,20,5", 1, "extra-column", "5"),
            ("a 12\nb 1,234", 2, "ambiguous-weight", "1,234"),
            ("a 20%\nb 0,8", 2, "mixed-percent", "0,8"),
        ] {
            let expected = Error::BadTable { line, problem, found: found.into() };
            assert_eq!(Table::parse(source).unwrap_err(), expected, "{source:?}");
        }
        let symbol = Symbol::Char('a');
        assert_eq!(Table::parse("a 1\na 2").unwrap_err(), Error::RepeatedSymbol { symbol });
    }
}
