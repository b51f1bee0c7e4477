//! An algorithm's tables, as plain data. They are filled from the steps that build them, so the
//! page can show them half done.

use super::step::{Step, Table};
use crate::{Symbol, Text};
use serde::Serialize;

/// The tables of one algorithm; those of the others are `None`. `x` is the pattern, of length `m`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Tables {
    /// Horspool's shift for each symbol of `x[..m - 1]`; any other symbol gives `m`. When the
    /// shift is read past the window, it covers all of `x`, and any other symbol gives `m + 1`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shift: Option<Vec<SymbolEntry>>,
    /// The bad-character rule's last position of each symbol. Any other symbol gives -1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub last_position: Option<Vec<SymbolEntry>>,
    /// With `before-mismatch`: where each symbol of `last_position` stands in `x[..m - 1]`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub positions: Option<Vec<Vec<i64>>>,
    /// Where Morris-Pratt or KMP resumes after a mismatch at each position.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fallback: Option<Vec<i64>>,
    /// The length of the longest border of `x`, where they resume after a match.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub border: Option<i64>,
    /// For each position, the length of the longest suffix of `x` that ends there.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub suffix: Option<Vec<i64>>,
    /// Boyer-Moore's good-suffix shift for a mismatch at each position.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub good_suffix: Option<Vec<i64>>,
    /// The period of `x`: Boyer-Moore's shift after a match.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub period: Option<i64>,
    /// For each state of the automaton, the next state by symbol. Any other symbol gives 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub automaton: Option<Vec<Vec<SymbolEntry>>>,
    /// Rabin-Karp's hash of `x`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pattern_hash: Option<i64>,
    /// `base^(m - 1)` modulo the modulus: the weight of a window's first symbol.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub power: Option<i64>,
    /// For Python's `find`, the bit that each symbol of `x` sets in the mask: its code modulo 64.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mask: Option<Vec<SymbolEntry>>,
    /// Its shift when only the last symbol is known to be equal: Horspool's, for `x[m - 1]`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub gap: Option<i64>,
}

/// One cell of a table indexed by symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SymbolEntry {
    /// The key.
    #[cfg_attr(feature = "wasm", tsify(type = "string | number"))]
    pub symbol: Symbol,
    /// What the table gives for it.
    pub value: i64,
}

impl Tables {
    /// Writes what `step` adds to the tables of the pattern `x`.
    pub(crate) fn write(&mut self, x: &Text, step: Step) {
        if let Step::Edge { from, to } = step {
            let edge = SymbolEntry { symbol: x.symbol(to - 1), value: to as i64 };
            self.automaton.get_or_insert_default()[from].push(edge);
        }
        let Step::Entry { table, index, value } = step else { return };
        // Entries come left to right, so a symbol's row is its rank in the pattern.
        let row = || x.rank(index) as usize;
        let by_symbol = |list: &mut Option<Vec<SymbolEntry>>| {
            let entry = SymbolEntry { symbol: x.symbol(index), value };
            *row_of(list.get_or_insert_default(), row(), entry) = entry;
        };
        match table {
            Table::Shift => by_symbol(&mut self.shift),
            Table::LastPosition => {
                by_symbol(&mut self.last_position);
                if let Some(positions) = &mut self.positions {
                    row_of(positions, row(), Vec::new()).push(value);
                }
            }
            Table::Fallback => self.fallback.get_or_insert_default().push(value),
            Table::Suffix => self.suffix.get_or_insert_default().push(value),
            Table::GoodSuffix => self.good_suffix.get_or_insert_default().push(value),
            Table::Border => self.border = Some(value),
            Table::Period => self.period = Some(value),
            Table::PatternHash => self.pattern_hash = Some(value),
            Table::Power => self.power = Some(value),
            Table::Mask => by_symbol(&mut self.mask),
            Table::Gap => self.gap = Some(value),
        }
    }

    /// Call once, after the last step: two of the lists are written from the right.
    pub(crate) fn finish(&mut self) {
        for list in [&mut self.suffix, &mut self.good_suffix].into_iter().flatten() {
            list.reverse();
        }
    }
}

/// Row `row` of `list`, which starts as `new` if it is the next one.
fn row_of<T>(list: &mut Vec<T>, row: usize, new: T) -> &mut T {
    if row == list.len() {
        list.push(new);
    }
    &mut list[row]
}
