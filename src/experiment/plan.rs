//! What an experiment varies, and the inputs it generates at each value.

use super::{
    letters::Letters,
    patterns::{self, Absent},
    random::Random,
};
use crate::{Error, Result, Text};
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

pub(crate) const TEXT_LENGTHS: RangeInclusive<u32> = 1..=1_000_000;
pub(crate) const PATTERN_LENGTHS: RangeInclusive<u32> = 1..=100;
pub(crate) const ALPHABET_SIZES: RangeInclusive<u32> = 2..=26;
pub(crate) const TRIALS: RangeInclusive<u32> = 1..=1000;

/// A sweep has at most about this many values.
const VALUES: u32 = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "TextSource"))]
pub(crate) enum Source {
    /// Words of independent letters, at their frequencies in French.
    French,
    /// Symbols that follow one another as in the user's text.
    Bigrams,
    Dna,
    Binary,
    /// The first letters of the alphabet, equally likely.
    Uniform,
    /// The start of the user's text.
    Text,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) enum PatternKind {
    Absent,
    Drawn,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) enum Sweep {
    PatternLength,
    TextLength,
    /// Of a uniform source, whichever was asked for.
    AlphabetSize,
}

impl Sweep {
    /// The values allowed, and those swept by default.
    pub fn ranges(self) -> [RangeInclusive<u32>; 2] {
        match self {
            Self::PatternLength => [PATTERN_LENGTHS, 4..=15],
            Self::TextLength => [TEXT_LENGTHS, 2000..=20_000],
            Self::AlphabetSize => [ALPHABET_SIZES, ALPHABET_SIZES],
        }
    }
}

/// Why a value of the sweep has no measure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) enum Obstacle {
    NoAbsentPattern,
    TextTooShort,
}

/// The settings of an experiment. The default is the textbook's case study.
#[derive(Clone, Debug)]
pub(crate) struct Plan {
    pub source: Source,
    pub patterns: PatternKind,
    pub sweep: Sweep,
    pub range: RangeInclusive<u32>,
    pub text_length: u32,
    pub pattern_length: u32,
    pub alphabet_size: u32,
    /// Patterns for each value.
    pub trials: u32,
    pub seed: u32,
}

impl Default for Plan {
    fn default() -> Self {
        let [_, range] = Sweep::PatternLength.ranges();
        Self {
            source: Source::French,
            patterns: PatternKind::Absent,
            sweep: Sweep::PatternLength,
            range,
            text_length: 20_000,
            pattern_length: 8,
            alphabet_size: 4,
            trials: 100,
            seed: 1,
        }
    }
}

impl Plan {
    /// The ends of the range, and the round numbers between them.
    pub fn values(&self) -> Vec<u32> {
        let (from, to) = (*self.range.start(), *self.range.end());
        let mut steps = (0..).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_u32.pow(power)));
        let step = steps.find(|step| to.saturating_sub(from) / step < VALUES).unwrap_or(1);
        self.range.clone().filter(|&v| v == from || v == to || v.is_multiple_of(step)).collect()
    }

    /// The same plan, with the swept setting fixed at `value`.
    pub(super) fn at(&self, value: u32) -> Self {
        let plan = self.clone();
        match self.sweep {
            Sweep::PatternLength => Self { pattern_length: value, ..plan },
            Sweep::TextLength => Self { text_length: value, ..plan },
            Sweep::AlphabetSize => Self { alphabet_size: value, source: Source::Uniform, ..plan },
        }
    }

    /// The text, and the source of its absent patterns, which have no white space.
    fn generate(&self, own: &Text) -> Result<(String, Letters)> {
        let (n, random) = (self.text_length as usize, &mut Random::new(self.seed, 0));
        let letters = match self.source {
            Source::French => {
                let letters = Letters::french();
                return Ok((letters.words(n, random), letters));
            }
            Source::Bigrams | Source::Text => {
                // A byte stands as the character of the same number: the counts are the same.
                let symbols = own.symbols(0..*TEXT_LENGTHS.end() as usize);
                let mut sample: Vec<_> = symbols.filter_map(|s| char::from_u32(s.code())).collect();
                if sample.iter().all(|symbol| symbol.is_whitespace()) {
                    return Err(Error::BlankText);
                }
                let text = match self.source {
                    Source::Text => sample.iter().take(n).collect(),
                    _ => Letters::bigrams(sample.clone()).word(n, random),
                };
                sample.retain(|symbol| !symbol.is_whitespace());
                return Ok((text, Letters::bigrams(sample)));
            }
            Source::Dna => "ACGT",
            Source::Binary => "01",
            Source::Uniform => &"abcdefghijklmnopqrstuvwxyz"[..self.alphabet_size as usize],
        };
        let letters = Letters::independent(letters.chars().collect());
        Ok((letters.word(n, random), letters))
    }
}

