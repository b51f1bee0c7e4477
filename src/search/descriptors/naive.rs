//! The descriptor of the naive search.

use super::{Descriptor, Exercise, Setting, Solution, Turn, quadratic};
use crate::search::{Tables, algorithms::naive::Naive, engine::engine, fast::BitParallel};

pub(super) static NAIVE: Descriptor = Descriptor {
    build: |_, x, options, _| Ok(engine(Naive::new(x, options.overhang), BitParallel)),
    blank_tables: |_, _| Tables::default(),
    turn: Turn::Window,
    choices: &[&[Setting::Overhang(false), Setting::Overhang(true)]],
    hard_patterns: &[],
    bounds: |n, m| [n - m + 1, quadratic(n, m)],
    exercise: Exercise { pattern_lengths: [3, 4, 5], text_lengths: [9, 12, 16], is_instructive },
};

/// A window fails only at its last symbol.
fn is_instructive(solution: &Solution) -> bool {
    solution.fails_at(&|j| j == solution.m - 1)
}
