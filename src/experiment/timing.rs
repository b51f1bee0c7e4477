//! Times work that is far shorter than a tick of the clock.
//!
//! The batch doubles until it lasts long enough to be measured, which also warms the code up.
//! Only the batches after that are kept.

use super::summary::Summary;

/// Gives the time in milliseconds.
pub(crate) type Clock<'a> = &'a dyn Fn() -> f64;

/// Firefox's clock ticks every millisecond.
const BATCH_MILLISECONDS: f64 = 8.0;
const BATCHES: usize = 7;
/// Ends the doubling even under a clock that never moves.
const LARGEST_BATCH: usize = 1 << 20;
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
        if self.warm {
            self.picoseconds.push((elapsed * 1e9 / size as f64).round() as u64);
        } else if elapsed >= BATCH_MILLISECONDS || size == LARGEST_BATCH {
            self.warm = true;
        } else {
            self.doublings += 1;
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
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::cell::Cell;

    #[test]
    fn a_coarse_clock_and_a_cold_start_do_not_bend_the_time() {
        // Each run takes 3 µs, and the first hundred ten times that. The clock ticks every 1,000.
        let (microseconds, mut stopwatch) = (Cell::new(0_u32), Stopwatch::default());
        while stopwatch.progress() < 1.0 {
            stopwatch.batch(&|| f64::from(microseconds.get() / 1000), &mut |run| {
                microseconds.set(microseconds.get() + if run < 100 { 30 } else { 3 });
            });
        }
        let Summary { low, high, .. } = stopwatch.summary();
        assert!(2.7 < low && high < 3.3, "{low} to {high}");
    }
}
