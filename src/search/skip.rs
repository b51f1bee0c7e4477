//! The fast path of the right-to-left searches. Most windows fail on their last symbol, and then
//! the shift depends on that symbol alone: one table read each.

use super::{leap::Sums, machine::Cursor};
use crate::text::Rank;

pub(super) struct Skips {
    /// The shift for each last symbol, or 0 where the window is left to the loop.
    by: [u8; 256],
    last: usize,
}

impl Skips {
    /// `shift` gives the shift when a rank differs from the pattern's last symbol.
    pub fn new(x: &[Rank], rank_count: usize, shift: &dyn Fn(Rank) -> usize) -> Self {
        let (mut by, last) = ([0; 256], x.len() - 1);
        for (entry, rank) in by.iter_mut().zip(0..rank_count as Rank) {
            *entry = if rank == x[last] { 0 } else { shift(rank).try_into().unwrap_or(0) };
        }
        Self { by, last }
    }

    #[inline(always)]
    pub fn leap(&self, t: &[u8], cursor: &mut Cursor, sums: &mut Sums) {
        let Some(mut rest) = t.get(cursor.window + self.last..) else { return };
        let (length, mut windows) = (rest.len(), 0_u32);
        // What Galil's rule knows is the loop's to forget.
        while cursor.known == 0 && rest.len() > 255 {
            let by = self.by[usize::from(rest[0])];
            if by == 0 {
                break;
            }
            rest = &rest[by.into()..];
            windows += 1;
        }
        cursor.window += length - rest.len();
        sums.add(windows.into(), windows.into());
    }
}
