//! LZW codes that a student typed: which numbering they follow, or which is the first wrong one.

use crate::text::alphabet::to_bytes;
use crate::{Lzw, LzwAlphabet, LzwOptions, Result, Symbol, Text, lzw, unlzw};
use serde::Serialize;

/// Numberings are told apart on this many codes.
const SAMPLE: usize = 64;
/// How many of the right codes are given on each side of the first wrong one.
const AROUND: usize = 8;

/// Typed codes, set against the numbering that is nearest to them.
#[derive(Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct CodesReading {
    /// Whether that numbering is the one given.
    pub is_given: bool,
    /// Its alphabet, unless that is the one given.
    pub alphabet: Option<&'static str>,
    pub first_code: u32,
    pub clear_code: bool,
    pub end_code: bool,
    /// The place of the first code that is wrong, missing or one too many.
    pub first_wrong: Option<usize>,
    /// The right codes around it, from place `start`.
    pub start: usize,
    pub expected: Vec<u32>,
    /// What the right code and the typed one stand for there. A reserved code is an empty word.
    pub expected_word: Option<String>,
    pub typed_word: Option<String>,
    /// Whether the text is cut rightly, under a numbering that is none of the usual ones.
    pub is_own_numbering: bool,
}

pub(crate) fn read_codes(text: &Text, given: &LzwOptions, typed: &[u32]) -> Result<CodesReading> {
    let sample = &typed[..typed.len().min(SAMPLE)];
    let (alphabet, options, faults) = nearest_numbering(text, given, sample)?;
    let Lzw { codes, alphabet: symbols, .. } = encode(text, &options, typed.len() + AROUND)?;
    let first_wrong = (0..codes.len().max(typed.len())).find(|&k| codes.get(k) != typed.get(k));
    let place = first_wrong.unwrap_or(0);
    let start = place.saturating_sub(AROUND);

    let decoding = LzwOptions { alphabet: LzwAlphabet::Symbols(symbols), ..options.clone() };
    let end = codes.last().filter(|_| options.end_code);
    let decode = |last: Option<&u32>| {
        let mut message = codes[..place].to_vec();
        message.extend(last);
        message.extend(end.filter(|&end| message.last() != Some(end)));
        unlzw(&message, &decoding).ok()
    };
    let before = decode(None).unwrap_or_default().len();
    let word = |code: Option<&u32>| {
        Some(String::from_utf8_lossy(decode(Some(code?))?.get(before..)?).into_owned())
    };
    Ok(CodesReading {
        is_given: options == *given,
        alphabet,
        first_code: options.first_code,
        clear_code: options.clear_code,
        end_code: options.end_code,
        first_wrong,
        start,
        expected: codes[start..codes.len().min(place + AROUND)].to_vec(),
        expected_word: word(codes.get(place)),
        typed_word: word(typed.get(place)),
        // One odd code is more likely a mistake than a numbering.
        is_own_numbering: faults > 1 && is_consistent(text, typed)?,
    })
}

/// The codes of `text`: all of them, or at least one more than `wanted`.
fn encode(text: &Text, options: &LzwOptions, wanted: usize) -> Result<Lzw> {
    // Phrase `k` has at most `k` symbols.
    let enough = (wanted + 3).saturating_mul(wanted + 3) / 2;
    if text.len() <= enough {
        return lzw(text, options);
    }
    // The alphabet may be drawn from the text, so each of its symbols must still occur.
    let mut bytes = to_bytes(text.symbols(0..enough));
    bytes.extend(to_bytes(text.alphabet().iter().copied()));
    lzw(&Text::from_utf8(&bytes, text.unit())?, options)
}

/// With the name of its alphabet, and the number of codes of `typed` that it finds wrong.
fn nearest_numbering(
    text: &Text,
    given: &LzwOptions,
    typed: &[u32],
) -> Result<(Option<&'static str>, LzwOptions, usize)> {
    // How many codes agree from the start, and how many are wrong in all.
    let judge = |codes: &[u32]| {
        let agreed = codes.iter().zip(typed).take_while(|(a, b)| a == b).count();
        let wrong = (0..typed.len()).filter(|&k| codes.get(k) != typed.get(k)).count();
        // However many codes a short list lacks, that is one fault.
        (agreed, wrong + usize::from(typed.len() < codes.len().min(SAMPLE)))
    };
    let (given_agreed, given_faults) = judge(&encode(text, given, typed.len())?.codes);
    let (mut nearest, mut longest) = ((None, given.clone(), given_faults), given_agreed);
    let letters = |first: u8| {
        LzwAlphabet::Symbols((first..first + 26).map(|a| Symbol::Char(a.into())).collect())
    };
    let alphabets = [
        (None, given.alphabet.clone()),
        (Some("bytes"), LzwAlphabet::Bytes),
        (Some("ascii"), LzwAlphabet::Ascii),
        (Some("used"), LzwAlphabet::Used),
        (Some("first-seen"), LzwAlphabet::FirstSeen),
        (Some("a-z"), letters(b'a')),
        (Some("A-Z"), letters(b'A')),
    ];
    for (clear_code, end_code) in [(false, false), (false, true), (true, true), (true, false)] {
        for (name, alphabet) in &alphabets {
            let alphabet = alphabet.clone();
            let mut options = LzwOptions { alphabet, clear_code, end_code, ..Default::default() };
            let Ok(Lzw { mut codes, .. }) = encode(text, &options, typed.len()) else { continue };
            let first_code = typed.first().zip(codes.first()).and_then(|(a, b)| a.checked_sub(*b));
            // Courses start from 0, from 1, or from the code of a letter.
            let Some(first_code @ 0..=256) = first_code else { continue };
            codes.iter_mut().for_each(|code| *code += first_code);
            let (agreed, faults) = judge(&codes);
            // The first code is made to fit, and one fault is no reason to doubt the numbering.
            let is_credible = faults == 0 || agreed > given_agreed.max(1) && given_faults > 1;
            if is_credible && (agreed > longest || agreed == longest && faults < nearest.2) {
                options.first_code = first_code;
                (nearest, longest) = ((*name, options, faults), agreed);
            }
        }
    }
    Ok(nearest)
}

/// Whether each symbol always has one code of its own, and entries are numbered as they are learnt.
fn is_consistent(text: &Text, typed: &[u32]) -> Result<bool> {
    let options = LzwOptions { alphabet: LzwAlphabet::FirstSeen, ..Default::default() };
    let Lzw { codes, alphabet, .. } = encode(text, &options, typed.len())?;
    let (mut symbol_codes, mut first_learnt) = (vec![None; alphabet.len()], None);
    for (&code, &theirs) in codes.iter().zip(typed) {
        let (known, value) = match (code as usize).checked_sub(alphabet.len()) {
            Some(entry) => (&mut first_learnt, i64::from(theirs) - entry as i64),
            None if symbol_codes[code as usize].is_none()
                && symbol_codes.contains(&Some(theirs.into())) =>
            {
                return Ok(false);
            }
            None => (&mut symbol_codes[code as usize], theirs.into()),
        };
        if *known.get_or_insert(value) != value {
            return Ok(false);
        }
    }
    let follows_symbols =
        symbol_codes.iter().all(|&code| first_learnt.is_none() || code < first_learnt);
    Ok(codes.len() == typed.len() && follows_symbols)
}
