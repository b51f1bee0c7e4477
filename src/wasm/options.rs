//! Reads a JavaScript options object strictly: a misspelt option is an error, not a default.

use super::choice::{Choices, variant};
use crate::{Error, Result};
use js_sys::{Array, Object, Reflect};
use serde::de::DeserializeOwned;
use std::ops::RangeInclusive;
use wasm_bindgen::prelude::*;

/// Take each known option, then call [`Options::finish`] before using any. A bad one reads as
/// absent until then, so that one more option adds one call to the module and no error path.
pub(super) struct Options {
    unread: Vec<(String, JsValue)>,
    first_refusal: Option<Error>,
}

impl Options {
    #[inline(never)]
    pub fn new(value: &JsValue) -> Self {
        let mut options = Self { unread: Vec::new(), first_refusal: None };
        if value.is_object() && !Array::is_array(value) {
            for key in Object::keys(value.unchecked_ref::<Object>()).iter() {
                options.unread.extend(key.as_string().zip(Reflect::get(value, &key).ok()));
            }
        } else if !value.is_undefined() {
            options.refuse(Error::BadArgument { argument: "options", expected: "an object" });
        }
        options
    }

    /// The value of `option`, unless it is absent or `undefined`.
    #[inline(never)]
    pub fn take(&mut self, option: &str) -> Option<JsValue> {
        let index = self.unread.iter().position(|(name, _)| name == option)?;
        Some(self.unread.remove(index).1).filter(|value| !value.is_undefined())
    }

    /// Makes `finish` fail, with the first error given.
    #[inline(never)]
    pub fn refuse(&mut self, error: Error) {
        self.first_refusal.get_or_insert(error);
    }

    pub fn choice<T: DeserializeOwned>(&mut self, option: &'static str) -> Option<T> {
        let choice = variant(&self.take(option)?);
        choice.map_err(|Choices(choices)| self.refuse(Error::bad_choice(option, choices))).ok()
    }

    #[inline(never)]
    pub fn flag(&mut self, option: &'static str) -> Option<bool> {
        let flag = self.take(option)?.as_bool();
        if flag.is_none() {
            let expected = "true or false".into();
            self.refuse(Error::BadChoice { option, expected, choices: &["true", "false"] });
        }
        flag
    }

    #[inline(never)]
    pub fn integer(&mut self, option: &'static str, range: RangeInclusive<u32>) -> Option<u32> {
        let number = self.take(option)?.as_f64();
        let exact = number.filter(|&number| f64::from(number as u32) == number);
        let integer = exact.map(|number| number as u32).filter(|number| range.contains(number));
        if integer.is_none() {
            self.refuse(Error::out_of_range(option, range));
        }
        integer
    }

    /// Fails on the first bad option, or else on one that was not taken.
    #[inline(never)]
    pub fn finish(mut self) -> Result<()> {
        if let Some((option, _)) = self.unread.first() {
            self.refuse(Error::UnknownOption { option: option.clone() });
        }
        self.first_refusal.map_or(Ok(()), Err)
    }
}
