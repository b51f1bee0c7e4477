//! The polynomial hash of Rabin-Karp: a word read as a number in some base, modulo some number.

use super::{Digits, SearchOptions};
use crate::{Error, Result, Symbol, Text};

impl Digits {
    /// The value of `symbol`, if it has one.
    pub(crate) fn value(self, symbol: Symbol) -> Option<u32> {
        let within =
            |zero: char, count| symbol.code().checked_sub(zero.into()).filter(|&v| v < count);
        let letter = || within('a', 26).or_else(|| within('A', 26));
        match self {
            Self::Code => Some(symbol.code()),
            Self::Letters => letter(),
            Self::Rank => letter().map(|value| value + 1),
            Self::Decimal => within('0', 10),
        }
    }

    /// The value of each rank of `text`. The error calls it `input`.
    pub(crate) fn values(self, text: &Text, input: &'static str) -> Result<Vec<u32>> {
        let refuse = |symbol| Error::NotADigit {
            symbol,
            position: text.first_position(symbol),
            input,
            digits: match self {
                Self::Code => "code",
                Self::Letters => "letters",
                Self::Decimal => "decimal",
                Self::Rank => "rank",
            },
        };
        text.alphabet().iter().map(|&s| self.value(s).ok_or_else(|| refuse(s))).collect()
    }
}

/// Arithmetic modulo `modulus`. Every operand is under 2^32, so `a * b + c + d` fits 64 bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Hasher {
    pub base: u64,
    pub modulus: u64,
}

/// The default base and modulus.
pub(super) const USUAL: Hasher = Hasher { base: 256, modulus: (1 << 31) - 1 };

impl Hasher {
    pub fn new(options: &SearchOptions) -> Self {
        Self { base: options.base.into(), modulus: options.modulus.into() }
    }

    /// The hash of a word followed by one more digit.
    #[inline(always)]
    pub fn push(self, hash: u32, digit: u32) -> u32 {
        self.roll(hash, 0, digit)
    }

    /// The hash of a whole word.
    pub fn hash(self, digits: impl Iterator<Item = u32>) -> u32 {
        digits.fold(0, |hash, digit| self.push(hash, digit))
    }

    /// The weight of the first digit in a word of `length` digits.
    pub fn power(self, length: usize) -> u32 {
        (1..length).fold(1, |power, _| self.push(power, 0))
    }

    /// What to add, after multiplying by the base, to take out a leading `digit` of weight
    /// `power`. Adding its complement rather than subtracting keeps the hash from going negative.
    pub fn removal(self, digit: u32, power: u32) -> u32 {
        let term = u64::from(digit) * u64::from(self.push(power, 0)) % self.modulus;
        (self.modulus - term) as u32
    }

    /// The next window's hash.
    #[inline(always)]
    pub fn roll(self, hash: u32, removal: u32, digit: u32) -> u32 {
        ((u64::from(hash) * self.base + u64::from(removal) + u64::from(digit)) % self.modulus)
            as u32
    }
}
