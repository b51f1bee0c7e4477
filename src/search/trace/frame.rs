//! One moment of a trace, as the page draws it: the step, the counts and the staircase so far.

use crate::Symbol;
use crate::search::{
    Cost, Step, Tables, Trace,
    step::{Counts, Reading},
};
use serde::Serialize;
use std::ops::ControlFlow::{Break, Continue};

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Frame {
    /// The last step done.
    pub step: Option<Step>,
    /// The symbol of the text that this step reads.
    #[cfg_attr(feature = "wasm", tsify(type = "string | number | undefined"))]
    pub symbol: Option<Symbol>,
    /// Where that symbol stands.
    pub position: Option<usize>,
    pub counts: Counts,
    pub cost: Cost,
    /// The latest windows, oldest first.
    pub rows: Vec<Row>,
    /// The tables, while they are being built.
    pub tables: Option<Tables>,
}

/// What has happened in one window.
#[derive(Clone, Copy, Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Row {
    /// Its position; for the automaton, the position read.
    pub window: usize,
    /// How many steps of the trace are done after its latest.
    pub done: u64,
    pub comparisons: usize,
    /// The first and last index of the latest run of the pattern found equal.
    pub equal: Option<(usize, usize)>,
    /// The run before it, for a search that tests one end and then starts from the other.
    pub also_equal: Option<(usize, usize)>,
    pub mismatch: Option<usize>,
    pub hash: Option<u32>,
    pub state: Option<usize>,
    pub found: bool,
    pub collision: bool,
    pub shift: Option<usize>,
    /// Whether that shift read the symbol just after the window.
    pub looked_ahead: bool,
}

impl Row {
    pub fn record(&mut self, step: Step) {
        match step {
            Step::Compare { window, index, equal } => {
                self.window = window;
                self.comparisons += 1;
                match self.equal {
                    _ if !equal => self.mismatch = Some(index),
                    Some((low, high)) if index + 1 == low || index == high + 1 => {
                        self.equal = Some((low.min(index), high.max(index)));
                    }
                    _ => self.also_equal = self.equal.replace((index, index)),
                }
            }
            Step::Hash { window, hash, .. } => (self.window, self.hash) = (window, Some(hash)),
            Step::Transition { position, to, .. } => {
                (self.window, self.state) = (position, Some(to))
            }
            Step::Collision { .. } => self.collision = true,
            Step::Match { .. } => self.found = true,
            Step::Shift { by, .. } => {
                self.shift = Some(by);
                self.looked_ahead = matches!(step.reading(1), Reading::Scanned(_));
            }
            Step::PatternCompare { .. } | Step::Entry { .. } | Step::Edge { .. } => {}
        }
    }
}

impl Trace {
    /// The moment when `done` steps are done, with at most `height` windows.
    pub(crate) fn frame(&self, done: u64, height: u64) -> Frame {
        let (searcher, offset, done) =
            (&self.search.searcher, self.table_steps(), done.min(self.length()));
        let (mut step, mut counts, mut rows) = (None, Counts::default(), Vec::<Row>::new());
        if done > offset {
            let before = |counts: &Counts| offset + counts.steps < done;
            let go_on = |counts: &Counts| if before(counts) { Continue(()) } else { Break(()) };
            self.replay(&before, &mut |current, so_far| {
                (step, counts) = (Some(current), *so_far);
                go_on(so_far)
            });
            let hidden = counts.windows.saturating_sub(height);
            self.replay(
                &|so_far| so_far.windows <= hidden && before(so_far),
                &mut |current, so_far| {
                    if so_far.windows > hidden {
                        rows.resize_with((so_far.windows - hidden) as usize, Row::default);
                        let row = rows.last_mut().expect("just sized");
                        row.done = offset + so_far.steps;
                        row.record(current);
                    }
                    go_on(so_far)
                },
            );
        } else if done > 0 {
            step = self.steps(done - 1, 1).pop();
        }
        let position = step.and_then(|step| searcher.position_read(step));
        Frame {
            step,
            symbol: position.map(|position| searcher.text.symbol(position)),
            position,
            counts,
            cost: searcher.cost(&counts),
            rows,
            tables: (done < offset).then(|| searcher.tables_after(done)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_row_does_not_fill_the_gap_between_two_runs() {
        let mut row = Row::default();
        for (index, equal) in [(5, true), (0, true), (1, true), (2, false)] {
            row.record(Step::Compare { window: 0, index, equal });
        }
        assert_eq!(
            (row.also_equal, row.equal, row.mismatch),
            (Some((5, 5)), Some((0, 1)), Some(2))
        );
    }
}
