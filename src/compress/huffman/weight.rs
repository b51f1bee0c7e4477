//! A weight as people write it, kept as an exact fraction: `20`, `0,2`, `1/8`, `1 234`, `2E-3`.

/// Digits past this place are rounded. They are the noise of floating point, which hides ties.
const DECIMALS: u32 = 12;

/// What may stand between groups of three digits, besides a point or a comma.
const GROUP_MARKS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Weight {
    numerator: u64,
    denominator: u64,
}

impl Weight {
    /// Reads a number that is not negative. A single point or comma is the decimal mark.
    pub fn parse(written: &str) -> Option<Self> {
        let written = written.strip_prefix('+').unwrap_or(written);
        if let Some((numerator, denominator)) = written.split_once('/') {
            return Self::new(numerator.parse().ok()?, denominator.parse().ok()?);
        }
        let (mantissa, exponent) = written.split_once(['e', 'E']).unwrap_or((written, "0"));
        let (whole, fraction) = split_at_decimal_mark(mantissa);
        if fraction.starts_with('+') {
            return None;
        }
        let digits = ungroup(whole)? + fraction;
        let (digits, exponent): (u128, i16) = (digits.parse().ok()?, exponent.parse().ok()?);

        let places = fraction.len() as i32 - i32::from(exponent);
        let kept = places.clamp(0, DECIMALS as i32);
        let shift = 10u128.checked_pow(places.abs_diff(kept))?;
        let rounded = if places < 0 {
            digits.checked_mul(shift)?
        } else {
            digits.checked_add(shift / 2)? / shift
        };
        if rounded == 0 && digits > 0 {
            return None;
        }
        Self::new(rounded.try_into().ok()?, 10u64.pow(kept as u32))
    }

    fn new(numerator: u64, denominator: u64) -> Option<Self> {
        let common = gcd(numerator, denominator);
        (denominator > 0)
            .then(|| Self { numerator: numerator / common, denominator: denominator / common })
    }

    pub(super) fn is_zero(self) -> bool {
        self.numerator == 0
    }

    /// The least number that makes all of `weights` whole, if it fits 64 bits.
    pub(super) fn common_denominator(mut weights: impl Iterator<Item = Self>) -> Option<u64> {
        weights.try_fold(1, |common, Self { denominator, .. }| {
            (common / gcd(common, denominator)).checked_mul(denominator)
        })
    }

    /// The weight times a multiple of its denominator, or `u64::MAX` if that is too large.
    pub(super) fn times(self, scale: u64) -> u64 {
        self.numerator.saturating_mul(scale / self.denominator)
    }
}

/// Whether `written` reads two ways, as `1,234` does: a thousand and more, or one and a bit.
pub(super) fn is_ambiguous(written: &str) -> bool {
    let (whole, fraction) = split_at_decimal_mark(written);
    (1..=3).contains(&whole.len())
        && !whole.starts_with('0')
        && fraction.len() == 3
        && are_digits(fraction)
}

/// Splits at the last point or comma, unless it is repeated and so separates thousands.
fn split_at_decimal_mark(number: &str) -> (&str, &str) {
    match number.rfind(['.', ',']) {
        Some(at) if !number[..at].contains(char::from(number.as_bytes()[at])) => {
            (&number[..at], &number[at + 1..])
        }
        _ => (number, ""),
    }
}

/// The digits of a whole number, which may be written in groups of three.
fn ungroup(whole: &str) -> Option<String> {
    let mut digits = String::new();
    for (index, group) in whole.split(is_number_mark).enumerate() {
        if !are_digits(group) || (index > 0 && (group.len() != 3 || digits.is_empty())) {
            return None;
        }
        digits += group;
    }
    Some(digits)
}

/// Whether `character` may stand between two digits of one number.
pub(super) fn is_number_mark(character: char) -> bool {
    matches!(character, '.' | ',') || GROUP_MARKS.contains(&character)
}

fn are_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_spelling_gives_its_exact_value() {
        for (written, numerator, denominator) in [
            ("20", 20, 1),
            ("0,2", 1, 5),
            (".25", 1, 4),
            ("3/24", 1, 8),
            ("1\u{202f}234,5", 2469, 2),
            ("1,234.5", 2469, 2),
            ("1.234.567", 1_234_567, 1),
            ("2,5E-03", 1, 400),
            ("1e+3", 1000, 1),
            ("0.30000000000000004", 3, 10),
        ] {
            assert_eq!(
                Weight::parse(written),
                Some(Weight { numerator, denominator }),
                "{written}"
            );
        }
    }

    #[test]
    fn anything_else_is_refused() {
        for written in [
            "", ".", "-1", "1/0", "0/0", "1,2,3", "1 2", "NaN", "1e99", "1e-20", "1.2x", "e3",
            ".+5",
        ] {
            assert_eq!(Weight::parse(written), None, "{written}");
        }
    }
}
