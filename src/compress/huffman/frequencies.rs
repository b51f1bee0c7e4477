//! How often each symbol occurs.

use super::{Label, LeafOrder, Names, Weight};
use crate::{Error, Result, Symbol, Text, text::alphabet};

/// The counts may add up to this. A code averages under 32 bits, so its total still fits 64.
const MAX_TOTAL: u64 = 1 << 58;

/// A count for each symbol: taken from a [`Text`] with `from`, or given.
///
/// ```
/// use algotexte::{Frequencies, HuffmanOptions, Symbol, huffman};
///
/// let counts = [('a', 20), ('b', 15), ('c', 7), ('d', 14), ('e', 44)];
/// let frequencies = Frequencies::new(counts.map(|(letter, count)| (Symbol::Char(letter), count)))?;
/// assert_eq!(huffman(frequencies, HuffmanOptions::default()).bits(), 212);
/// # Ok::<(), algotexte::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Frequencies {
    /// In order of first appearance.
    symbols: Vec<Symbol>,
    counts: Vec<u64>,
    /// The indexes of `symbols`, by ascending symbol.
    ascending: Vec<usize>,
    /// Fractional weights are multiplied by this, so that 0.1 + 0.2 ties with 0.3 exactly.
    scale: u64,
    names: Names,
}

impl Frequencies {
    /// Takes a table of counts. A symbol of count 0 is left out, and gets no code.
    ///
    /// Fails if a symbol comes twice or if the counts add up to more than 2^58.
    pub fn new(counts: impl IntoIterator<Item = (Symbol, u64)>) -> Result<Self> {
        let (symbols, counts) = counts.into_iter().filter(|&(_, count)| count > 0).unzip();
        Self::unchecked(symbols, counts).checked()
    }

    /// Takes characters or names, and fractions, which it brings to their common denominator.
    pub(crate) fn from_weights(names: &[&str], weights: &[Weight]) -> Result<Self> {
        let scale = Weight::common_denominator(weights.iter().copied());
        let scale = scale.ok_or(Error::WeightsTooLarge)?;
        let (names, symbols) = Names::assign(names)?;
        let counts = symbols.into_iter().zip(weights.iter().map(|weight| weight.times(scale)));
        Ok(Self { scale, names, ..Self::new(counts)? })
    }

    /// The symbols of a given code, which keep their leaves even at weight 0.
    pub(super) fn weightless(names: Names, symbols: Vec<Symbol>) -> Self {
        let counts = vec![0; symbols.len()];
        Self { names, ..Self::unchecked(symbols, counts) }
    }

    /// These symbols with the weights of `source`, or else the index there of one that they lack.
    pub(super) fn weighed_like(&self, source: &Self) -> std::result::Result<Self, usize> {
        let mut weighed = Self { scale: source.scale, ..self.clone() };
        for (index, &count) in source.counts.iter().enumerate() {
            let symbol = match source.symbols[index] {
                Symbol::Char(_) => self.names.find(&source.label(index).text()).map(Symbol::Char),
                byte => Some(byte),
            };
            weighed.counts[symbol.and_then(|symbol| self.find(symbol)).ok_or(index)?] = count;
        }
        Ok(weighed)
    }

    /// Takes the counts of a text that is made of these symbols, or of their stand-ins.
    pub(super) fn of_text_in(text: &Text, names: &Names) -> Self {
        Self { names: names.clone(), ..Self::from(text) }
    }

    fn unchecked(symbols: Vec<Symbol>, counts: Vec<u64>) -> Self {
        Self {
            ascending: alphabet::ascending(&symbols),
            symbols,
            counts,
            scale: 1,
            names: Names::default(),
        }
    }

    fn checked(self) -> Result<Self> {
        alphabet::check_distinct(&self.symbols, &self.ascending)?;
        let total = self.counts.iter().fold(0, |total: u64, &count| total.saturating_add(count));
        if total > MAX_TOTAL { Err(Error::WeightsTooLarge) } else { Ok(self) }
    }

    pub(super) fn symbols(&self) -> &[Symbol] {
        &self.symbols
    }

    pub(super) fn counts(&self) -> &[u64] {
        &self.counts
    }

    pub(super) fn ascending(&self) -> &[usize] {
        &self.ascending
    }

    pub(super) fn names(&self) -> &Names {
        &self.names
    }

    pub(super) fn label(&self, index: usize) -> Label {
        self.names.label(self.symbols[index])
    }

    /// Each index, with the place that `order` gives it among symbols of equal weight.
    pub(super) fn places(&self, order: LeafOrder) -> impl Iterator<Item = (usize, usize)> {
        self.ascending.iter().enumerate().map(move |(rank, &index)| match order {
            LeafOrder::Symbol => (index, rank),
            LeafOrder::FirstSeen => (index, index),
            LeafOrder::Reverse => (index, self.symbols.len() - 1 - rank),
        })
    }

    /// The index of `symbol`.
    pub(super) fn find(&self, symbol: Symbol) -> Option<usize> {
        alphabet::find(&self.symbols, &self.ascending, symbol)
    }

    /// A count, or a sum of counts, in the units that were typed.
    pub(super) fn unscaled(&self, count: u64) -> f64 {
        count as f64 / self.scale()
    }

    pub(super) fn scale(&self) -> f64 {
        self.scale as f64
    }
}

impl From<&Text> for Frequencies {
    fn from(text: &Text) -> Self {
        let mut counts = vec![0; text.alphabet().len()];
        super::tally::count(text, 0..text.len(), &mut counts);
        Self::unchecked(text.alphabet().to_vec(), counts.into_iter().map(u64::from).collect())
    }
}
