//! What the page needs to judge a student's program.

use super::to_js;
use crate::{
    Result, Stop, Text,
    teaching::program::{Observation, Trials, identify, smaller},
};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TRIAL: &str = "export type Trial = [text: string, pattern: string, matches: number[]];";

/// The inputs to try, in the alphabet of `sample`.
#[wasm_bindgen(js_name = programTrials, unchecked_return_type = "Trials")]
pub fn program_trials(sample: &str) -> Result<JsValue> {
    Ok(to_js(&Trials::like(sample.as_bytes())?))
}

/// One of those inputs, with a piece taken out in every way.
#[wasm_bindgen(js_name = smallerTrials, unchecked_return_type = "Trial[]")]
pub fn smaller_trials(text: &str, pattern: &str) -> Result<JsValue> {
    Ok(to_js(&smaller(text.as_bytes(), pattern.as_bytes())?))
}

/// What a program was seen to do.
#[wasm_bindgen]
#[derive(Default)]
pub struct Observations(Vec<Observation>);

#[wasm_bindgen]
impl Observations {
    /// None yet.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// One more run.
    #[allow(clippy::too_many_arguments, reason = "they are the fields of `Observation`")]
    pub fn add(
        &mut self,
        text: &str,
        pattern: String,
        compared: Vec<i32>,
        positions: Vec<i32>,
        claimed: Option<u32>,
        preprocessing: u32,
        read: usize,
        valued: usize,
        goes_back: bool,
    ) -> Result<()> {
        self.0.push(Observation {
            text: Text::chars(text)?,
            pattern: pattern.into_bytes(),
            compared,
            positions,
            claimed,
            preprocessing,
            read,
            valued,
            goes_back,
        });
        Ok(())
    }

    /// The algorithm that they show.
    #[wasm_bindgen(unchecked_return_type = "Identity")]
    pub fn identify(&self, first_only: bool) -> JsValue {
        to_js(&identify(&self.0, if first_only { Stop::First } else { Stop::All }))
    }
}
