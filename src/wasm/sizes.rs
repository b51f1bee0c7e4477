//! What a text costs under each method, without keeping what it is coded to.

use super::{phrases::method_for, text::LoadedText, to_js};
use crate::{
    Frequencies, HuffmanOptions, Result,
    compress::{huffman::Method, phrases::Coder},
};
use wasm_bindgen::prelude::*;

/// The symbols that a slice could read: a few milliseconds.
const SLICE: usize = 1 << 18;

/// Adds up the tokens of RLE, LZ77, LZ78 or LZW. Call `advance` until it returns 1.
#[wasm_bindgen]
pub struct PhraseSize(Coder);

#[wasm_bindgen]
impl PhraseSize {
    /// By the method of that name.
    #[wasm_bindgen(constructor)]
    pub fn new(text: &LoadedText, name: &str, options: &JsValue) -> Result<PhraseSize> {
        Ok(Self(Coder::new(&text.0, &method_for(text, name, options)?)?))
    }

    /// Runs a few milliseconds, and returns the progress.
    pub fn advance(&mut self) -> Result<f64> {
        self.0.advance(SLICE)
    }

    /// The size of the tokens so far.
    #[wasm_bindgen(getter)]
    pub fn bits(&self) -> f64 {
        self.0.bits() as f64
    }
}

/// The sizes under Huffman's code, or else under Shannon and Fano's.
#[wasm_bindgen(js_name = prefixCodeSizes, unchecked_return_type = "HuffmanSizes")]
pub fn prefix_code_sizes(text: &LoadedText, is_huffman: bool) -> JsValue {
    let method = if is_huffman { Method::Huffman } else { Method::ShannonFano };
    to_js(&method.build(Frequencies::from(&text.0), HuffmanOptions::default()).sizes())
}
