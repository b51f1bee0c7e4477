//! The whole of a prefix code as numbered steps, any of which is rebuilt on demand.

mod frames;
mod report;
mod typed;

use super::{
    Choice, Frequencies, Huffman, HuffmanOptions, Label, NodeId, PrefixCode, Table, huffman,
    message::Message, shannon_fano, tally::Tally,
};
use crate::{Error, Result, Text, text::alphabet};
use report::{HuffmanFrame, HuffmanLines, HuffmanSummary, Optimum, Stage};
use std::rc::Rc;
use typed::TypedBits;

/// A line to copy stops after this many symbols.
const LINE_SYMBOLS: usize = 10_000;

/// Where the frequencies come from.
pub(crate) enum Source {
    Text(Text),
    /// A table, and the message to code with it. Without one, its symbols are coded in order.
    Table(Table, Option<Text>),
}

/// Where the tree comes from.
enum Origin {
    Merged { options: HuffmanOptions, choices: Vec<Choice> },
    Cut,
    Given,
}

pub(crate) struct HuffmanLesson {
    huffman: Huffman,
    origin: Origin,
    /// The text, if the lesson starts by counting its symbols.
    tally: Option<Rc<Tally>>,
    encoded: Message,
    typed: Option<TypedBits>,
    skipped: Vec<usize>,
    unused: Vec<Label>,
    /// Why a given code cannot be weighed, or cannot encode the text.
    misfit: Option<Error>,
}

impl Source {
    fn frequencies(&self) -> Frequencies {
        match self {
            Self::Text(text) => Frequencies::from(text),
            Self::Table(table, _) => table.frequencies.clone(),
        }
    }

    /// What there is to encode, in the symbols of `code`.
    fn message(&self, code: &Huffman) -> Result<Text> {
        match self {
            Self::Text(text) | Self::Table(_, Some(text)) => {
                code.frequencies.names().read(text.clone())
            }
            Self::Table(_, None) => alphabet::to_text(code.frequencies.symbols()),
        }
    }
}

impl HuffmanLesson {
    /// Huffman's merges. Decoding reads `bits` if there are some, and else what was just encoded.
    pub fn new(
        source: Source,
        options: HuffmanOptions,
        choices: Vec<Choice>,
        bits: &str,
    ) -> Result<Self> {
        let code = Huffman::build(source.frequencies(), options, &choices)?;
        let message = source.message(&code)?;
        Self::of(code, Origin::Merged { options, choices }, source, &message, bits)
    }

    /// Shannon and Fano's cuts.
    pub fn shannon_fano(source: Source, options: HuffmanOptions, bits: &str) -> Result<Self> {
        let code = shannon_fano(source.frequencies(), options);
        let message = source.message(&code)?;
        Self::of(code, Origin::Cut, source, &message, bits)
    }

    /// A given code. If `source` does not fit it, its tree is still drawn and `bits` still decoded.
    pub fn given(given: &PrefixCode, source: Source, bits: &str) -> Result<Self> {
        let weightless = given.weightless();
        let fitted = source.message(&weightless).and_then(|message| {
            weightless.leaves_of(&message)?;
            let weights = match &source {
                Source::Text(_) => {
                    Frequencies::of_text_in(&message, weightless.frequencies.names())
                }
                Source::Table(..) => source.frequencies(),
            };
            Ok((given.weighed(&weights)?, message))
        });
        let ((code, message), misfit) = match fitted {
            Ok(fitted) => (fitted, None),
            Err(error) => ((weightless, Text::chars("")?), Some(error)),
        };
        let mut lesson = Self::of(code, Origin::Given, source, &message, bits)?;
        lesson.skipped.extend(given.skipped());
        Ok(Self { misfit, tally: None, unused: Vec::new(), ..lesson })
    }

    fn of(
        huffman: Huffman,
        origin: Origin,
        source: Source,
        message: &Text,
        bits: &str,
    ) -> Result<Self> {
        let tally = Rc::new(Tally::new(message));
        let encoded = Message::new(tally.clone(), &huffman)?;
        let typed =
            (!bits.trim().is_empty()).then(|| TypedBits::new(bits, &huffman)).transpose()?;
        let (tally, skipped, unused) = match source {
            Source::Text(_) => (Some(tally), Vec::new(), Vec::new()),
            // Even an empty table has a first step to show.
            Source::Table(table, _) => {
                (huffman.root().is_none().then_some(tally), table.skipped, table.unused)
            }
        };
        Ok(Self { huffman, origin, tally, encoded, typed, skipped, unused, misfit: None })
    }

    pub fn code(&self) -> &Huffman {
        &self.huffman
    }

