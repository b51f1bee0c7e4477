//! String search and lossless compression, counted and traced as in class.

// What only the page uses is private, so it looks unused until the bindings are compiled in.
#![cfg_attr(not(feature = "wasm"), allow(dead_code, unused_imports))]

mod error;
mod limits;
mod text;

pub use error::{Error, Result};
pub use text::{Symbol, Text, Unit};
