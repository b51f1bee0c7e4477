//! RLE, LZ77, LZ78 and LZW, as the library runs them.

use super::{arguments, lzw::lzw_options, options::Options, text::LoadedText, to_js};
use crate::{
    Error, Lz77Options, Result, RleOptions, Unit,
    compress::{
        lz77::{MAX_LENGTHS, WINDOWS},
        phrases::{Coder, Method, Token},
        rle::MAX_RUNS,
    },
    limits,
    text::check_size,
};
use js_sys::{Array, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;

/// The method of that name, with its options. Our own code chooses the name.
pub(super) fn method(name: &str, mut given: Options) -> Result<Method> {
    let method = match name {
        "lzw" => return lzw_options(given).map(Method::Lzw),
        "rle" => {
            let max_run = given.integer("maxRun", MAX_RUNS);
            Method::Rle(RleOptions { max_run: max_run.unwrap_or(RleOptions::default().max_run) })
        }
        "lz77" => {
            let Lz77Options { window, max_length } = Lz77Options::default();
            Method::Lz77(Lz77Options {
                window: given.integer("window", WINDOWS).unwrap_or(window),
                max_length: given.integer("maxLength", MAX_LENGTHS).unwrap_or(max_length),
            })
        }
        _ => Method::Lz78,
    };
    given.finish()?;
    Ok(method)
}

pub(super) fn method_for(text: &LoadedText, name: &str, options: &JsValue) -> Result<Method> {
    let mut given = Options::new(options);
    text.check_unit(&mut given);
    method(name, given)
}

/// An array of LZW's codes, or of the objects that another method's encoder gives.
pub(super) fn tokens(method: &Method, list: &JsValue) -> Result<Vec<Token>> {
    let (argument, expected, fields): (_, _, &[&str]) = match method {
        Method::Rle(_) => ("tokens", "an array", &["count"]),
        Method::Lz77(_) => ("tokens", "an array", &["distance", "length"]),
        Method::Lz78 => ("tokens", "an array", &["index"]),
        Method::Lzw(_) => ("codes", "an array of whole numbers from 0", &[]),
    };
    let refusal = || Error::BadArgument { argument, expected };
    let list = list.dyn_ref::<Array>().ok_or_else(refusal)?;
    check_size(list.length().saturating_sub(1) as usize)?;
    let keys: Vec<JsValue> = ["symbol"].iter().chain(fields).map(|&name| name.into()).collect();

    let mut tokens = Vec::new();
    for (position, item) in list.iter().enumerate() {
        tokens.push(match method {
            Method::Lzw(_) => code(&item).ok_or_else(refusal)?,
            _ => token(&item, &keys).ok_or(Error::BadToken { position })?,
        });
    }
    Ok(tokens)
}

fn code(item: &JsValue) -> Option<Token> {
    arguments::natural(item, "codes").ok()?.try_into().ok().map(Token::code)
}

/// `keys` name the symbol, then the numbers.
fn token(item: &JsValue, keys: &[JsValue]) -> Option<Token> {
    let mut numbers = [0; 2];
    for (number, key) in numbers.iter_mut().zip(&keys[1..]) {
        // Any number past 32 bits is refused later, for what it asks.
        let value = arguments::natural(&Reflect::get(item, key).ok()?, "tokens").ok()?;
        *number = value.try_into().unwrap_or(u32::MAX);
    }
    let symbol = Reflect::get(item, &keys[0]).ok()?;
    let symbol = if symbol.is_undefined() { None } else { Some(arguments::symbol(&symbol)?) };
    Some(Token { number: numbers[0], length: numbers[1], symbol })
}

/// An encoded text, in flat arrays: JavaScript builds its objects ten times faster than we could.
#[wasm_bindgen]
pub struct EncodedText {
    fields: Vec<u32>,
    alphabet: JsValue,
    bits: u64,
}

#[wasm_bindgen]
impl EncodedText {
    /// Encodes a text by the method of that name.
    #[wasm_bindgen(constructor)]
    pub fn new(text: &LoadedText, name: &str, options: &JsValue) -> Result<EncodedText> {
        let coder = Coder::new(&text.0, &method_for(text, name, options)?)?;
        if let Some(numbering) = coder.scheme().numbering() {
            let alphabet = to_js(&numbering.alphabet);
            let (phrases, bits) = coder.keeping(usize::MAX).run()?;
            return Ok(Self { fields: phrases.numbers, alphabet, bits });
        }
        let (phrases, bits) = coder.keeping(limits::TOKENS).run()?;
        let alphabet = text.0.alphabet();
        let mut fields = Vec::with_capacity(phrases.numbers.len());
        for (phrase, &number) in phrases.numbers.iter().enumerate() {
            let rank = phrases.symbol_position(phrase).map(|position| text.0.rank(position));
            fields.push([number, phrases.copied(phrase), rank.unwrap_or(alphabet.len() as u32)]);
        }
        Ok(Self { fields: fields.into_flattened(), alphabet: to_js(alphabet), bits })
    }

    /// LZW's codes. For the others, three to a token: its number, its length, and the place of
    /// its symbol in the alphabet, or past its end if it has none. They can be taken once.
    pub fn fields(&mut self) -> Vec<u32> {
        std::mem::take(&mut self.fields)
    }

    /// LZW's alphabet, or else the symbols of the text.
    #[wasm_bindgen(unchecked_return_type = "(string | number)[]")]
    pub fn alphabet(&self) -> JsValue {
        self.alphabet.clone()
    }

    /// The size of the tokens.
    pub fn bits(&self) -> f64 {
        self.bits as f64
    }
}

/// Decodes to a string, or to bytes: if LZW's option `unit` says so, or if the symbols of another
/// method are bytes.
#[wasm_bindgen(js_name = decodeTokens, unchecked_return_type = "string | Uint8Array")]
pub fn decode_tokens(list: &JsValue, name: &str, options: &JsValue) -> Result<JsValue> {
    let mut given = Options::new(options);
    let wanted = given.choice("unit").unwrap_or(Unit::Char);
    let method = method(name, given)?;
    let (tokens, scheme) = (tokens(&method, list)?, method.scheme(None)?);
    let (bytes, unit) = scheme.decode_all(&tokens)?;
    match (if scheme.numbering().is_some() { wanted } else { unit }, str::from_utf8(&bytes)) {
        (Unit::Byte, _) => Ok(Uint8Array::from(bytes.as_slice()).into()),
        (Unit::Char, Ok(string)) => Ok(string.into()),
        (Unit::Char, Err(fault)) => Err(Error::InvalidUtf8 { position: fault.valid_up_to() }),
    }
}
