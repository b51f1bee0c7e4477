//! The descriptor of the KMP automaton.

use super::{Descriptor, Exercise, Solution, Turn};
use crate::search::{
    Step, Tables, algorithms::automaton::Automaton, engine::engine, fast::BitParallel,
};

pub(super) static AUTOMATON: Descriptor = Descriptor {
    build: |_, x, _, report| Ok(engine(Automaton::new(x, report), BitParallel)),
    blank_tables: |_, m| Tables { automaton: Some(vec![Vec::new(); m + 1]), ..Tables::default() },
    turn: Turn::Transition,
    choices: &[],
    hard_patterns: &[],
    bounds: |_, _| [0, 0],
    exercise: Exercise { pattern_lengths: [4, 5, 6], text_lengths: [13, 17, 22], is_instructive },
};

/// A transition goes back, but not to the first states.
fn is_instructive(solution: &Solution) -> bool {
    solution
        .has_step(&|step| matches!(step, Step::Transition { from, to: to @ 2.., .. } if to <= from))
}
