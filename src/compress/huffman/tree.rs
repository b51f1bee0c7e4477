//! A binary tree, built from its leaves up.

use std::ops::Range;

/// A node's index. The leaves come first, then any vacancies, then each merged tree in the order
/// it was made.
#[cfg_attr(feature = "wasm", tsify::declare)]
pub(crate) type NodeId = usize;

#[derive(Clone, Debug)]
struct Node {
    weight: u64,
    parent: Option<NodeId>,
    children: Option<[NodeId; 2]>,
}

#[derive(Clone, Debug)]
pub(super) struct Tree {
    nodes: Vec<Node>,
    leaves: usize,
}

impl Tree {
    /// Leaves that nothing joins yet.
    pub fn new(weights: &[u64]) -> Self {
        let leaf = |&weight| Node { weight, parent: None, children: None };
        Self { nodes: weights.iter().map(leaf).collect(), leaves: weights.len() }
    }

    /// Adds places that no symbol takes, so that every node of an incomplete code has two children.
    pub fn add_vacancies(&mut self, count: usize) -> Range<NodeId> {
        self.nodes.resize(self.leaves + count, Node { weight: 0, parent: None, children: None });
        self.leaves..self.len()
    }

    fn is_vacant(&self, node: NodeId) -> bool {
        node >= self.leaves && self.children(node).is_none()
    }

    /// Changes nothing, unless `node` has children.
    pub fn swap_children(&mut self, node: NodeId) {
        if let Some(Node { children: Some(children), .. }) = self.nodes.get_mut(node) {
            children.reverse();
        }
    }

    /// Puts two trees under a new node.
    pub fn join(&mut self, left: NodeId, right: NodeId) -> NodeId {
        let (parent, weight) = (self.len(), self.weight(left) + self.weight(right));
        self.nodes[left].parent = Some(parent);
        self.nodes[right].parent = Some(parent);
        self.nodes.push(Node { weight, parent: None, children: Some([left, right]) });
        parent
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    pub fn leaves(&self) -> Range<NodeId> {
        0..self.leaves
    }

    pub fn root(&self) -> Option<NodeId> {
        self.len().checked_sub(1)
    }

    pub fn weight(&self, node: NodeId) -> u64 {
        self.nodes[node].weight
    }

    pub fn children(&self, node: NodeId) -> Option<[NodeId; 2]> {
        self.nodes[node].children
    }

    /// Whether each edge goes right, from `node` up to the root.
    fn edges_up(&self, mut node: NodeId) -> impl Iterator<Item = bool> {
        std::iter::from_fn(move || {
            let child = node;
            node = self.nodes[child].parent?;
            self.children(node).map(|[_, right]| right == child)
        })
    }

    /// The path from the root to `leaf`. A lone leaf has no path, and is given the code `0`.
    pub fn code(&self, leaf: NodeId) -> String {
        let edges: Vec<bool> =
            if self.len() == 1 { vec![false] } else { self.edges_up(leaf).collect() };
        edges.iter().rev().map(|&right| if right { '1' } else { '0' }).collect()
    }

    pub fn code_length(&self, leaf: NodeId) -> usize {
        self.edges_up(leaf).count().max(1)
    }

    /// Where one bit leads from `node`. A vacancy is nowhere, and a lone leaf follows only a 0.
    pub fn follow(&self, node: NodeId, right: bool) -> Option<NodeId> {
        match self.children(node) {
            Some(children) => {
                Some(children[usize::from(right)]).filter(|&child| !self.is_vacant(child))
            }
            None => (!right).then_some(node),
        }
    }

    /// Every node, each before its left then its right subtree.
    pub fn preorder(&self) -> impl Iterator<Item = NodeId> {
        self.preorder_from(self.root())
    }

    pub fn preorder_from(&self, root: Option<NodeId>) -> impl Iterator<Item = NodeId> {
        let mut waiting = Vec::from_iter(root);
        std::iter::from_fn(move || {
            let node = waiting.pop()?;
            if let Some([left, right]) = self.children(node) {
                waiting.extend([right, left]);
            }
            Some(node)
        })
    }
}
