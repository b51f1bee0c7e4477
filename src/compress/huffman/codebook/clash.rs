//! Why a codebook is not a prefix code, and the bits that show it.
//!
//! The search is Sardinas and Patterson's. Two readings of the same bits start with different
//! codes. One is always ahead by the end of its last code, and the other tries each code that
//! fits. If they ever draw level, the bits read two ways.

use super::Codebook;
use crate::compress::huffman::{Label, NodeId};
use serde::Serialize;

/// A code that begins another, or is the same.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "CodeClash"))]
pub(crate) struct Clash {
    /// The one with the shorter code first.
    #[cfg_attr(feature = "wasm", tsify(type = "(string | number)[]"))]
    pub symbols: Vec<Label>,
    pub codes: Vec<String>,
    /// Bits that read two ways, and both readings. Some codes have none: the bits that follow
    /// always tell, in the end, which code was meant.
    pub bits: String,
    #[cfg_attr(feature = "wasm", tsify(type = "(string | number)[][]"))]
    pub readings: Vec<Vec<Label>>,
}

/// Two readings, of which one has read only `matched` bits of the other's last code, `ahead`.
#[derive(Clone, Copy)]
struct Race {
    ahead: NodeId,
    matched: usize,
    /// The race that this one continues, and the symbol that the reading behind then added.
    from: Option<usize>,
    added: NodeId,
}

pub(super) fn find(book: &Codebook) -> Option<Clash> {
    let Codebook { codes, order, symbols, .. } = book;
    // In dictionary order, a code that begins others is just before one of them.
    let pair = order.windows(2).find(|pair| codes[pair[1]].starts_with(&codes[pair[0]]))?;
    let readings = two_readings(book).map_or(Vec::new(), Vec::from);
    // The readings start with two codes that clash: those are the ones to name.
    let pair = match &readings[..] {
        [first, second] => &[first[0], second[0]],
        _ => pair,
    };
    let labels = |leaves: &[NodeId]| leaves.iter().map(|&leaf| symbols.label(leaf)).collect();
    Some(Clash {
        symbols: labels(pair),
        codes: pair.iter().map(|&leaf| codes[leaf].clone()).collect(),
        bits: readings.iter().take(1).flatten().map(|&leaf| codes[leaf].as_str()).collect(),
        readings: readings.iter().map(|reading| labels(reading)).collect(),
    })
}

/// The symbols whose codes begin with `bits`, the shortest code first if it is `bits` itself.
fn beginning_with<'a>(book: &'a Codebook, bits: &str) -> &'a [NodeId] {
    let after = &book.order[book.order.partition_point(|&leaf| *book.codes[leaf] < *bits)..];
    &after[..after.partition_point(|&leaf| book.codes[leaf].starts_with(bits))]
}

/// Breadth first, so that the readings have few symbols.
fn two_readings(book: &Codebook) -> Option<[Vec<NodeId>; 2]> {
    let codes = &book.codes;
    let mut seen: Vec<_> = codes.iter().map(|code| vec![false; code.len() + 1]).collect();
    let mut races = Vec::new();
    let mut enter = |races: &mut Vec<Race>, race: Race| {
        if !std::mem::replace(&mut seen[race.ahead][race.matched], true) {
            races.push(race);
        }
    };
    for &added in &book.order {
        for &ahead in beginning_with(book, &codes[added]).iter().filter(|&&leaf| leaf != added) {
            enter(&mut races, Race { ahead, matched: codes[added].len(), from: None, added });
        }
    }
    let mut index = 0;
    while let Some(&Race { ahead, matched, .. }) = races.get(index) {
        let (lead, from) = (&codes[ahead][matched..], Some(index));
        if lead.is_empty() {
            return Some(retrace(&races, index));
        }
        for length in 1..=lead.len() {
            let first = beginning_with(book, &lead[..length]).first();
            if let Some(&added) = first.filter(|&&leaf| codes[leaf].len() == length) {
                enter(&mut races, Race { ahead, matched: matched + length, from, added });
            }
        }
        for &added in beginning_with(book, lead).iter().filter(|&&leaf| codes[leaf] != lead) {
            enter(&mut races, Race { ahead: added, matched: lead.len(), from, added });
        }
        index += 1;
    }
    None
}

/// The readings that led to the race `last`. The first starts with the shorter code.
fn retrace(races: &[Race], last: usize) -> [Vec<NodeId>; 2] {
    let history: Vec<usize> = std::iter::successors(Some(last), |&race| races[race].from).collect();
    let (mut readings, mut behind) = ([Vec::new(), Vec::new()], 0);
    for race in history.into_iter().rev().map(|index| races[index]) {
        readings[behind].push(race.added);
        if race.from.is_none() {
            readings[1].push(race.ahead);
        }
        // What is left of a code is shorter than the code, so adding it overtakes.
        behind ^= usize::from(race.added == race.ahead);
    }
    readings
}
