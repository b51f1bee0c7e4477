//! How often a search reads each part of the text, and which symbols it never reads.

use crate::search::{SearchOptions, engine::State, run::Searcher, step::Reading};
use crate::{Result, Text};
use serde::Serialize;
use std::ops::ControlFlow::Continue;

/// The text cut into bins of `width` symbols. The last may be shorter.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Heat {
    pub width: usize,
    /// For each bin, the comparisons made on its symbols.
    pub compared: Vec<u64>,
    /// Its reads that are not comparisons: for a hash, a transition or a look past the window.
    pub scanned: Vec<u64>,
    /// How many were not read at all.
    pub unread: Vec<u64>,
}

/// A search that fills a [`Heat`], in slices.
pub(crate) struct HeatMapper {
    searcher: Searcher,
    state: State,
    position: usize,
    /// One bit per symbol of the text, set once it is read.
    read: Vec<u32>,
    pub heat: Heat,
}

impl HeatMapper {
    /// With at most `bins` bins: one per symbol when the text is that short.
    pub fn new(text: &Text, pattern: &[u8], options: &SearchOptions, bins: usize) -> Result<Self> {
        let (n, width) = (text.len(), text.len().div_ceil(bins.max(1)).max(1));
        let unread: Vec<_> = (0..n).step_by(width).map(|at| width.min(n - at) as u64).collect();
        let zeros = vec![0; unread.len()];
        Ok(Self {
            searcher: Searcher::new(text, pattern, options)?,
            state: State::default(),
            position: 0,
            read: vec![0; n.div_ceil(32)],
            heat: Heat { width, compared: zeros.clone(), scanned: zeros, unread },
        })
    }

    /// Runs one slice, and returns the progress.
    pub fn advance(&mut self) -> f64 {
        let Self { searcher, state, position, read, heat } = self;
        let (n, m) = (searcher.text.len(), searcher.pattern.len());
        *position = n.min(*position + searcher.watched_slice_length());
        searcher.watch(state, *position, &mut |step, _| {
            let (positions, tally) = match step.reading(m) {
                Reading::Compared(position) => (position..position + 1, &mut heat.compared),
                Reading::Scanned(positions) => (positions, &mut heat.scanned),
                Reading::Reused(_) | Reading::Nothing => return Continue(()),
            };
            for position in positions {
                let (bin, word, bit) = (position / heat.width, position / 32, 1 << (position % 32));
                tally[bin] += 1;
                heat.unread[bin] -= u64::from(read[word] & bit == 0);
                read[word] |= bit;
            }
            Continue(())
        });
        if state.cursor.stopped || *position == n { 1.0 } else { *position as f64 / n as f64 }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Algorithm, Reason, Step, Stop, Trace, search};
    use proptest::{prelude::*, test_runner::RngSeed};

    fn heat(text: &Text, pattern: &str, options: &SearchOptions, bins: usize) -> Heat {
        let mut mapper = HeatMapper::new(text, pattern.as_bytes(), options, bins).unwrap();
        while mapper.advance() < 1.0 {}
        mapper.heat
    }

    #[test]
    fn horspool_reads_the_ends_of_its_windows() {
        // Sedgewick's example: windows 0, 5, 11 and 14 end at 5, 10, 16 and 19; 15 is the match.
        let text = Text::chars("FINDINAHAYSTACKNEEDLE").unwrap();
        let heat = heat(&text, "NEEDLE", &SearchOptions::default(), 100);
        assert_eq!(heat.compared, [0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 2, 2, 1, 1, 2, 1]);
        assert_eq!(heat.unread.iter().sum::<u64>(), 13);
    }

    #[test]
    fn slices_lose_nothing() {
        let (n, m) = (3000, 1000);
        let text = Text::chars(&"a".repeat(n)).unwrap();
        let heat = heat(&text, &"a".repeat(m), &SearchOptions::new(Algorithm::Naive), n);
        assert!((0..n).map(|at| (at + 1).min(m).min(n - at) as u64).eq(heat.compared));
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(1830),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn strips_add_up_to_the_counts(
            (t, x) in prop_oneof![("[ab]{0,200}", "[ab]{1,7}"), ("[a-fé😀]{0,200}", "[a-f]{1,5}")],
            (first, galil, verify) in any::<(bool, bool, bool)>(),
            bins in 1..60_usize,
        ) {
            let text = Text::chars(&t).unwrap();
            for &algorithm in Algorithm::ALL {
                let stop = if first { Stop::First } else { Stop::All };
                let options =
                    SearchOptions { algorithm, stop, galil, verify, modulus: 7, ..Default::default() };
                let cost = search(&text, &x, &options).unwrap().cost;
                let (binned, each) = (heat(&text, &x, &options, bins), heat(&text, &x, &options, 200));
                let hashed = cost.hash_hits.filter(|_| cost.windows > 0);
                let hashed = hashed.map(|_| cost.windows + x.len() as u64 - 1);
                let steps = Trace::new(&text, &x, &options).unwrap().steps(0, usize::MAX);
                let looks_ahead = steps
                    .iter()
                    .filter(|step| matches!(step, Step::Shift { reason: Reason::NextSymbol | Reason::Mask { .. }, .. }))
                    .count();

                prop_assert!(binned.compared.len() <= bins);
                prop_assert_eq!(binned.compared.iter().sum::<u64>(), cost.comparisons);
                prop_assert_eq!(
                    binned.scanned.iter().sum::<u64>(),
                    cost.transitions.or(hashed).unwrap_or(looks_ahead as u64)
                );
                for at in 0..text.len() {
                    prop_assert_eq!(each.unread[at] == 1, each.compared[at] + each.scanned[at] == 0);
                }
                for (bins, symbols) in [(binned.compared, each.compared), (binned.unread, each.unread)] {
                    let sums = symbols.chunks(binned.width).map(|bin| bin.iter().sum::<u64>());
                    prop_assert!(sums.eq(bins));
                }
            }
        }
    }
}
