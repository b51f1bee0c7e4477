//! Huffman's code and its lesson, as JavaScript builds them.

use super::{arguments, options::Options, text::LoadedText, to_js};
use crate::{
    Error, Frequencies, Huffman, HuffmanOptions, Result, Symbol, Text,
    compress::huffman::{self, Choice, NodeId, Source, Table, Weight},
};
use js_sys::Number;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// A Huffman code.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct HuffmanResult {
    /// By ascending symbol.
    codes: Vec<HuffmanRow>,
    /// The length of the coded text: each count times the length of its code.
    bits: f64,
    /// The same text in the shortest fixed-length code.
    fixed_bits: f64,
    /// Shannon's bound on `bits`.
    entropy_bits: f64,
    /// Absent when there is no symbol.
    #[serde(skip_serializing_if = "Option::is_none")]
    tree: Option<HuffmanNode>,
    /// The tree in preorder: `#` for a node, `*` then the symbol for a leaf.
    #[tsify(type = "(string | number)[]")]
    preorder: Vec<Symbol>,
}

/// One row of a code table.
#[derive(Serialize, Tsify)]
struct HuffmanRow {
    #[tsify(type = "string | number")]
    symbol: Symbol,
    count: f64,
    code: String,
}

/// A leaf, or a node whose left edge is 0 and whose right edge is 1.
#[derive(Serialize, Tsify)]
#[serde(untagged)]
enum HuffmanNode {
    Leaf {
        weight: f64,
        #[tsify(type = "string | number")]
        symbol: Symbol,
    },
    Inner {
        weight: f64,
        left: Box<HuffmanNode>,
        right: Box<HuffmanNode>,
    },
}

impl HuffmanNode {
    /// Weights are whole and their sum is bounded, so the depth is under 90.
    fn new(code: &Huffman, node: NodeId) -> Self {
        let (weight, child) = (code.weight(node), |child| Box::new(Self::new(code, child)));
        match code.children(node) {
            Some([left, right]) => Self::Inner { weight, left: child(left), right: child(right) },
            None => Self::Leaf { weight, symbol: code.symbol(node) },
        }
    }
}

pub(super) fn huffman_options(mut given: Options) -> Result<HuffmanOptions> {
    let leaf_order = given.choice("leafOrder").unwrap_or_default();
    let ties = given.choice("ties").unwrap_or_default();
    given.finish()?;
    Ok(HuffmanOptions { leaf_order, ties })
}

fn text_options(text: &LoadedText, options: &JsValue) -> Result<HuffmanOptions> {
    let mut given = Options::new(options);
    text.check_unit(&mut given);
    huffman_options(given)
}

fn describe(frequencies: Frequencies, options: HuffmanOptions) -> JsValue {
    let code = crate::huffman(frequencies, options);
    let row = |row: crate::HuffmanCode| HuffmanRow {
        symbol: row.symbol,
        count: code.unscaled(row.count),
        code: row.code,
    };
    let sizes = code.sizes();
    to_js(&HuffmanResult {
        codes: code.codes().map(row).collect(),
        bits: sizes.huffman,
        fixed_bits: sizes.fixed,
        entropy_bits: sizes.entropy,
        tree: code.root().map(|root| HuffmanNode::new(&code, root)),
        preorder: code.serialize(),
    })
}

/// The Huffman code of a text.
#[wasm_bindgen(js_name = huffmanOfText, unchecked_return_type = "HuffmanResult")]
pub fn huffman_of_text(text: &LoadedText, options: &JsValue) -> Result<JsValue> {
    Ok(describe(Frequencies::from(&text.0), text_options(text, options)?))
}

/// The Huffman code of `[symbol, weight, symbol, weight, …]`.
#[wasm_bindgen(js_name = huffmanOfWeights, unchecked_return_type = "HuffmanResult")]
pub fn huffman_of_weights(entries: Vec<JsValue>, options: &JsValue) -> Result<JsValue> {
    let refusal = |expected| Error::BadArgument { argument: "frequencies", expected };
    let read = |[symbol, weight]: &[JsValue; 2]| {
        let symbol = arguments::symbol(symbol).filter(|symbol| matches!(symbol, Symbol::Char(_)));
        // As JavaScript prints it, 0.1 is a tenth and not the nearest binary fraction.
        let written = weight
            .dyn_ref::<Number>()
            .and_then(|number| number.to_string_with_radix(10).ok()?.as_string());
        let weight = written.and_then(|written| Weight::parse(&written));
        Ok((
            symbol.ok_or(refusal("keyed by single characters"))?,
            weight.ok_or(refusal("numbers: 0, or from 1e-12 to 1e17"))?,
        ))
    };
    let weights = entries.as_chunks().0.iter().map(read).collect::<Result<Vec<_>>>()?;
    Ok(describe(Frequencies::from_weights(&weights)?, huffman_options(Options::new(options))?))
}

/// Huffman coding step by step. `choices` holds three numbers for each merge that a student made:
/// its number, the left tree and the right tree.
#[wasm_bindgen]
pub struct HuffmanLesson(pub(super) huffman::HuffmanLesson);

#[wasm_bindgen]
impl HuffmanLesson {
    /// From a text.
    #[wasm_bindgen(js_name = ofText)]
    pub fn of_text(
        text: &LoadedText,
        options: &JsValue,
        choices: &[usize],
        bits: &JsValue,
    ) -> Result<HuffmanLesson> {
        Self::new(Source::Text(text.0.clone()), text_options(text, options)?, choices, bits)
    }

    /// From a typed table of frequencies, and a message to code that may be empty.
    #[wasm_bindgen(js_name = ofTable)]
    pub fn of_table(
        table: &JsValue,
        message: &JsValue,
        options: &JsValue,
        choices: &[usize],
        bits: &JsValue,
    ) -> Result<HuffmanLesson> {
        let table = Table::parse(&arguments::string(table, "frequencies")?)?;
        let message = Text::chars(&arguments::string(message, "message")?)?;
        let source = Source::Table(table, Some(message).filter(|message| !message.is_empty()));
        Self::new(source, huffman_options(Options::new(options))?, choices, bits)
    }

    fn new(
        source: Source,
        options: HuffmanOptions,
        choices: &[usize],
        bits: &JsValue,
    ) -> Result<Self> {
        let choice = |&[merge, left, right]: &[usize; 3]| Choice { merge, trees: [left, right] };
        let choices = choices.as_chunks().0.iter().map(choice).collect();
        huffman::HuffmanLesson::new(source, options, choices, &arguments::string(bits, "bits")?)
            .map(Self)
    }

    /// What does not change from step to step.
    #[wasm_bindgen(unchecked_return_type = "HuffmanSummary")]
    pub fn summary(&self) -> JsValue {
        to_js(&self.0.summary())
    }

    /// The state after `step`.
    #[wasm_bindgen(unchecked_return_type = "HuffmanFrame | undefined")]
    pub fn frame(&self, step: f64) -> JsValue {
        to_js(&self.0.frame(step as u64))
    }
}
