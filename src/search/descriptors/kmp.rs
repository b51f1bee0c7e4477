//! The descriptors of Morris-Pratt and Knuth-Morris-Pratt.

use super::{Descriptor, Exercise, Solution, Turn};
use crate::search::{
    Algorithm, Reason, Tables, algorithms::kmp::Kmp, engine::engine, fast::BitParallel,
};

pub(super) static MORRIS_PRATT: Descriptor = Descriptor {
    build: |_, x, _, report| Ok(engine(Kmp::new(x, false, report), BitParallel)),
    blank_tables: |_, _| Tables { fallback: Some(Vec::new()), ..Tables::default() },
    turn: Turn::Window,
    choices: &[],
    hard_patterns: &[],
    bounds: |n, _| [n, 2 * n - 1],
    exercise: Exercise {
        pattern_lengths: [4, 5, 6],
        text_lengths: [13, 17, 22],
        is_instructive: keeps_a_border,
    },
};

pub(super) static KMP: Descriptor = Descriptor {
    build: |_, x, _, report| Ok(engine(Kmp::new(x, true, report), BitParallel)),
    blank_tables: |_, _| Tables { fallback: Some(Vec::new()), ..Tables::default() },
    turn: Turn::Window,
    choices: &[],
    hard_patterns: &[],
    bounds: |n, _| [n, 2 * n - 1],
    exercise: Exercise {
        pattern_lengths: [4, 5, 6],
        text_lengths: [13, 17, 22],
        is_instructive: beats_morris_pratt,
    },
};

/// After a mismatch, a part of what matched is kept.
fn keeps_a_border(solution: &Solution) -> bool {
    solution.has_shift(
        &|_, why| matches!(why, Reason::Fallback { index, border: 1.. } if index < solution.m),
    )
}

/// The stricter table also saves a comparison.
fn beats_morris_pratt(solution: &Solution) -> bool {
    let comparisons_of = solution.comparisons_of;
    keeps_a_border(solution)
        && comparisons_of(Algorithm::Kmp) < comparisons_of(Algorithm::MorrisPratt)
}
