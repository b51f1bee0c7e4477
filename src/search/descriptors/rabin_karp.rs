//! The descriptor of Rabin-Karp.

use super::{Descriptor, Exercise, HardPattern, Setting, Solution, Turn, quadratic};
use crate::search::{
    Step, Tables, algorithms::rabin_karp::RabinKarp, engine::engine, fast::MersenneHash,
};

pub(super) static RABIN_KARP: Descriptor = Descriptor {
    build: |text, x, options, report| {
        let machine = RabinKarp::new(text, x, options, report)?;
        let fast_path = MersenneHash::new(&machine);
        Ok(engine(machine, fast_path))
    },
    blank_tables: |_, _| Tables::default(),
    turn: Turn::Hash,
    choices: &[&[Setting::Verify(true), Setting::Verify(false)]],
    hard_patterns: &[HardPattern::Colliding],
    bounds: |n, m| [0, quadratic(n, m)],
    exercise: Exercise { pattern_lengths: [3, 3, 4], text_lengths: [9, 11, 15], is_instructive },
};

/// A hash is equal where the symbols are not.
fn is_instructive(solution: &Solution) -> bool {
    solution.has_step(&|step| matches!(step, Step::Collision { .. }))
}
