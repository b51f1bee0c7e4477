//! What a teacher asks: exercises to do by hand, and questions on a step.

pub(crate) mod exercise;
pub(crate) mod questions;
