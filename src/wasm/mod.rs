//! The JavaScript bindings: the only part of the crate that knows wasm-bindgen.
//!
//! Every argument that a user of the library can choose arrives as a bare `JsValue` and is
//! checked here, so that a bad one is an [`Error`] and never a trap or a silent conversion.

mod arguments;
mod choice;
mod compare;
mod exercise;
mod experiment;
mod explain;
mod file;
mod hash;
mod huffman;
mod lzw;
mod many;
mod options;
mod phrase_lesson;
mod phrases;
mod plain;
mod program;
mod questions;
mod search;
mod sizes;
mod text;

use crate::Error;
use plain::to_js;
use wasm_bindgen::prelude::*;

/// Positions as a typed array: ten million of them are one copy, not ten million calls.
fn positions_to_js(positions: &[usize]) -> Vec<u32> {
    positions.iter().map(|&position| position as u32).collect()
}

/// An `Error` whose `code` and other fields are those of the variant.
impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        js_sys::Object::assign(&thrown, to_js(&error).unchecked_ref()).into()
    }
}
