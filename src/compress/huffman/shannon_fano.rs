//! The Shannon-Fano code, which Huffman's improved on: the tree is built from the top down.
//!
//! List the symbols by falling weight, cut the list where the two sums are nearest, and cut each
//! part again. Every cut is the best one on its own, yet the whole code may not be.

use super::{Frequencies, Huffman, HuffmanOptions, LeafOrder, NodeId, Tree};
use std::{cmp::Reverse, collections::BinaryHeap};

/// Builds the Shannon-Fano code of a text or of a table of counts. Nothing is merged, so of the
/// options only `leaf_order` plays a part.
///
/// ```
/// use algotexte::{HuffmanOptions, Text, huffman, shannon_fano};
///
/// let text = Text::chars("aaaaabbccddee")?;
/// assert_eq!(shannon_fano(&text, HuffmanOptions::default()).bits(), 30);
/// assert_eq!(huffman(&text, HuffmanOptions::default()).bits(), 29);
/// # Ok::<(), algotexte::Error>(())
/// ```
pub fn shannon_fano(source: impl Into<Frequencies>, options: HuffmanOptions) -> Huffman {
    let frequencies = source.into();
    let mut tree = Tree::new(frequencies.counts());
    let leaves = heaviest_first(&frequencies, options.leaf_order);
    if !leaves.is_empty() {
        grow(&mut tree, &leaves);
    }
    Huffman { frequencies, tree }
}

fn heaviest_first(frequencies: &Frequencies, order: LeafOrder) -> Vec<NodeId> {
    let counts = frequencies.counts();
    let heap: BinaryHeap<_> = frequencies
        .places(order)
        .map(|(leaf, place)| (Reverse(counts[leaf]), place, leaf))
        .collect();
    heap.into_sorted_vec().into_iter().map(|(.., leaf)| leaf).collect()
}

/// The root of the tree of `leaves`.
fn grow(tree: &mut Tree, leaves: &[NodeId]) -> NodeId {
    if let [leaf] = *leaves {
        return leaf;
    }
    let (first, second) = leaves.split_at(best_cut(tree, leaves));
    let (left, right) = (grow(tree, first), grow(tree, second));
    tree.join(left, right)
}

/// The length of the first part. Of two cuts that are as good, it is the later.
fn best_cut(tree: &Tree, leaves: &[NodeId]) -> usize {
    let total: u64 = leaves.iter().map(|&leaf| tree.weight(leaf)).sum();
    let gap = |first_sum: u64| first_sum.abs_diff(total - first_sum);
    let (mut cut, mut sum) = (1, tree.weight(leaves[0]));
    while gap(sum + tree.weight(leaves[cut])) <= gap(sum) {
        sum += tree.weight(leaves[cut]);
        cut += 1;
    }
    cut
}
