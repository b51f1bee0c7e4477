//! The descriptor of Boyer-Moore.

use super::{
    Descriptor, Exercise, Setting, Solution, Turn, bad_character, choice::BAD_CHARACTER_PART,
    quadratic,
};
use crate::search::{
    GoodSuffix, Reason, Tables, algorithms::boyer_moore::BoyerMoore, engine::engine,
    fast::RightToLeft,
};

pub(super) static BOYER_MOORE: Descriptor = Descriptor {
    build: |_, x, options, report| Ok(engine(BoyerMoore::new(x, options, report), RightToLeft)),
    blank_tables: |options, _| Tables {
        suffix: Some(Vec::new()),
        good_suffix: Some(Vec::new()),
        ..bad_character::blank_tables(options)
    },
    turn: Turn::Window,
    choices: &[
        BAD_CHARACTER_PART,
        &[Setting::GoodSuffix(GoodSuffix::Strong), Setting::GoodSuffix(GoodSuffix::Weak)],
        &[Setting::Galil(false), Setting::Galil(true)],
    ],
    hard_patterns: &[],
    bounds: |n, m| [n / m, quadratic(n, m)],
    exercise: Exercise { pattern_lengths: [4, 5, 6], text_lengths: [16, 22, 26], is_instructive },
};

/// Each of the two rules gives the larger shift at least once.
fn is_instructive(solution: &Solution) -> bool {
    let suffix_wins = |by, why| {
        matches!(why, Reason::Larger { index, last, .. }
            if index < solution.m - 1 && by as isize > (index as isize - last).max(1))
    };
    let character_wins =
        |by, why| matches!(why, Reason::Larger { good_suffix, .. } if by > good_suffix);
    solution.has_shift(&suffix_wins) && solution.has_shift(&character_wins)
}
