//! A code that is given rather than built: a table of codes, or a serialised tree.

mod clash;
mod serialised;

use super::{
    Frequencies, Huffman, NodeId, Tree,
    names::Names,
    table::{self, Values},
};
use crate::{Error, Result, Symbol, Unit, text::alphabet};
use clash::Clash;

/// A tree is walked by recursion. No weights give a code half this long.
const LONGEST_CODE: usize = 255;

/// Symbols and their codes, which may or may not make a prefix code.
#[derive(Debug)]
pub(crate) struct Codebook {
    /// The symbols, each of weight 0.
    symbols: Frequencies,
    codes: Vec<String>,
    /// The indexes of `codes` in dictionary order: that of the leaves, from left to right.
    order: Vec<usize>,
    /// The lines taken for a heading, from 1.
    skipped: Vec<usize>,
}

/// A codebook that is a prefix code, and so has a tree.
#[derive(Debug)]
pub(crate) struct PrefixCode(Codebook);

impl Codebook {
    pub fn parse(source: &str) -> Result<Self> {
        let (mut entries, skipped) = match table::read(source, Values::Codes) {
            Err(_) if serialised::is_tree(source) => (serialised::read(source)?, Vec::new()),
            read => read?,
        };
        let bits = |cell: &str| cell.chars().filter(char::is_ascii_digit).collect();
        let codes: Vec<String> = entries.iter().map(|entry| bits(&entry.value)).collect();
        if let Some(long) = codes.iter().position(|code| code.len() > LONGEST_CODE) {
            return Err(table::fault(entries[long].line, "long-code", &entries[long].name));
        }
        let bytes = as_bytes(&entries.iter().map(|entry| entry.name.as_str()).collect::<Vec<_>>());
        // `\xc3` repeats `\xC3`.
        for (entry, &byte) in entries.iter_mut().zip(bytes.iter().flatten()) {
            entry.name = super::Label::Symbol(byte).text();
        }
        let names = table::distinct_names(&entries)?;
        let (names, symbols) = match bytes {
            Some(bytes) => (Names::default(), bytes),
            None => Names::assign(&names)?,
        };
        let order = alphabet::ascending(&codes.iter().map(String::as_str).collect::<Vec<_>>());
        Ok(Self { symbols: Frequencies::weightless(names, symbols), codes, order, skipped })
    }

    /// Fails when a code begins another.
    pub fn into_prefix_code(self) -> std::result::Result<PrefixCode, Box<Clash>> {
        match clash::find(&self) {
            Some(clash) => Err(Box::new(clash)),
            None => Ok(PrefixCode(self)),
        }
    }

    /// Whether these cells, which are weights too, are more likely to be meant as codes.
    pub(super) fn is_plausible(&self) -> bool {
        let pairs =
            || self.order.windows(2).map(|pair| (&self.codes[pair[0]], &self.codes[pair[1]]));
        let has_leading_zero =
            self.codes.iter().any(|code| code.starts_with('0') && code.len() > 1);
        let has_zero = self.codes.iter().any(|code| code == "0");
        self.codes.len() > 1
            && (has_leading_zero
                || pairs()
                    .all(|(code, next)| !next.starts_with(code) || (has_zero && code != next)))
    }
}

/// The symbols as bytes, if some are written `\xC3` and the others are ASCII.
fn as_bytes(names: &[&str]) -> Option<Vec<Symbol>> {
    let byte = |name: &&str| match name.as_bytes() {
        &[ascii] => Some(Symbol::Byte(ascii)),
        _ => u8::from_str_radix(name.strip_prefix("\\x")?, 16).ok().map(Symbol::Byte),
    };
    names.iter().any(|name| name.len() > 1).then(|| names.iter().map(byte).collect())?
}

impl PrefixCode {
    /// What a text must be made of, to be encoded.
    pub fn unit(&self) -> Unit {
        alphabet::unit_of(self.0.symbols.symbols())
    }

    pub(super) fn skipped(&self) -> &[usize] {
        &self.0.skipped
    }

    /// Its tree, with no weights.
    pub(super) fn weightless(&self) -> Huffman {
        self.tree(self.0.symbols.clone())
    }

    /// Its tree, with the weights of `source`. Fails on a symbol that has a weight and no code.
    pub(super) fn weighed(&self, source: &Frequencies) -> Result<Huffman> {
        let unknown = |leaf| Error::UnknownName { found: source.label(leaf).text() };
        let code = self.tree(self.0.symbols.weighed_like(source).map_err(unknown)?);
        if code.bits() == u64::MAX { Err(Error::WeightsTooLarge) } else { Ok(code) }
    }

    fn tree(&self, frequencies: Frequencies) -> Huffman {
        let mut tree = Tree::new(frequencies.counts());
        if !self.0.order.is_empty() {
            let mut vacancies = tree.add_vacancies(self.inner_nodes() + 1 - self.0.codes.len());
            self.grow(&mut tree, &self.0.order, 0, &mut vacancies);
        }
        Huffman { frequencies, tree }
    }

    /// The root, and one node for each other string that begins a code.
    fn inner_nodes(&self) -> usize {
        let (mut count, mut previous) = (1, "");
        for code in self.0.order.iter().map(|&leaf| &self.0.codes[leaf]) {
            let shared = code.bytes().zip(previous.bytes()).take_while(|(a, b)| a == b).count();
            count += code.len() - 1 - shared;
            previous = code;
        }
        count
    }

    /// The root of the tree of `leaves`, whose codes have their first `depth` bits in common.
    fn grow(
        &self,
        tree: &mut Tree,
        leaves: &[NodeId],
        depth: usize,
        vacancies: &mut std::ops::Range<NodeId>,
    ) -> NodeId {
        let codes = &self.0.codes;
        match *leaves {
            [] => vacancies.next().expect("the vacancies were counted"),
            [leaf] if codes[leaf].len() == depth => leaf,
            _ => {
                let zeros = leaves.partition_point(|&leaf| codes[leaf].as_bytes()[depth] == b'0');
                let left = self.grow(tree, &leaves[..zeros], depth + 1, vacancies);
                let right = self.grow(tree, &leaves[zeros..], depth + 1, vacancies);
                tree.join(left, right)
            }
        }
    }
}

impl Huffman {
    /// The code as a codebook, once the children of `swapped`, if any, have changed places.
    pub(crate) fn to_codebook(&self, swapped: Option<NodeId>) -> String {
        let mut tree = self.tree.clone();
        swapped.into_iter().for_each(|node| tree.swap_children(node));
        let entry = |leaf| table::spell(&self.label(leaf).text()) + "=" + &tree.code(leaf);
        tree.leaves().map(entry).collect::<Vec<_>>().join(", ")
    }
}

#[cfg(test)]
mod tests;
