//! Rabin-Karp for several patterns in one pass.
//!
//! Patterns of one length share one rolling hash, which is looked up among theirs. A thousand
//! patterns of the same length therefore cost as many hashes as one.

use crate::search::{SearchOptions, Stop, hash::Hasher, pattern::Pattern};
use crate::{Error, Result, Text, limits, text::Rank};
use serde::Serialize;

/// A slice makes about this many hashes and comparisons: a few milliseconds.
const SLICE_OPERATIONS: u64 = 1 << 19;

/// What a search for several patterns found, and what it cost.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ManyResult {
    /// For each pattern, in the order given, where its occurrences start.
    pub matches: Vec<Vec<usize>>,
    /// The work done to find them.
    pub cost: ManyCost,
}

/// The counts of a search for several patterns.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ManyCost {
    /// Tests of a symbol of a pattern against a symbol of the text.
    pub comparisons: u64,
    /// Positions of the text at which a hash was tested.
    pub windows: u64,
    /// Hashes computed: at each of those positions, one per length of pattern.
    pub hashes: u64,
    /// Pairs of a window and a pattern that have the same hash.
    pub hash_hits: u64,
    /// Those among them that are not occurrences.
    pub collisions: u64,
}

/// Finds all of `patterns` in one pass of Rabin-Karp, whatever `options.algorithm` is.
/// [`Stop::First`] finds the first occurrence of each.
///
/// Fails as [`search`](crate::search) does, over 1,000 patterns, or over 2^26 occurrences in all.
///
/// ```
/// use algotexte::{SearchOptions, Text, search_many};
///
/// let text = Text::chars("abracadabra")?;
/// let result = search_many(&text, &["abra", "cada", "ra"], &SearchOptions::default())?;
/// assert_eq!(result.matches, [vec![0, 7], vec![4], vec![2, 9]]);
/// assert_eq!(result.cost.hashes, 8 + 10);
/// # Ok::<(), algotexte::Error>(())
/// ```
pub fn search_many(
    text: &Text,
    patterns: &[impl AsRef<[u8]>],
    options: &SearchOptions,
) -> Result<ManyResult> {
    check_pattern_count(patterns.len())?;
    let mut searcher = ManySearcher::new(text, options)?;
    patterns.iter().try_for_each(|pattern| searcher.add(pattern.as_ref()))?;
    while searcher.advance()? < 1.0 {}
    Ok(ManyResult { matches: searcher.matches, cost: searcher.cost })
}

pub(crate) fn check_pattern_count(count: usize) -> Result<()> {
    let limit = limits::PATTERNS;
    if count > limit { Err(Error::TooManyPatterns { count, limit }) } else { Ok(()) }
}

/// The patterns of one length that are still looked for.
struct Group {
    length: usize,
    /// What takes a leading digit 1 out of a window.
    removal: u32,
    /// The hash of the latest window.
    hash: u32,
    /// Each pattern's hash and number, in order.
    targets: Vec<(u32, usize)>,
}

pub(crate) struct ManySearcher {
    text: Text,
    options: SearchOptions,
    /// The value of each rank of the text.
    digit: Vec<u32>,
    patterns: Vec<Vec<Rank>>,
    groups: Vec<Group>,
    window: usize,
    pub matches: Vec<Vec<usize>>,
    pub cost: ManyCost,
    /// The hashes that one search per pattern would compute. Its other counts are the same.
    pub separate_hashes: u64,
}

impl ManySearcher {
    /// A search with no pattern yet. Add them all, then advance.
    pub fn new(text: &Text, options: &SearchOptions) -> Result<Self> {
        options.check()?;
        Ok(Self {
            text: text.clone(),
            options: *options,
            digit: options.digits.values(text, "text")?,
            patterns: Vec::new(),
            groups: Vec::new(),
            window: 0,
            matches: Vec::new(),
            cost: ManyCost::default(),
            separate_hashes: 0,
        })
    }

    pub fn add(&mut self, pattern: &[u8]) -> Result<()> {
        let Pattern { source, ranks, .. } = Pattern::new(pattern, &self.text)?;
        let (hasher, length) = (Hasher::new(&self.options), ranks.len());
        let digit = self.options.digits.values(&source, "pattern")?;
        let hash = hasher.hash((0..length).map(|k| digit[source.rank(k) as usize]));
        let group = self.groups.iter().position(|group| group.length == length);
        let group = group.unwrap_or_else(|| {
            let removal = hasher.removal(1, hasher.power(length));
            self.groups.push(Group { length, removal, hash: 0, targets: Vec::new() });
            self.groups.len() - 1
        });
        let targets = &mut self.groups[group].targets;
        let place = targets.partition_point(|&(other, _)| other <= hash);
        targets.insert(place, (hash, self.patterns.len()));
        self.patterns.push(ranks);
        self.matches.push(Vec::new());
        Ok(())
    }

    /// Runs one slice, and returns the progress.
    pub fn advance(&mut self) -> Result<f64> {
        let mut work = 0;
        while work < SLICE_OPERATIONS {
            let room = self.text.len() - self.window;
            self.groups.retain(|group| group.length <= room && !group.targets.is_empty());
            if self.groups.is_empty() {
                break;
            }
            for group in 0..self.groups.len() {
                work += self.examine(group);
            }
            self.cost.windows += 1;
            self.window += 1;
        }
        let limit = limits::OUTPUT_BYTES;
        if self.matches.iter().map(Vec::len).sum::<usize>() > limit / size_of::<u32>() {
            return Err(Error::OutputTooLarge { limit });
        }
        // Counting one position more keeps the progress under 1 until the groups are gone.
        let share = self.window as f64 / (self.text.len() + 1) as f64;
        Ok(if self.groups.is_empty() { 1.0 } else { share })
    }

    /// Tests the current window against one group, and returns how much work that was.
    fn examine(&mut self, group: usize) -> u64 {
        let (group, text, i) = (&mut self.groups[group], &self.text, self.window);
        let (hasher, m) = (Hasher::new(&self.options), group.length);
        let digit = |position| self.digit[text.rank(position) as usize];
        group.hash = if i == 0 {
            (0..m).fold(0, |hash, position| hasher.push(hash, digit(position)))
        } else {
            let removal = u64::from(digit(i - 1)) * u64::from(group.removal) % hasher.modulus;
            hasher.roll(group.hash, removal as u32, digit(i + m - 1))
        };
        self.cost.hashes += 1;
        self.separate_hashes += group.targets.len() as u64;

        let (mut work, verify) = (1, self.options.verify);
        let mut next = group.targets.partition_point(|&(hash, _)| hash < group.hash);
        while let Some(&(_, number)) = group.targets.get(next).filter(|t| t.0 == group.hash) {
            let mismatch = (0..m).find(|&j| text.rank(i + j) != self.patterns[number][j]);
            let comparisons = mismatch.map_or(m, |j| j + 1) as u64;
            work += comparisons;
            self.cost.hash_hits += 1;
            self.cost.collisions += u64::from(mismatch.is_some());
            self.cost.comparisons += if verify { comparisons } else { 0 };
            let found = mismatch.is_none() || !verify;
            if found {
                self.matches[number].push(i);
            }
            if found && self.options.stop == Stop::First {
                group.targets.remove(next);
            } else {
                next += 1;
            }
        }
        work
    }
}
