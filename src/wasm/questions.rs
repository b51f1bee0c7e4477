//! The questions of "Your turn". Each takes the number of the step that would show its answer.

use super::{huffman::HuffmanLesson, search::SearchTrace, to_js};
use crate::teaching::questions::{judge_merge, merge_question, search_question};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl SearchTrace {
    /// The number to foretell, if the step has one.
    #[wasm_bindgen(unchecked_return_type = "SearchQuestion | undefined")]
    pub fn question(&self, step: f64) -> JsValue {
        to_js(&search_question(&self.0, step as u64))
    }
}

#[wasm_bindgen]
impl HuffmanLesson {
    /// The trees to pick from, if the step takes two among more.
    #[wasm_bindgen(unchecked_return_type = "MergeQuestion | undefined")]
    pub fn question(&self, step: f64) -> JsValue {
        to_js(&merge_question(&self.0, step as u64))
    }

    /// What two of them are worth, in the order they were picked.
    #[wasm_bindgen(unchecked_return_type = "MergeVerdict | undefined")]
    pub fn judge(&self, step: f64, first: usize, second: usize) -> JsValue {
        to_js(&judge_merge(&self.0, step as u64, [first, second]))
    }
}
