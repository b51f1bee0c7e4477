//! The ways in which lines make a table.

use super::{
    Entry, Read,
    cells::{is_blank, split_gap, split_symbol, split_value, unquote},
    fault,
    line::Line,
};
use crate::Result;

pub(super) fn read(lines: &[Line]) -> Result<Read> {
    if let Some(read) = bare_values(lines) {
        return Ok(read);
    }
    // Some programs write the number of symbols first.
    if let [first, rest @ ..] = lines
        && let Ok(count) = first.text.trim().parse::<usize>()
        && !rest.is_empty()
    {
        let (entries, mut skipped) = named_values(rest)?;
        if entries.len() != count {
            return Err(fault(first.number, "wrong-count", first.text.trim()));
        }
        skipped.insert(0, first.number);
        return Ok((entries, skipped));
    }
    named_values(lines)
}

fn named_values(lines: &[Line]) -> Result<Read> {
    match two_rows(lines) {
        Some(read) => Ok(read),
        None => symbols_first(lines).or_else(|error| values_first(lines).ok_or(error)),
    }
}

fn numbers(lines: &[Line]) -> Vec<usize> {
    lines.iter().map(|line| line.number).collect()
}

/// Values with no symbols, in one row or in one column, if that is what all but the headings are.
fn bare_values(lines: &[Line]) -> Option<Read> {
    let (titles, body) = lines.split_at(lines.iter().position(|line| !line.is_heading())?);
    if is_csv_of_digits(body) {
        return None;
    }
    let mut entries = Vec::new();
    for line in body {
        let text = line.text.trim_matches(is_blank);
        let cells = if body.len() == 1 { split_row(text) } else { vec![text] };
        // `7 6` is the digit 7 and its weight.
        if matches!(cells[..], [first, _] if first.len() == 1) {
            return None;
        }
        for cell in cells {
            entries.push(line.values.entry(line.number, &bare_name(entries.len()), cell).ok()?);
        }
    }
    // Over a row of values, the last heading may well be their symbols.
    let is_two_rows = body.len() == 1 && two_rows(lines).is_some();
    (entries.len() > 1 && !is_two_rows).then(|| (entries, numbers(titles)))
}

/// Whether lines like `0,5` and `1,6` are digits and their weights, rather than decimals.
fn is_csv_of_digits(lines: &[Line]) -> bool {
    let mut seen = [false; 10];
    lines.len() > 1
        && lines.iter().all(|line| match line.text.trim().as_bytes() {
            &[digit @ b'0'..=b'9', b',' | b' ', ..] => {
                !std::mem::replace(&mut seen[usize::from(digit - b'0')], true)
            }
            _ => false,
        })
}

/// Cuts a row of values at its strongest separator, so that `0,2; 0,8` keeps its decimal commas.
pub(super) fn split_row(row: &str) -> Vec<&str> {
    let separator = [";", "\t", "|", ", ", " ", ","].into_iter().find(|mark| row.contains(mark));
    row.split(separator.unwrap_or(",")).map(str::trim).filter(|cell| !cell.is_empty()).collect()
}

pub(super) fn bare_name(index: usize) -> String {
    format!("s{}", index + 1)
}

/// The last two lines as symbols above values, if that is what they are.
fn two_rows(lines: &[Line]) -> Option<Read> {
    let (titles, &[above, below]) = lines.split_last_chunk()?;
    let is_entries = !above.is_underlined && above.read(&mut Vec::new()).is_ok();
    if !titles.iter().all(|title| title.is_heading()) || is_entries {
        return None;
    }
    let separator = ['\t', ';', '|'].into_iter().find(|&mark| above.text.contains(mark));
    let separator = separator.unwrap_or(if above.text.contains(' ') { ' ' } else { ',' });
    let [symbols, mut values] = [above, below].map(|line| cells(line.text, separator));
    // The first column may name the rows, under a corner that may be empty.
    let labels = usize::from(!below.values.accepts(values.first()?));
    values.drain(..labels);
    let symbols =
        &symbols[symbols.len().checked_sub(values.len()).filter(|&extra| extra <= labels)?..];
    let entry =
        |(symbol, value): (&&str, &str)| below.values.entry(below.number, symbol, value).ok();
    let entries: Vec<Entry> = symbols.iter().zip(values).map(entry).collect::<Option<_>>()?;
    (entries.len() > 1).then(|| (entries, numbers(titles)))
}

fn cells(row: &str, separator: char) -> Vec<&str> {
    let cells = row.trim_end_matches('\r').split(separator).filter(|cell| !cell.is_empty());
    let inside = |cell| match str::trim(cell) {
        "" => " ",
        cell if separator == ' ' && cell.len() > 1 => unquote(cell.trim_end_matches(',')).0,
        cell => unquote(cell).0,
    };
    cells.map(inside).collect()
}

fn symbols_first(lines: &[Line]) -> Result<Read> {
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

/// Lines like `20 a`, which `uniq -c` prints, if that is what all but the headings are.
fn values_first(lines: &[Line]) -> Option<Read> {
    let entry = |line: &Line| {
        let (value, rest) = split_value(line.start(), line.values, false);
        let (name, rest) = split_symbol(split_gap(rest).1);
        let is_alone = !name.is_empty() && rest.chars().all(is_blank);
        line.values.entry(line.number, name, value).ok().filter(|_| is_alone)
    };
    let (titles, body) = lines.split_at(lines.iter().position(|line| !line.is_heading())?);
    Some((body.iter().map(entry).collect::<Option<_>>()?, numbers(titles)))
}
