//! What the lesson tells the page.

use crate::{Error, Symbol};
use serde::Serialize;

/// What does not change from step to step.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct PhraseSummary {
    /// The steps of encoding, which come first, and of decoding.
    pub encode_steps: usize,
    pub decode_steps: usize,
    /// The text, unless it cannot be encoded, and what the typed tokens spell, if there are some.
    pub encoded: Option<PhraseMessage>,
    pub typed: Option<PhraseMessage>,
    /// Why the typed tokens cannot be decoded to their end, and the one that stops them.
    #[cfg_attr(feature = "wasm", tsify(type = "ErrorDetails | undefined"))]
    pub failure: Option<Error>,
    pub refused: Option<Phrase>,
    pub numbering: Option<LzwNumbering>,
}

/// A text and its tokens.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct PhraseMessage {
    pub symbols: usize,
    pub tokens: usize,
    /// The symbols, and the tokens that stand for none.
    pub columns: usize,
    /// The size of the tokens, of the text in UTF-8, and of Huffman's code without its tree.
    pub bits: u64,
    pub original_bits: u64,
    pub huffman_bits: u64,
    /// At the ends of phrases: the symbols so far, then our bits per symbol and Huffman's.
    pub curve: Vec<[f64; 3]>,
    /// Whether every symbol is one byte.
    pub fits_bytes: bool,
    /// Of LZW's alphabet, what is worth listing: all, or what the text uses, or nothing.
    #[cfg_attr(feature = "wasm", tsify(type = "PhraseEntry[]"))]
    pub letters: Vec<Entry>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct LzwNumbering {
    #[cfg_attr(feature = "wasm", tsify(type = "(string | number)[]"))]
    pub alphabet: Vec<Symbol>,
    pub first_code: u32,
    pub clear_code: Option<u32>,
    pub end_code: Option<u32>,
    pub first_learnt: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "PhraseStepKind"))]
pub(crate) enum StepKind {
    /// Nothing is read yet.
    #[default]
    Start,
    /// The run, the copy or the known phrase is found.
    Find,
    /// A token is emitted.
    Emit,
    /// A token is read.
    Read,
    /// The typed tokens go wrong here.
    Fail,
    /// LZW: the prefix and the next symbol make a known word.
    Extend,
    /// LZW: the text is over, and so is the last prefix.
    Flush,
    /// LZW: the code read is the very entry that this step defines.
    Pending,
    /// LZW: the clear code or the end code is emitted or read.
    Clear,
    End,
}

/// A word and the number that stands for it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "PhraseEntry"))]
pub(crate) struct Entry {
    pub code: u32,
    pub length: usize,
    /// Fewer than `length` if the word is long: as many from its start as from its end.
    #[cfg_attr(feature = "wasm", tsify(type = "(string | number)[]"))]
    pub symbols: Vec<Symbol>,
}

/// A phrase and its token.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Phrase {
    pub index: usize,
    pub start: usize,
    pub end: usize,
    /// Where it starts in a row that gives a cell to each empty phrase too.
    pub column: usize,
    pub number: u32,
    pub length: u32,
    #[cfg_attr(feature = "wasm", tsify(type = "string | number | undefined"))]
    pub symbol: Option<Symbol>,
    pub bits: u32,
}

/// The state after one step.
#[derive(Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct PhraseFrame {
    #[cfg_attr(feature = "wasm", tsify(type = "PhraseStepKind"))]
    pub kind: StepKind,
    pub is_decoding: bool,
    /// The symbols read or written, the tokens written or read, and the bits of those tokens.
    pub position: usize,
    pub tokens: usize,
    pub bits: u64,
    /// The phrase that the step is about.
    pub phrase: Option<Phrase>,
    /// The run, the copy, the known phrase or LZW's prefix; and the whole phrase.
    #[cfg_attr(feature = "wasm", tsify(type = "PhraseEntry | undefined"))]
    pub word: Option<Entry>,
    #[cfg_attr(feature = "wasm", tsify(type = "PhraseEntry | undefined"))]
    pub whole: Option<Entry>,
    /// The symbol that LZW's encoder reads.
    #[cfg_attr(feature = "wasm", tsify(type = "string | number | undefined"))]
    pub read: Option<Symbol>,
    /// The entry that the step adds to the dictionary, and whether it adds none for lack of room.
    #[cfg_attr(feature = "wasm", tsify(type = "PhraseEntry | undefined"))]
    pub added: Option<Entry>,
    pub is_full: bool,
    /// How many entries the dictionary has learnt, and the phrase that taught the first.
    pub learnt: usize,
    pub since: usize,
    /// The code of the entry for whose last symbol LZW's decoder waits.
    pub pending: Option<u32>,
}