/// The text at one value of the sweep, and as many patterns as wanted. They depend on the seed
/// and on that value, not on the rest of the sweep.
pub(crate) struct Inputs {
    pub text: String,
    symbols: Vec<char>,
    letters: Letters,
    length: usize,
    absent: Option<Absent>,
    random: Random,
    pub obstacle: Option<Obstacle>,
}

impl Inputs {
    pub fn new(plan: &Plan, value: u32, own: &Text) -> Result<Self> {
        let plan = plan.at(value);
        let (text, letters) = plan.generate(own)?;
        let (symbols, length) = (text.chars().collect::<Vec<_>>(), plan.pattern_length as usize);
        let wants_absent = plan.patterns == PatternKind::Absent;
        let absent = wants_absent.then(|| Absent::new(&symbols, &letters, length)).flatten();
        let cut_short = plan.sweep == Sweep::TextLength && symbols.len() < value as usize;
        let obstacle = if symbols.len() < length || cut_short {
            Some(Obstacle::TextTooShort)
        } else {
            (wants_absent && absent.is_none()).then_some(Obstacle::NoAbsentPattern)
        };
        let random = Random::new(plan.seed, plan.pattern_length);
        Ok(Self { text, symbols, letters, length, absent, random, obstacle })
    }

    /// The next pattern, unless there is an obstacle.
    pub fn pattern(&mut self) -> Option<String> {
        self.obstacle.is_none().then(|| match &self.absent {
            Some(absent) => absent.draw(&self.text, &self.letters, &mut self.random),
            None => patterns::drawn(&self.symbols, self.length, &mut self.random),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn inputs(plan: &Plan, value: u32, own: &str) -> Result<Inputs> {
        Inputs::new(plan, value, &Text::chars(own).unwrap())
    }

    #[test]
    fn sweeps_take_round_values() {
        let values = |range| Plan { range, ..Plan::default() }.values();
        assert!(values(4..=15).into_iter().eq(4..=15));
        assert!(values(2000..=20_000).into_iter().eq((1..=10).map(|k| k * 2000)));
        assert_eq!(values(3..=42), [3, 5, 10, 15, 20, 25, 30, 35, 40, 42]);
        assert_eq!(values(7..=7), [7]);
    }

    #[test]
    fn patterns_are_absent_or_present_as_asked() {
        let own =
            "Longtemps, l'été, le maître d'école a relu ses cahiers près du poêle. ".repeat(9);
        for source in [
            Source::French,
            Source::Bigrams,
            Source::Dna,
            Source::Binary,
            Source::Uniform,
            Source::Text,
        ] {
            for patterns in [PatternKind::Absent, PatternKind::Drawn] {
                let plan = Plan { source, patterns, text_length: 500, ..Plan::default() };
                let mut inputs = inputs(&plan, 9, &own).unwrap();
                assert_eq!(inputs.text.chars().count(), 500);
                for _ in 0..50 {
                    let (pattern, drawn) =
                        (inputs.pattern().unwrap(), patterns == PatternKind::Drawn);
                    assert_eq!(
                        (pattern.chars().count(), inputs.text.contains(&pattern)),
                        (9, drawn)
                    );
                    assert!(drawn || !pattern.contains(' '));
                }
            }
        }
    }

    /// Links carry seeds. These values come from a separate program that follows the docs.
    #[test]
    fn a_seed_always_gives_the_same_inputs() {
        let mut french = inputs(&Plan::default(), 4, "").unwrap();
        assert_eq!(&french.text[..32], "asannort iepea cuo eesior ltee t");
        assert_eq!([(); 3].map(|()| french.pattern().unwrap()), ["mpto", "ldli", "tnae"]);
        let dna = Plan { source: Source::Dna, seed: 7, text_length: 20, ..Plan::default() };
        assert_eq!(inputs(&dna, 4, "").unwrap().text, "TCGTTACGAGGATCGTTTTA");
    }

    #[test]
    fn obstacles_are_named() {
        let binary = Plan { source: Source::Binary, ..Plan::default() };
        assert_eq!(inputs(&binary, 4, "").unwrap().obstacle, Some(Obstacle::NoAbsentPattern));
        let own = Plan { source: Source::Text, ..Plan::default() };
        assert_eq!(inputs(&own, 4, "abc").unwrap().obstacle, Some(Obstacle::TextTooShort));
        assert_eq!(inputs(&own, 4, " \n").err(), Some(Error::BlankText));
    }
}
