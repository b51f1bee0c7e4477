//! The descriptor of Horspool's search.

use super::{Descriptor, Exercise, Setting, Solution, Turn, quadratic};
use crate::search::{
    AfterMatch, Tables, algorithms::horspool::Horspool, engine::engine, fast::RightToLeft,
};

pub(super) static HORSPOOL: Descriptor = Descriptor {
    build: |_, x, options, report| {
        Ok(engine(Horspool::new(x, options.after_match, report), RightToLeft))
    },
    blank_tables: |_, _| Tables { shift: Some(Vec::new()), ..Tables::default() },
    turn: Turn::Window,
    choices: &[&[
        Setting::AfterMatch(AfterMatch::One),
        Setting::AfterMatch(AfterMatch::Table),
        Setting::AfterMatch(AfterMatch::NextSymbol),
    ]],
    hard_patterns: &[],
    bounds: |n, m| [n / m, quadratic(n, m)],
    exercise: Exercise { pattern_lengths: [4, 5, 6], text_lengths: [16, 22, 26], is_instructive },
};

/// A full jump, a shorter one that lines up a symbol, and a window that begins well.
fn is_instructive(solution: &Solution) -> bool {
    let m = solution.m;
    solution.has_shift(&|by, _| by == m)
        && solution.has_shift(&|by, _| 1 < by && by < m)
        && solution.fails_at(&|j| j < m - 1)
}
