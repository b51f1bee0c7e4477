//! A search that only counts, and can be run in slices.

use super::{Cost, Searcher};
use crate::search::{SearchOptions, descriptors::Turn, engine::State};
use crate::{Result, Text};

pub(crate) struct CountingSearch {
    pub searcher: Searcher,
    pub state: State,
    pub matches: Vec<usize>,
    /// How much of the text has been covered.
    position: usize,
}

impl CountingSearch {
    pub fn new(text: &Text, pattern: &[u8], options: &SearchOptions) -> Result<Self> {
        let searcher = Searcher::new(text, pattern, options)?;
        Ok(Self { searcher, state: State::default(), matches: Vec::new(), position: 0 })
    }

    /// Covers `length` more positions.
    pub fn advance(&mut self, length: usize) {
        self.position = self.position.saturating_add(length).min(self.searcher.text.len());
        self.searcher.count(&mut self.state, self.position, &mut self.matches);
    }

    /// Covers at least `length` more positions, and many more where the text repeats.
    pub fn hasten(&mut self, length: usize) {
        let (state, until) = (&mut self.state, self.position + length);
        self.searcher.cross_repeats(state, until, &mut self.matches);
        self.advance(until.max(self.state.cursor.window) - self.position);
    }

    pub fn is_done(&self) -> bool {
        self.state.cursor.stopped || self.position == self.searcher.text.len()
    }

    /// The share of the work done: exactly 1 at the end.
    pub fn progress(&self) -> f64 {
        if self.is_done() { 1.0 } else { self.position as f64 / self.searcher.text.len() as f64 }
    }

    pub fn cost(&self) -> Cost {
        self.searcher.cost(&self.state.counts)
    }

    /// The mean length of the shifts so far, if there was one.
    pub fn mean_shift(&self) -> Option<f64> {
        let State { cursor, counts } = self.state;
        let shifts = match self.searcher.descriptor().turn {
            // Every other step is a comparison or a match.
            Turn::Window => counts.steps - counts.comparisons - counts.matches,
            Turn::Hash => cursor.window as u64,
            Turn::Transition => 0,
        };
        (shifts > 0).then(|| cursor.window as f64 / shifts as f64)
    }
}

#[cfg(test)]
mod tests {
    use crate::{Algorithm, SearchOptions, Step, Stop, Text, Trace};

    #[test]
    fn a_slice_goes_on_to_the_end_of_a_repeat() {
        let text = Text::chars(&["ab".repeat(4000), "a".repeat(9000)].join("c")).unwrap();
        for &algorithm in Algorithm::ALL {
            for pattern in ["abababb", "baaaa", "aaa"] {
                let options = SearchOptions::new(algorithm);
                let mut search =
                    super::CountingSearch::new(&text, pattern.as_bytes(), &options).unwrap();
                let mut slices = 0;
                while !search.is_done() {
                    search.hasten(100);
                    slices += 1;
                }
                let trace = Trace::new(&text, pattern, &options).unwrap();
                assert_eq!((search.cost(), &search.matches[..]), (trace.cost(), trace.matches()));
                assert!(algorithm != Algorithm::Naive || slices < 10, "{slices}");
            }
        }
    }

    #[test]
    fn the_mean_shift_is_that_of_the_shifts_in_the_trace() {
        let text = Text::chars("grisettegrignotanteetgrigouetgri").unwrap();
        for (&algorithm, stop) in
            Algorithm::ALL.iter().flat_map(|a| [(a, Stop::All), (a, Stop::First)])
        {
            let options = SearchOptions { algorithm, stop, ..Default::default() };
            let trace = Trace::new(&text, "grigou", &options).unwrap();
            let (mut distance, mut shifts) = (0.0, 0.0);
            for step in trace.steps(0, usize::MAX) {
                if let Step::Shift { by, .. } = step {
                    (distance, shifts) = (distance + by as f64, shifts + 1.0);
                }
            }
            let expected = match algorithm {
                Algorithm::Automaton => None,
                Algorithm::RabinKarp => Some(1.0),
                _ => Some(distance / shifts),
            };
            assert_eq!(trace.search.mean_shift(), expected, "{algorithm:?}");
        }
    }
}
