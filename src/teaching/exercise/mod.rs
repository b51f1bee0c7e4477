//! Inputs for worksheets: small enough to do by hand, and sure to show the rule being taught.
//!
//! Each generator draws likely inputs, runs the real algorithm on them, and keeps those whose
//! trace is instructive. The same seed gives the same exercises on every platform.

mod huffman;
mod phrases;
mod search;
mod words;

pub(crate) use {huffman::huffman_exercises, phrases::phrase_exercises, search::search_exercises};

pub(crate) use words::Language;

use crate::{Error, Result, experiment::random::Random};
use serde::Deserialize;

/// More than a class has students.
pub(crate) const MOST_EXERCISES: u32 = 40;
/// After this many failed draws in a row, the options are taken to allow no new exercise.
const DRAWS: usize = 20_000;

/// How long each exercise is.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "ExerciseSize"))]
pub(crate) enum Size {
    Short,
    Medium,
    Long,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Sheet {
    pub size: Size,
    pub count: usize,
    pub seed: u32,
    pub language: Language,
}

impl Sheet {
    /// The one of three values that goes with the size.
    fn scaled(&self, values: [usize; 3]) -> usize {
        values[self.size as usize]
    }

    /// Draws until there are enough exercises, all different. A longer sheet begins with the
    /// exercises of a shorter one.
    fn fill<T: PartialEq>(
        &self,
        mut draw: impl FnMut(&mut Random) -> Result<Option<T>>,
    ) -> Result<Vec<T>> {
        let mut random = Random::new(self.seed, self.size as u32);
        let (mut exercises, mut failures) = (Vec::new(), 0);
        while exercises.len() < self.count {
            match draw(&mut random)?.filter(|new| !exercises.contains(new)) {
                Some(exercise) => {
                    exercises.push(exercise);
                    failures = 0;
                }
                None if failures < DRAWS => failures += 1,
                None => return Err(Error::NoExercise),
            }
        }
        Ok(exercises)
    }
}

/// Up to `count` different symbols of `pool`.
fn some_of(random: &mut Random, pool: &str, count: usize) -> Vec<char> {
    let mut pool: Vec<char> = pool.chars().collect();
    (0..count.min(pool.len())).map(|_| pool.swap_remove(random.below(pool.len()))).collect()
}

fn word(random: &mut Random, symbols: &[char], length: usize) -> String {
    (0..length).map(|_| random.pick(symbols)).collect()
}

#[cfg(test)]
mod tests;
