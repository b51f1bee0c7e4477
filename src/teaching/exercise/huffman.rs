//! A text whose tree is worth drawing.

use super::{LETTERS, Sheet, some_of, word};
use crate::{HuffmanOptions, Result, Text, Ties, huffman};

/// The longest code: the room left for the tree holds no more.
const DEPTH: usize = 4;

pub(crate) fn huffman_exercises(sheet: Sheet, options: HuffmanOptions) -> Result<Vec<String>> {
    let (count, length) = (sheet.scaled([5, 6, 8]), sheet.scaled([14, 20, 28]));
    sheet.fill(|random| {
        // Each symbol is a little more likely than the next.
        let symbols = some_of(random, LETTERS, count);
        let urn: Vec<char> = (1..=count).flat_map(|k| &symbols[..k]).copied().collect();
        let text = word(random, &urn, length);
        Ok(is_instructive(&Text::chars(&text)?, options, count).then_some(text))
    })
}

fn is_instructive(text: &Text, options: HuffmanOptions, count: usize) -> bool {
    let code = huffman(text, options);
    let lengths = || code.leaves().map(|leaf| code.length(leaf));
    let depth = lengths().max().unwrap_or(0);
    // In a comb each merge takes the tree just made, and the queue seems to be of no use.
    let is_comb = depth == count - 1;
    let is_flat = lengths().all(|length| length == depth);
    let ties = match options.ties {
        Ties::MergedLast => Ties::MergedFirst,
        Ties::MergedFirst => Ties::MergedLast,
    };
    let ties_matter = huffman(text, HuffmanOptions { ties, ..options }).codes().ne(code.codes());
    code.leaves().len() == count && depth <= DEPTH && !is_comb && !is_flat && ties_matter
}
