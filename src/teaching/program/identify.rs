//! Names the algorithm that a program runs, from what it did on many inputs.

use crate::teaching::explain::{Candidate, Slip, Work, candidates};
use crate::{Algorithm, SearchOptions, Stop, Text, search, search::descriptors::Turn};
use serde::Serialize;

/// One run of the program. Nothing in it is trusted to be in range.
pub(crate) struct Observation {
    pub text: Text,
    pub pattern: Vec<u8>,
    /// For each comparison, a position in the text, then an index in the pattern.
    pub compared: Vec<i32>,
    /// The positions that it returned.
    pub positions: Vec<i32>,
    /// The count that it returned.
    pub claimed: Option<u32>,
    /// Its comparisons of the pattern with itself.
    pub preprocessing: u32,
    /// How many positions of the text it read, and how many entered a calculation.
    pub read: usize,
    pub valued: usize,
    /// Whether it read a position after a later one.
    pub goes_back: bool,
}

/// How closely a program follows an algorithm, from the closest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) enum Likeness {
    /// The same windows, with as many comparisons in each.
    Exact,
    /// So it would be, if it did not make some comparisons twice.
    Repeats,
    /// The same again, but for the windows that overhang the text.
    Ending,
    /// The same windows, compared in another way.
    Windows,
    /// It reads the text in the same way, and compares too little to say more.
    Method,
}

#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Identity {
    pub search: Option<Candidate>,
    pub likeness: Option<Likeness>,
    /// The slip that gives the positions it returns.
    pub numbering: Option<Slip>,
    /// The slip that gives the count it returns.
    pub counting: Option<Slip>,
}

/// Of two algorithms that did the same on every input, the one with fewer options is named.
pub(crate) fn identify(observations: &[Observation], stop: Stop) -> Identity {
    if observations.is_empty() {
        return Identity::default();
    }
    let near = SearchOptions { stop, ..SearchOptions::new(Algorithm::Naive) };
    let all = candidates(&near);
    let (search, likeness) = closest(observations, &all).unzip();
    let counting = search.and_then(|search| counting_slip(observations, search, &all));
    Identity { search, likeness, numbering: numbering_slip(observations, &near), counting }
}

/// Whether what `candidate` does on each input `agrees` with what the program did.
fn holds(
    observations: &[Observation],
    candidate: Candidate,
    agrees: &dyn Fn(&Observation, &Work) -> bool,
) -> bool {
    observations.iter().all(|seen| {
        let work = candidate.perform(&seen.text, &seen.pattern, usize::MAX);
        work.is_ok_and(|work| agrees(seen, &work))
    })
}

fn closest(observations: &[Observation], all: &[Candidate]) -> Option<(Candidate, Likeness)> {
    use Likeness::*;
    for likeness in [Exact, Repeats, Ending, Windows, Method] {
        for &candidate in all {
            let turn = candidate.options.algorithm.descriptor().turn;
            let fits = match (likeness, candidate.slip) {
                (Method, None) => has_method(observations, candidate, turn),
                (Method, _) => false,
                (_, slip) => {
                    matches!(turn, Turn::Window)
                        && slip.is_none_or(Slip::changes_search)
                        && holds(observations, candidate, &|seen, work| {
                            seen.follows(work, likeness)
                        })
                }
            };
            if fits {
                return Some((candidate, likeness));
            }
        }
    }
    None
}

/// A hash is the student's own, and an automaton compares nothing: both are known by their reading.
fn has_method(observations: &[Observation], candidate: Candidate, turn: Turn) -> bool {
    let compares = observations.iter().any(|seen| !seen.compared.is_empty());
    let goes_back = observations.iter().any(|seen| seen.goes_back);
    let covers = |positions: &dyn Fn(&Observation) -> usize| {
        holds(observations, candidate, &|seen, work| {
            // An unverified hash may stop at a collision, before the first occurrence.
            let reported = seen.positions.first().and_then(|&at| usize::try_from(at).ok());
            let first = reported.or(work.matches.first().copied());
            let first = first.filter(|_| candidate.options.stop == Stop::First);
            positions(seen) >= first.map_or(seen.text.len(), |at| at + seen.pattern.len())
        })
    };
    match turn {
        Turn::Window => false,
        Turn::Transition => !compares && !goes_back && covers(&|seen| seen.read),
        Turn::Hash => candidate.options.verify == compares && covers(&|seen| seen.valued),
    }
}

fn numbering_slip(observations: &[Observation], options: &SearchOptions) -> Option<Slip> {
    let is_offset_by = |offset: &dyn Fn(&Observation) -> usize| {
        observations.iter().all(|seen| {
            search(&seen.text, &seen.pattern, options).is_ok_and(|right| {
                let moved = right.matches.iter().map(|&start| (start + offset(seen)) as i32);
                moved.eq(seen.positions.iter().copied())
            })
        })
    };
    if is_offset_by(&|_| 1) {
        return Some(Slip::NumberedFromOne);
    }
    is_offset_by(&|seen| seen.pattern.len() - 1).then_some(Slip::NumberedByLastSymbol)
}

fn counting_slip(observations: &[Observation], run: Candidate, all: &[Candidate]) -> Option<Slip> {
    let claims =
        |seen: &Observation, count: u64| seen.claimed.is_none_or(|own| count == u64::from(own));
    let made = |seen: &Observation| seen.compared.len() as u64 / 2;
    if observations.iter().all(|seen| claims(seen, made(seen))) {
        return None;
    }
    if observations.iter().all(|seen| claims(seen, made(seen) + u64::from(seen.preprocessing))) {
        return Some(Slip::PreprocessingIncluded);
    }
    let gives_claims = |other: &&Candidate| {
        other.options == run.options
            && other.slip.is_some()
            && holds(observations, **other, &|seen, work| claims(seen, work.count))
    };
    all.iter().find(gives_claims)?.slip
}

impl Observation {
    fn follows(&self, work: &Work, likeness: Likeness) -> bool {
        let last_window = self.text.len() as i64 - self.pattern.len() as i64;
        let matters = |&(window, comparisons): &(i64, usize)| {
            let may_overhang = matches!(likeness, Likeness::Exact | Likeness::Repeats);
            comparisons > 0 && (may_overhang || window <= last_window)
        };
        let mut own = self.rows(likeness != Likeness::Exact).into_iter().filter(matters);
        for row in &work.rows {
            let row = (row.window as i64, row.comparisons);
            let agrees = |(window, comparisons)| {
                window == row.0 && (comparisons == row.1 || likeness == Likeness::Windows)
            };
            if matters(&row) && !own.next().is_some_and(agrees) {
                return false;
            }
        }
        own.next().is_none()
    }

    /// Each window in turn, with its number of comparisons.
    fn rows(&self, ignores_repeats: bool) -> Vec<(i64, usize)> {
        let (mut rows, mut indices) = (Vec::<(i64, usize)>::new(), Vec::new());
        for &[position, index] in self.compared.as_chunks().0 {
            let window = i64::from(position) - i64::from(index);
            match rows.last_mut() {
                Some((last, count)) if *last == window => {
                    *count += usize::from(!(ignores_repeats && indices.contains(&index)));
                }
                _ => {
                    rows.push((window, 1));
                    indices.clear();
                }
            }
            indices.push(index);
        }
        rows
    }
}
