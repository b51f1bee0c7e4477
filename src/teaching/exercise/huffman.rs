//! A text whose tree is worth drawing.

use super::{Sheet, words::phrase};
use crate::{
    HuffmanOptions, Result, Text, Ties, compress::huffman::Method, experiment::random::Random,
};

/// The longest code: the room left for the tree holds no more.
const DEPTH: usize = 4;

pub(crate) fn huffman_exercises(
    sheet: Sheet,
    method: Method,
    options: HuffmanOptions,
) -> Result<Vec<String>> {
    let (count, length) = (sheet.scaled([6, 7, 8]), sheet.scaled([14, 20, 28]));
    let words = sheet.language.words();
    sheet.fill(|random| {
        let few = words_of_few_letters(random, &words, count - 1);
        let text = phrase(random, &few, " ", length);
        Ok(is_instructive(&Text::chars(&text)?, method, options, count).then_some(text))
    })
}

/// The words that are written with some `count` letters, which a few words drawn at random give.
fn words_of_few_letters<'a>(random: &mut Random, words: &[&'a str], count: usize) -> Vec<&'a str> {
    let letters_of = |word: &str| word.bytes().fold(0u32, |set, letter| set | 1 << (letter - b'a'));
    let mut letters = 0;
    for _ in 0..20 {
        let more = letters | letters_of(random.pick(words));
        if more.count_ones() as usize <= count {
            letters = more;
        }
    }
    let mut few = words.to_vec();
    few.retain(|word| letters_of(word) & !letters == 0);
    few
}

fn is_instructive(text: &Text, method: Method, options: HuffmanOptions, count: usize) -> bool {
    let build = |options| method.build(text.into(), options);
    let code = build(options);
    let lengths = || code.leaves().map(|leaf| code.length(leaf));
    let depth = lengths().max().unwrap_or(0);
    // In a comb each merge takes the tree just made, and the queue seems to be of no use.
    let is_comb = depth == count - 1;
    let is_flat = lengths().all(|length| length == depth);
    let ties = match options.ties {
        Ties::MergedLast => Ties::MergedFirst,
        Ties::MergedFirst | Ties::BeforeLeaves => Ties::MergedLast,
    };
    let ties_matter = method == Method::ShannonFano
        || build(HuffmanOptions { ties, ..options }).codes().ne(code.codes());
    code.leaves().len() == count && depth <= DEPTH && !is_comb && !is_flat && ties_matter
}
