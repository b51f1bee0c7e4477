//! Lists of distinct symbols, as Huffman's leaves and LZW's first entries both are.

use crate::{Error, Result, Symbol, Text, Unit};
use std::collections::BinaryHeap;

/// The indexes of `symbols`, or of their names, in ascending order.
pub(crate) fn ascending<T: Copy + Ord>(symbols: &[T]) -> Vec<usize> {
    // A heap sort: the standard one would add 20 kB to the wasm module.
    let heap: BinaryHeap<(T, usize)> = symbols.iter().copied().zip(0..).collect();
    heap.into_sorted_vec().into_iter().map(|(_, index)| index).collect()
}

/// Refuses a list that holds a symbol twice, given its [`ascending`] order.
pub(crate) fn check_distinct(symbols: &[Symbol], ascending: &[usize]) -> Result<()> {
    match ascending.windows(2).find(|pair| symbols[pair[0]] == symbols[pair[1]]) {
        Some(pair) => Err(Error::RepeatedSymbol { symbol: symbols[pair[0]] }),
        None => Ok(()),
    }
}

/// Adds the bytes that `symbol` stands for: UTF-8 for a character.
pub(crate) fn push_bytes(symbol: Symbol, bytes: &mut Vec<u8>) {
    match symbol {
        Symbol::Byte(byte) => bytes.push(byte),
        Symbol::Char(character) => bytes.extend(character.encode_utf8(&mut [0; 4]).bytes()),
    }
}

pub(crate) fn to_bytes(symbols: impl IntoIterator<Item = Symbol>) -> Vec<u8> {
    let mut bytes = Vec::new();
    symbols.into_iter().for_each(|symbol| push_bytes(symbol, &mut bytes));
    bytes
}

/// The bytes that `text` stands for.
pub(crate) fn bytes_of(text: &Text) -> Vec<u8> {
    // Grown by doubling, the bytes of the longest text would take three times their size.
    let symbols = || text.symbols(0..text.len());
    let mut bytes = Vec::with_capacity(symbols().map(byte_length).sum());
    symbols().for_each(|symbol| push_bytes(symbol, &mut bytes));
    bytes
}

/// The number of bytes that `symbol` takes in a file.
pub(crate) fn byte_length(symbol: Symbol) -> usize {
    match symbol {
        Symbol::Byte(_) => 1,
        Symbol::Char(character) => character.len_utf8(),
    }
}

/// The text made of `symbols`, which are all of one unit.
pub(crate) fn to_text(symbols: &[Symbol]) -> Result<Text> {
    Text::from_utf8(&to_bytes(symbols.iter().copied()), unit_of(symbols))
}

/// What `symbols` are, given that they are all of one unit. An empty list is of characters.
pub(crate) fn unit_of(symbols: &[Symbol]) -> Unit {
    if let Some(Symbol::Byte(_)) = symbols.first() { Unit::Byte } else { Unit::Char }
}

/// The bits needed to write every number up to `largest`. Even a lone 0 takes one.
pub(crate) fn bit_width(largest: u32) -> u32 {
    largest.max(1).ilog2() + 1
}

/// What `find` gives for each rank of `text`. Fails at the first symbol that it does not know.
pub(crate) fn translate(text: &Text, find: &dyn Fn(Symbol) -> Option<usize>) -> Result<Vec<usize>> {
    // Ranks are in order of first appearance, so the first unknown rank is the first unknown symbol.
    let known = |&symbol: &Symbol| {
        find(symbol)
            .ok_or_else(|| Error::NotInAlphabet { symbol, position: text.first_position(symbol) })
    };
    text.alphabet().iter().map(known).collect()
}

/// The index of `symbol` in `symbols`, given their [`ascending`] order.
pub(crate) fn find(symbols: &[Symbol], ascending: &[usize], symbol: Symbol) -> Option<usize> {
    let place = ascending.binary_search_by_key(&symbol, |&index| symbols[index]).ok()?;
    Some(ascending[place])
}
