//! Experiments on the search algorithms: generated inputs, and what they cost.
//!
//! Whatever is drawn at random comes from a seed, and is the same on every platform.

pub(crate) mod collision;
pub(crate) mod extremes;
mod letters;
pub(crate) mod moduli;
mod patterns;
pub(crate) mod plan;
pub(crate) mod random;
pub(crate) mod run;
mod summary;
mod timing;
