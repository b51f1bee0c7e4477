//! LZ77: each phrase is the longest copy of something in a window of the text just read, and one
//! more symbol. The copy may overlap what it codes.

use super::phrases::{Cutter, Method, Token, Tokens, mix};
use crate::{
    Error, Result, Symbol, Text,
    text::{Rank, alphabet::bit_width},
};
use std::ops::RangeInclusive;

pub(crate) const WINDOWS: RangeInclusive<u32> = 1..=1 << 20;
pub(crate) const MAX_LENGTHS: RangeInclusive<u32> = 1..=1 << 16;
/// Positions are indexed by their first symbol, by their first two, and so on up to this many.
const INDEXED: usize = 3;
const HASH_BITS: u32 = 14;

/// The conventions of one course.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Lz77Options {
    /// A copy starts at most this many symbols back: by default 4,095, and at most 2^20.
    pub window: u32,
    /// The longest copy: by default 15, and at most 2^16.
    pub max_length: u32,
}

impl Default for Lz77Options {
    fn default() -> Self {
        Self { window: 4095, max_length: 15 }
    }
}

/// A copy and the symbol after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lz77Token {
    /// How far back the copy starts; 0 if there is none.
    pub distance: u32,
    /// How many symbols are copied.
    pub length: u32,
    /// A last token has none if its copy ends the text.
    pub symbol: Option<Symbol>,
}

/// Encodes a text. Of two copies as long, the nearer is taken.
///
/// ```
/// use algotexte::{Lz77Options, Lz77Token, Text, lz77};
///
/// let coded = lz77(&Text::chars("abababa")?, Lz77Options::default())?;
/// assert_eq!(coded.tokens[2], Lz77Token { distance: 2, length: 5, symbol: None });
/// # Ok::<(), algotexte::Error>(())
/// ```
pub fn lz77(text: &Text, options: Lz77Options) -> Result<Tokens<Lz77Token>> {
    let typed = |Token { number, length, symbol }| Lz77Token { distance: number, length, symbol };
    Method::Lz77(options).encode(text, typed)
}

/// Decodes to the bytes of the text: UTF-8, if the symbols are characters.
pub fn unlz77(tokens: &[Lz77Token]) -> Result<Vec<u8>> {
    let token =
        |&Lz77Token { distance, length, symbol }| Token { number: distance, length, symbol };
    Method::Lz77(Lz77Options::default()).decode(tokens.iter().map(token))
}

impl Lz77Options {
    pub(super) fn checked(self) -> Result<Self> {
        if !WINDOWS.contains(&self.window) {
            Err(Error::bad_integer("window", WINDOWS))
        } else if !MAX_LENGTHS.contains(&self.max_length) {
            Err(Error::bad_integer("maxLength", MAX_LENGTHS))
        } else {
            Ok(self)
        }
    }

    /// No distance goes past the start of the text. A token that was typed may go over the limits.
    pub(super) fn copy_bits(self, token: Token, position: usize) -> u32 {
        let farthest = self.window.min(position as u32);
        bit_width(farthest.max(token.number)) + bit_width(self.max_length.max(token.length))
    }
}

/// Where the copy of the token at `position` starts, once `written` symbols are decoded.
pub(super) fn source(token: Token, position: usize, written: u32) -> Result<u32> {
    let distance = token.number;
    let source = written.checked_sub(distance).filter(|_| distance > 0 || token.length == 0);
    source.ok_or(Error::BadDistance { distance, position, written })
}

/// The positions that begin alike, from the latest back. Each is stored plus one: 0 ends a chain.
struct Chains {
    /// By hash of the first symbols.
    latest: Vec<u32>,
    /// By position, in a ring that is longer than the window.
    before: Vec<u32>,
}

impl Chains {
    #[inline(always)]
    fn add(&mut self, position: usize, slot: usize) {
        let place = position & (self.before.len() - 1);
        self.before[place] = std::mem::replace(&mut self.latest[slot], position as u32 + 1);
    }
}

/// The window, indexed so that only the positions that begin like the phrase are tried.
pub(super) struct Window {
    options: Lz77Options,
    /// By the number of symbols hashed, less one.
    chains: [Chains; INDEXED],
    /// The positions before this one are in the chains.
    indexed: usize,
}

/// Where the chain of the one, two or three symbols at `start` begins.
#[inline(always)]
fn slot(start: usize, count: usize, rank: &impl Fn(usize) -> Rank) -> usize {
    let mut hash = mix(0, rank(start));
    if count > 1 {
        hash = mix(hash, rank(start + 1));
    }
    if count > 2 {
        hash = mix(hash, rank(start + 2));
    }
    (hash >> (32 - HASH_BITS)) as usize
}

impl Window {
    pub fn new(text: &Text, options: Lz77Options) -> Self {
        let ring = (text.len().min(options.window as usize) + 1).next_power_of_two();
        let chains = |()| Chains { latest: vec![0; 1 << HASH_BITS], before: vec![0; ring] };
        Self { options, chains: [(); INDEXED].map(chains), indexed: 0 }
    }

    fn slide_to(&mut self, start: usize, length: usize, rank: &impl Fn(usize) -> Rank) {
        let [one, two, three] = &mut self.chains;
        for position in self.indexed..start {
            one.add(position, slot(position, 1, rank));
            if position + 2 <= length {
                two.add(position, slot(position, 2, rank));
            }
            if position + 3 <= length {
                three.add(position, slot(position, 3, rank));
            }
        }
        self.indexed = start;
    }

    /// The distance and the length of the longest copy of `least` to `most` symbols.
    #[inline(always)]
    fn longest(
        &self,
        start: usize,
        least: usize,
        most: usize,
        rank: &impl Fn(usize) -> Rank,
    ) -> Option<[usize; 2]> {
        let Chains { latest, before } = &self.chains[least - 1];
        let edge = start.saturating_sub(self.options.window as usize);
        let (mut best, mut longest) = (None, least - 1);
        let mut link = latest[slot(start, least, rank)] as usize;
        while link > edge && longest < most {
            let source = link - 1;
            // Most sources fail on the symbol that would make them the longest.
            if rank(source + longest) == rank(start + longest) {
                let mut length = 0;
                while length < most && rank(source + length) == rank(start + length) {
                    length += 1;
                }
                if length > longest {
                    (best, longest) = (Some([start - source, length]), length);
                }
            }
            link = before[source & (before.len() - 1)] as usize;
        }
        best
    }

    /// The distance and the length of the copy at `start`, in a text of `length` symbols.
    fn copy(&mut self, start: usize, length: usize, rank: impl Fn(usize) -> Rank) -> [usize; 2] {
        self.slide_to(start, length, &rank);
        let most = (length - start).min(self.options.max_length as usize);
        // When no copy has three symbols, the nearest that has two is the best, and so on.
        for least in (1..most.min(INDEXED) + 1).rev() {
            let most = if least < INDEXED { least } else { most };
            if let Some(copy) = self.longest(start, least, most, &rank) {
                return copy;
            }
        }
        [0, 0]
    }
}

impl Cutter for Window {
    fn cut(&mut self, text: &Text, start: usize) -> Token {
        // Nearly every text is plain bytes, which its own copy of the loops reads with no test.
        let [distance, length] = match text.narrow() {
            Some(ranks) => self.copy(start, ranks.len(), |k| ranks[k].into()),
            None => self.copy(start, text.len(), |k| text.rank(k)),
        };
        Token { number: distance as u32, length: length as u32, symbol: text.get(start + length) }
    }

    fn slowness(&self) -> usize {
        1 + self.options.window as usize / 1024
    }
}
