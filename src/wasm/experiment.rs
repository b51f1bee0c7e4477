//! Experiments, as the page runs them, under the browser's clock.

use super::{options::Options, search::search_options, text::LoadedText, to_js};
use crate::{
    Result,
    experiment::{
        extremes::Input,
        plan::{ALPHABET_SIZES, Inputs, PATTERN_LENGTHS, Plan, TEXT_LENGTHS, TRIALS},
        run,
    },
};
use js_sys::{Array, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::Performance;

fn read_plan(settings: &JsValue) -> Result<Plan> {
    let (mut given, default) = (Options::new(settings), Plan::default());
    let sweep = given.choice("sweep").unwrap_or(default.sweep);
    let [allowed, usual] = sweep.ranges();
    let from = given.integer("from", allowed.clone());
    let to = given.integer("to", from.unwrap_or(*allowed.start())..=*allowed.end());
    // An end left unset gives way to the other.
    let from = from.unwrap_or(to.unwrap_or(u32::MAX).min(*usual.start()));
    let plan = Plan {
        source: given.choice("source").unwrap_or(default.source),
        patterns: given.choice("patternKind").unwrap_or(default.patterns),
        sweep,
        range: from..=to.unwrap_or(from.max(*usual.end())),
        text_length: given.integer("textLength", TEXT_LENGTHS).unwrap_or(default.text_length),
        pattern_length: given
            .integer("patternLength", PATTERN_LENGTHS)
            .unwrap_or(default.pattern_length),
        alphabet_size: given
            .integer("alphabetSize", ALPHABET_SIZES)
            .unwrap_or(default.alphabet_size),
        trials: given.integer("trials", TRIALS).unwrap_or(default.trials),
        seed: given.integer("seed", 0..=u32::MAX).unwrap_or(default.seed),
    };
    given.finish()?;
    Ok(plan)
}

/// Counts and times several algorithms along a sweep.
#[wasm_bindgen]
pub struct Experiment(run::Experiment, Performance);

#[wasm_bindgen]
impl Experiment {
    /// `algorithms` holds the options of each. Call `advance` until it returns 1.
    #[wasm_bindgen(constructor)]
    pub fn new(own: &LoadedText, settings: &JsValue, algorithms: &Array) -> Result<Experiment> {
        let algorithms = algorithms.iter().map(|options| search_options(own, &options));
        let experiment =
            run::Experiment::new(read_plan(settings)?, &own.0, algorithms.collect::<Result<_>>()?);
        // A window, a worker and Node all have this global, but share no interface that gives it.
        let clock = Reflect::get(&js_sys::global(), &"performance".into()).unwrap_throw();
        Ok(Self(experiment, clock.unchecked_into()))
    }

    /// Counts one pattern or times one batch, and returns the progress.
    pub fn advance(&mut self) -> Result<f64> {
        self.0.advance(&|| self.1.now())
    }

    /// The values of the sweep.
    pub fn values(&self) -> Vec<u32> {
        self.0.values.clone()
    }

    /// How many of them are done.
    #[wasm_bindgen(getter, js_name = pointCount)]
    pub fn point_count(&self) -> usize {
        self.0.points.len()
    }

    /// What is measured so far.
    #[wasm_bindgen(unchecked_return_type = "ExperimentPoint[]")]
    pub fn points(&self) -> JsValue {
        to_js(&self.0.points)
    }
}

/// The text and the first pattern that an experiment uses at `value` of its sweep.
#[wasm_bindgen(js_name = experimentInput, unchecked_return_type = "BuiltInput | undefined")]
pub fn experiment_input(own: &LoadedText, settings: &JsValue, value: u32) -> Result<JsValue> {
    let plan = read_plan(settings)?;
    if !plan.range.contains(&value) {
        return Ok(JsValue::UNDEFINED);
    }
    let mut inputs = Inputs::new(&plan, value, &own.0)?;
    Ok(to_js(&inputs.pattern().map(|pattern| Input { text: inputs.text, pattern })))
}
