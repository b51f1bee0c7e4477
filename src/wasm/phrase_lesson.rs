//! The lesson of RLE, LZ77, LZ78 and LZW, as the page runs it.

use super::{
    phrases::{method_for, tokens},
    text::LoadedText,
    to_js,
};
use crate::{
    Error, Result, Symbol,
    compress::phrases::{self, Coder, Scheme, Token},
    limits,
    teaching::phrase_questions::phrase_question,
};
use wasm_bindgen::prelude::*;

/// The symbols encoded in a few milliseconds.
const SLICE: usize = 1 << 17;

/// An encoding on its way to being a lesson.
#[wasm_bindgen]
pub struct PhraseEncoder {
    scheme: Scheme,
    /// Or why the text cannot be encoded, which does not stop typed tokens from being decoded.
    coder: Result<Coder>,
    typed: Vec<Token>,
}

#[wasm_bindgen]
impl PhraseEncoder {
    /// Checks the options and the tokens to decode. Call `advance` until it returns 1.
    #[wasm_bindgen(constructor)]
    pub fn new(
        text: &LoadedText,
        name: &str,
        options: &JsValue,
        typed: &JsValue,
    ) -> Result<PhraseEncoder> {
        let method = method_for(text, name, options)?;
        Ok(Self {
            scheme: method.scheme(Some(&text.0))?,
            coder: Coder::new(&text.0, &method).map(|coder| coder.keeping(limits::LESSON_TOKENS)),
            typed: tokens(&method, typed)?,
        })
    }

    /// Runs a few milliseconds, and returns the progress.
    pub fn advance(&mut self) -> f64 {
        let progress = self.coder.as_mut().map_or(Ok(1.0), |coder| coder.advance(SLICE));
        progress.unwrap_or_else(|refusal| {
            self.coder = Err(refusal);
            1.0
        })
    }

    /// Why the text cannot be encoded.
    #[wasm_bindgen(unchecked_return_type = "ErrorDetails | undefined")]
    pub fn refusal(&self) -> JsValue {
        to_js(&self.coder.as_ref().err())
    }

    /// Hands the work over to a lesson. Fails if there is nothing to encode and nothing to decode.
    pub fn lesson(&mut self) -> Result<PhraseLesson> {
        let encoded = match std::mem::replace(&mut self.coder, Err(Error::Freed)) {
            Err(_) if !self.typed.is_empty() => None,
            coder => Some(coder?.run()?.0),
        };
        phrases::PhraseLesson::new(self.scheme.clone(), encoded, &self.typed).map(PhraseLesson)
    }
}

/// Encoding and decoding, step by step.
#[wasm_bindgen]
pub struct PhraseLesson(phrases::PhraseLesson);

#[wasm_bindgen]
impl PhraseLesson {
    /// What does not change from step to step.
    #[wasm_bindgen(unchecked_return_type = "PhraseSummary")]
    pub fn summary(&self) -> JsValue {
        to_js(&self.0.summary())
    }

    /// The state after `step`.
    #[wasm_bindgen(unchecked_return_type = "PhraseFrame | undefined")]
    pub fn frame(&self, step: usize) -> JsValue {
        to_js(&self.0.frame(step))
    }

    /// What to foretell of `step`, if it has a question.
    #[wasm_bindgen(unchecked_return_type = "PhraseQuestion | undefined")]
    pub fn question(&self, step: usize) -> JsValue {
        to_js(&phrase_question(&self.0, step))
    }

    /// The symbols from position `start` up to `end`.
    #[wasm_bindgen(unchecked_return_type = "(string | number)[]")]
    pub fn symbols(&self, decoding: bool, start: usize, end: usize) -> JsValue {
        to_js(&self.0.message(decoding).text().symbols(start..end).collect::<Vec<Symbol>>())
    }

    /// The phrases from number `start` up to `end`.
    #[wasm_bindgen(unchecked_return_type = "Phrase[]")]
    pub fn phrases(&self, decoding: bool, start: usize, end: usize) -> JsValue {
        to_js(&self.0.message(decoding).phrases(start..end))
    }

    /// The number of the first phrase that ends at `position` or later.
    #[wasm_bindgen(js_name = phraseReaching)]
    pub fn phrase_reaching(&self, decoding: bool, position: usize) -> usize {
        self.0.message(decoding).phrase_reaching(position)
    }

    /// The entries taught by the phrases from number `start` up to `end`.
    #[wasm_bindgen(unchecked_return_type = "PhraseEntry[]")]
    pub fn entries(&self, decoding: bool, start: usize, end: usize) -> JsValue {
        to_js(&self.0.message(decoding).entries(start..end))
    }
}
