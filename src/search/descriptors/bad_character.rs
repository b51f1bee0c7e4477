//! The descriptor of the bad-character rule.

use super::{Descriptor, Exercise, Setting, Solution, Turn, choice::BAD_CHARACTER_PART, quadratic};
use crate::search::{
    AfterMatch, BadCharacter, Reason, SearchOptions, Tables,
    algorithms::bad_character::BadCharacterRule, engine::engine, fast::RightToLeft,
};

pub(super) static BAD_CHARACTER: Descriptor = Descriptor {
    build: |_, x, options, report| {
        Ok(engine(BadCharacterRule::new(x, options, report), RightToLeft))
    },
    blank_tables: |options, _| blank_tables(options),
    turn: Turn::Window,
    choices: &[
        BAD_CHARACTER_PART,
        &[Setting::AfterMatch(AfterMatch::One), Setting::AfterMatch(AfterMatch::NextSymbol)],
    ],
    hard_patterns: &[],
    bounds: |n, m| [n / m, quadratic(n, m)],
    exercise: Exercise { pattern_lengths: [4, 5, 6], text_lengths: [16, 22, 26], is_instructive },
};

pub(super) fn blank_tables(options: &SearchOptions) -> Tables {
    let per_position = options.bad_character == BadCharacter::BeforeMismatch;
    Tables {
        last_position: Some(Vec::new()),
        positions: per_position.then(Vec::new),
        ..Tables::default()
    }
}

/// A full jump, a window that begins well, and a shift that must be raised to 1.
fn is_instructive(solution: &Solution) -> bool {
    let m = solution.m;
    let points_backwards =
        |_, why| matches!(why, Reason::BadCharacter { index, last } if last > index as isize);
    // To the left of the mismatch, the rule never points backwards.
    let needs_max = solution.options.bad_character == BadCharacter::BeforeMismatch
        || solution.has_shift(&points_backwards);
    solution.has_shift(&|by, _| by == m) && needs_max && solution.fails_at(&|j| j < m - 1)
}
