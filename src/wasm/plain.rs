//! The one way in which a result reaches JavaScript: as plain objects, arrays, strings and numbers.
//!
//! This serializer cannot fail, so a derived `Serialize` compiles to one call per field, with no
//! error to check or to clean up after. A general one takes three times the code for each type.

use js_sys::{Array, Object};
use serde::ser::{self, Impossible, Serialize};
use std::{cell::RefCell, fmt::Display};
use wasm_bindgen::prelude::*;

/// `None` becomes `undefined`. Counts stay far below 2^53, so a `u64` is a number.
pub(super) fn to_js(value: &(impl Serialize + ?Sized)) -> JsValue {
    let Ok(value) = value.serialize(Plain);
    value
}

#[wasm_bindgen]
extern "C" {
    /// An object being filled.
    type Fields;
    #[wasm_bindgen(method, indexing_setter)]
    fn set(this: &Fields, name: &JsValue, value: JsValue);
}

/// The name of a field or a variant. Each is decoded once: a list of steps repeats it millions of
/// times.
fn with_name<T>(name: &'static str, work: impl FnOnce(&JsValue) -> T) -> T {
    thread_local! {
        static BY_ADDRESS: RefCell<Vec<((*const u8, usize), JsValue)>> = const { RefCell::new(Vec::new()) };
    }
    BY_ADDRESS.with_borrow_mut(|names| {
        let address = (name.as_ptr(), name.len());
        let place = names.partition_point(|(other, _)| *other < address);
        if names.get(place).is_none_or(|(other, _)| *other != address) {
            names.insert(place, (address, name.into()));
        }
        work(&names[place].1)
    })
}

impl Fields {
    #[inline(never)]
    fn add(&self, name: &'static str, value: JsValue) {
        with_name(name, |name| self.set(name, value));
    }
}

struct Plain;

#[derive(Debug, thiserror::Error)]
enum Never {}

impl ser::Error for Never {
    fn custom<T: Display>(_message: T) -> Self {
        unreachable!("a derived `Serialize` raises no error of its own")
    }
}

type Made<T = JsValue> = Result<T, Never>;

macro_rules! numbers {
    ($($method:ident: $type:ty),*) => {$(
        fn $method(self, number: $type) -> Made {
            Ok(JsValue::from_f64(number as f64))
        }
    )*};
}

/// The shapes that no result has. A map is a list of entries, and an enum with data has a `tag`.
macro_rules! unused {
    ($($method:ident($($argument:ty),*) -> $made:ty;)*) => {$(
        fn $method(self, $(_: $argument),*) -> Made<$made> {
            unimplemented!(stringify!($method))
        }
    )*};
}

type Name = &'static str;
type Unused = Impossible<JsValue, Never>;

impl ser::Serializer for Plain {
    type Ok = JsValue;
    type Error = Never;
    type SerializeSeq = Items;
    type SerializeTuple = Items;
    type SerializeStruct = Fields;
    type SerializeMap = Unused;
    type SerializeTupleStruct = Unused;
    type SerializeTupleVariant = Unused;
    type SerializeStructVariant = Unused;

    numbers! {
        serialize_i8: i8, serialize_i16: i16, serialize_i32: i32, serialize_i64: i64,
        serialize_u8: u8, serialize_u16: u16, serialize_u32: u32, serialize_u64: u64,
        serialize_f32: f32, serialize_f64: f64
    }

    fn serialize_bool(self, flag: bool) -> Made {
        Ok(flag.into())
    }

    fn serialize_char(self, character: char) -> Made {
        self.serialize_str(character.encode_utf8(&mut [0; 4]))
    }

    fn serialize_str(self, string: &str) -> Made {
        Ok(string.into())
    }

    fn serialize_none(self) -> Made {
        Ok(JsValue::UNDEFINED)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Made {
        value.serialize(self)
    }

    #[inline(never)]
    fn serialize_unit_variant(self, _: Name, _: u32, variant: Name) -> Made {
        Ok(with_name(variant, JsValue::clone))
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: Name, value: &T) -> Made {
        value.serialize(self)
    }

    fn serialize_seq(self, _: Option<usize>) -> Made<Items> {
        Ok(Items(Array::new()))
    }

    fn serialize_tuple(self, _: usize) -> Made<Items> {
        self.serialize_seq(None)
    }

    fn serialize_struct(self, _: Name, _: usize) -> Made<Fields> {
        Ok(Object::new().unchecked_into())
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: Name,
        _: u32,
        _: Name,
        _: &T,
    ) -> Made {
        unimplemented!("serialize_newtype_variant")
    }

    unused! {
        serialize_bytes(&[u8]) -> JsValue;
        serialize_unit() -> JsValue;
        serialize_unit_struct(Name) -> JsValue;
        serialize_map(Option<usize>) -> Unused;
        serialize_tuple_struct(Name, usize) -> Unused;
        serialize_tuple_variant(Name, u32, Name, usize) -> Unused;
        serialize_struct_variant(Name, u32, Name, usize) -> Unused;
    }
}

impl ser::SerializeStruct for Fields {
    type Ok = JsValue;
    type Error = Never;

    #[inline(never)]
    fn serialize_field<T: Serialize + ?Sized>(&mut self, name: Name, value: &T) -> Made<()> {
        self.add(name, to_js(value));
        Ok(())
    }

    fn end(self) -> Made {
        Ok(self.into())
    }
}

/// An array being filled.
struct Items(Array);

impl Items {
    #[inline(never)]
    fn add(&self, item: JsValue) {
        self.0.push(&item);
    }
}

impl ser::SerializeSeq for Items {
    type Ok = JsValue;
    type Error = Never;

    fn serialize_element<T: Serialize + ?Sized>(&mut self, item: &T) -> Made<()> {
        self.add(to_js(item));
        Ok(())
    }

    fn end(self) -> Made {
        Ok(self.0.into())
    }
}

impl ser::SerializeTuple for Items {
    type Ok = JsValue;
    type Error = Never;

    fn serialize_element<T: Serialize + ?Sized>(&mut self, item: &T) -> Made<()> {
        ser::SerializeSeq::serialize_element(self, item)
    }

    fn end(self) -> Made {
        ser::SerializeSeq::end(self)
    }
}
