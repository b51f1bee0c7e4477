//! A list of codes as a student types or pastes it: `1 0 3`, `[1, 0, 3]`, `0x41; 0x42`.

use super::Code;
use crate::{Error, Result};

pub(super) fn parse_codes(list: &str) -> Result<Vec<Code>> {
    let words = list.split(|next: char| next.is_whitespace() || ",;|[](){}".contains(next));
    let parse = |(position, word): (usize, &str)| {
        let (digits, radix) = word.strip_prefix("0x").map_or((word, 10), |digits| (digits, 16));
        Code::from_str_radix(digits, radix)
            .map_err(|_| Error::NotACode { found: word.chars().take(40).collect(), position })
    };
    words.filter(|word| !word.is_empty()).enumerate().map(parse).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn python_and_ocaml_lists_are_read() {
        for list in ["1 0 65", "[1, 0, 65]", "[|1; 0; 65|]", "1\n0\t0x41\r\n"] {
            assert_eq!(parse_codes(list), Ok(vec![1, 0, 65]));
        }
        assert_eq!(parse_codes("1, -2"), Err(Error::NotACode { found: "-2".into(), position: 1 }));
    }
}
