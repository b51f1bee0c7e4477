//! The choice of Rabin-Karp's modulus: primes, and the collisions that each modulus gives.

use super::random::Random;
use crate::{Algorithm, Result, SearchOptions, Stop, Text, search::run::CountingSearch};
use serde::Serialize;

/// The least divisor of `number` other than 1: itself when it is prime.
pub(crate) fn least_factor(number: u32) -> u32 {
    (2..=number.isqrt()).find(|&divisor| number.is_multiple_of(divisor)).unwrap_or(number)
}

/// A prime between 2^30 and 2^31, each as likely as another.
pub(crate) fn random_prime(seed: u32) -> u32 {
    let mut random = Random::new(seed, 0);
    loop {
        let candidate = (1 << 30) + random.below(1 << 30) as u32;
        if least_factor(candidate) == candidate {
            return candidate;
        }
    }
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct ModulusPoint {
    pub modulus: u32,
    pub prime: bool,
    pub collisions: u64,
    /// Windows over modulus: what evenly spread hashes would give.
    pub expected: f64,
}

/// One search for each power of two, for the prime below it, and for the modulus chosen.
pub(crate) struct ModulusSweep {
    pattern: Vec<u8>,
    moduli: Vec<u32>,
    /// The search under way, for the first modulus that has no point yet.
    search: CountingSearch,
    pub points: Vec<ModulusPoint>,
}

impl ModulusSweep {
    pub fn new(text: &Text, pattern: &[u8], options: &SearchOptions) -> Result<Self> {
        // Far enough for the expected count to fall well under 1, and to pass 256.
        let bits = (text.len().max(1).ilog2() + 4).clamp(10, 31);
        let mut moduli = vec![2];
        for power in (2..=bits).map(|bits| 1 << bits) {
            moduli.extend((2..power).rfind(|&number| least_factor(number) == number));
            moduli.push(power);
        }
        if let Err(place) = moduli.binary_search(&options.modulus) {
            moduli.insert(place, options.modulus);
        }
        let (algorithm, stop, modulus) = (Algorithm::RabinKarp, Stop::All, moduli[0]);
        let search = CountingSearch::new(
            text,
            pattern,
            &SearchOptions { algorithm, stop, modulus, ..*options },
        )?;
        Ok(Self { pattern: pattern.to_vec(), moduli, search, points: Vec::new() })
    }

    /// Runs one slice, and returns the progress.
    pub fn advance(&mut self) -> Result<f64> {
        if self.points.len() < self.moduli.len() {
            self.search.advance(self.search.searcher.slice_length());
            self.search.matches.clear();
            if !self.search.is_done() {
                return Ok(
                    (self.points.len() as f64 + self.search.progress()) / self.moduli.len() as f64
                );
            }
            let (options, counts) = (self.search.searcher.options, self.search.state.counts);
            self.points.push(ModulusPoint {
                modulus: options.modulus,
                prime: least_factor(options.modulus) == options.modulus,
                collisions: counts.collisions,
                expected: counts.windows as f64 / f64::from(options.modulus),
            });
            if let Some(&modulus) = self.moduli.get(self.points.len()) {
                let options = SearchOptions { modulus, ..options };
                self.search =
                    CountingSearch::new(&self.search.searcher.text, &self.pattern, &options)?;
            }
        }
        Ok(self.points.len() as f64 / self.moduli.len() as f64)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn known_primes_and_composites() {
        assert_eq!((2..10_000).filter(|&number| least_factor(number) == number).count(), 1229);
        for prime in [3719, 5_000_011, (1 << 31) - 1, u32::MAX - 4] {
            assert_eq!(least_factor(prime), prime);
        }
        assert_eq!([256, 561, 65_521 * 65_521, u32::MAX].map(least_factor), [2, 3, 65_521, 3]);
    }

    #[test]
    fn a_random_prime_passes_fermats_test() {
        let primes = [0, 1, u32::MAX].map(random_prime);
        assert!(primes[0] != primes[1] && primes[1] != primes[2]);
        for p in primes.map(u64::from) {
            let square_and_double =
                |power: u64, bit: u32| (power * power % p) * (1 + ((p - 1) >> bit & 1)) % p;
            assert_eq!((p.ilog2(), (0..31).rev().fold(1, square_and_double)), (30, 1));
        }
    }

    #[test]
    fn base_256_with_modulus_256_sees_only_the_last_letter() {
        let source = "le petit chat est mort, dit-elle tout net";
        let options = SearchOptions { modulus: 100, ..Default::default() };
        let mut sweep =
            ModulusSweep::new(&Text::chars(source).unwrap(), b"chat", &options).unwrap();
        while sweep.advance().unwrap() < 1.0 {}
        let number = |word: &[u8]| u32::from_be_bytes(word.try_into().unwrap());
        for &ModulusPoint { modulus, collisions, expected, .. } in &sweep.points {
            let equal = source
                .as_bytes()
                .windows(4)
                .filter(|w| number(w) % modulus == number(b"chat") % modulus);
            assert_eq!(
                (collisions, expected),
                (equal.count() as u64 - 1, 38.0 / f64::from(modulus))
            );
        }
        let at = |modulus| sweep.points.iter().find(|point| point.modulus == modulus).unwrap();
        assert_eq!(at(256).collisions, source[3..].matches('t').count() as u64 - 1);
        assert_eq!([100, 251, 256].map(|modulus| at(modulus).prime), [false, true, false]);
    }
}
