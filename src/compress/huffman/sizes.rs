//! What the same text costs under each code.

use super::Huffman;
use crate::text::alphabet::bit_width;
use serde::Serialize;

/// Sizes in bits. With fractional weights, they are weighted sums.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "HuffmanSizes"))]
pub(crate) struct Sizes {
    /// The number of symbols: the sum of the weights.
    pub symbols: f64,
    /// The text in UTF-8.
    pub original: f64,
    /// The length of each code in the shortest fixed-length code.
    pub fixed_width: u32,
    /// The text in that code.
    pub fixed: f64,
    /// The text in this tree's code.
    pub huffman: f64,
    /// Shannon's bound for a code that takes symbols one by one.
    pub entropy: f64,
    /// The serialised tree: one bit per mark, and each symbol in UTF-8.
    pub tree: f64,
}

impl Huffman {
    pub(crate) fn sizes(&self) -> Sizes {
        let total = self.root().map_or(0, |root| self.tree.weight(root));
        let fixed_width = bit_width(self.tree.leaves().len().saturating_sub(1) as u32);
        let (mut original, mut entropy, mut tree) = (0.0, 0.0, self.tree.len());
        for leaf in self.tree.leaves() {
            let count = self.tree.weight(leaf);
            let bits = 8 * self.frequencies.names().byte_length(self.symbol(leaf));
            original += count as f64 * bits as f64;
            entropy += self.weight(leaf) * (total.max(1) as f64 / count.max(1) as f64).log2();
            tree += bits;
        }
        let unscaled = |count| self.frequencies.unscaled(count);
        Sizes {
            symbols: unscaled(total),
            original: original / self.frequencies.scale(),
            fixed_width,
            fixed: unscaled(total * u64::from(fixed_width)),
            huffman: unscaled(self.bits()),
            entropy,
            tree: tree as f64,
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::{HuffmanOptions, Text, huffman};

    #[test]
    fn sizes_are_those_worked_out_by_hand() {
        let sizes = huffman(&Text::chars("aaaabbcé").unwrap(), HuffmanOptions::default()).sizes();
        // Probabilities 1/2, 1/4, 1/8, 1/8: Huffman's code meets the entropy.
        assert_eq!(
            (sizes.original, sizes.fixed, sizes.huffman, sizes.entropy),
            (72.0, 16.0, 14.0, 14.0)
        );
        assert_eq!(sizes.tree, 7.0 + 40.0);
    }
}
