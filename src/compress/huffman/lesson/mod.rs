//! The whole of Huffman coding as numbered steps, any of which is rebuilt on demand.

mod report;

use super::{
    Choice, Forest, Frequencies, Huffman, HuffmanOptions, NodeId, Table, coding, message::Message,
    preorder, tally::Tally,
};
use crate::{Error, Result, Symbol, Text, text::alphabet};
use report::{HuffmanFrame, HuffmanSummary, Stage};
use std::{ops::Range, rc::Rc};

/// A frame shows this many symbols on each side of the current one: more than a screen holds.
const REACH: usize = 48;

/// Where the frequencies come from.
pub(crate) enum Source {
    Text(Text),
    /// A table, and the message to code with it. Without one, its symbols are coded in order.
    Table(Table, Option<Text>),
}

pub(crate) struct HuffmanLesson {
    huffman: Huffman,
    options: HuffmanOptions,
    choices: Vec<Choice>,
    tally: Option<Rc<Tally>>,
    encoded: Message,
    typed: Option<TypedBits>,
    skipped: Vec<usize>,
    unused: Vec<Symbol>,
}

/// A student's bits: the message they begin with, then whatever could not be decoded.
struct TypedBits {
    message: Message,
    rest: String,
    failure: Option<Error>,
}

impl HuffmanLesson {
    /// The decoding stage reads `bits` if there are some, and else what was just encoded.
    pub fn new(
        source: Source,
        options: HuffmanOptions,
        choices: Vec<Choice>,
        bits: &str,
    ) -> Result<Self> {
        // Even an empty table has a first step to show.
        let is_counted =
            !matches!(&source, Source::Table(table, _) if !table.frequencies.symbols().is_empty());
        let (Table { frequencies, skipped, unused }, text) = match source {
            Source::Text(text) => (
                Table { frequencies: Frequencies::from(&text), skipped: vec![], unused: vec![] },
                text,
            ),
            Source::Table(table, Some(message)) => (table, message),
            Source::Table(table, None) => {
                let message = alphabet::to_text(table.frequencies.symbols())?;
                (table, message)
            }
        };
        let huffman = Huffman::build(frequencies, options, &choices)?;
        let tally = Rc::new(Tally::new(&text));
        let encoded = Message::new(tally.clone(), &huffman)?;
        let typed =
            (!bits.trim().is_empty()).then(|| TypedBits::new(bits, &huffman)).transpose()?;
        let tally = is_counted.then_some(tally);
        Ok(Self { huffman, options, choices, tally, encoded, typed, skipped, unused })
    }

    fn stages(&self) -> Vec<(Stage, u64, u64)> {
        let tree = &self.huffman.tree;
        let decoded = self.decoded();
        let failing_steps = self.typed.as_ref().map_or(0, TypedBits::failing_steps);
        let lengths = [
            (Stage::Count, self.tally.as_ref().map_or(0, |tally| tally.text().len() as u64 + 1)),
            (Stage::Merge, tree.len() as u64),
            (Stage::Codes, tree.leaves().len() as u64),
            (Stage::Encode, self.encoded.len() as u64),
            (Stage::Decode, decoded.bits(decoded.len()) + failing_steps as u64),
            (Stage::Write, tree.len() as u64),
            (Stage::Read, tree.len() as u64),
        ];
        let mut end = 0;
        let placed = lengths.into_iter().filter(|&(_, steps)| steps > 0).map(|(stage, steps)| {
            end += steps;
            (stage, end - steps, steps)
        });
        placed.collect()
    }

