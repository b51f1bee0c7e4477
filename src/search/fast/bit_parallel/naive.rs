//! The naive search: 64 windows test `x[0]` together, then those still equal test `x[1]`, and so on.

use super::{
    ALL, BLOCK, BitParallel, DEPTH, NONE, Positions, before_first, begins_well, count, positions_of,
};
use crate::search::{
    algorithms::naive::Naive,
    fast::{FastPath, Totals},
    machine::Cursor,
};
use crate::text::Rank;

impl FastPath<Naive> for BitParallel {
    #[inline(always)]
    fn skip(&self, Naive { x, .. }: &Naive, t: &[u8], cursor: &mut Cursor, totals: &mut Totals) {
        let takes_matches = totals.takes_matches(x);
        if !takes_matches && begins_well(t, x, cursor) {
            return;
        }
        let mut windows = ALL;
        while let Some(covered) = t.get(cursor.window..cursor.window + BLOCK + x.len() - 1) {
            let (still_equal, comparisons) = compare(windows, x, covered);
            if still_equal != NONE && !takes_matches {
                // Count the block again, up to the window that is left to the loop.
                windows = before_first(still_equal);
                continue;
            }
            totals.add(comparisons, count(windows));
            totals.add_matches(cursor.window, still_equal, 0);
            cursor.window += count(windows) as usize;
            if windows != ALL {
                break;
            }
        }
    }
}

/// Compares `windows` with up to `DEPTH` symbols of `x`. Returns those in which nothing differs,
/// and the number of comparisons.
#[inline(always)]
fn compare(windows: Positions, x: &[Rank], covered: &[u8]) -> (Positions, u64) {
    let (mut still_equal, mut comparisons) = (windows, 0);
    for j in 0..x.len().min(DEPTH) {
        // What each window has under `x[j]`.
        let Some(symbols) = covered[j..].first_chunk() else { break };
        comparisons += count(still_equal);
        still_equal &= positions_of(x[j], symbols);
        if still_equal == NONE {
            break;
        }
    }
    (still_equal, comparisons)
}
