//! Seeded draws. A link carries a seed, so these must never change.
//!
//! PCG32's output is fixed by its specification, and the step from its bits to a range is
//! written here, in 32-bit terms, so that it depends on no library's version and on no platform.

use rand_pcg::{Pcg32, rand_core::Rng};

pub(crate) struct Random(Pcg32);

impl Random {
    /// One seed gives an independent sequence for each `stream`.
    pub fn new(seed: u32, stream: u32) -> Self {
        Self(Pcg32::new(seed.into(), stream.into()))
    }

    /// A number from 0 up to `bound`, which is at most 2^32.
    pub fn below(&mut self, bound: usize) -> usize {
        ((u64::from(self.0.next_u32()) * bound as u64) >> 32) as usize
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn draws_follow_the_reference_generator() {
        // The first outputs of `pcg32-demo`, in the generator's reference implementation.
        let mut random = Random::new(42, 54);
        for output in [0xa15c_02b7_u32, 0x7b47_f409, 0xba1d_3330, 0x83d2_f293] {
            assert_eq!(random.below(1 << 16), (output >> 16) as usize);
        }
    }
}
