//! String search and lossless compression, counted and traced as in class.
//!
//! Load a [`Text`] once. [`search()`] finds a pattern and counts the work, and a [`Trace`] gives any
//! step of it; [`explain()`] says which rule or slip gives another count. [`huffman()`],
//! [`shannon_fano()`], [`rle()`], [`lz77()`], [`lz78()`] and [`lzw()`] code a text as a course
//! does; [`compress()`] and [`decompress`] work on files.
//!
//! ```
//! use algotexte::{Algorithm, SearchOptions, Text, search};
//!
//! let text = Text::chars("aabbbababacaabbaba")?;
//! for (algorithm, comparisons) in [(Algorithm::Naive, 22), (Algorithm::Horspool, 12)] {
//!     let result = search(&text, "aababab", &SearchOptions::new(algorithm))?;
//!     assert_eq!(result.cost.comparisons, comparisons);
//! }
//! # Ok::<(), algotexte::Error>(())
//! ```

// What only the page uses is private, so it looks unused until the bindings are compiled in.
#![cfg_attr(not(feature = "wasm"), allow(dead_code, unused_imports))]

mod compress;
mod error;
mod experiment;
mod limits;
mod search;
mod teaching;
mod text;
#[cfg(feature = "wasm")]
mod wasm;

pub use compress::formats::{FileFormat, compress, decompress};
pub use compress::huffman::{
    Frequencies, Huffman, HuffmanCode, HuffmanOptions, LeafOrder, Lighter, Ties, huffman,
    shannon_fano,
};
pub use compress::lz77::{Lz77Options, Lz77Token, lz77, unlz77};
pub use compress::lz78::{Lz78Token, lz78, unlz78};
pub use compress::lzw::{Lzw, LzwAlphabet, LzwOptions, lzw, unlzw};
pub use compress::phrases::Tokens;
pub use compress::rle::{RleOptions, RleToken, rle, unrle};
pub use error::{Error, Result};
pub use search::{
    AfterMatch, Algorithm, BadCharacter, Cost, Digits, GoodSuffix, Preprocessing, Reason,
    SearchOptions, SearchResult, Step, Stop, SymbolEntry, Table, Tables, Trace, search,
};
pub use search::{ManyCost, ManyResult, search_many};
pub use teaching::explain::{Answer, Candidate, Slip, explain};
pub use text::{Symbol, Text, Unit};
