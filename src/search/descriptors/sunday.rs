//! The descriptor of Sunday's Quick Search.

use super::{Descriptor, Exercise, HardPattern, Solution, Turn, quadratic};
use crate::search::{Tables, algorithms::sunday::Sunday, engine::engine, fast::LookAhead};

pub(super) static SUNDAY: Descriptor = Descriptor {
    build: |_, x, _, report| {
        let machine = Sunday::new(x, report);
        let fast_path = LookAhead::new(&machine.x, &machine.d);
        Ok(engine(machine, fast_path))
    },
    blank_tables: |_, _| Tables { shift: Some(Vec::new()), ..Tables::default() },
    turn: Turn::Window,
    choices: &[],
    hard_patterns: &[HardPattern::LastButOneDiffers],
    bounds: |n, m| [(n + 1) / (m + 1), quadratic(n, m)],
    exercise: Exercise { pattern_lengths: [3, 4, 5], text_lengths: [16, 22, 26], is_instructive },
};

/// A jump past the next symbol, a shorter one that lines it up, and a window that begins well.
fn is_instructive(solution: &Solution) -> bool {
    let m = solution.m;
    solution.has_shift(&|by, _| by == m + 1)
        && solution.has_shift(&|by, _| 1 < by && by <= m)
        && solution.fails_at(&|j| j > 0)
}

#[cfg(test)]
mod tests {
    use crate::{Algorithm, SearchOptions, Stop, Symbol, Text, Trace};
    use crate::{experiment::extremes::extreme_input, search::trace::heat::HeatMapper};

    /// Charras and Lecroq's example: windows 0, 1, 3, 5 and 14, the last of which looks at 22.
    #[test]
    fn the_symbol_after_each_window_is_read() {
        let text = Text::chars("GCATCGCAGAGAGTATACAGTACG").unwrap();
        let options = SearchOptions::new(Algorithm::Sunday);
        let mut mapper = HeatMapper::new(&text, b"GCAGAGAG", &options, 100).unwrap();
        while mapper.advance() < 1.0 {}
        let marked = |bins: &[u64]| (0..24).filter(|&at| bins[at] == 1).collect::<Vec<_>>();
        assert_eq!(marked(&mapper.heat.scanned), [8, 9, 11, 13, 22]);
        assert_eq!(marked(&mapper.heat.unread), [4, 15, 16, 17, 18, 19, 20, 21, 23]);

        let trace = Trace::new(&text, "GCAGAGAG", &options).unwrap();
        let frame = trace.frame(trace.steps_to_position(15), 1);
        assert_eq!((frame.position, frame.symbol), (Some(22), Some(Symbol::Char('C'))));
        assert_eq!((frame.rows[0].window, frame.rows[0].shift), (14, Some(7)));
    }

    #[test]
    fn the_worst_case_without_a_match_fails_late_in_every_window() {
        let options = SearchOptions { stop: Stop::First, ..SearchOptions::new(Algorithm::Sunday) };
        let input = extreme_input(&options, true, 1000, 8).unwrap();
        let trace = Trace::new(&Text::chars(&input.text).unwrap(), &input.pattern, &options);
        assert_eq!(trace.unwrap().cost().comparisons, 7 * 993);
    }

    #[test]
    fn a_window_that_ends_the_text_has_no_shift() {
        let options = SearchOptions::new(Algorithm::Sunday);
        let trace = Trace::new(&Text::chars("cccab").unwrap(), "ab", &options).unwrap();
        let rows = trace.frame(trace.length(), 9).rows;
        assert!(rows.iter().map(|row| (row.window, row.shift)).eq([(0, Some(3)), (3, None)]));
        assert_eq!((trace.matches(), trace.search.mean_shift()), (&[3][..], Some(3.0)));
    }
}
