//! Rabin-Karp's fast path: the default hash needs no division.
//!
//! Its modulus is the Mersenne prime 2^31 - 1, so 2^31 counts as 1. A number is then reduced by
//! adding its high bits to its 31 low ones, as one casts out nines by adding up decimal digits.

use super::{FastPath, Totals, for_every_byte};
use crate::search::{
    algorithms::rabin_karp::RabinKarp,
    hash::{Hasher, USUAL},
    machine::{Cursor, Machine},
};

/// Passes the windows whose hash is not the pattern's.
pub(crate) struct MersenneHash {
    /// The algorithm's tables of the same names.
    digit: [u32; 256],
    removal: [u32; 256],
}

impl MersenneHash {
    pub fn new(machine: &RabinKarp) -> Self {
        Self {
            digit: for_every_byte(machine.digit.iter().copied()),
            removal: for_every_byte(machine.removal.iter().copied()),
        }
    }
}

impl FastPath<RabinKarp> for MersenneHash {
    #[inline(always)]
    fn skip(&self, machine: &RabinKarp, t: &[u8], cursor: &mut Cursor, totals: &mut Totals) {
        // The first window has no hash to roll from.
        if machine.hasher != USUAL || cursor.window == 0 || machine.needs(cursor) >= t.len() {
            return;
        }
        let Hasher { base, modulus } = USUAL;
        let (mut hash, target) = (u64::from(cursor.hash), u64::from(machine.target));
        let entering = &t[machine.needs(cursor)..];
        let leaving = &t[cursor.window - 1..][..entering.len()];
        let mut passed = 0;
        while passed < entering.len() {
            let change =
                self.removal[leaving[passed] as usize] + self.digit[entering[passed] as usize];
            let sum = hash * base + u64::from(change);
            // This may be one modulus too large, which the next turn absorbs.
            let next = (sum & modulus) + (sum >> 31);
            if next == target || next == target + modulus {
                break;
            }
            hash = next;
            passed += 1;
        }
        cursor.window += passed;
        cursor.hash = (hash % modulus) as u32;
        totals.add(0, passed as u64);
    }
}
