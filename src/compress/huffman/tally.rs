//! The counts of any prefix of a text, replayed from a bounded number of checkpoints.

use crate::Text;
use std::ops::Range;

/// At most this many checkpoints, and about this many counts in all of them: 4 MB.
const MAX_CHECKPOINTS: usize = 256;
const MAX_COUNTS: usize = 1 << 20;

/// Adds the symbols in `range` to `counts`, which is indexed by rank.
pub(super) fn count(text: &Text, range: Range<usize>, counts: &mut [u32]) {
    for position in range {
        counts[text.rank(position) as usize] += 1;
    }
}

pub(super) struct Tally {
    text: Text,
    stride: usize,
    /// The counts of the first 0, `stride`, 2 `stride`… symbols.
    checkpoints: Vec<Vec<u32>>,
}

impl Tally {
    pub fn new(text: &Text) -> Self {
        let mut counts = vec![0; text.alphabet().len()];
        let room = (MAX_COUNTS / counts.len().max(1)).clamp(1, MAX_CHECKPOINTS);
        let stride = text.len() / room + 1;
        let mut checkpoints = vec![counts.clone()];
        for end in (stride..=text.len()).step_by(stride) {
            count(text, end - stride..end, &mut counts);
            checkpoints.push(counts.clone());
        }
        Self { text: text.clone(), stride, checkpoints }
    }

    pub fn text(&self) -> &Text {
        &self.text
    }

    /// The count of each rank in the first `length` symbols.
    pub fn counts(&self, length: usize) -> Vec<u32> {
        let mut counts = self.checkpoints[length / self.stride].clone();
        count(&self.text, length - length % self.stride..length, &mut counts);
        counts
    }

    /// The last checkpoint whose counts satisfy `is_before`, as a position in the text.
    pub fn last_checkpoint(&self, is_before: impl Fn(&[u32]) -> bool) -> usize {
        self.checkpoints.partition_point(|counts| is_before(counts)).saturating_sub(1) * self.stride
    }
}
