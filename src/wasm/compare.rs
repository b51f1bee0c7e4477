//! What the page needs to set the algorithms side by side.

use super::{
    search::{SearchPass, pattern_bytes, search_options},
    text::LoadedText,
    to_js,
};
use crate::{Result, experiment::extremes::extreme_input, search::trace::heat::HeatMapper};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl SearchPass {
    /// The mean length of the shifts, if there was one.
    #[wasm_bindgen(getter, js_name = meanShift)]
    pub fn mean_shift(&self) -> Option<f64> {
        self.0.mean_shift()
    }

    /// Rabin-Karp's hashes or the automaton's transitions.
    #[wasm_bindgen(getter)]
    pub fn updates(&self) -> f64 {
        self.0.cost().updates() as f64
    }
}

/// A search that tallies what it reads.
#[wasm_bindgen]
pub struct HeatSearch(HeatMapper);

#[wasm_bindgen]
impl HeatSearch {
    /// With at most `bins` bins. Call `advance` until it returns 1.
    #[wasm_bindgen(constructor)]
    pub fn new(
        text: &LoadedText,
        pattern: &JsValue,
        options: &JsValue,
        bins: usize,
    ) -> Result<HeatSearch> {
        let options = search_options(text, options)?;
        Ok(Self(HeatMapper::new(&text.0, &pattern_bytes(pattern)?, &options, bins)?))
    }

    /// Runs a few milliseconds, and returns the progress.
    pub fn advance(&mut self) -> f64 {
        self.0.advance()
    }

    /// The tallies so far.
    #[wasm_bindgen(unchecked_return_type = "Heat")]
    pub fn heat(&self) -> JsValue {
        to_js(&self.0.heat)
    }
}

/// The worst or best input of `n` and `m` symbols for a search with these options in `text`'s unit.
#[wasm_bindgen(js_name = extremeInput, unchecked_return_type = "BuiltInput")]
pub fn extreme(
    text: &LoadedText,
    options: &JsValue,
    worst: bool,
    n: usize,
    m: usize,
) -> Result<JsValue> {
    Ok(to_js(&extreme_input(&search_options(text, options)?, worst, n, m)?))
}
