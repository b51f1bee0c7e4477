//! Everything that can go wrong. A variant's name, in kebab case, is the `code` JavaScript sees.
//! The hidden ones are shaped for the page, and a Rust program should not match on them.

use crate::Symbol;
use serde::Serialize;
use std::ops::RangeInclusive;

/// The result of a function of this crate.
pub type Result<T> = std::result::Result<T, Error>;

/// Why an input was refused. The fields let a page word the message in its own language.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[serde(tag = "code", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "ErrorDetails"))]
#[allow(missing_docs, reason = "each message documents its variant")]
#[non_exhaustive]
pub enum Error {
    #[error("{argument} must be {expected}")]
    BadArgument { argument: &'static str, expected: &'static str },
    #[error("option {option} must be {expected}")]
    BadOption { option: &'static str, expected: String },
    /// To JavaScript, a bad option that also lists what it can be.
    #[error("option {option} must be {expected}")]
    #[serde(rename = "bad-option")]
    #[doc(hidden)]
    BadChoice { option: &'static str, expected: String, choices: &'static [&'static str] },
    /// To JavaScript, a bad option that also gives its bounds.
    #[error("option {option} must be {expected}")]
    #[serde(rename = "bad-option")]
    #[doc(hidden)]
    OutOfRange { option: &'static str, expected: String, least: u32, most: u32 },
    #[error("unknown option {option}")]
    #[doc(hidden)]
    UnknownOption { option: String },
    #[error("this object was freed")]
    #[doc(hidden)]
    Freed,

    #[error("the input has {size} bytes, over the limit of {limit}")]
    TextTooLarge { size: usize, limit: usize },
    #[error("the bytes are not UTF-8 at offset {position}")]
    InvalidUtf8 { position: usize },
    #[error("the string has half a surrogate pair at index {position}")]
    #[doc(hidden)]
    LoneSurrogate { position: usize },
    #[error("the bytes are not text: they look like {format} data")]
    #[doc(hidden)]
    NotText { format: &'static str },
    /// To JavaScript, bytes that are not text, with the program that packed them.
    #[error("the bytes are not text: they are a {archive} file")]
    #[serde(rename = "not-text")]
    #[doc(hidden)]
    PackedText { format: &'static str, archive: &'static str },
    #[error("the bytes are not valid {encoding} at offset {position}")]
    #[doc(hidden)]
    WrongEncoding { encoding: &'static str, position: usize },

    #[error("the pattern is empty")]
    EmptyPattern,
    #[error("the pattern has {length} symbols, over the limit of {limit}")]
    PatternTooLong { length: usize, limit: usize },
    #[error("there are {count} patterns, over the limit of {limit}")]
    TooManyPatterns { count: usize, limit: usize },
    #[error("{symbol} at position {position} of the {input} has no value when digits is {digits}")]
    NotADigit {
        #[cfg_attr(feature = "wasm", tsify(type = "string | number"))]
        symbol: Symbol,
        position: usize,
        input: &'static str,
        digits: &'static str,
    },
    #[error("the text has nothing but white space")]
    #[doc(hidden)]
    BlankText,
    #[error("these options allow too few instructive exercises")]
    #[doc(hidden)]
    NoExercise,

    #[error("the output would be over the limit of {limit} bytes")]
    OutputTooLarge { limit: usize },
    #[error("{symbol} at position {position} is not in the alphabet")]
    NotInAlphabet {
        #[cfg_attr(feature = "wasm", tsify(type = "string | number"))]
        symbol: Symbol,
        position: usize,
    },
    #[error("{symbol} is listed twice")]
    RepeatedSymbol {
        #[cfg_attr(feature = "wasm", tsify(type = "string | number"))]
        symbol: Symbol,
    },

    #[error("line {line} of the table: {problem}: {found}")]
    #[doc(hidden)]
    BadTable { line: usize, problem: &'static str, found: String },
    #[error("{found} has no code")]
    #[doc(hidden)]
    UnknownName { found: String },
    #[error("the weights are too large, or too fine, to be added exactly")]
    WeightsTooLarge,
    #[error("the trees chosen for merge {merge} are not the two lightest")]
    #[doc(hidden)]
    NotLightest { merge: usize },
    #[error("{symbol} at position {position} is not a bit")]
    NotABit {
        #[cfg_attr(feature = "wasm", tsify(type = "string | number"))]
        symbol: Symbol,
        position: usize,
    },
    #[error("the bit at position {position} follows no branch of the tree")]
    NoSuchBranch { position: usize },
    #[error("the bits end inside the code that starts at position {position}")]
    UnfinishedCode { position: usize },

    #[error("a width of {width} bits is too small: the alphabet needs {needed}")]
    WidthTooSmall { width: u32, needed: u32 },
    #[error("code {value} at position {position} is undefined: only {first} to {last} can be read")]
    UndefinedCode { value: u32, position: usize, first: u32, last: u32 },
    #[error("the codes do not end with the end code {value}")]
    MissingEndCode { value: u32 },
    #[error("a code follows the end code, at position {position}")]
    CodeAfterEnd { position: usize },

    #[error("the text is cut into more than {limit} tokens")]
    #[doc(hidden)]
    TooManyTokens { limit: usize },
    #[error("token {position} must have whole numbers from 0, and a symbol like the others'")]
    BadToken { position: usize },
    #[error("token {position} has no symbol, and is not a last one that repeats earlier text")]
    MissingSymbol { position: usize },
    #[error("token {position} has a count of 0")]
    EmptyRun { position: usize },
    #[error("token {position} copies from {distance} symbols back, when {written} are written")]
    BadDistance { distance: u32, position: usize, written: u32 },
    #[error("token {position} names phrase {index}, which is not defined yet")]
    UndefinedPhrase { index: u32, position: usize },

    #[error("the file is neither a .Z nor a .huf file")]
    UnknownFormat,
    /// To JavaScript, an unknown format that has a name.
    #[error("the file is a {archive} file, neither a .Z nor a .huf one")]
    #[serde(rename = "unknown-format")]
    #[doc(hidden)]
    OtherArchive { archive: &'static str },
    #[error("the file is cut short")]
    TruncatedFile,
    #[error("the file is damaged")]
    DamagedFile,
    #[error("the .Z file has codes of at most 9 bits, which programs write in conflicting ways")]
    NineBitFile,
    #[error("the file is in version {version} of the format, and only version 1 is known")]
    NewerVersion { version: u8 },
}

impl Error {
    /// `option` is none of these names.
    pub(crate) fn bad_choice(option: &'static str, choices: &'static [&'static str]) -> Self {
        Self::BadChoice { option, expected: one_of(choices), choices }
    }

    /// `option` is not an integer of this range.
    pub(crate) fn bad_integer(option: &'static str, range: RangeInclusive<u32>) -> Self {
        Self::BadOption { option, expected: an_integer(&range) }
    }

    /// The same, with the bounds that a page words.
    pub(crate) fn out_of_range(option: &'static str, range: RangeInclusive<u32>) -> Self {
        let (expected, (least, most)) = (an_integer(&range), range.into_inner());
        Self::OutOfRange { option, expected, least, most }
    }
}

fn an_integer(range: &RangeInclusive<u32>) -> String {
    format!("an integer from {} to {}", range.start(), range.end())
}

/// A list of names, in English.
pub(crate) fn one_of(choices: &[&str]) -> String {
    match choices {
        [only] => format!("'{only}'"),
        [first, second] => format!("'{first}' or '{second}'"),
        _ => format!("one of '{}'", choices.join("', '")),
    }
}
