//! "Your turn" on a tree that is not merged: where a group is cut, and what some bits decode to.

use crate::compress::huffman::{HuffmanLesson, NodeId};
use serde::Serialize;

/// A larger group is not added up in one's head.
const LARGEST_GROUP: usize = 32;

/// A cut that is not Shannon and Fano's.
#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct MissedCut {
    /// The sums of the two parts and their difference, for the cut picked and for the right one.
    pub picked: [f64; 3],
    pub best: [f64; 3],
    /// The last leaf of the right first part.
    pub last: NodeId,
    /// Whether the cut picked is as good, and only its first part too short.
    pub tied: bool,
}

/// The leaves of the group that `step` cuts, if they leave a choice.
pub(crate) fn cut_question(lesson: &HuffmanLesson, step: u64) -> Option<Vec<NodeId>> {
    let (group, _) = lesson.cut_made_at(step)?;
    (3..=LARGEST_GROUP).contains(&group.len()).then_some(group)
}

/// What is wrong with ending the first part at the leaf `last`, if anything is.
pub(crate) fn judge_cut(lesson: &HuffmanLesson, step: u64, last: NodeId) -> Option<MissedCut> {
    let (group, cut) = lesson.cut_made_at(step)?;
    let sum = |part: &[NodeId]| part.iter().map(|&leaf| lesson.weight(leaf)).sum::<u64>();
    let sums = |cut| {
        let (first, second) = (sum(&group[..cut]), sum(&group[cut..]));
        [first, second, first.abs_diff(second)]
    };
    let picked = sums(group.iter().position(|&leaf| leaf == last).map_or(0, |place| place + 1));
    let best = sums(cut);
    let shown = |sums: [u64; 3]| sums.map(|sum| lesson.code().unscaled(sum));
    (picked != best).then(|| MissedCut {
        picked: shown(picked),
        best: shown(best),
        last: group[cut - 1],
        tied: picked[2] == best[2],
    })
}

/// A leaf that the bits do not lead to.
#[derive(Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct MissedSymbol {
    /// The one they do lead to.
    pub reached: NodeId,
}

/// What is wrong with answering that `step` decodes `leaf`, if anything is.
pub(crate) fn judge_symbol(
    lesson: &HuffmanLesson,
    step: u64,
    leaf: NodeId,
) -> Option<MissedSymbol> {
    let reached = lesson.leaf_decoded_at(step)?;
    (reached != leaf).then_some(MissedSymbol { reached })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        HuffmanOptions, Text,
        compress::huffman::{Codebook, Source, Table},
    };

    fn cuts(table: &str) -> HuffmanLesson {
        let source = Source::Table(Table::parse(table).unwrap(), None);
        HuffmanLesson::shannon_fano(source, HuffmanOptions::default(), "").unwrap()
    }

    #[test]
    fn groups_of_three_or_more_are_asked_about() {
        let lesson = cuts("a 15, b 7, c 6, d 6, e 5");
        let asked: Vec<_> = (0..99).filter_map(|step| cut_question(&lesson, step)).collect();
        assert_eq!(asked, [vec![0, 1, 2, 3, 4], vec![2, 3, 4]]);
        assert_eq!(judge_cut(&lesson, 1, 1), None);
        let (picked, best) = ([15.0, 24.0, 9.0], [22.0, 17.0, 5.0]);
        assert_eq!(
            judge_cut(&lesson, 1, 0),
            Some(MissedCut { picked, best, last: 1, tied: false })
        );
    }

    #[test]
    fn of_two_equal_cuts_the_earlier_is_said_to_be_tied() {
        let lesson = cuts("a 1, b 1, c 1");
        assert!(judge_cut(&lesson, 1, 0).unwrap().tied);
        assert_eq!(judge_cut(&lesson, 1, 1), None);
    }

    #[test]
    fn a_given_code_asks_for_each_decoded_symbol() {
        let code = Codebook::parse("a 0, b 10, c 11").unwrap().into_prefix_code().unwrap();
        let source = Source::Text(Text::chars("").unwrap());
        let lesson = HuffmanLesson::given(&code, source, "11 0 10 1").unwrap();
        let missed = (0..99).filter_map(|step| judge_symbol(&lesson, step, 0));
        assert!(missed.map(|missed| missed.reached).eq([2, 1]));
    }
}
