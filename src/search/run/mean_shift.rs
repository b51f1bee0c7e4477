//! The figures that let unlike algorithms be set side by side.

use crate::search::{Algorithm, Cost, run::CountingSearch};

impl Cost {
    /// The work that is not comparing: Rabin-Karp's hashes, or the automaton's transitions.
    pub(crate) fn updates(&self) -> u64 {
        if self.hash_hits.is_some() { self.windows } else { self.transitions.unwrap_or(0) }
    }
}

impl CountingSearch {
    /// The mean length of the shifts so far, if there was one. The automaton has no window to move.
    pub(crate) fn mean_shift(&self) -> Option<f64> {
        let counts = &self.state.counts;
        let shifts = match self.searcher.options.algorithm {
            Algorithm::Automaton => 0,
            Algorithm::RabinKarp => self.state.cursor.window as u64,
            // Every other step of these algorithms is a comparison or a match.
            _ => counts.steps - counts.comparisons - counts.matches,
        };
        (shifts > 0).then(|| self.state.cursor.window as f64 / shifts as f64)
    }
}

#[cfg(test)]
mod tests {
    use crate::{Algorithm, SearchOptions, Step, Stop, Text, Trace};

    #[test]
    fn it_is_the_mean_of_the_shifts_in_the_trace() {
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
