//! A series of measures, told in a few numbers.

use serde::Serialize;
use std::collections::BinaryHeap;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "Statistics"))]
pub(crate) struct Summary {
    pub mean: f64,
    /// The standard deviation.
    pub deviation: f64,
    pub median: f64,
    /// The first and third quartiles: half of the measures lie between them.
    pub low: f64,
    pub high: f64,
}

impl Summary {
    /// Of `measures`, which is not empty, in multiples of `unit`.
    pub fn new(measures: Vec<u64>, unit: f64) -> Self {
        let measures = BinaryHeap::from(measures).into_sorted_vec();
        let count = measures.len();
        // As French schools define a quartile: the least value with that share at or below it.
        let quartile = |quarters: usize| measures[(count * quarters).div_ceil(4) - 1] as f64 / unit;
        let mean = measures.iter().sum::<u64>() as f64 / count as f64;
        let squares = measures.iter().map(|&measure| measure as f64 - mean).map(|gap| gap * gap);
        Self {
            mean: mean / unit,
            deviation: (squares.sum::<f64>() / count as f64).sqrt() / unit,
            median: (measures[(count - 1) / 2] + measures[count / 2]) as f64 / 2.0 / unit,
            low: quartile(1),
            high: quartile(3),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_short_series() {
        let summary = Summary::new(vec![90, 20, 40, 50, 40, 70, 50, 40], 10.0);
        assert_eq!(
            summary,
            Summary { mean: 5.0, deviation: 2.0, median: 4.5, low: 4.0, high: 5.0 }
        );
        assert_eq!(
            Summary::new(vec![7], 1.0),
            Summary { mean: 7.0, deviation: 0.0, median: 7.0, low: 7.0, high: 7.0 }
        );
    }
}
