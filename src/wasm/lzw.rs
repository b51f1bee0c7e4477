//! LZW and its lesson, as JavaScript runs them.

use super::{
    arguments,
    choice::{Choices, variant},
    options::Options,
    text::LoadedText,
    to_js,
};
use crate::{
    Error, LzwAlphabet, LzwOptions, Result, Symbol, Unit,
    compress::lzw::{self, Encoder},
    error::one_of,
    text::check_size,
};
use js_sys::{Array, Uint8Array};
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// The symbols encoded in a few milliseconds.
const SLICE: usize = 1 << 17;

/// An alphabet that goes by a name.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
enum AlphabetName {
    Bytes,
    Ascii,
    Used,
    FirstSeen,
}

/// A text encoded by LZW.
#[derive(Serialize, Tsify)]
struct LzwResult {
    codes: Vec<u32>,
    /// The sum of their widths.
    bits: u64,
    /// The first entries of the dictionary, to give to `unlzw`.
    #[tsify(type = "(string | number)[]")]
    alphabet: Vec<Symbol>,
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
        end_code: given.flag("endCode").unwrap_or(false),
        width: given.integer("width", 1..=32),
    };
    given.finish()?;
    Ok(options)
}

fn text_options(text: &LoadedText, options: &JsValue) -> Result<LzwOptions> {
    let mut given = Options::new(options);
    text.check_unit(&mut given);
    lzw_options(given)
}

/// Encodes a text.
#[wasm_bindgen(js_name = lzwOfText, unchecked_return_type = "LzwResult")]
pub fn lzw_of_text(text: &LoadedText, options: &JsValue) -> Result<JsValue> {
    let crate::Lzw { codes, bits, alphabet } = crate::lzw(&text.0, &text_options(text, options)?)?;
    Ok(to_js(&LzwResult { codes, bits, alphabet }))
}

/// Decodes an array of codes: to a string, or to bytes if the option `unit` says so.
#[wasm_bindgen(js_name = textOfLzw, unchecked_return_type = "string | Uint8Array")]
pub fn text_of_lzw(codes: &JsValue, options: &JsValue) -> Result<JsValue> {
    let mut given = Options::new(options);
    let unit = given.choice("unit").unwrap_or(Unit::Char);
    let options = lzw_options(given)?;

    let refusal =
        Error::BadArgument { argument: "codes", expected: "an array of whole numbers from 0" };
    let list = codes.dyn_ref::<Array>().ok_or(refusal.clone())?;
    check_size(list.length().saturating_sub(1) as usize)?;
    let code = |code: JsValue| arguments::natural(&code, "codes").ok()?.try_into().ok();
    let codes: Vec<u32> = list.iter().map(code).collect::<Option<_>>().ok_or(refusal)?;

    let bytes = crate::unlzw(&codes, &options)?;
    match (unit, str::from_utf8(&bytes)) {
        (Unit::Byte, _) => Ok(Uint8Array::from(bytes.as_slice()).into()),
        (Unit::Char, Ok(string)) => Ok(string.into()),
        (Unit::Char, Err(fault)) => Err(Error::InvalidUtf8 { position: fault.valid_up_to() }),
    }
}

/// An encoding on its way to being a lesson.
#[wasm_bindgen]
pub struct LzwEncoder(Option<Encoder>);

#[wasm_bindgen]
impl LzwEncoder {
    /// Checks the text against the alphabet. Call `advance` until it returns 1.
    #[wasm_bindgen(constructor)]
    pub fn new(text: &LoadedText, options: &JsValue) -> Result<LzwEncoder> {
        Ok(Self(Some(Encoder::new(&text.0, &text_options(text, options)?)?)))
    }

    /// Runs a few milliseconds, and returns the progress.
    pub fn advance(&mut self) -> f64 {
        self.0.as_mut().map_or(1.0, |encoder| encoder.advance(SLICE))
    }

    /// Hands the work over to a lesson, which decodes the typed `codes` if there are some.
    pub fn lesson(&mut self, codes: &JsValue) -> Result<LzwLesson> {
        let encoder = self.0.take().ok_or(Error::Freed)?;
        lzw::LzwLesson::new(encoder, &arguments::string(codes, "codes")?).map(LzwLesson)
    }
}

/// LZW step by step.
#[wasm_bindgen]
pub struct LzwLesson(pub(super) lzw::LzwLesson);

#[wasm_bindgen]
impl LzwLesson {
    /// What does not change from step to step.
    #[wasm_bindgen(unchecked_return_type = "LzwSummary")]
    pub fn summary(&self) -> JsValue {
        to_js(&self.0.summary())
    }

    /// The state after `step`.
    #[wasm_bindgen(unchecked_return_type = "LzwFrame | undefined")]
    pub fn frame(&self, step: usize) -> JsValue {
        to_js(&self.0.frame(step))
    }

    /// The learnt entries from number `start` up to `end`.
    #[wasm_bindgen(unchecked_return_type = "LzwEntry[]")]
    pub fn entries(&self, decoding: bool, start: usize, end: usize) -> JsValue {
        to_js(&self.0.entries(decoding, start..end))
    }
}
