//! Reads a JavaScript options object strictly: a misspelt option is an error, not a default.

use super::choice::{Choices, variant};
use crate::{Error, Result};
use js_sys::{Array, Object, Reflect};
use serde::de::DeserializeOwned;
use std::ops::RangeInclusive;
use wasm_bindgen::prelude::*;

/// The options not read yet. Take each known one, then call [`Options::finish`].
pub(super) struct Options(Vec<(String, JsValue)>);

impl Options {
    pub fn new(value: &JsValue) -> Result<Self> {
        if value.is_undefined() {
            return Ok(Self(Vec::new()));
        }
        if !value.is_object() || Array::is_array(value) {
            return Err(Error::BadArgument { argument: "options", expected: "an object" });
        }
        let entry = |key: JsValue| Some((key.as_string()?, Reflect::get(value, &key).ok()?));
        Ok(Self(Object::keys(value.unchecked_ref::<Object>()).iter().filter_map(entry).collect()))
    }

    /// The value of `option`, unless it is absent or `undefined`.
    pub fn take(&mut self, option: &str) -> Option<JsValue> {
        let index = self.0.iter().position(|(name, _)| name == option)?;
        Some(self.0.remove(index).1).filter(|value| !value.is_undefined())
    }

    pub fn choice<T: DeserializeOwned>(&mut self, option: &'static str) -> Result<Option<T>> {
        let choice = self.take(option).map(|value| variant(&value)).transpose();
        choice.map_err(|Choices(choices)| Error::bad_choice(option, choices))
    }

    pub fn flag(&mut self, option: &'static str) -> Result<Option<bool>> {
        let refusal = || Error::BadChoice {
            option,
            expected: "true or false".into(),
            choices: &["true", "false"],
        };
        self.take(option).map(|value| value.as_bool().ok_or_else(refusal)).transpose()
    }

    pub fn integer(
        &mut self,
        option: &'static str,
        range: RangeInclusive<u32>,
    ) -> Result<Option<u32>> {
        let read = |value: JsValue| {
            let exact = value.as_f64().filter(|&number| f64::from(number as u32) == number);
            let within = exact.map(|number| number as u32).filter(|number| range.contains(number));
            within.ok_or_else(|| Error::out_of_range(option, range))
        };
        self.take(option).map(read).transpose()
    }

    /// Refuses any option that was not taken.
    pub fn finish(self) -> Result<()> {
        match self.0.into_iter().next() {
            Some((option, _)) => Err(Error::UnknownOption { option }),
            None => Ok(()),
        }
    }
}
