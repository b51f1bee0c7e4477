//! A text to encode and another to decode, both of which reuse what the dictionary learns.

use super::{LETTERS, Sheet, some_of, word};
use crate::{Error, LzwAlphabet, LzwOptions, Result, Symbol, Text, lzw};

pub(crate) fn lzw_exercises(sheet: Sheet, options: &LzwOptions) -> Result<Vec<(String, String)>> {
    let pool: String = match &options.alphabet {
        LzwAlphabet::Symbols(symbols) => symbols.iter().filter_map(printable).collect(),
        _ => LETTERS.into(),
    };
    if pool.is_empty() {
        return Err(Error::NoExercise);
    }
    let (count, length) = (sheet.scaled([2, 3, 3]), sheet.scaled([10, 14, 18]));
    let reuses = sheet.scaled([2, 3, 4]);

    // For each learnt code of a text: whether the decoder meets it before it is defined.
    let learnt_codes = |text: &str| -> Result<Vec<bool>> {
        let coded = lzw(&Text::chars(text)?, options)?;
        let first = options.first_code + coded.alphabet.len() as u32 + u32::from(options.end_code);
        let learnt = (0..).zip(coded.codes).filter(|&(_, code)| code >= first);
        Ok(learnt.map(|(phrase, code)| code - first + 1 == phrase).collect())
    };
    sheet.fill(|random| {
        let symbols = some_of(random, &pool, count);
        let [plain, secret] = [(); 2].map(|()| word(random, &symbols, length));
        let uses_all = |text: &str| symbols.iter().all(|&symbol| text.contains(symbol));
        let (encoded, decoded) = (learnt_codes(&plain)?, learnt_codes(&secret)?);
        let is_instructive = encoded.len() >= reuses
            && decoded.contains(&true)
            && decoded.contains(&false)
            && uses_all(&plain)
            && uses_all(&secret);
        Ok((is_instructive && plain != secret).then_some((plain, secret)))
    })
}

fn printable(symbol: &Symbol) -> Option<char> {
    match *symbol {
        Symbol::Char(character) if character > ' ' => Some(character),
        _ => None,
    }
}
