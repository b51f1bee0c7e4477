//! Checks on the arguments that JavaScript passes.

use crate::{
    Error, Result, Symbol, limits,
    text::{check_size, check_size_within},
};
use js_sys::{JsString, RegExp, Uint8Array};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(extends = JsString)]
    type CheckedString;
    /// Fails in Chrome 109 and Firefox 115, which lack it.
    #[wasm_bindgen(method, catch, js_name = isWellFormed)]
    fn is_well_formed(this: &CheckedString) -> std::result::Result<bool, JsValue>;

    type TextEncoder;
    #[wasm_bindgen(constructor)]
    fn new() -> TextEncoder;
    #[wasm_bindgen(method)]
    fn encode(this: &TextEncoder, string: &CheckedString) -> JsValue;
}

/// A string or a `Uint8Array`, copied into wasm memory once it is known to be within the limit.
pub(super) enum Content {
    String(String),
    Bytes(Vec<u8>),
}

impl Content {
    pub fn read(value: &JsValue, argument: &'static str) -> Result<Self> {
        if value.is_string() {
            return string(value, argument).map(Self::String);
        }
        let expected = "a string or a Uint8Array";
        bytes(value, argument).map(Self::Bytes).map_err(|error| match error {
            Error::BadArgument { .. } => Error::BadArgument { argument, expected },
            other => other,
        })
    }

    pub fn into_bytes(self) -> Vec<u8> {
        match self {
            Self::String(string) => string.into_bytes(),
            Self::Bytes(bytes) => bytes,
        }
    }
}

pub(super) fn string(value: &JsValue, argument: &'static str) -> Result<String> {
    let refusal = Error::BadArgument { argument, expected: "a string" };
    let string: &CheckedString = value.dyn_ref::<JsString>().ok_or(refusal)?.unchecked_ref();
    check_size(string.length() as usize)?;
    // The conversion to UTF-8 would put U+FFFD in place of half a pair, and say nothing.
    if !string.is_well_formed().unwrap_or(false) {
        let lone_surrogate = RegExp::new(r"\p{Cs}", "u");
        if let Ok(position) = usize::try_from(string.search(&lone_surrogate)) {
            return Err(Error::LoneSurrogate { position });
        }
    }
    // `as_string` would reserve three bytes a character, and before the size is known.
    let utf8 = bytes(&TextEncoder::new().encode(string), argument)?;
    Ok(String::from_utf8(utf8).unwrap_or_default())
}

pub(super) fn bytes(value: &JsValue, argument: &'static str) -> Result<Vec<u8>> {
    bytes_within(value, argument, limits::TEXT_BYTES)
}

pub(super) fn bytes_within(
    value: &JsValue,
    argument: &'static str,
    limit: usize,
) -> Result<Vec<u8>> {
    let refusal = Error::BadArgument { argument, expected: "a Uint8Array" };
    let array = value.dyn_ref::<Uint8Array>().ok_or(refusal)?;
    check_size_within(array.length() as usize, limit)?;
    // An array whose buffer was transferred away is empty, and cannot be copied from.
    Ok(if array.length() == 0 { Vec::new() } else { array.to_vec() })
}

/// A string of one character, or a byte as a number.
pub(super) fn symbol(value: &JsValue) -> Option<Symbol> {
    match string(value, "symbol") {
        Ok(string) => string.parse().ok().map(Symbol::Char),
        Err(_) => natural(value, "symbol").ok()?.try_into().ok().map(Symbol::Byte),
    }
}

/// A whole number from 0. `Infinity` is the largest.
pub(super) fn natural(value: &JsValue, argument: &'static str) -> Result<u64> {
    let whole = value.as_f64().filter(|&number| number >= 0.0 && number.floor() == number);
    let refusal = Error::BadArgument { argument, expected: "a whole number from 0" };
    whole.map(|number| number as u64).ok_or(refusal)
}
