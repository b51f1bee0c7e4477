//! A table that a student typed: which of the courses' forms it is, or which cells are wrong.

use crate::search::run::Searcher;
use crate::{Algorithm, Error, GoodSuffix, Result, SearchOptions, Tables, Text, text::alphabet};
use serde::Serialize;

/// The key of "any other symbol".
const OTHER: i32 = -1;

/// A typed table, set against one form.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct TableReading {
    pub form: &'static str,
    /// Whether keys are the codes of symbols, or -1 for any other. If not, they are positions.
    pub by_symbol: bool,
    pub cells: Vec<TypedCell>,
    pub wrong: usize,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct TypedCell {
    pub key: i32,
    pub given: Option<i32>,
    pub expected: Option<i32>,
}

/// Sets `values` against every form. Without `keys`, they come in the order of the pattern `x`.
pub(crate) fn read_table(x: &Text, keys: &[i32], values: &[i32]) -> Result<Vec<TableReading>> {
    if x.is_empty() {
        return Err(Error::EmptyPattern);
    }
    let mut readings = Vec::new();
    if keys.is_empty() {
        by_position(x, values, &mut readings)?;
    }
    by_symbol(x, keys, values, &mut readings);
    Ok(readings)
}

fn reading(form: &'static str, by_symbol: bool, cells: Vec<TypedCell>) -> TableReading {
    let wrong = cells.iter().filter(|cell| cell.given != cell.expected).count();
    TableReading { form, by_symbol, cells, wrong }
}

fn tables(x: &Text, options: SearchOptions) -> Result<Tables> {
    Ok(Searcher::new(x, &alphabet::bytes_of(x), &options)?.tables_after(u64::MAX))
}

fn by_position(x: &Text, values: &[i32], readings: &mut Vec<TableReading>) -> Result<()> {
    let m = x.len();
    let fallback = |algorithm| -> Result<Vec<i64>> {
        let Tables { fallback, border, .. } = tables(x, SearchOptions::new(algorithm))?;
        let mut table = fallback.unwrap_or_default();
        table.push(border.unwrap_or(0));
        Ok(table)
    };
    let suffix_shifts = |good_suffix| -> Result<Vec<i64>> {
        let options = SearchOptions { good_suffix, ..SearchOptions::new(Algorithm::BoyerMoore) };
        Ok(tables(x, options)?.good_suffix.unwrap_or_default())
    };
    let (borders, strict) = (fallback(Algorithm::MorrisPratt)?, fallback(Algorithm::Kmp)?);
    let (strong, weak) = (suffix_shifts(GoodSuffix::Strong)?, suffix_shifts(GoodSuffix::Weak)?);
    // A fallback table is written with or without its entry for a match.
    let with_border = m + usize::from(values.len() > m);
    let forms: [(_, usize, &dyn Fn(usize) -> i64); 10] = [
        ("fallback", with_border, &|j| borders[j]),
        ("strict-fallback", with_border, &|j| strict[j]),
        ("prefix", m, &|j| borders[j + 1]),
        ("prefix-less-one", m, &|j| borders[j + 1] - 1),
        ("borders", with_border, &|j| borders[j].max(0)),
        ("next", with_border, &|j| borders[j] + 1),
        ("nextval", with_border, &|j| strict[j] + 1),
        ("good-suffix", m, &|j| strong[j]),
        ("weak-good-suffix", m, &|j| weak[j]),
        ("d2", m, &|j| strong[j] + (m - 1 - j) as i64),
    ];
    for (form, length, value) in forms {
        let mut cells = Vec::new();
        for j in 0..length.max(values.len()) {
            let expected = (j < length).then(|| value(j) as i32);
            cells.push(TypedCell { key: j as i32, given: values.get(j).copied(), expected });
        }
        readings.push(reading(form, false, cells));
    }
    Ok(())
}

fn by_symbol(x: &Text, keys: &[i32], values: &[i32], readings: &mut Vec<TableReading>) {
    let (mut word, mut symbols) = (Vec::new(), Vec::new());
    x.symbols(0..x.len()).for_each(|symbol| word.push(symbol.code() as i32));
    x.alphabet().iter().for_each(|symbol| symbols.push(symbol.code() as i32));
    symbols.push(OTHER);
    let keys = match keys {
        [] if values.len() <= symbols.len() => &symbols,
        [] if values.len() == word.len() => &word,
        [] => return,
        keys => keys,
    };
    let (m, but_last) = (word.len() as i32, &word[..word.len() - 1]);
    let last = |part: &[i32], a| part.iter().rposition(|&b| b == a).map_or(-1, |k| k as i32);
    let first = |part: &[i32], a| part.iter().position(|&b| b == a).map_or(-1, |k| k as i32);
    let forms: [(_, &dyn Fn(i32) -> i32); 9] = [
        ("shift", &|a| m - 1 - last(but_last, a)),
        ("last-position", &|a| last(but_last, a)),
        ("last-position-whole", &|a| last(&word, a)),
        ("next-symbol", &|a| m - last(&word, a)),
        ("last-position-from-one", &|a| last(&word, a) + 1),
        ("shift-whole", &|a| m - 1 - last(&word, a)),
        ("shift-at-least-one", &|a| (m - 1 - last(&word, a)).max(1)),
        ("shift-first", &|a| m - 1 - first(but_last, a)),
        ("first-position", &|a| first(&word, a)),
    ];
    let typed = &keys[..keys.len().min(values.len())];
    for (form, value) in forms {
        let mut cells = Vec::new();
        for (&key, &given) in typed.iter().zip(values) {
            cells.push(TypedCell { key, given: Some(given), expected: Some(value(key)) });
        }
        // A symbol may be left out when it has the value of any other.
        for &key in &symbols {
            if !typed.contains(&key) && value(key) != value(OTHER) {
                cells.push(TypedCell { key, given: None, expected: Some(value(key)) });
            }
        }
        readings.push(reading(form, true, cells));
    }
}
