//! Reads a string as the variant of an enum, under the names that serde gives them.

use serde::de::{self, DeserializeOwned, value::StrDeserializer};
use std::fmt::Display;
use wasm_bindgen::JsValue;

/// The names that a refused value could have been.
#[derive(Debug, thiserror::Error)]
#[error("not one of the choices")]
pub(super) struct Choices(pub &'static [&'static str]);

impl de::Error for Choices {
    fn unknown_variant(_name: &str, choices: &'static [&'static str]) -> Self {
        Self(choices)
    }

    /// A string is only ever refused as an unknown variant.
    fn custom<T: Display>(_message: T) -> Self {
        Self(&[])
    }
}

/// The variant that `value` names.
pub(super) fn variant<T: DeserializeOwned>(value: &JsValue) -> Result<T, Choices> {
    T::deserialize(StrDeserializer::new(&value.as_string().unwrap_or_default()))
}
