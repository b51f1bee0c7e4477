//! An algorithm's tables, as plain data. They are filled from the steps that build them, so the
//! page can show them half done.

use super::{
    Algorithm, BadCharacter,
    run::Searcher,
    step::{Step, Table},
};
use crate::Symbol;
use serde::Serialize;

/// The tables of one algorithm; those of the others are `None`. `x` is the pattern, of length `m`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Tables {
    /// Horspool's shift for each symbol of `x[..m - 1]`. Any other symbol gives `m`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shift: Option<Vec<SymbolEntry>>,
    /// The bad-character rule's last position of each symbol. Any other symbol gives -1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub last_position: Option<Vec<SymbolEntry>>,
    /// With `before-mismatch`: where each symbol of `last_position` stands in `x[0..m-1)`.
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

impl Searcher {
    /// The tables after `steps` steps. `suffix` and `good_suffix` fill from the right, the other
    /// lists from the left.
    pub(crate) fn tables_after(&self, steps: u64) -> Tables {
        let mut tables = self.empty_tables();
        let mut remaining = steps;
        self.watch_preprocessing(&mut |step| {
            if remaining > 0 {
                remaining -= 1;
                self.write(&mut tables, step);
            }
        });
        for list in [&mut tables.suffix, &mut tables.good_suffix].into_iter().flatten() {
            list.reverse();
        }
        tables
    }

    fn empty_tables(&self) -> Tables {
        use Algorithm as A;
        fn list_if<T>(used: bool) -> Option<Vec<T>> {
            used.then(Vec::new)
        }
        let algorithm = self.options.algorithm;
        let bad_character = matches!(algorithm, A::BadCharacter | A::BoyerMoore);
        let per_position = self.options.bad_character == BadCharacter::BeforeMismatch;
        Tables {
            shift: list_if(algorithm == A::Horspool),
            last_position: list_if(bad_character),
            positions: list_if(bad_character && per_position),
            fallback: list_if(matches!(algorithm, A::MorrisPratt | A::Kmp)),
            suffix: list_if(algorithm == A::BoyerMoore),
            good_suffix: list_if(algorithm == A::BoyerMoore),
            automaton: (algorithm == A::Automaton).then(|| vec![vec![]; self.pattern.len() + 1]),
            ..Tables::default()
        }
    }

    fn write(&self, tables: &mut Tables, step: Step) {
        let x = &self.pattern.source;
        match step {
            Step::Edge { from, to } => {
                let edge = SymbolEntry { symbol: x.symbol(to - 1), value: to as i64 };
                tables.automaton.get_or_insert_default()[from].push(edge);
            }
            Step::Entry { table: table @ (Table::Shift | Table::LastPosition), index, value } => {
                // Entries come left to right, so a symbol's row is its rank in the pattern.
                let row = x.rank(index) as usize;
                let entry = SymbolEntry { symbol: x.symbol(index), value };
                let list = if table == Table::Shift {
                    &mut tables.shift
                } else {
                    &mut tables.last_position
                };
                *row_of(list.get_or_insert_default(), row, entry) = entry;
                if let Some(positions) = &mut tables.positions {
                    row_of(positions, row, Vec::new()).push(value);
                }
            }
            Step::Entry { table, value, .. } => match table {
                Table::Fallback => tables.fallback.get_or_insert_default().push(value),
                Table::Suffix => tables.suffix.get_or_insert_default().push(value),
                Table::GoodSuffix => tables.good_suffix.get_or_insert_default().push(value),
                Table::Border => tables.border = Some(value),
                Table::Period => tables.period = Some(value),
                Table::PatternHash => tables.pattern_hash = Some(value),
                Table::Power => tables.power = Some(value),
                Table::Shift | Table::LastPosition => {}
            },
            _ => {}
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
