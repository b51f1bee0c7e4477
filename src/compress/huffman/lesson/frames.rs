//! The state of the lesson after each of its steps.

use super::{HuffmanFrame, HuffmanLesson, Origin, Stage};
use crate::compress::huffman::{Forest, NodeId, message::Message, preorder};
use std::ops::Range;

/// A frame shows this many symbols on each side of the current one: more than a screen holds.
const REACH: usize = 48;

impl HuffmanLesson {
    /// The state after `step`, if the lesson is that long.
    pub fn frame(&self, step: u64) -> Option<HuffmanFrame> {
        let (stage, within) = self.locate(step)?;
        let index = within as usize;
        match stage {
            Stage::Count => self.counting(index),
            Stage::Merge => self.merging(index),
            Stage::Cut => {
                Some(HuffmanFrame { node: self.cut_at(index), ..HuffmanFrame::default() })
            }
            Stage::Given => Some(HuffmanFrame::default()),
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

    pub(super) fn merging(&self, index: usize) -> Option<HuffmanFrame> {
        let Origin::Merged { options, choices } = &self.origin else { return None };
        let mut forest = Forest::new(&self.huffman.frequencies, *options);
        forest.merge(index / 2, choices).ok()?;
        // The node about to be made, or just made.
        let node = (index > 0).then(|| self.huffman.tree.leaves().len() + (index - 1) / 2);
        Some(HuffmanFrame { node, queue: forest.into_queue(), ..HuffmanFrame::default() })
    }

    /// The group that step `index` of the cuts parts in two. Step 0 only sorts the symbols.
    pub(super) fn cut_at(&self, index: usize) -> Option<NodeId> {
        let tree = &self.huffman.tree;
        tree.preorder().filter(|&node| tree.children(node).is_some()).nth(index.checked_sub(1)?)
    }

    fn reading_codes(&self, index: usize) -> Option<HuffmanFrame> {
        let tree = &self.huffman.tree;
        let leaf = tree.preorder().filter(|node| tree.leaves().contains(node)).nth(index)?;
        Some(HuffmanFrame { node: Some(leaf), path: tree.code(leaf), ..HuffmanFrame::default() })
    }

    fn encoding(&self, position: usize) -> HuffmanFrame {
        let frame = around(&self.encoded, position);
        let path = frame.node.map(|leaf| self.huffman.tree.code(leaf)).unwrap_or_default();
        HuffmanFrame { path, bits: self.encoded.bits(position + 1), ..frame }
    }

    pub(super) fn decoded(&self) -> &Message {
        self.typed.as_ref().map_or(&self.encoded, |typed| &typed.message)
    }

    pub(super) fn decoding(&self, bit: u64) -> HuffmanFrame {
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
        let marks = line[start..end.min(line.len())].iter();
        let marks = marks.map(|&mark| self.huffman.label_of(mark)).collect();
        let node = self.huffman.tree.preorder().nth(index);
        Some(HuffmanFrame { node, path, position, start, marks, ..HuffmanFrame::default() })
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
