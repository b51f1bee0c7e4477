//! Huffman coding: the shortest prefix code for known frequencies.
//!
//! Start with one leaf per symbol, and join the two lightest trees until one is left. A symbol's
//! code is the path to its leaf, so frequent symbols get short codes and no code begins another.
//! With a priority queue, `k` symbols cost O(k log k).

mod codebook;
mod coding;
mod forest;
mod frequencies;
mod lesson;
mod message;
mod names;
mod options;
mod preorder;
mod shannon_fano;
mod sizes;
mod table;
mod tally;
mod tree;
mod weight;

pub use frequencies::Frequencies;
pub use options::{HuffmanOptions, LeafOrder, Lighter, Ties};
pub use shannon_fano::shannon_fano;
pub(crate) use {
    codebook::{Codebook, PrefixCode},
    forest::Choice,
    lesson::{HuffmanLesson, Source},
    names::Label,
    options::Method,
    sizes::Sizes,
    table::{Table, Values},
    tree::NodeId,
    weight::Weight,
};

use crate::{Result, Symbol};
use forest::Forest;
use names::Names;
use tree::Tree;

/// Builds the Huffman code of a text or of a table of counts.
///
/// ```
/// use algotexte::{HuffmanOptions, Symbol, Text, huffman};
///
/// let text = Text::chars("abaabc")?;
/// let code = huffman(&text, HuffmanOptions::default());
/// assert_eq!(code.bits(), 9);
/// assert_eq!(code.code(Symbol::Char('b')).as_deref(), Some("11"));
/// assert_eq!(code.encode(&text)?, "011001110");
/// assert_eq!(code.decode("10 0 11")?, ['c', 'a', 'b'].map(Symbol::Char));
/// # Ok::<(), algotexte::Error>(())
/// ```
pub fn huffman(source: impl Into<Frequencies>, options: HuffmanOptions) -> Huffman {
    let built = Huffman::build(source.into(), options, &[]);
    built.unwrap_or_else(|_| unreachable!("only a choice can be refused"))
}

impl Method {
    pub(crate) fn build(self, frequencies: Frequencies, options: HuffmanOptions) -> Huffman {
        match self {
            Self::Huffman => huffman(frequencies, options),
            Self::ShannonFano => shannon_fano(frequencies, options),
        }
    }
}

/// A tree and the prefix code it defines. [`huffman`] and [`shannon_fano`] build one.
#[derive(Clone, Debug)]
pub struct Huffman {
    frequencies: Frequencies,
    /// Leaf `i` stands for entry `i` of the frequencies.
    tree: Tree,
}

/// One row of a code table.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct HuffmanCode {
    /// What is coded.
    pub symbol: Symbol,
    /// How often it occurs.
    pub count: u64,
    /// The path to its leaf: `0` for left, `1` for right.
    pub code: String,
}

impl Huffman {
    fn build(
        frequencies: Frequencies,
        options: HuffmanOptions,
        choices: &[Choice],
    ) -> Result<Self> {
        let mut forest = Forest::new(&frequencies, options);
        forest.merge(usize::MAX, choices)?;
        Ok(Self { frequencies, tree: forest.into_tree() })
    }

    /// The code table, by ascending symbol.
    pub fn codes(&self) -> impl Iterator<Item = HuffmanCode> + '_ {
        self.frequencies.ascending().iter().map(|&leaf| HuffmanCode {
            symbol: self.symbol(leaf),
            count: self.tree.weight(leaf),
            code: self.tree.code(leaf),
        })
    }

    /// The code of `symbol`, if it has one.
    pub fn code(&self, symbol: Symbol) -> Option<String> {
        self.frequencies.find(symbol).map(|leaf| self.tree.code(leaf))
    }

    /// The length of the coded text: each count times the length of its code.
    pub fn bits(&self) -> u64 {
        let bits = |leaf| self.tree.weight(leaf).saturating_mul(self.length(leaf) as u64);
        self.tree.leaves().map(bits).fold(0, u64::saturating_add)
    }

    /// The tree in preorder: `#` for a node, `*` then the symbol for a leaf.
    ///
    /// ```
    /// use algotexte::{HuffmanOptions, Text, huffman};
    ///
    /// let code = huffman(&Text::chars("abaabc")?, HuffmanOptions::default());
    /// assert!(code.serialize().iter().map(|mark| mark.code()).eq("#*a#*c*b".chars().map(u32::from)));
    /// # Ok::<(), algotexte::Error>(())
    /// ```
    pub fn serialize(&self) -> Vec<Symbol> {
        preorder::write(&self.tree, self.frequencies.symbols())
    }

    pub(crate) fn leaves(&self) -> std::ops::Range<NodeId> {
        self.tree.leaves()
    }

    pub(crate) fn root(&self) -> Option<NodeId> {
        self.tree.root()
    }

    pub(crate) fn children(&self, node: NodeId) -> Option<[NodeId; 2]> {
        self.tree.children(node)
    }

    pub(crate) fn symbol(&self, leaf: NodeId) -> Symbol {
        self.frequencies.symbols()[leaf]
    }

    pub(crate) fn label(&self, leaf: NodeId) -> Label {
        self.frequencies.label(leaf)
    }

    /// A symbol of this code or a mark of its serialised tree, as the user knows it.
    pub(crate) fn label_of(&self, symbol: Symbol) -> Label {
        self.frequencies.names().label(symbol)
    }

    /// A node's weight, in the units that were typed.
    pub(crate) fn weight(&self, node: NodeId) -> f64 {
        self.unscaled(self.tree.weight(node))
    }

    pub(crate) fn unscaled(&self, count: u64) -> f64 {
        self.frequencies.unscaled(count)
    }

    /// The number of bits in a leaf's code.
    pub(crate) fn length(&self, leaf: NodeId) -> usize {
        self.tree.code_length(leaf)
    }
}