    pub fn summary(&self) -> HuffmanSummary {
        let Huffman { tree, frequencies } = &self.huffman;
        HuffmanSummary {
            stages: self.stages(),
            symbols: frequencies.symbols().to_vec(),
            codes: tree.leaves().map(|leaf| tree.code(leaf)).collect(),
            weights: (0..tree.len()).map(|node| self.huffman.weight(node)).collect(),
            merges: (0..tree.len()).filter_map(|node| tree.children(node)).collect(),
            sizes: self.huffman.sizes(),
            message_bits: self.encoded.bits(self.encoded.len()),
            typed_bits: self.typed.as_ref().map(|_| self.decoding(u64::from(u32::MAX)).bits),
            skipped: self.skipped.clone(),
            unused: self.unused.clone(),
            failure: self.typed.as_ref().and_then(|typed| typed.failure.clone()),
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

    /// A tree's weight, scaled to a whole number so that ties are exact.
    pub fn weight(&self, tree: NodeId) -> u64 {
        self.huffman.tree.weight(tree)
    }

    /// The state after `step`, if the lesson is that long.
    pub fn frame(&self, step: u64) -> Option<HuffmanFrame> {
        let (stage, within) = self.locate(step)?;
        let index = within as usize;
        match stage {
            Stage::Count => self.counting(index),
            Stage::Merge => self.merging(index),
            Stage::Codes => self.reading_codes(index),
            Stage::Encode => Some(self.encoding(index)),
            Stage::Decode => Some(self.decoding(within)),
            Stage::Write | Stage::Read => self.serialising(index),
        }
    }

    fn counting(&self, counted: usize) -> Option<HuffmanFrame> {
        let frame = around(&self.encoded, counted.saturating_sub(1));
        let counts = self.tally.as_ref()?.counts(counted);
        Some(HuffmanFrame { node: frame.node.filter(|_| counted > 0), counts, ..frame })
    }

    fn merging(&self, index: usize) -> Option<HuffmanFrame> {
        let mut forest = Forest::new(&self.huffman.frequencies, self.options);
        forest.merge(index / 2, &self.choices).ok()?;
        // The node about to be made, or just made.
        let node = (index > 0).then(|| self.huffman.tree.leaves().len() + (index - 1) / 2);
        Some(HuffmanFrame { node, queue: forest.into_queue(), ..HuffmanFrame::default() })
    }

    fn reading_codes(&self, index: usize) -> Option<HuffmanFrame> {
        let tree = &self.huffman.tree;
        let leaf = tree.preorder().filter(|&node| tree.children(node).is_none()).nth(index)?;
        Some(HuffmanFrame { node: Some(leaf), path: tree.code(leaf), ..HuffmanFrame::default() })
    }

    fn encoding(&self, position: usize) -> HuffmanFrame {
        let frame = around(&self.encoded, position);
        let path = frame.node.map(|leaf| self.huffman.tree.code(leaf)).unwrap_or_default();
        HuffmanFrame { path, bits: self.encoded.bits(position + 1), ..frame }
    }

    fn decoded(&self) -> &Message {
        self.typed.as_ref().map_or(&self.encoded, |typed| &typed.message)
    }

    fn decoding(&self, bit: u64) -> HuffmanFrame {
        let (position, start) = self.decoded().locate(bit);
        let frame = around(self.decoded(), position);
        let rest = self.typed.as_ref().map(|typed| typed.rest.clone()).unwrap_or_default();
        let code = frame.node.map_or_else(|| rest.clone(), |leaf| self.huffman.tree.code(leaf));

        let (mut node, mut path) = (self.huffman.root(), String::new());
        for digit in code.chars().take(((bit - start) as usize).saturating_add(1)) {
            let child = node.and_then(|node| self.huffman.tree.follow(node, digit == '1'));
            if child.is_none() || !matches!(digit, '0' | '1') {
                break;
            }
            node = child;
            path.push(digit);
        }
        HuffmanFrame { node, bits: start + path.len() as u64, path, rest, ..frame }
    }

    fn serialising(&self, index: usize) -> Option<HuffmanFrame> {
        let line = self.huffman.serialize();
        let preorder::ReadNode { position, path, .. } = preorder::read(&line).nth(index)?;
        let Range { start, end } = reach(position);
        let marks = line[start..end.min(line.len())].to_vec();
        let node = self.huffman.tree.preorder().nth(index);
        Some(HuffmanFrame { node, path, position, start, marks, ..HuffmanFrame::default() })
    }
}

impl TypedBits {
    fn new(bits: &str, huffman: &Huffman) -> Result<Self> {
        let mut symbols = Vec::new();
        let failure = huffman.decode_into(bits, &mut symbols).err();
        let message = Message::new(Rc::new(Tally::new(&alphabet::to_text(&symbols)?)), huffman)?;
        let decoded = message.bits(message.len()) as usize;
        let failing = match failure {
            Some(Error::NotABit { position, .. } | Error::NoSuchBranch { position }) => {
                position + 1
            }
            _ => usize::MAX,
        };
        let rest = coding::without_spaces(bits).take(failing).skip(decoded).collect();
        Ok(Self { message, rest, failure })
    }

    /// One step per character of the rest, and one to find that the bits ran out.
    fn failing_steps(&self) -> usize {
        self.rest.chars().count()
            + usize::from(matches!(self.failure, Some(Error::UnfinishedCode { .. })))
    }
}

fn reach(position: usize) -> Range<usize> {
    position.saturating_sub(REACH)..position + REACH
}

/// A frame that shows `message` around `position`, and is about the leaf there.
fn around(message: &Message, position: usize) -> HuffmanFrame {
    let (start, leaves) = (reach(position).start, message.leaves(reach(position)));
    let node = leaves.get(position - start).copied();
    HuffmanFrame { node, position, start, leaves, ..HuffmanFrame::default() }
}

#[cfg(test)]
mod tests;
