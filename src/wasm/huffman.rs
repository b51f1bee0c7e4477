//! Prefix codes and their lesson, as JavaScript builds them.

use super::{arguments, options::Options, text::LoadedText, to_js};
use crate::{
    Error, Frequencies, Huffman, HuffmanOptions, Result, Text,
    compress::huffman::{self, Choice, Label, Method, NodeId, Source, Table, Values, Weight},
    teaching::code_questions::{cut_question, judge_cut, judge_symbol},
};
use js_sys::Number;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// A Huffman or Shannon-Fano code.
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
    preorder: Vec<Label>,
}

/// One row of a code table.
#[derive(Serialize, Tsify)]
struct HuffmanRow {
    #[tsify(type = "string | number")]
    symbol: Label,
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
        symbol: Label,
    },
    Inner {
        weight: f64,
        left: Box<HuffmanNode>,
        right: Box<HuffmanNode>,
    },
}

impl HuffmanNode {
    /// Weights are whole and their sum is bounded, so the depth is under 120.
    fn new(code: &Huffman, node: NodeId) -> Self {
        let (weight, child) = (code.weight(node), |child| Box::new(Self::new(code, child)));
        match code.children(node) {
            Some([left, right]) => Self::Inner { weight, left: child(left), right: child(right) },
            None => Self::Leaf { weight, symbol: code.label(node) },
        }
    }
}

fn huffman_options(mut given: Options) -> Result<HuffmanOptions> {
    let leaf_order = given.choice("leafOrder").unwrap_or_default();
    let ties = given.choice("ties").unwrap_or_default();
    let lighter = given.choice("lighter").unwrap_or_default();
    given.finish()?;
    Ok(HuffmanOptions { leaf_order, ties, lighter })
}

/// The page's options, which also name a method.
pub(super) fn lesson_options(options: &JsValue) -> Result<(Method, HuffmanOptions)> {
    let mut given = Options::new(options);
    let method = given.choice("method").unwrap_or_default();
    Ok((method, huffman_options(given)?))
}

fn describe(frequencies: Frequencies, options: HuffmanOptions, by_cuts: bool) -> JsValue {
    let method = if by_cuts { Method::ShannonFano } else { Method::Huffman };
    let code = method.build(frequencies, options);
    let row = |row: crate::HuffmanCode| HuffmanRow {
        symbol: code.label_of(row.symbol),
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
        preorder: code.serialize().into_iter().map(|mark| code.label_of(mark)).collect(),
    })
}

/// The code of a text: Huffman's, or with `by_cuts` Shannon and Fano's.
#[wasm_bindgen(js_name = codeOfText, unchecked_return_type = "HuffmanResult")]
pub fn code_of_text(text: &LoadedText, options: &JsValue, by_cuts: bool) -> Result<JsValue> {
    let mut given = Options::new(options);
    text.check_unit(&mut given);
    Ok(describe(Frequencies::from(&text.0), huffman_options(given)?, by_cuts))
}

/// The same, of `[symbol, weight, symbol, weight, …]`.
#[wasm_bindgen(js_name = codeOfWeights, unchecked_return_type = "HuffmanResult")]
pub fn code_of_weights(entries: Vec<JsValue>, options: &JsValue, by_cuts: bool) -> Result<JsValue> {
    let refusal = |expected| Error::BadArgument { argument: "frequencies", expected };
    let (mut names, mut weights) = (Vec::new(), Vec::new());
    for [name, weight] in entries.as_chunks().0 {
        let name = arguments::string(name, "symbol").ok().filter(|name| !name.is_empty());
        names.push(name.ok_or(refusal("keyed by characters or names"))?);
        // As JavaScript prints it, 0.1 is a tenth and not the nearest binary fraction.
        let written = weight
            .dyn_ref::<Number>()
            .and_then(|number| number.to_string_with_radix(10).ok()?.as_string());
        let weight = written.and_then(|written| Weight::parse(&written));
        weights.push(weight.ok_or(refusal("numbers: 0, or from 1e-12 to 1e17"))?);
    }
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    let frequencies = Frequencies::from_weights(&names, &weights)?;
    Ok(describe(frequencies, huffman_options(Options::new(options))?, by_cuts))
}

/// What `source` seems to be a table of.
#[wasm_bindgen(js_name = guessTable, unchecked_return_type = "TableValues | undefined")]
pub fn guess_table(source: &JsValue) -> JsValue {
    to_js(&arguments::string(source, "table").ok().and_then(|source| Values::guess(&source)))
}

/// A given prefix code.
#[wasm_bindgen]
pub struct PrefixCode(huffman::PrefixCode);

