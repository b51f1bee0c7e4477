//! What the page needs to show Rabin-Karp's hashes and collisions.

use super::{
    search::{SearchTrace, pattern_bytes, search_options},
    text::LoadedText,
    to_js,
};
use crate::{
    Result,
    experiment::{collision::find_collision, moduli},
};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl SearchTrace {
    /// Up to `count` of Rabin-Karp's windows, from position `from`.
    #[wasm_bindgen(unchecked_return_type = "Row[]")]
    pub fn windows(&self, from: u32, count: u32) -> JsValue {
        to_js(&self.0.windows(from.into(), count.into()))
    }

    /// The windows of up to `count` collisions, from number `from`.
    #[wasm_bindgen(unchecked_return_type = "Row[]")]
    pub fn collisions(&self, from: u32, count: u32) -> JsValue {
        to_js(&self.0.collisions(from.into(), count.into()))
    }

    /// The values of up to `count` symbols of the text, from position `from`.
    pub fn digits(&self, from: usize, count: usize) -> Vec<u32> {
        self.0.digits(from, count)
    }

    /// The values of the pattern's symbols.
    #[wasm_bindgen(js_name = patternDigits)]
    pub fn pattern_digits(&self) -> Vec<u32> {
        let searcher = &self.0.search.searcher;
        searcher.options.digits.read(&searcher.pattern.source, 0..usize::MAX)
    }

    /// How the hash of `window` comes from the one before.
    #[wasm_bindgen(unchecked_return_type = "Roll | undefined")]
    pub fn roll(&self, window: usize) -> JsValue {
        to_js(&self.0.roll(window))
    }

    /// Another printable word with the pattern's length and hash, if one is found.
    #[wasm_bindgen(js_name = findCollision)]
    pub fn find_collision(&self) -> Result<Option<String>> {
        let searcher = &self.0.search.searcher;
        find_collision(&searcher.pattern.source, &searcher.options)
    }
}

/// The collisions of one search under many moduli.
#[wasm_bindgen]
pub struct ModulusSweep(moduli::ModulusSweep);

#[wasm_bindgen]
impl ModulusSweep {
    /// Call `advance` until it returns 1.
    #[wasm_bindgen(constructor)]
    pub fn new(text: &LoadedText, pattern: &JsValue, options: &JsValue) -> Result<ModulusSweep> {
        let options = search_options(text, options)?;
        Ok(Self(moduli::ModulusSweep::new(&text.0, &pattern_bytes(pattern)?, &options)?))
    }

    /// Runs a few milliseconds, and returns the progress.
    pub fn advance(&mut self) -> Result<f64> {
        self.0.advance()
    }

    /// The moduli done so far, in increasing order.
    #[wasm_bindgen(unchecked_return_type = "ModulusPoint[]")]
    pub fn points(&self) -> JsValue {
        to_js(&self.0.points)
    }
}

/// The least divisor of `number` other than 1: itself when it is prime.
#[wasm_bindgen(js_name = leastFactor)]
pub fn least_factor(number: u32) -> u32 {
    moduli::least_factor(number)
}

/// A prime between 2^30 and 2^31.
#[wasm_bindgen(js_name = randomPrime)]
pub fn random_prime(seed: u32) -> u32 {
    moduli::random_prime(seed)
}
