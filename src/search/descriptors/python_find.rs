//! The descriptor of Python's `find`.

use super::{Descriptor, Exercise, HardPattern, Solution, Turn, quadratic};
use crate::search::{Reason, Tables, algorithms::python_find::PythonFind, engine::engine};

pub(super) static PYTHON_FIND: Descriptor = Descriptor {
    build: |t, x, _, report| Ok(engine(PythonFind::new(t, x, report), ())),
    blank_tables: |_, _| Tables { mask: Some(Vec::new()), ..Tables::default() },
    turn: Turn::Window,
    choices: &[],
    hard_patterns: &[HardPattern::LastButTwoDiffers],
    bounds: |n, m| [(n + 1) / (m + 1), quadratic(n, m)],
    exercise: Exercise { pattern_lengths: [3, 4, 5], text_lengths: [16, 22, 26], is_instructive },
};

/// A jump over the next symbol, and a shift by the gap.
fn is_instructive(solution: &Solution) -> bool {
    solution.has_shift(&|by, _| by == solution.m + 1)
        && solution.has_shift(&|by, reason| {
            by > 1 && matches!(reason, Reason::Mask { set: true, last_equal: true, .. })
        })
}

#[cfg(test)]
mod tests {
    use crate::{Algorithm, SearchOptions, Stop, Text, experiment::extremes::extreme_input};

    #[test]
    fn the_worst_case_without_a_match_fails_late_in_every_window() {
        let algorithm = Algorithm::PythonFind;
        let options = SearchOptions { algorithm, stop: Stop::First, ..Default::default() };
        let input = extreme_input(&options, true, 1000, 8).unwrap();
        let result = crate::search(&Text::chars(&input.text).unwrap(), &input.pattern, &options);
        assert_eq!(result.unwrap().cost.comparisons, 7 * 993);
    }
}
