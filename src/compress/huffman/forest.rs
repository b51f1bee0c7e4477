//! Huffman's algorithm itself: a priority queue of trees, merged two by two.

use super::{Frequencies, HuffmanOptions, Lighter, NodeId, Ties, Tree};
use crate::{Error, Result};
use std::{cmp::Reverse, collections::BinaryHeap};

/// A student's own pick for one merge, which may break a tie differently from the options.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Choice {
    /// Which merge, from 0.
    pub merge: usize,
    /// In the order they are taken.
    pub trees: [NodeId; 2],
}

/// A tree in the queue. The derived order is the queue's: by weight, then by precedence.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Waiting {
    weight: u64,
    precedence: isize,
    root: NodeId,
}

pub(super) struct Forest {
    tree: Tree,
    queue: BinaryHeap<Reverse<Waiting>>,
    options: HuffmanOptions,
}

impl Forest {
    /// One leaf per symbol.
    pub fn new(frequencies: &Frequencies, options: HuffmanOptions) -> Self {
        let tree = Tree::new(frequencies.counts());
        let mut forest = Self { tree, queue: BinaryHeap::new(), options };
        for (leaf, place) in frequencies.places(options.leaf_order) {
            forest.insert(leaf, place as isize);
        }
        forest
    }

    /// Merges `count` times, or until one tree is left.
    pub fn merge(&mut self, count: usize, choices: &[Choice]) -> Result<()> {
        for merge in 0..count.min(self.queue.len().saturating_sub(1)) {
            let [first, second] = match choices.iter().find(|choice| choice.merge == merge) {
                Some(&choice) => self.take_chosen(choice)?,
                None => [self.take_lightest(), self.take_lightest()],
            };
            let parent = match self.options.lighter {
                Lighter::Left => self.tree.join(first, second),
                Lighter::Right => self.tree.join(second, first),
            };
            // A new node's number is above every precedence so far, and its opposite below.
            match self.options.ties {
                Ties::MergedLast => self.insert(parent, parent as isize),
                Ties::MergedFirst => self.insert(parent, -(parent as isize)),
                Ties::BeforeLeaves => self.insert(parent, isize::MIN + parent as isize),
            }
        }
        Ok(())
    }

    fn insert(&mut self, root: NodeId, precedence: isize) {
        self.queue.push(Reverse(Waiting { weight: self.tree.weight(root), precedence, root }));
    }

    fn take_lightest(&mut self) -> NodeId {
        self.queue.pop().expect("callers count the trees").0.root
    }

    /// Takes the chosen trees, provided that each is as light as any other when it is taken.
    fn take_chosen(&mut self, Choice { merge, trees }: Choice) -> Result<[NodeId; 2]> {
        for chosen in trees {
            let lightest = self.queue.peek().map(|first| first.0.weight);
            let before = self.queue.len();
            self.queue.retain(|tree| tree.0.root != chosen || Some(tree.0.weight) != lightest);
            if self.queue.len() == before {
                return Err(Error::NotLightest { merge });
            }
        }
        Ok(trees)
    }

    /// The roots, in the order they would leave the queue.
    pub fn into_queue(mut self) -> Vec<NodeId> {
        (0..self.queue.len()).map(|_| self.take_lightest()).collect()
    }

    pub fn into_tree(self) -> Tree {
        self.tree
    }
}
