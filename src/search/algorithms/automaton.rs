//! The KMP automaton: one transition per symbol of the text, and no comparison.
//!
//! State `q` means that the last `q` symbols read are `x[..q]`, and no longer prefix is. From
//! `q`, the symbol `x[q]` leads to `q + 1`; any other goes where it would from the longest
//! border of `x[..q]`.

use crate::search::{
    machine::{Cursor, Haystack, Machine, Verdict},
    pattern::Pattern,
    step::{Observer, Report, Step},
};
use crate::text::Rank;

/// The full table is kept up to this many cells. 10,000 distinct symbols would need 10^8.
const TABLE_CELLS: usize = 1 << 20;

pub(crate) struct Automaton {
    pub x: Vec<Rank>,
    /// For each state, where its edges lead, other than to 0. The edge to `q` is labelled
    /// `x[q - 1]`, and there are at most `2m` in all.
    edges: Vec<Vec<usize>>,
    /// The same edges, at `rank * (m + 1) + state`. Empty when too large.
    table: Vec<u16>,
}

impl Automaton {
    pub fn new(pattern: &Pattern, report: Report) -> Self {
        let (x, m) = (pattern.ranks.clone(), pattern.len());
        let mut automaton = Self { x, edges: Vec::with_capacity(m + 1), table: Vec::new() };
        let mut border = 0;
        for from in 0..=m {
            let own = pattern.ranks.get(from).copied();
            let mut targets: Vec<usize> = own.map(|_| from + 1).into_iter().collect();
            if from > 0 {
                let inherited = automaton.edges[border].iter();
                targets.extend(inherited.filter(|&&to| Some(automaton.x[to - 1]) != own));
                border = own.map_or(0, |rank| automaton.follow(border, rank));
            }
            targets.iter().for_each(|&to| report(Step::Edge { from, to }));
            automaton.edges.push(targets);
        }
        automaton.tabulate(pattern.rank_count);
        automaton
    }

    fn tabulate(&mut self, rank_count: usize) {
        let states = self.edges.len();
        if rank_count.saturating_mul(states) <= TABLE_CELLS {
            self.table = vec![0; rank_count * states];
            for (from, targets) in self.edges.iter().enumerate() {
                for &to in targets {
                    self.table[self.x[to - 1] as usize * states + from] = to as u16;
                }
            }
        }
    }

    fn follow(&self, from: usize, rank: Rank) -> usize {
        self.edges[from].iter().copied().find(|&to| self.x[to - 1] == rank).unwrap_or(0)
    }
}

/// The automaton has no window: the cursor's is the next position to read.
impl Machine for Automaton {
    #[inline(always)]
    fn needs(&self, cursor: &Cursor) -> usize {
        cursor.window
    }

    #[inline(always)]
    fn examine(&self, t: &impl Haystack, cursor: &mut Cursor, seen: &mut impl Observer) -> Verdict {
        let (position, from, m) = (cursor.window, cursor.known, self.x.len());
        let rank = t.at(position);
        let to = if self.table.is_empty() {
            self.follow(from, rank)
        } else {
            self.table[rank as usize * (m + 1) + from].into()
        };
        seen.see(Step::Transition { position, from, to });
        cursor.known = to;
        Verdict { found: (to == m).then(|| position + 1 - m), by: 1, reason: None }
    }
}
