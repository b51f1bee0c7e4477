//! Fast paths: the counts of the textbook loops, without running them.

pub(crate) mod bit_parallel;
pub(crate) mod interleaved;
