//! The search for several patterns, as JavaScript runs it.

use super::{
    options::Options,
    positions_to_js,
    search::{pattern_bytes, search_options},
    text::LoadedText,
    to_js,
};
use crate::{
    Error, Result,
    search::many::{ManySearcher, check_pattern_count},
};
use js_sys::Array;
use wasm_bindgen::prelude::*;

/// One pass of Rabin-Karp for several patterns.
#[wasm_bindgen]
pub struct ManySearch(ManySearcher);

#[wasm_bindgen]
impl ManySearch {
    /// Hashes the patterns. Call `advance` until it returns 1.
    #[wasm_bindgen(constructor)]
    pub fn new(text: &LoadedText, patterns: &JsValue, options: &JsValue) -> Result<ManySearch> {
        let refusal = Error::BadArgument { argument: "patterns", expected: "an array" };
        let patterns = patterns.dyn_ref::<Array>().ok_or(refusal)?;
        check_pattern_count(patterns.length() as usize)?;
        let algorithm = Options::new(options).take("algorithm");
        if algorithm.is_some_and(|name| name != "rabin-karp") {
            return Err(Error::bad_choice("algorithm", &["rabin-karp"]));
        }
        let mut pass = ManySearcher::new(&text.0, &search_options(text, options)?)?;
        patterns.iter().try_for_each(|pattern| pass.add(&pattern_bytes(&pattern)?))?;
        Ok(Self(pass))
    }

    /// Runs a few milliseconds, and returns the progress.
    pub fn advance(&mut self) -> Result<f64> {
        self.0.advance()
    }

    /// The counts so far.
    #[wasm_bindgen(unchecked_return_type = "ManyCost")]
    pub fn cost(&self) -> JsValue {
        to_js(&self.0.cost)
    }

    /// The hashes that one search per pattern would have computed.
    #[wasm_bindgen(getter, js_name = separateHashes)]
    pub fn separate_hashes(&self) -> f64 {
        self.0.separate_hashes as f64
    }

    /// Where the occurrences of pattern `number` start.
    pub fn matches(&self, number: usize) -> Vec<u32> {
        positions_to_js(self.0.matches.get(number).map_or(&[], Vec::as_slice))
    }
}
