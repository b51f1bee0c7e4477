//! What the lesson tells the page.

use crate::{Error, Symbol};
use serde::Serialize;

/// What does not change from step to step.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct LzwSummary {
    /// The steps of encoding, which come first, and of decoding.
    pub encode_steps: usize,
    pub decode_steps: usize,
    pub symbols: usize,
    /// The codes emitted, the end code included.
    pub codes: usize,
    pub first_codes: Vec<u32>,
    /// The codes, the bits and the symbols of the typed list, as far as it can be decoded.
    pub typed: Option<(usize, u64, usize)>,
    /// The text in LZW, in UTF-8, and in Huffman's code without its tree.
    pub bits: u64,
    pub original_bits: u64,
    pub huffman_bits: u64,
    #[cfg_attr(feature = "wasm", tsify(type = "(string | number)[]"))]
    pub alphabet: Vec<Symbol>,
    pub first_code: u32,
    pub first_learnt: u32,
    pub end_code: Option<u32>,
    /// At the ends of phrases: the symbols so far, then LZW's and Huffman's bits per symbol.
    pub curve: Vec<[f64; 3]>,
    /// Why the typed codes cannot be decoded to their end.
    #[cfg_attr(feature = "wasm", tsify(type = "ErrorDetails | undefined"))]
    pub failure: Option<Error>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "LzwStepKind"))]
pub(crate) enum Kind {
    /// The dictionary holds the alphabet.
    Start,
    /// The prefix and the next symbol make a known word.
    Extend,
    /// They do not: the prefix's code is emitted.
    Emit,
    /// The text is over: so is the last prefix.
    Flush,
    /// The end code is emitted or read.
    End,
    /// A code of the dictionary is read.
    Known,
    /// The code read is the very entry that this step defines.
    Pending,
    /// The typed codes go wrong here.
    Fail,
}

/// A word and its code.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct LzwEntry {
    pub code: u32,
    pub length: usize,
    /// Fewer than `length` if the word is long: as many from its start as from its end.
    #[cfg_attr(feature = "wasm", tsify(type = "(string | number)[]"))]
    pub symbols: Vec<Symbol>,
}

/// The state after one step.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct LzwFrame {
    #[cfg_attr(feature = "wasm", tsify(type = "LzwStepKind"))]
    pub kind: Kind,
    /// The symbols read or written, the codes written or read, and the bits of those codes.
    pub position: usize,
    pub codes: usize,
    pub bits: u64,
    /// The width of the code that the step is about.
    pub width: u32,
    /// The symbols around `position`, from `start` on.
    pub start: usize,
    #[cfg_attr(feature = "wasm", tsify(type = "(string | number)[]"))]
    pub symbols: Vec<Symbol>,
    /// The phrase that the step is about, among how many.
    pub phrase: usize,
    pub phrase_count: usize,
    /// Those around it, from `first_phrase` on: the start, the end and the code of each.
    pub first_phrase: usize,
    pub phrases: Vec<[u32; 3]>,
    /// In decoding, the code after the last phrase: the end code, or the one at fault.
    pub closing: Option<u32>,
    /// The word found in the dictionary: the prefix, or what a code stands for.
    pub word: Option<LzwEntry>,
    /// The entry that the step adds, and how many have been learnt in all.
    pub added: Option<LzwEntry>,
    pub learnt: usize,
    /// In decoding, the code of the entry that waits for its last symbol.
    pub pending: Option<u32>,
}
