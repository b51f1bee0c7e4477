//! The conventions on which courses differ. They change the codes, never the total number of bits.

use serde::Deserialize;

/// The conventions of one course.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct HuffmanOptions {
    /// The order of leaves of equal weight.
    pub leaf_order: LeafOrder,
    /// Where a merged tree goes among the trees of its weight.
    pub ties: Ties,
    /// The side that the first tree taken goes to.
    pub lighter: Lighter,
}

/// The order of leaves of equal weight.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum LeafOrder {
    /// By ascending symbol.
    #[default]
    Symbol,
    /// As they first appear in the text or the table.
    FirstSeen,
    /// By descending symbol.
    Reverse,
}

/// Where a merged tree goes among the trees of its weight.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum Ties {
    /// After all of them.
    #[default]
    MergedLast,
    /// Before all of them.
    MergedFirst,
    /// Before the leaves, and after the trees merged earlier.
    BeforeLeaves,
}

/// The side that the first tree taken goes to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub enum Lighter {
    /// Bit 0.
    #[default]
    Left,
    /// Bit 1.
    Right,
}

/// How a tree is built from weights.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "TreeMethod"))]
pub(crate) enum Method {
    #[default]
    Huffman,
    ShannonFano,
}
