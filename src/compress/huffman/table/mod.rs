//! A table of frequencies, as typed or as pasted from a spreadsheet or a program.
//!
//! An entry is a symbol then its weight: `a 20`, `a:20`, `a;0,2`, `"a",20`. A line holds one or
//! several. Two rows, the symbols above their weights, are read too, and so are two columns with
//! the weights first.

mod cells;
mod line;

use super::{Frequencies, weight};
use crate::{Result, Symbol};
use cells::{is_blank, is_separator, one_symbol, split_symbol, split_weight, unquote};
use line::{Entry, Line};

#[derive(Debug)]
pub(crate) struct Table {
    pub frequencies: Frequencies,
    /// The lines taken for a heading or a total, from 1.
    pub skipped: Vec<usize>,
    /// The symbols of weight 0, which get no code.
    pub unused: Vec<Symbol>,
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
        let is_heading = entries.is_empty() && !is_last && line.is_heading();
        let is_total = !entries.is_empty() && is_last && line.is_total();
        if is_heading || is_total {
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

#[cfg(test)]
mod tests;
