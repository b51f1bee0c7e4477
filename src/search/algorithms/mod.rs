//! The textbook algorithms, a file each: how it builds its tables, and examines one window.

pub(crate) mod automaton;
pub(crate) mod bad_character;
pub(crate) mod boyer_moore;
pub(crate) mod horspool;
pub(crate) mod kmp;
pub(crate) mod naive;
pub(crate) mod python_find;
pub(crate) mod rabin_karp;
pub(crate) mod sunday;
