//! Every way to search that a student may have followed. The descriptors list the variants.

use super::Slip;
use crate::search::descriptors::{Choice, Setting, Turn};
use crate::{AfterMatch, Algorithm, SearchOptions, Stop};
use serde::{Serialize, Serializer, ser::SerializeStruct};

const STOP: Choice = &[Setting::Stop(Stop::All), Setting::Stop(Stop::First)];

/// A rule, perhaps followed with a slip.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Candidate {
    /// The rule, ready for [`search`](crate::search).
    #[serde(serialize_with = "own_options")]
    #[cfg_attr(feature = "wasm", tsify(type = "{ algorithm: Algorithm, stop: Stop }"))]
    pub options: SearchOptions,
    /// How it was departed from.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub slip: Option<Slip>,
}

/// Every variant, the nearest to `near` first; then each again, with each slip that it allows.
pub(crate) fn candidates(near: &SearchOptions) -> Vec<Candidate> {
    let mut all: Vec<Candidate> = Vec::new();
    for &algorithm in Algorithm::ALL {
        for options in variants(SearchOptions { algorithm, ..*near }) {
            let own = distance(&options, near);
            let place = all.partition_point(|other| distance(&other.options, near) <= own);
            all.insert(place, Candidate { options, slip: None });
        }
    }
    for variant in 0..all.len() {
        let options = all[variant].options;
        for slip in Slip::ALL {
            if allows(&options, slip) {
                all.push(Candidate { options, slip: Some(slip) });
            }
        }
    }
    all
}

fn choices(options: &SearchOptions) -> impl Iterator<Item = Choice> {
    [STOP].into_iter().chain(options.algorithm.descriptor().choices.iter().copied())
}

/// `options` with each combination of its algorithm's choices.
fn variants(options: SearchOptions) -> Vec<SearchOptions> {
    let mut all = vec![options];
    for choice in choices(&options) {
        for partial in std::mem::take(&mut all) {
            for setting in choice {
                all.push(setting.applied_to(partial));
            }
        }
    }
    all
}

/// The value of `choice` that is in force. One that the algorithm lacks acts as its first.
fn in_force(choice: Choice, options: &SearchOptions) -> Setting {
    *choice.iter().find(|setting| setting.applied_to(*options) == *options).unwrap_or(&choice[0])
}

/// Compared in order: another algorithm, the options to change, how far apart the two are taught.
fn distance(options: &SearchOptions, near: &SearchOptions) -> (bool, usize, usize) {
    let changed = choices(options).filter(|c| in_force(c, options) != in_force(c, near)).count();
    let apart = (options.algorithm as usize).abs_diff(near.algorithm as usize);
    (apart > 0, changed, apart)
}

/// Whether `slip` has a meaning under `options`.
fn allows(options: &SearchOptions, slip: Slip) -> bool {
    let descriptor = options.algorithm.descriptor();
    let tables = (descriptor.blank_tables)(options, 1);
    let has = |setting| choices(options).any(|choice| in_force(choice, options) == setting);
    let overhangs = tables.fallback.is_some() || has(Setting::Overhang(true));
    match slip {
        _ if matches!(descriptor.turn, Turn::Transition) => false,
        Slip::NeverLeftEarly => !overhangs && !has(Setting::Galil(true)),
        Slip::LastWindowForgotten => !overhangs,
        Slip::FirstPosition => {
            (tables.shift.is_some() || tables.last_position.is_some()) && !has(Setting::Galil(true))
        }
        // The jump takes the place of whatever the rule does after a match.
        Slip::JumpAfterMatch => {
            options.stop == Stop::All
                && !has(Setting::Galil(true))
                && !has(Setting::AfterMatch(AfterMatch::Table))
                && !has(Setting::AfterMatch(AfterMatch::NextSymbol))
        }
        _ => true,
    }
}

/// Only the options that bear on the algorithm, under their names in JavaScript.
fn own_options<S: Serializer>(options: &SearchOptions, serializer: S) -> Result<S::Ok, S::Error> {
    let mut fields = serializer.serialize_struct("SearchOptions", 2)?;
    fields.serialize_field("algorithm", &options.algorithm)?;
    for choice in choices(options) {
        let setting = in_force(choice, options);
        fields.serialize_field(setting.name(), &setting)?;
    }
    if matches!(options.algorithm.descriptor().turn, Turn::Hash) {
        fields.serialize_field("base", &options.base)?;
        fields.serialize_field("modulus", &options.modulus)?;
        fields.serialize_field("digits", &options.digits)?;
    }
    fields.end()
}
