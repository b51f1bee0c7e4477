//! A table of weights or of codes, as typed or as pasted from a spreadsheet, notes or a program.
//!
//! An entry is a symbol then its value: `a 20`, `a:20`, `a;0,2`, `"a",20`, `EOF=110`. A line holds
//! one or several. `layouts` and `literal` read the other forms that tables come in.

mod cells;
mod layouts;
mod line;
mod literal;

pub(super) use cells::spell;

use super::{Codebook, Frequencies, Label, Weight, weight};
use crate::{Error, Result, text::alphabet};
use serde::Serialize;

/// Longer than this, a name is a sentence that has strayed into the table.
const LONGEST_NAME: usize = 40;

/// What stands beside the symbols.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "TableValues"))]
pub(crate) enum Values {
    Weights,
    Codes,
}

#[derive(Debug)]
pub(super) struct Entry {
    pub line: usize,
    /// One character, or a name.
    pub name: String,
    pub value: String,
}

/// The entries, and the lines taken for a heading or a total, from 1.
type Read = (Vec<Entry>, Vec<usize>);

/// A table of weights.
#[derive(Debug)]
pub(crate) struct Table {
    pub frequencies: Frequencies,
    /// The lines taken for a heading or a total, from 1.
    pub skipped: Vec<usize>,
    /// The symbols of weight 0, which get no code.
    pub unused: Vec<Label>,
}

impl Table {
    pub fn parse(source: &str) -> Result<Self> {
        let (entries, skipped) = read(source, Values::Weights)?;
        check_readings(&entries)?;
        let names = distinct_names(&entries)?;
        let weights: Vec<_> = entries.iter().filter_map(|entry| weight_of(&entry.value)).collect();
        let unused = names.iter().zip(&weights).filter(|(_, weight)| weight.is_zero());
        let unused = unused.map(|(&name, _)| Label::Name(name.into())).collect();
        Ok(Self { frequencies: Frequencies::from_weights(&names, &weights)?, skipped, unused })
    }
}

impl Values {
    /// What `source` seems to be a table of, if it is one: the page offers to read it so.
    pub fn guess(source: &str) -> Option<Self> {
        if Codebook::parse(source).is_ok_and(|codebook| codebook.is_plausible()) {
            return Some(Self::Codes);
        }
        let Table { frequencies, skipped, .. } = Table::parse(source).ok()?;
        (frequencies.symbols().len() > skipped.len().max(1)).then_some(Self::Weights)
    }

    fn accepts(self, cell: &str) -> bool {
        match self {
            Self::Weights => weight_of(cell).is_some(),
            Self::Codes => {
                let marks =
                    if cell.starts_with('[') && cell.ends_with(']') { "01[],; " } else { "01" };
                cell.contains(['0', '1']) && cell.chars().all(|next| marks.contains(next))
            }
        }
    }

    /// Fails unless `value` is one of these.
    fn entry(self, line: usize, name: &str, value: &str) -> Result<Entry> {
        let [missing, bad] = match self {
            Self::Weights => ["missing-weight", "bad-weight"],
            Self::Codes => ["missing-code", "bad-code"],
        };
        match value {
            "" => Err(fault(line, missing, name)),
            _ if !self.accepts(value) => Err(fault(line, bad, value)),
            _ => Ok(Entry::new(line, name, value)),
        }
    }
}

impl Entry {
    pub fn new(line: usize, cell: &str, value: &str) -> Self {
        let name = cells::one_symbol(cell).map_or_else(|| cell.trim().into(), String::from);
        Self { line, name, value: value.into() }
    }
}

pub(super) fn read(source: &str, values: Values) -> Result<Read> {
    let source = source.trim_start_matches('\u{feff}');
    let by_lines = || layouts::read(&line::lines(source, values));
    let read = match literal::read(source, values) {
        Some(Ok(entries)) => Ok((entries, Vec::new())),
        // A bracket may be a symbol.
        Some(Err(error)) => by_lines().ok().filter(|(_, skipped)| skipped.is_empty()).ok_or(error),
        None => by_lines(),
    };
    // A few characters are more likely the start of a table being typed.
    let is_text = source.len() > 4 && !source.bytes().any(|byte| byte.is_ascii_digit());
    read.map_err(|error| if is_text { fault(1, "no-value", source.trim()) } else { error })
}

/// The names of the entries. Fails if one comes twice, or is no name.
pub(super) fn distinct_names(entries: &[Entry]) -> Result<Vec<&str>> {
    let is_name = |name: &str| (1..=LONGEST_NAME).contains(&name.chars().count());
    if let Some(odd) = entries.iter().find(|entry| !is_name(&entry.name)) {
        return Err(fault(odd.line, "bad-name", &odd.name));
    }
    let names: Vec<&str> = entries.iter().map(|entry| entry.name.as_str()).collect();
    match alphabet::ascending(&names).windows(2).find(|pair| names[pair[0]] == names[pair[1]]) {
        Some(pair) => Err(fault(entries[pair[1]].line, "repeated", &spell(names[pair[1]]))),
        None => Ok(names),
    }
}

pub(super) fn fault(line: usize, problem: &'static str, found: &str) -> Error {
    Error::BadTable { line, problem, found: found.chars().take(LONGEST_NAME).collect() }
}

fn weight_of(cell: &str) -> Option<Weight> {
    Weight::parse(without_percent(cell))
}

fn without_percent(cell: &str) -> &str {
    cell.trim_end_matches('%').trim()
}

/// Refuses weights whose meaning would be a guess.
fn check_readings(entries: &[Entry]) -> Result<()> {
    let is_percent = |entry: &Entry| entry.value.ends_with('%');
    if let Some(odd) = entries.iter().find(|entry| is_percent(entry) != is_percent(&entries[0])) {
        return Err(fault(odd.line, "mixed-percent", without_percent(&odd.value)));
    }
    let Some(doubtful) = entries.iter().find(|entry| weight::is_ambiguous(&entry.value)) else {
        return Ok(());
    };
    // A weight like 0,074 shows that the same mark, in 7,636, is the decimal one.
    let mark = if doubtful.value.contains(',') { ',' } else { '.' };
    let is_decimal =
        |written: &str| written.split(mark).count() == 2 && !weight::is_ambiguous(written);
    if entries.iter().any(|entry| is_decimal(&entry.value)) {
        Ok(())
    } else {
        Err(fault(doubtful.line, "ambiguous-weight", &doubtful.value))
    }
}

#[cfg(test)]
mod tests;
