//! "Your turn" on a search and on Huffman's merges: what a student is asked before a step is shown,
//! and which answers are right.

use crate::{
    Step, Table, Trace,
    compress::huffman::{HuffmanLesson, NodeId},
};
use serde::Serialize;
use std::collections::BinaryHeap;

/// Besides every right answer, the lightest trees up to this many are offered.
const OFFERED: usize = 10;

/// A number to foretell in a search.
#[derive(Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct SearchQuestion {
    pub asks: SearchTopic,
    pub answer: i64,
}

#[derive(Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) enum SearchTopic {
    /// Where the next window starts.
    Window,
    /// The rolled hash.
    Hash,
    /// The state that the automaton reaches.
    State,
    /// A cell of a table.
    Entry,
}

/// The question that the last of `done` steps answers.
pub(crate) fn search_question(trace: &Trace, done: u64) -> Option<SearchQuestion> {
    let (asks, answer) = match trace.steps(done.checked_sub(1)?, 1).pop()? {
        Step::Shift { window, by, .. } => (SearchTopic::Window, (window + by) as i64),
        // The first hash is not rolled, and its window is not drawn yet.
        Step::Hash { window: 0, .. } => return None,
        Step::Hash { hash, .. } => (SearchTopic::Hash, hash.into()),
        Step::Transition { to, .. } | Step::Edge { to, .. } => (SearchTopic::State, to as i64),
        // This table is only a means to the good-suffix shifts.
        Step::Entry { table: Table::Suffix, .. } => return None,
        Step::Entry { value, .. } => (SearchTopic::Entry, value),
        Step::PatternCompare { .. }
        | Step::Compare { .. }
        | Step::Collision { .. }
        | Step::Match { .. } => return None,
    };
    Some(SearchQuestion { asks, answer })
}

/// Which two trees merge?
#[derive(Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct MergeQuestion {
    /// Which merge, from 0.
    pub merge: usize,
    /// By number: in the queue's order, they would give the answer away.
    pub offered: Vec<NodeId>,
}

/// What two picked trees are worth.
#[derive(Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "verdict", rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) enum MergeVerdict {
    /// No tree is lighter. They merge as left and right.
    Accepted { trees: [NodeId; 2] },
    /// A tree was left that is lighter than the heavier of the two picked.
    Missed { lighter: NodeId, picked: NodeId },
}

/// The merge that `step` begins and the trees that wait, if they leave a choice.
fn open_merge(lesson: &HuffmanLesson, step: u64) -> Option<(usize, Vec<NodeId>)> {
    lesson.merge_begun_at(step).filter(|(_, queue)| queue.len() > 2)
}

/// The question that `step` answers.
pub(crate) fn merge_question(lesson: &HuffmanLesson, step: u64) -> Option<MergeQuestion> {
    let (merge, mut queue) = open_merge(lesson, step)?;
    let right_answers =
        queue.partition_point(|&tree| lesson.weight(tree) <= lesson.weight(queue[1]));
    queue.truncate(right_answers.max(OFFERED));
    Some(MergeQuestion { merge, offered: BinaryHeap::from(queue).into_sorted_vec() })
}

