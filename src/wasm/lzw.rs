//! LZW's options, as JavaScript gives them.

use super::{
    arguments,
    choice::{Choices, variant},
    options::Options,
};
use crate::{Error, LzwAlphabet, LzwOptions, Result, compress::lzw, error::one_of};
use js_sys::Array;
use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// An alphabet that goes by a name.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
enum AlphabetName {
    Bytes,
    Ascii,
    Used,
    FirstSeen,
}

fn alphabet(value: JsValue) -> Result<LzwAlphabet> {
    let option = "alphabet";
    if let Some(list) = value.dyn_ref::<Array>() {
        let symbols: Option<_> = list.iter().map(|symbol| arguments::symbol(&symbol)).collect();
        let expected = "a list of single characters, or of bytes from 0 to 255".into();
        return symbols.map(LzwAlphabet::Symbols).ok_or(Error::BadOption { option, expected });
    }
    let refusal = |Choices(choices)| {
        let expected = one_of(choices) + ", or an array of symbols";
        Error::BadChoice { option, expected, choices }
    };
    Ok(match variant(&value).map_err(refusal)? {
        AlphabetName::Bytes => LzwAlphabet::Bytes,
        AlphabetName::Ascii => LzwAlphabet::Ascii,
        AlphabetName::Used => LzwAlphabet::Used,
        AlphabetName::FirstSeen => LzwAlphabet::FirstSeen,
    })
}

pub(super) fn lzw_options(mut given: Options) -> Result<LzwOptions> {
    let alphabet = given.take("alphabet").map(alphabet);
    let alphabet = alphabet.and_then(|read| read.map_err(|error| given.refuse(error)).ok());
    let options = LzwOptions {
        alphabet: alphabet.unwrap_or_default(),
        first_code: given.integer("firstCode", 0..=lzw::MAX_FIRST_CODE).unwrap_or(0),
        clear_code: given.flag("clearCode").unwrap_or(false),
        end_code: given.flag("endCode").unwrap_or(false),
        width: given.integer("width", 1..=32),
    };
    given.finish()?;
    Ok(options)
}
