//! A student's answer, as JavaScript has it explained.

use super::{
    arguments::natural,
    choice::variant,
    lzw::lzw_options,
    options::Options,
    search::{pattern_bytes, search_options},
    text::LoadedText,
    to_js,
};
use crate::teaching::explain::{
    Explainer, codes,
    parting::{SideBySide, Theirs},
    table,
};
use crate::{Answer, Candidate, Error, Result};
use js_sys::Array;
use wasm_bindgen::prelude::*;

fn read_windows(list: &JsValue) -> Result<Vec<usize>> {
    let expected = "an array of whole numbers from 0";
    let refusal = || Error::BadArgument { argument: "windows", expected };
    let mut windows = Vec::new();
    for window in list.dyn_ref::<Array>().ok_or_else(refusal)?.iter() {
        let window = natural(&window, "windows").map_err(|_| refusal())?;
        windows.push(window.try_into().unwrap_or(usize::MAX));
    }
    Ok(windows)
}

fn read_answer(answer: &JsValue) -> Result<Answer> {
    // Anything but an object is an empty answer, which the core refuses in its own words.
    if !answer.is_object() || Array::is_array(answer) {
        return Ok(Answer::default());
    }
    let mut given = Options::new(answer);
    let (comparisons, windows) = (given.take("comparisons"), given.take("windows"));
    given.finish()?;
    Ok(Answer {
        comparisons: comparisons.map(|count| natural(&count, "comparisons")).transpose()?,
        windows: windows.as_ref().map(read_windows).transpose()?,
    })
}

/// The search for what gives an answer.
#[wasm_bindgen]
pub struct Explaining(Explainer);

#[wasm_bindgen]
impl Explaining {
    /// Call `advance` until it returns 1.
    #[wasm_bindgen(constructor)]
    pub fn new(
        text: &LoadedText,
        pattern: &JsValue,
        answer: &JsValue,
        options: &JsValue,
        with_slips: bool,
    ) -> Result<Explaining> {
        let (pattern, options) = (pattern_bytes(pattern)?, search_options(text, options)?);
        let mut explainer = Explainer::new(&text.0, &pattern, read_answer(answer)?, &options)?;
        if !with_slips {
            explainer.leave_out_slips();
        }
        Ok(Self(explainer))
    }

    /// Runs a few milliseconds, and returns the progress.
    pub fn advance(&mut self) -> f64 {
        self.0.advance()
    }

    /// What gives the answer, the nearest first.
    #[wasm_bindgen(unchecked_return_type = "Fit[]")]
    pub fn fits(&self) -> JsValue {
        to_js(&self.0.fits)
    }
}

/// The search for where a student leaves the rule.
#[wasm_bindgen]
pub struct PartingSearch(SideBySide);

#[wasm_bindgen]
impl PartingSearch {
    /// `theirs` is an array of windows, or the options that `slip` departs from.
    #[wasm_bindgen(constructor)]
    pub fn new(
        text: &LoadedText,
        pattern: &JsValue,
        options: &JsValue,
        theirs: &JsValue,
        slip: &JsValue,
        by_count: bool,
    ) -> Result<PartingSearch> {
        let theirs = if Array::is_array(theirs) {
            Theirs::Windows(read_windows(theirs)?)
        } else {
            let options = search_options(text, theirs)?;
            Theirs::Candidate(Candidate { options, slip: variant(slip).ok() })
        };
        let (pattern, options) = (pattern_bytes(pattern)?, search_options(text, options)?);
        Ok(Self(SideBySide::new(&text.0, &pattern, &options, theirs, by_count)?))
    }

    /// Runs a few milliseconds, and returns the progress.
    pub fn advance(&mut self) -> f64 {
        self.0.advance()
    }

    /// What was found.
    #[wasm_bindgen(unchecked_return_type = "Parting")]
    pub fn parting(&self) -> JsValue {
        to_js(&self.0.parting)
    }
}

/// Sets a typed table against every form of table for `pattern`. `keys` may be empty.
#[wasm_bindgen(js_name = readTable, unchecked_return_type = "TableReading[]")]
pub fn read_table(pattern: &LoadedText, keys: &[i32], values: &[i32]) -> Result<JsValue> {
    Ok(to_js(&table::read_table(&pattern.0, keys, values)?))
}

/// Sets typed LZW codes against the numbering that is nearest to them.
#[wasm_bindgen(js_name = readLzwCodes, unchecked_return_type = "CodesReading")]
pub fn read_lzw_codes(text: &LoadedText, typed: &[u32], options: &JsValue) -> Result<JsValue> {
    Ok(to_js(&codes::read_codes(&text.0, &lzw_options(Options::new(options))?, typed)?))
}
