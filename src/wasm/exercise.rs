//! The inputs of worksheets, as JavaScript draws them.

use super::{
    huffman::lesson_options, options::Options, phrases::method, search::search_options,
    text::LoadedText, to_js,
};
use crate::{
    Result, Text,
    teaching::exercise::{self, Language, MOST_EXERCISES, Sheet, Size},
};
use wasm_bindgen::prelude::*;

fn read_sheet(sheet: &JsValue) -> Result<Sheet> {
    let mut given = Options::new(sheet);
    let sheet = Sheet {
        size: given.choice("size").unwrap_or(Size::Medium),
        count: given.integer("count", 1..=MOST_EXERCISES).unwrap_or(1) as usize,
        seed: given.integer("seed", 0..=u32::MAX).unwrap_or(1),
        language: given.choice("language").unwrap_or(Language::Fr),
    };
    given.finish()?;
    Ok(sheet)
}

/// Patterns and texts, all in ASCII.
#[wasm_bindgen(js_name = searchExercises, unchecked_return_type = "SearchExercises")]
pub fn search_exercises(sheet: &JsValue, options: &JsValue) -> Result<JsValue> {
    let options = search_options(&LoadedText(Text::chars("")?), options)?;
    Ok(to_js(&exercise::search_exercises(read_sheet(sheet)?, options)?))
}

/// Texts to build a code for.
#[wasm_bindgen(js_name = huffmanExercises, unchecked_return_type = "string[]")]
pub fn huffman_exercises(sheet: &JsValue, options: &JsValue) -> Result<JsValue> {
    let (method, options) = lesson_options(options)?;
    Ok(to_js(&exercise::huffman_exercises(read_sheet(sheet)?, method, options)?))
}

/// Each is a text to encode, and a text whose tokens are to be decoded.
#[wasm_bindgen(js_name = phraseExercises, unchecked_return_type = "[string, string][]")]
pub fn phrase_exercises(sheet: &JsValue, name: &str, options: &JsValue) -> Result<JsValue> {
    let method = method(name, Options::new(options))?;
    Ok(to_js(&exercise::phrase_exercises(read_sheet(sheet)?, &method)?))
}
