//! Searches and traces, as JavaScript runs them.

use super::{
    arguments::{Content, natural},
    choice::variant,
    options::Options,
    positions_to_js,
    text::LoadedText,
    to_js,
};
use crate::{Error, Result, SearchOptions, Trace, search::run::CountingSearch};
use wasm_bindgen::prelude::*;

/// More steps than this in one call would not fit in memory as JavaScript objects.
const STEPS_AT_ONCE: u64 = 5_000_000;

pub(super) fn search_options(text: &LoadedText, options: &JsValue) -> Result<SearchOptions> {
    let (mut given, default) = (Options::new(options), SearchOptions::default());
    text.check_unit(&mut given);
    let options = SearchOptions {
        algorithm: given.choice("algorithm").unwrap_or(default.algorithm),
        stop: given.choice("stop").unwrap_or(default.stop),
        after_match: given.choice("afterMatch").unwrap_or(default.after_match),
        bad_character: given.choice("badCharacter").unwrap_or(default.bad_character),
        good_suffix: given.choice("goodSuffix").unwrap_or(default.good_suffix),
        galil: given.flag("galil").unwrap_or(default.galil),
        base: given.integer("base", 1..=u32::MAX).unwrap_or(default.base),
        modulus: given.integer("modulus", 2..=u32::MAX).unwrap_or(default.modulus),
        digits: given.choice("digits").unwrap_or(default.digits),
        verify: given.flag("verify").unwrap_or(default.verify),
        overhang: given.flag("overhang").unwrap_or(default.overhang),
    };
    given.finish()?;
    Ok(options)
}

pub(super) fn pattern_bytes(pattern: &JsValue) -> Result<Vec<u8>> {
    Ok(Content::read(pattern, "pattern")?.into_bytes())
}

/// A search that only counts.
#[wasm_bindgen]
pub struct SearchPass(pub(super) CountingSearch);

#[wasm_bindgen]
impl SearchPass {
    /// Builds the tables. Call `advance` until it returns 1.
    #[wasm_bindgen(constructor)]
    pub fn new(text: &LoadedText, pattern: &JsValue, options: &JsValue) -> Result<SearchPass> {
        Ok(Self(CountingSearch::new(
            &text.0,
            &pattern_bytes(pattern)?,
            &search_options(text, options)?,
        )?))
    }

    /// Runs a few milliseconds at most, and returns the progress.
    pub fn advance(&mut self) -> f64 {
        self.0.hasten(self.0.searcher.slice_length());
        self.0.progress()
    }

    /// The counts so far.
    #[wasm_bindgen(unchecked_return_type = "Cost")]
    pub fn cost(&self) -> JsValue {
        to_js(&self.0.cost())
    }

    /// The number of occurrences so far.
    #[wasm_bindgen(getter, js_name = matchCount)]
    pub fn match_count(&self) -> usize {
        self.0.matches.len()
    }

    /// Where they start.
    pub fn matches(&self) -> Vec<u32> {
        positions_to_js(&self.0.matches)
    }
}

/// A search that can be read step by step. Step numbers are `f64`: they pass 2^32.
#[wasm_bindgen]
pub struct SearchTrace(pub(super) Trace);

#[wasm_bindgen]
impl SearchTrace {
    /// Builds the tables. Call `advance` until it returns 1.
    #[wasm_bindgen(constructor)]
    pub fn new(text: &LoadedText, pattern: &JsValue, options: &JsValue) -> Result<SearchTrace> {
        Ok(Self(Trace::begin(&text.0, &pattern_bytes(pattern)?, &search_options(text, options)?)?))
    }

    /// Runs a few milliseconds of the first pass, and returns its progress.
    pub fn advance(&mut self) -> f64 {
        self.0.advance()
    }

    /// The counts of the whole search.
    #[wasm_bindgen(unchecked_return_type = "Cost")]
    pub fn cost(&self) -> JsValue {
        to_js(&self.0.cost())
    }

    /// The number of occurrences.
    #[wasm_bindgen(getter, js_name = matchCount)]
    pub fn match_count(&self) -> usize {
        self.0.matches().len()
    }

    /// Where up to `count` occurrences start, from number `from`.
    pub fn matches(&self, from: usize, count: usize) -> Vec<u32> {
        let rest = self.0.matches().get(from..).unwrap_or_default();
        positions_to_js(&rest[..count.min(rest.len())])
    }

    /// The pattern's symbols.
    #[wasm_bindgen(unchecked_return_type = "(string | number)[]")]
    pub fn pattern(&self) -> JsValue {
        LoadedText(self.0.search.searcher.pattern.source.clone()).slice(0, usize::MAX)
    }

    /// The finished tables.
    #[wasm_bindgen(unchecked_return_type = "Tables")]
    pub fn tables(&self) -> JsValue {
        to_js(&self.0.tables())
    }

    /// The number of steps.
    #[wasm_bindgen(getter)]
    pub fn length(&self) -> f64 {
        self.0.length() as f64
    }

    /// Up to `count` steps, from number `from`.
    #[wasm_bindgen(unchecked_return_type = "Step[]")]
    pub fn steps(&self, from: &JsValue, count: &JsValue) -> Result<JsValue> {
        let from = natural(from, "from")?;
        let count = natural(count, "count")?.min(self.0.length().saturating_sub(from));
        if count > STEPS_AT_ONCE {
            return Err(Error::BadArgument { argument: "count", expected: "at most 5,000,000" });
        }
        Ok(to_js(&self.0.steps(from, count as usize)))
    }

    /// The moment when `done` steps are done, with at most `height` windows.
    #[wasm_bindgen(unchecked_return_type = "Frame")]
    pub fn frame(&self, done: f64, height: u32) -> JsValue {
        to_js(&self.0.frame(done as u64, height.into()))
    }

    /// How many steps it takes for `measure` to reach `target`, if it ever does.
    #[wasm_bindgen(js_name = stepsTo)]
    pub fn steps_to(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Measure")] measure: &JsValue,
        target: f64,
    ) -> Option<f64> {
        Some(self.0.steps_to(variant(measure).ok()?, target as u64)? as f64)
    }

    /// How many steps it takes to first read this very position, if one ever does.
    #[wasm_bindgen(js_name = stepsToReading)]
    pub fn steps_to_reading(&self, position: usize) -> Option<f64> {
        Some(self.0.steps_to_reading(position)? as f64)
    }

    /// How many steps it takes to first read `position` or a later one.
    #[wasm_bindgen(js_name = stepsToPosition)]
    pub fn steps_to_position(&self, position: usize) -> f64 {
        self.0.steps_to_position(position) as f64
    }
}
