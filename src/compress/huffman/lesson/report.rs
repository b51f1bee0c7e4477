//! What the lesson tells the page.

use crate::{
    Error,
    compress::huffman::{Label, NodeId, Sizes},
};
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "HuffmanStage"))]
pub(crate) enum Stage {
    /// Nothing counted, then one step per symbol.
    Count,
    /// The leaves, then two steps per merge: take two trees, join them.
    Merge,
    /// Or the sorted symbols, then one step per cut, from the top down.
    Cut,
    /// Or one step, which shows a given tree.
    Given,
    /// One step per leaf, from left to right.
    Codes,
    /// One step per symbol.
    Encode,
    /// One step per bit, and one more if typed bits fail.
    Decode,
    /// One step per node, in preorder.
    Write,
    /// The same again.
    Read,
}

/// What does not change from step to step.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct HuffmanSummary {
    /// Each stage that has steps, with its first step and their number.
    #[cfg_attr(feature = "wasm", tsify(type = "[HuffmanStage, number, number][]"))]
    pub stages: Vec<(Stage, u64, u64)>,
    /// By leaf: its symbol and its code. The codes go on with those that no symbol takes.
    #[cfg_attr(feature = "wasm", tsify(type = "(string | number)[]"))]
    pub symbols: Vec<Label>,
    pub codes: Vec<String>,
    /// By node: its weight.
    pub weights: Vec<f64>,
    /// By merge: the trees it joins. Merge `i` makes node `codes.length + i`.
    pub merges: Vec<[NodeId; 2]>,
    #[cfg_attr(feature = "wasm", tsify(type = "HuffmanSizes"))]
    pub sizes: Sizes,
    pub optimum: Option<Optimum>,
    /// The bits of what is encoded, and the typed bits that can be followed.
    pub message_bits: u64,
    pub typed_bits: Option<u64>,
    /// The lines of a table taken for a heading or a total, and its symbols of weight 0.
    pub skipped: Vec<usize>,
    #[cfg_attr(feature = "wasm", tsify(type = "(string | number)[]"))]
    pub unused: Vec<Label>,
    /// Why the typed bits cannot be decoded to their end.
    #[cfg_attr(feature = "wasm", tsify(type = "ErrorDetails | undefined"))]
    pub failure: Option<Error>,
    /// Why a given code does not fit the text or the weights.
    #[cfg_attr(feature = "wasm", tsify(type = "ErrorDetails | undefined"))]
    pub misfit: Option<Error>,
}

/// What Huffman's code would cost, and by how much another code is longer.
#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Optimum {
    pub bits: f64,
    pub excess: f64,
}

/// The results, as far as `limit` symbols.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct HuffmanLines {
    pub coded: String,
    pub decoded: Vec<NodeId>,
    pub limit: usize,
    /// The symbols encoded and those decoded, in all.
    pub lengths: [usize; 2],
}

/// The state after one step. Each stage fills the fields it needs.
#[derive(Debug, Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct HuffmanFrame {
    /// The node that the step is about, and the path to it.
    pub node: Option<NodeId>,
    pub path: String,
    /// The place in the text, or in the serialised tree, that the step is about.
    pub position: usize,
    /// The stretch around it, from `start` on: a text's leaves or the tree's marks.
    pub start: usize,
    pub leaves: Vec<NodeId>,
    #[cfg_attr(feature = "wasm", tsify(type = "(string | number)[]"))]
    pub marks: Vec<Label>,
    /// The typed bits that follow the last whole code.
    pub rest: String,
    /// The bits written or read so far.
    pub bits: u64,
    /// By leaf: its count so far.
    pub counts: Vec<u32>,
    /// The roots of the forest, lightest first.
    pub queue: Vec<NodeId>,
}