#[wasm_bindgen]
impl PrefixCode {
    /// Reads a codebook. If it is no prefix code, what is thrown is a `CodeClash`.
    #[wasm_bindgen(constructor)]
    pub fn new(codebook: &JsValue) -> std::result::Result<PrefixCode, JsValue> {
        let codebook = huffman::Codebook::parse(&arguments::string(codebook, "codebook")?)?;
        codebook.into_prefix_code().map(Self).map_err(|clash| to_js(&*clash))
    }

    /// The unit to load a text in, for this code to encode it.
    #[wasm_bindgen(getter, unchecked_return_type = "Unit")]
    pub fn unit(&self) -> JsValue {
        to_js(&self.0.unit())
    }
}

/// The weights of a lesson and what it encodes. The lesson that is made of it takes it over.
#[wasm_bindgen]
pub struct CodeSource(Source);

#[wasm_bindgen]
impl CodeSource {
    /// A text.
    #[wasm_bindgen(js_name = ofText)]
    pub fn of_text(text: &LoadedText) -> CodeSource {
        Self(Source::Text(text.0.clone()))
    }

    /// A typed table of frequencies, and a message to code that may be empty.
    #[wasm_bindgen(js_name = ofTable)]
    pub fn of_table(table: &JsValue, message: &JsValue) -> Result<CodeSource> {
        let table = Table::parse(&arguments::string(table, "frequencies")?)?;
        let message = Text::chars(&arguments::string(message, "message")?)?;
        Ok(Self(Source::Table(table, Some(message).filter(|message| !message.is_empty()))))
    }
}

/// A prefix code step by step.
#[wasm_bindgen]
pub struct HuffmanLesson(pub(super) huffman::HuffmanLesson);

#[wasm_bindgen]
impl HuffmanLesson {
    /// Builds the code. `choices` holds three numbers for each merge that a student made: its
    /// number, then the two trees in the order they are taken.
    pub fn built(
        source: CodeSource,
        options: &JsValue,
        choices: &[usize],
        bits: &JsValue,
    ) -> Result<HuffmanLesson> {
        let ((method, options), bits) =
            (lesson_options(options)?, arguments::string(bits, "bits")?);
        let choice =
            |&[merge, first, second]: &[usize; 3]| Choice { merge, trees: [first, second] };
        let choices = choices.as_chunks().0.iter().map(choice).collect();
        match method {
            Method::Huffman => huffman::HuffmanLesson::new(source.0, options, choices, &bits),
            Method::ShannonFano => huffman::HuffmanLesson::shannon_fano(source.0, options, &bits),
        }
        .map(Self)
    }

    /// Takes the code as it is given.
    pub fn given(source: CodeSource, code: &PrefixCode, bits: &JsValue) -> Result<HuffmanLesson> {
        huffman::HuffmanLesson::given(&code.0, source.0, &arguments::string(bits, "bits")?)
            .map(Self)
    }

    /// The coded and the decoded text.
    #[wasm_bindgen(unchecked_return_type = "HuffmanLines")]
    pub fn lines(&self) -> JsValue {
        to_js(&self.0.lines())
    }

    /// The code as a codebook, once the children of `swapped`, if any, have changed places.
    #[wasm_bindgen(unchecked_return_type = "string")]
    pub fn codebook(&self, swapped: Option<usize>) -> JsValue {
        self.0.code().to_codebook(swapped).into()
    }

    /// The leaves of the group, if the step cuts one that is worth asking about.
    #[wasm_bindgen(js_name = cutQuestion, unchecked_return_type = "number[] | undefined")]
    pub fn cut_question(&self, step: f64) -> JsValue {
        to_js(&cut_question(&self.0, step as u64))
    }

    /// What is wrong with cutting that group after the leaf `last`, if anything is.
    #[wasm_bindgen(js_name = judgeCut, unchecked_return_type = "MissedCut | undefined")]
    pub fn judge_cut(&self, step: f64, last: usize) -> JsValue {
        to_js(&judge_cut(&self.0, step as u64, last))
    }

    /// Whether the step decodes a symbol of a given code.
    #[wasm_bindgen(js_name = decodesSymbol)]
    pub fn decodes_symbol(&self, step: f64) -> bool {
        self.0.leaf_decoded_at(step as u64).is_some()
    }

    /// What is wrong with answering that it decodes `leaf`, if anything is.
    #[wasm_bindgen(js_name = judgeSymbol, unchecked_return_type = "MissedSymbol | undefined")]
    pub fn judge_symbol(&self, step: f64, leaf: usize) -> JsValue {
        to_js(&judge_symbol(&self.0, step as u64, leaf))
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
