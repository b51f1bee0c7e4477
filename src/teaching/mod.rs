//! What a teacher asks: exercises to do by hand, questions on a step, and why an answer differs.

pub(crate) mod code_questions;
pub(crate) mod exercise;
pub(crate) mod explain;
pub(crate) mod phrase_questions;
pub(crate) mod program;
pub(crate) mod questions;
