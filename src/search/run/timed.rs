//! The textbook loops alone, for timing: no counter and no fast path.

use crate::search::{Step, machine::Cursor, run::Searcher, step::Observer};

/// Keeps the matches. Every other report compiles to nothing.
struct Matches<'a>(&'a mut Vec<usize>);

impl Observer for Matches<'_> {
    #[inline(always)]
    fn see(&mut self, step: Step) {
        if let Step::Match { window } = step {
            self.0.push(window);
        }
    }
}

impl Searcher {
    /// Does all the work of one search, its tables included, and adds to `matches`.
    pub(crate) fn run_plain(&self, matches: &mut Vec<usize>) {
        self.watch_preprocessing(&mut |_| {});
        match self.text.narrow() {
            Some(bytes) => self.run(&bytes, Cursor::default(), usize::MAX, Matches(matches)),
            None => self.run(&self.text, Cursor::default(), usize::MAX, Matches(matches)),
        };
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Algorithm, SearchOptions, Text};

    #[test]
    fn the_timed_loops_find_every_occurrence() {
        let wide: String = ('Ā'..).take(300).collect();
        for (tail, &algorithm) in Algorithm::ALL.iter().flat_map(|a| [("", a), (&wide, a)]) {
            let text = Text::chars(&format!("abababcaba{tail}")).unwrap();
            let mut matches = Vec::new();
            Searcher::new(&text, b"aba", &SearchOptions::new(algorithm))
                .unwrap()
                .run_plain(&mut matches);
            assert_eq!(matches, [0, 2, 7], "{algorithm:?}");
        }
    }
}