    fn stages(&self) -> Vec<(Stage, u64, u64)> {
        let tree = &self.huffman.tree;
        let (nodes, leaves) = (tree.len() as u64, tree.leaves().len() as u64);
        let decoded = self.decoded();
        let failing_steps = self.typed.as_ref().map_or(0, TypedBits::failing_steps);
        // There is no mark for a vacancy.
        let marks = if nodes + 1 == 2 * leaves { nodes } else { 0 };
        let lengths = [
            (Stage::Count, self.tally.as_ref().map_or(0, |tally| tally.text().len() as u64 + 1)),
            match self.origin {
                Origin::Merged { .. } => (Stage::Merge, nodes),
                Origin::Cut => (Stage::Cut, leaves),
                Origin::Given => (Stage::Given, 1),
            },
            (Stage::Codes, leaves),
            (Stage::Encode, self.encoded.len() as u64),
            (Stage::Decode, decoded.bits(decoded.len()) + failing_steps as u64),
            (Stage::Write, marks),
            (Stage::Read, marks),
        ];
        let mut end = 0;
        let placed = lengths.into_iter().filter(|&(_, steps)| steps > 0).map(|(stage, steps)| {
            end += steps;
            (stage, end - steps, steps)
        });
        placed.collect()
    }

    pub fn summary(&self) -> HuffmanSummary {
        let tree = &self.huffman.tree;
        let ends = (0..tree.len()).take_while(|&node| tree.children(node).is_none());
        HuffmanSummary {
            stages: self.stages(),
            symbols: tree.leaves().map(|leaf| self.huffman.label(leaf)).collect(),
            codes: ends.map(|leaf| tree.code(leaf)).collect(),
            weights: (0..tree.len()).map(|node| self.huffman.weight(node)).collect(),
            merges: (0..tree.len()).filter_map(|node| tree.children(node)).collect(),
            sizes: self.huffman.sizes(),
            optimum: self.optimum(),
            message_bits: self.encoded.bits(self.encoded.len()),
            typed_bits: self.typed.as_ref().map(|_| self.decoding(u64::from(u32::MAX)).bits),
            skipped: self.skipped.clone(),
            unused: self.unused.clone(),
            failure: self.typed.as_ref().and_then(|typed| typed.failure.clone()),
            misfit: self.misfit.clone(),
        }
    }

    /// What Huffman's code costs on the same weights, if there are some and this is another code.
    fn optimum(&self) -> Option<Optimum> {
        let Huffman { frequencies, .. } = &self.huffman;
        let bits = self.huffman.bits();
        if bits == 0 || matches!(self.origin, Origin::Merged { .. }) {
            return None;
        }
        let counts =
            frequencies.symbols().iter().copied().zip(frequencies.counts().iter().copied());
        let least = huffman(Frequencies::new(counts).ok()?, HuffmanOptions::default()).bits();
        Some(Optimum {
            bits: frequencies.unscaled(least),
            excess: frequencies.unscaled(bits - least),
        })
    }

    /// The coded and the decoded text, or their beginnings.
    pub fn lines(&self) -> HuffmanLines {
        let code = |leaf| self.huffman.tree.code(leaf);
        HuffmanLines {
            coded: self.encoded.leaves(0..LINE_SYMBOLS).into_iter().map(code).collect(),
            decoded: self.decoded().leaves(0..LINE_SYMBOLS),
            limit: LINE_SYMBOLS,
            lengths: [self.encoded.len(), self.decoded().len()],
        }
    }

    /// The stage that `step` belongs to, and its number within it.
    fn locate(&self, step: u64) -> Option<(Stage, u64)> {
        let (stage, first, _) =
            self.stages().into_iter().find(|&(_, first, steps)| step < first + steps)?;
        Some((stage, step - first))
    }

    /// If `step` takes two trees: which merge that is, and the trees that wait, lightest first.
    pub fn merge_begun_at(&self, step: u64) -> Option<(usize, Vec<NodeId>)> {
        match self.locate(step)? {
            (Stage::Merge, index) if index % 2 == 1 => {
                Some((index as usize / 2, self.merging(index as usize)?.queue))
            }
            _ => None,
        }
    }

    /// If `step` cuts a group: its leaves from left to right, and how many go to the first part.
    pub fn cut_made_at(&self, step: u64) -> Option<(Vec<NodeId>, usize)> {
        let (Stage::Cut, index) = self.locate(step)? else { return None };
        let tree = &self.huffman.tree;
        let leaves =
            |node| tree.preorder_from(Some(node)).filter(|&node| tree.children(node).is_none());
        let group = self.cut_at(index as usize)?;
        Some((leaves(group).collect(), leaves(tree.children(group)?[0]).count()))
    }

    /// If `step` reads the last bit of a code of a given tree: the leaf that it reaches.
    pub fn leaf_decoded_at(&self, step: u64) -> Option<NodeId> {
        let (Origin::Given, (Stage::Decode, bit)) = (&self.origin, self.locate(step)?) else {
            return None;
        };
        self.decoding(bit).node.filter(|node| self.huffman.leaves().contains(node))
    }

    /// A tree's weight, scaled to a whole number so that ties are exact.
    pub fn weight(&self, tree: NodeId) -> u64 {
        self.huffman.tree.weight(tree)
    }
}

#[cfg(test)]
mod tests;
