//! Texts, as JavaScript loads and reads them.

use super::{
    arguments::{self, Content},
    options::Options,
    to_js,
};
use crate::{Error, Result, Text, Unit, limits, text::decode};
use js_sys::JsString;
use wasm_bindgen::prelude::*;

// Reading `length` on each turn would double the time.
#[wasm_bindgen(inline_js = "export function copyCodeUnits(string, from, units) {
    for (let k = 0, n = units.length; k < n; k++) units[k] = string.charCodeAt(from + k);
}")]
extern "C" {
    #[wasm_bindgen(js_name = copyCodeUnits)]
    fn copy_code_units(string: &JsString, from: usize, units: &mut [u16]);
}

/// Most strings, without the detour through UTF-8 that takes most of the time of loading a novel.
fn narrow_text(content: &JsValue) -> Option<Text> {
    let string = content.dyn_ref::<JsString>()?;
    let length = string.length() as usize;
    // The limit is on bytes of UTF-8: at most three for a code unit.
    if length > limits::TEXT_BYTES / 3 {
        return None;
    }
    Text::narrow_from_utf16(length, &|from, units| copy_code_units(string, from, units))
}

/// A text in wasm memory.
#[wasm_bindgen]
pub struct LoadedText(pub(super) Text);

#[wasm_bindgen]
impl LoadedText {
    /// Loads a string, by default as characters, or a `Uint8Array`, by default as bytes.
    #[wasm_bindgen(constructor)]
    pub fn new(content: &JsValue, options: &JsValue) -> Result<LoadedText> {
        let mut options = Options::new(options);
        let unit = options.choice("unit");
        options.finish()?;
        if unit != Some(Unit::Byte)
            && let Some(text) = narrow_text(content)
        {
            return Ok(Self(text));
        }
        Ok(Self(match Content::read(content, "text")? {
            Content::String(string) => Text::new(&string, unit.unwrap_or(Unit::Char))?,
            Content::Bytes(bytes) => Text::from_utf8(&bytes, unit.unwrap_or(Unit::Byte))?,
        }))
    }

    /// Another handle on the same text, to be freed on its own.
    pub fn share(&self) -> LoadedText {
        Self(self.0.clone())
    }

    /// The number of symbols.
    #[wasm_bindgen(getter)]
    pub fn length(&self) -> usize {
        self.0.len()
    }

    /// What one symbol is.
    #[wasm_bindgen(getter, unchecked_return_type = "Unit")]
    pub fn unit(&self) -> JsValue {
        to_js(&self.0.unit())
    }

    /// The symbols from `start` up to `end`.
    #[wasm_bindgen(unchecked_return_type = "(string | number)[]")]
    pub fn slice(&self, start: usize, end: usize) -> JsValue {
        to_js(&self.0.symbols(start..end).collect::<Vec<_>>())
    }
}

impl LoadedText {
    /// Takes the option `unit`, which can only repeat the one this text was loaded in.
    pub(super) fn check_unit(&self, options: &mut Options) {
        if options.choice::<Unit>("unit").is_some_and(|unit| unit != self.0.unit()) {
            let expected = "the unit that the text was prepared in".into();
            options.refuse(Error::BadOption { option: "unit", expected });
        }
    }
}

/// Reads a file's bytes as text, with its line ends and accents as they are.
#[wasm_bindgen(js_name = decodeBytes, unchecked_return_type = "Decoded")]
pub fn decode_bytes(bytes: &JsValue, options: &JsValue) -> Result<JsValue> {
    let mut options = Options::new(options);
    let encoding = options.choice("encoding");
    // Checked here with the others; JavaScript, which has the Unicode tables, applies it.
    options.flag("normalize");
    options.finish()?;
    Ok(to_js(&decode::decode(&arguments::bytes(bytes, "bytes")?, encoding)?))
}
