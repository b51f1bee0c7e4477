//! Times work that is far shorter than a tick of the clock.
//!
//! The batch doubles until it lasts long enough to be measured, which also warms the code up.
//! Only the batches after that are kept. Other programs can slow a batch but never speed it up, so
//! the first quartile is the estimate to trust.

use super::summary::Summary;

/// Gives the time in milliseconds.
pub(crate) type Clock<'a> = &'a dyn Fn() -> f64;

/// Firefox's clock ticks every millisecond.
const BATCH_MILLISECONDS: f64 = 8.0;
const BATCHES: usize = 7;
/// Ends the doubling even under a clock that never moves.
const LARGEST_BATCH: usize = 1 << 20;
/// A median this far above the first quartile means that most batches were held up.
const DISTURBED: f64 = 1.3;
const PICOSECONDS_PER_MICROSECOND: f64 = 1e6;

#[derive(Default)]
pub(super) struct Stopwatch {
    /// A batch has 2^`doublings` runs.
    doublings: u32,
    warm: bool,
    runs: usize,
    /// The time of one run in each batch.
    picoseconds: Vec<u64>,
}

impl Stopwatch {
    /// Runs one batch. `work` gets the number of the run, so that it can vary its input.
    pub fn batch(&mut self, clock: Clock, work: &mut dyn FnMut(usize)) {
        let (size, start) = (1 << self.doublings, clock());
        (self.runs..self.runs + size).for_each(work);
        let elapsed = clock() - start;
        self.runs += size;
        // A pause of the machine may have ended the doubling too soon, so it can resume.
        let enough = if self.warm { BATCH_MILLISECONDS / 2.0 } else { BATCH_MILLISECONDS };
        if elapsed < enough && size < LARGEST_BATCH {
            self.doublings += 1;
        } else if self.warm {
            self.picoseconds.push((elapsed * 1e9 / size as f64).round() as u64);
        } else {
            self.warm = true;
        }
    }

    /// The share of the batches that are measured.
    pub fn progress(&self) -> f64 {
        self.picoseconds.len() as f64 / BATCHES as f64
    }

    /// The time of one run, in microseconds.
    pub fn summary(&self) -> Summary {
        Summary::new(self.picoseconds.clone(), PICOSECONDS_PER_MICROSECOND)
    }

    pub fn was_disturbed(&self) -> bool {
        let Summary { low, median, .. } = self.summary();
        median > DISTURBED * low
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::cell::Cell;

    /// Times work whose run number `run` takes `cost(run)` µs, by a clock that ticks every 1,000.
    fn time(cost: impl Fn(usize) -> u32) -> Stopwatch {
        let (microseconds, mut stopwatch) = (Cell::new(0_u32), Stopwatch::default());
        while stopwatch.progress() < 1.0 {
            stopwatch.batch(&|| f64::from(microseconds.get() / 1000), &mut |run| {
                microseconds.set(microseconds.get() + cost(run));
            });
        }
        stopwatch
    }

    #[test]
    fn a_coarse_clock_and_a_cold_start_do_not_bend_the_time() {
        let stopwatch = time(|run| if run < 100 { 30 } else { 3 });
        let Summary { low, high, .. } = stopwatch.summary();
        assert!(2.7 < low && high < 3.3, "{low} to {high}");
        assert!(!stopwatch.was_disturbed());
    }

    #[test]
    fn a_pause_in_the_warm_up_does_not_leave_batches_too_short() {
        let Summary { low, high, .. } = time(|run| if run == 2 { 50_000 } else { 3 }).summary();
        assert!(2.4 < low && high < 3.6, "{low} to {high}");
    }

    #[test]
    fn slow_batches_leave_the_estimate_and_are_reported_when_they_are_most() {
        // The warm-up takes 8,191 runs, and each batch then has 4,096.
        for (slow, is_disturbed) in [(1, false), (5, true)] {
            let stopwatch =
                time(|run| if (8191..8191 + slow * 4096).contains(&run) { 40 } else { 3 });
            assert!((stopwatch.summary().low - 3.0).abs() < 0.3);
            assert_eq!(stopwatch.was_disturbed(), is_disturbed);
        }
    }
}
