//! "Why is my answer different?": the rules and the slips that give a student's answer.

mod candidate;
pub(crate) mod codes;
mod explainer;
pub(crate) mod parting;
mod slip;
pub(crate) mod table;
#[cfg(test)]
mod tests;
mod walk;

pub use {candidate::Candidate, slip::Slip};
pub(crate) use {candidate::candidates, explainer::Explainer, walk::Work};

use crate::{Algorithm, Error, Result, SearchOptions, Text, search};

/// What a student found: a count, the windows tried, or both.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Answer {
    /// Their number of comparisons.
    pub comparisons: Option<u64>,
    /// Where each of their windows starts, in order.
    pub windows: Option<Vec<usize>>,
}

impl Answer {
    fn check(&self) -> Result<()> {
        if self.comparisons.is_none() && self.windows.is_none() {
            let expected = "an object with comparisons, windows or both";
            return Err(Error::BadArgument { argument: "answer", expected });
        }
        Ok(())
    }
}

/// The variants of every algorithm that give exactly `answer`, the nearest to `options` first; then
/// those that give it with a slip, in the same order.
///
/// Fails as [`search`](crate::search) does, or if the answer is empty.
///
/// ```
/// use algotexte::{Algorithm, Answer, SearchOptions, Text, explain};
///
/// let text = Text::chars("aabbbababacaabbaba")?;
/// let mut answer = Answer::default();
/// answer.comparisons = Some(14);
/// let found = explain(&text, "aababab", &answer, &SearchOptions::default())?;
/// assert_eq!((found[0].options.algorithm, found[0].slip), (Algorithm::BadCharacter, None));
/// # Ok::<(), algotexte::Error>(())
/// ```
pub fn explain(
    text: &Text,
    pattern: impl AsRef<[u8]>,
    answer: &Answer,
    options: &SearchOptions,
) -> Result<Vec<Candidate>> {
    let mut explainer = Explainer::new(text, pattern.as_ref(), answer.clone(), options)?;
    while explainer.advance() < 1.0 {}
    Ok(explainer.fits.iter().map(|fit| fit.candidate).collect())
}

/// Every occurrence, in linear time.
fn occurrences(text: &Text, pattern: &[u8]) -> Result<Vec<usize>> {
    Ok(search(text, pattern, &SearchOptions::new(Algorithm::Kmp))?.matches)
}
