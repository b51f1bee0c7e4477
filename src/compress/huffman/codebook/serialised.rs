//! A tree as a student types it: `#` for a node, `*` then the symbol for a leaf, in preorder.

use super::LONGEST_CODE;
use crate::{
    Result,
    compress::huffman::table::{Entry, fault},
};

pub(super) fn is_tree(source: &str) -> bool {
    let source = source.trim();
    let is_lone_leaf = source.chars().count() <= 2;
    source.trim_start_matches(['#', ' ']).starts_with('*')
        && (source.starts_with('#') || is_lone_leaf)
        || source.chars().all(|mark| mark == '#')
}

/// Each leaf with its path. A symbol is whatever follows a `*`, and runs on to the next mark.
pub(super) fn read(source: &str) -> Result<Vec<Entry>> {
    let (mut rest, mut entries) = (source.trim_start(), Vec::new());
    // The places still to fill; the last is the next.
    let mut holes = vec![String::new()];
    while let Some(path) = holes.pop() {
        if path.len() > LONGEST_CODE {
            return Err(fault(1, "long-code", &path));
        }
        if let Some(after) = rest.strip_prefix('#') {
            holes.extend([path.clone() + "1", path + "0"]);
            rest = after.trim_start();
            continue;
        }
        let Some(leaf) = rest.strip_prefix('*').filter(|leaf| !leaf.is_empty()) else {
            let is_over = matches!(rest, "" | "*");
            return Err(if is_over {
                fault(1, "short-tree", &path)
            } else {
                fault(1, "no-mark", rest)
            });
        };
        let first = leaf.chars().next().map_or(0, char::len_utf8);
        let end = leaf[first..].find(['#', '*']).map_or(leaf.len(), |at| first + at);
        let name = &leaf[..first + leaf[first..end].trim_end().len()];
        entries.push(Entry::new(1, name, if path.is_empty() { "0" } else { &path }));
        rest = &leaf[end..];
    }
    if rest.is_empty() { Ok(entries) } else { Err(fault(1, "long-tree", rest.trim_end())) }
}
