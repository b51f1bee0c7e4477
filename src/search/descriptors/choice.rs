//! The terms in which an algorithm lists its variants.

use crate::search::{AfterMatch, BadCharacter, GoodSuffix, SearchOptions, Stop};
use serde::Serialize;

/// The values that one option may take.
pub(crate) type Choice = &'static [Setting];

/// One option, with a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(untagged)]
pub(crate) enum Setting {
    Stop(Stop),
    AfterMatch(AfterMatch),
    BadCharacter(BadCharacter),
    GoodSuffix(GoodSuffix),
    Galil(bool),
    Verify(bool),
    Overhang(bool),
}

pub(super) const BAD_CHARACTER_PART: Choice = &[
    Setting::BadCharacter(BadCharacter::ExceptLast),
    Setting::BadCharacter(BadCharacter::WholePattern),
    Setting::BadCharacter(BadCharacter::BeforeMismatch),
];

impl Setting {
    pub fn applied_to(self, mut options: SearchOptions) -> SearchOptions {
        match self {
            Self::Stop(value) => options.stop = value,
            Self::AfterMatch(value) => options.after_match = value,
            Self::BadCharacter(value) => options.bad_character = value,
            Self::GoodSuffix(value) => options.good_suffix = value,
            Self::Galil(value) => options.galil = value,
            Self::Verify(value) => options.verify = value,
            Self::Overhang(value) => options.overhang = value,
        }
        options
    }

    /// The option's name in JavaScript.
    pub fn name(self) -> &'static str {
        match self {
            Self::Stop(_) => "stop",
            Self::AfterMatch(_) => "afterMatch",
            Self::BadCharacter(_) => "badCharacter",
            Self::GoodSuffix(_) => "goodSuffix",
            Self::Galil(_) => "galil",
            Self::Verify(_) => "verify",
            Self::Overhang(_) => "overhang",
        }
    }
}
