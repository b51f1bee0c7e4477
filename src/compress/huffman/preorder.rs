//! A tree as a line of text: its preorder walk, `#` for a node and `*` then the symbol for a leaf.
//!
//! Whatever follows a `*` is a symbol, so `#` and `*` need no escape.

use super::Tree;
use crate::Symbol;

const NODE: u8 = b'#';
const LEAF: u8 = b'*';

pub(super) fn write(tree: &Tree, symbols: &[Symbol]) -> Vec<Symbol> {
    let mark = |mark: u8| match symbols[0] {
        Symbol::Char(_) => Symbol::Char(mark.into()),
        Symbol::Byte(_) => Symbol::Byte(mark),
    };
    let mut line = Vec::new();
    for node in tree.preorder() {
        match tree.children(node) {
            Some(_) => line.push(mark(NODE)),
            None => line.extend([mark(LEAF), symbols[node]]),
        }
    }
    line
}

/// A node, as found again from the line alone.
#[derive(Debug, PartialEq)]
pub(super) struct ReadNode {
    /// Where its mark is in the line.
    pub position: usize,
    /// The path to it from the root.
    pub path: String,
    /// Its symbol, if it is a leaf.
    pub symbol: Option<Symbol>,
}

/// Reads a line back, node by node.
pub(super) fn read(line: &[Symbol]) -> impl Iterator<Item = ReadNode> {
    let mut marks = line.iter().copied().enumerate();
    // The places still to fill; the last is the next.
    let mut holes = vec![String::new()];
    std::iter::from_fn(move || {
        let (path, (position, mark)) = (holes.pop()?, marks.next()?);
        let symbol = if mark.code() == u32::from(LEAF) {
            Some(marks.next()?.1)
        } else {
            holes.extend([path.clone() + "1", path.clone() + "0"]);
            None
        };
        Some(ReadNode { position, path, symbol })
    })
}

#[cfg(test)]
mod tests {
    use crate::{HuffmanOptions, Text, Unit, huffman};

    #[test]
    fn a_tree_reads_back_even_when_its_symbols_are_the_marks() {
        for source in ["#*", "**#", "###***a*#é", "abracadabra"] {
            for unit in [Unit::Char, Unit::Byte] {
                let code = huffman(&Text::new(source, unit).unwrap(), HuffmanOptions::default());
                let line = code.serialize();
                let leaves = super::read(&line).filter_map(|node| Some((node.symbol?, node.path)));
                let mut found: Vec<_> = leaves.collect();
                found.sort();
                assert_eq!(
                    found,
                    code.codes().map(|row| (row.symbol, row.code)).collect::<Vec<_>>()
                );
            }
        }
    }
}