/// Judges an answer to that question, provided that it names two of the trees that wait.
pub(crate) fn judge_merge(
    lesson: &HuffmanLesson,
    step: u64,
    [first, second]: [NodeId; 2],
) -> Option<MergeVerdict> {
    let (_, queue) = open_merge(lesson, step)?;
    if first == second || !queue.contains(&first) || !queue.contains(&second) {
        return None;
    }
    // The lighter goes left. Between equals, the first picked does.
    let is_swapped = lesson.weight(second) < lesson.weight(first);
    let trees @ [_, right] = if is_swapped { [second, first] } else { [first, second] };
    let lightest_left = *queue.iter().find(|tree| !trees.contains(tree))?;
    Some(if lesson.weight(lightest_left) < lesson.weight(right) {
        MergeVerdict::Missed { lighter: lightest_left, picked: right }
    } else {
        MergeVerdict::Accepted { trees }
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Algorithm, HuffmanOptions, SearchOptions, Text, compress::huffman::Source};

    fn answers(text: &str, pattern: &str, algorithm: Algorithm, topic: SearchTopic) -> Vec<i64> {
        let options = SearchOptions { base: 256, modulus: 101, ..SearchOptions::new(algorithm) };
        let trace = Trace::new(&Text::chars(text).unwrap(), pattern, &options).unwrap();
        let questions = (0..=trace.length() + 1).filter_map(|done| search_question(&trace, done));
        questions.filter(|question| question.asks == topic).map(|it| it.answer).collect()
    }

    #[test]
    fn a_search_asks_for_windows_and_for_the_cells_of_its_tables() {
        let horspool =
            |topic| answers("FINDINAHAYSTACKNEEDLE", "NEEDLE", Algorithm::Horspool, topic);
        assert_eq!(horspool(SearchTopic::Entry), [5, 4, 3, 2, 1]);
        assert_eq!(horspool(SearchTopic::Window), [5, 11, 14, 15, 16]);
    }

    #[test]
    fn the_lengths_of_suffixes_are_not_asked_for() {
        let options = SearchOptions::new(Algorithm::BoyerMoore);
        let trace = Trace::new(&Text::chars("abab").unwrap(), "abab", &options).unwrap();
        let is_suffix = |step: &Step| matches!(step, Step::Entry { table: Table::Suffix, .. });
        let before = trace.steps(0, usize::MAX).iter().position(is_suffix).unwrap();
        assert_eq!(search_question(&trace, before as u64 + 1), None);
    }

    #[test]
    fn every_hash_is_asked_for_but_the_first() {
        // Wikipedia's example: "abr" hashes to 4, and "bra" to 30.
        assert_eq!(answers("abrabr", "bra", Algorithm::RabinKarp, SearchTopic::Hash), [30, 16, 4]);
    }

    #[test]
    fn the_automaton_asks_for_states() {
        let states = answers("abbab", "ab", Algorithm::Automaton, SearchTopic::State);
        let (edges, transitions) = states.split_at(states.len() - 5);
        assert!(edges.contains(&1) && edges.contains(&2));
        assert_eq!(transitions, [1, 2, 0, 1, 2]);
    }

    /// The lesson, and the steps that have a question. Leaves are numbered as they first appear.
    fn huffman(text: &str) -> (HuffmanLesson, Vec<u64>) {
        let source = Source::Text(Text::chars(text).unwrap());
        let lesson = HuffmanLesson::new(source, HuffmanOptions::default(), vec![], "").unwrap();
        let steps = (0..1000).filter(|&step| merge_question(&lesson, step).is_some()).collect();
        (lesson, steps)
    }

    #[test]
    fn every_merge_is_asked_for_but_the_last() {
        let (lesson, steps) = huffman("abracadabra");
        // Twelve steps count, one shows the leaves, and each merge takes two.
        assert_eq!(steps, [13, 15, 17]);
        let question = MergeQuestion { merge: 1, offered: vec![0, 1, 2, 5] };
        assert_eq!(merge_question(&lesson, 15), Some(question));
    }

    #[test]
    fn ten_trees_are_offered_and_more_if_they_are_right() {
        for (text, offered) in [("mmmlllaabbccddeeffgghhij", 2..12), ("mmabcdefghijkl", 1..13)] {
            let (lesson, steps) = huffman(text);
            assert!(merge_question(&lesson, steps[0]).unwrap().offered.into_iter().eq(offered));
        }
    }

    #[test]
    fn any_two_lightest_trees_are_accepted() {
        let (lesson, steps) = huffman("aaabbccd");
        let [a, b, c, d] = [0, 1, 2, 3];
        let judge = |picks| judge_merge(&lesson, steps[0], picks);
        assert_eq!(judge([d, b]), Some(MergeVerdict::Accepted { trees: [d, b] }));
        assert_eq!(judge([c, d]), Some(MergeVerdict::Accepted { trees: [d, c] }));
        assert_eq!(judge([b, c]), Some(MergeVerdict::Missed { lighter: d, picked: c }));
        assert_eq!(judge([a, d]), Some(MergeVerdict::Missed { lighter: b, picked: a }));
        assert_eq!((judge([d, d]), judge([d, 99])), (None, None));
        assert_eq!(judge_merge(&lesson, steps[0] + 1, [d, b]), None);
    }
}
