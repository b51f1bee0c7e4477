//! Judging a student's own search: the inputs to try it on, and the name of what it does.
//!
//! The program runs elsewhere. Only what it was seen to do comes back here.

mod identify;
mod trials;

#[cfg(test)]
mod tests;

pub(crate) use identify::{Observation, identify};
pub(crate) use trials::{Trials, smaller};
