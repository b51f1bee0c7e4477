//! A text to encode and another to decode, in which RLE, LZ77, LZ78 or LZW has something to gain.

use super::{
    Sheet, some_of, word,
    words::{DNA, phrase},
};
use crate::{
    Error, LzwAlphabet, LzwOptions, Result, Symbol, Text,
    compress::phrases::{Coder, Method, Scheme, Token},
    experiment::random::Random,
};

pub(crate) fn phrase_exercises(sheet: Sheet, method: &Method) -> Result<Vec<(String, String)>> {
    let own_pool: Option<String> = match method {
        Method::Lzw(LzwOptions { alphabet: LzwAlphabet::Symbols(symbols), .. }) => {
            Some(symbols.iter().filter_map(printable).collect())
        }
        _ => None,
    };
    let pool = own_pool.as_deref().unwrap_or(DNA);
    if pool.is_empty() {
        return Err(Error::NoExercise);
    }
    let (count, length) = (sheet.scaled([2, 3, 3]), sheet.scaled([11, 14, 18]));
    let reuses = sheet.scaled([2, 2, 3]);
    let mut words = sheet.language.words();
    words.retain(|word| own_pool.is_none() || word.chars().all(|letter| pool.contains(letter)));
    let gap = if own_pool.is_none() { " " } else { "" };

    sheet.fill(|random| {
        let symbols = some_of(random, pool, count);
        // Few phrases of real words pass, so they are drawn far more often than letters.
        let in_words = !words.is_empty() && random.below(200) > 0;
        let [plain, secret] = match method {
            Method::Rle(_) => [runs(random, length + 4), runs(random, length + 4)],
            _ if in_words => [echoing(random, &words, gap, length), word(random, &symbols, length)],
            _ => [word(random, &symbols, length), word(random, &symbols, length)],
        };
        let is_instructive = plain != secret
            && Profile::of(&plain, method)?.reuses >= reuses
            && symbols.iter().all(|&symbol| secret.contains(symbol))
            && Profile::of(&secret, method)?.is_worth_decoding();
        Ok(is_instructive.then_some((plain, secret)))
    })
}

/// DNA in runs of one to five bases.
fn runs(random: &mut Random, length: usize) -> String {
    let mut text = String::new();
    while text.len() < length {
        let base = char::from(random.pick(DNA.as_bytes()));
        let run = if text.ends_with(base) { 0 } else { 1 + random.below(5) };
        text.extend(std::iter::repeat_n(base, run));
    }
    text
}

/// Words that have two letters in a row in common.
fn echoing(random: &mut Random, words: &[&str], gap: &str, length: usize) -> String {
    let model = random.pick(words).as_bytes();
    let pair = &model[random.below(model.len() - 1)..][..2];
    let mut alike = words.to_vec();
    alike.retain(|word| word.as_bytes().windows(2).any(|other| other == pair));
    phrase(random, &alike, gap, length)
}

#[derive(Default)]
struct Profile {
    /// The tokens that stand for more than a bare symbol, and those of them that trip a decoder.
    reuses: usize,
    traps: usize,
}

impl Profile {
    fn of(text: &str, method: &Method) -> Result<Self> {
        let coder = Coder::new(&Text::chars(text)?, method)?.keeping(usize::MAX);
        let (scheme, mut profile) = (coder.scheme().clone(), Self::default());
        for (index, Token { number, length, .. }) in coder.run()?.0.tokens().enumerate() {
            let (reuses, is_trap) = match &scheme {
                Scheme::Rle(options) => (number >= options.max_run.min(2), number == 1),
                // A copy that overlaps its source, where the options allow one.
                Scheme::Lz77(options) => {
                    let least = options.max_length.min(2);
                    (length >= least, length > number || length == 1 && least == 1)
                }
                Scheme::Lz78 => (length > 0, length > 1),
                // A code that the decoder meets before it is defined.
                Scheme::Lzw(numbering) => {
                    let before = index.checked_sub(1 + usize::from(numbering.clear_code.is_some()));
                    (length > 1, length > 1 && numbering.learnt(number) == before)
                }
            };
            profile.reuses += usize::from(reuses);
            profile.traps += usize::from(is_trap);
        }
        Ok(profile)
    }

    fn is_worth_decoding(&self) -> bool {
        self.traps > 0 && self.reuses > 1
    }
}

fn printable(symbol: &Symbol) -> Option<char> {
    match *symbol {
        Symbol::Char(character) if character > ' ' => Some(character),
        _ => None,
    }
}
