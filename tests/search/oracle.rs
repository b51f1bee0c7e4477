//! The definitions of `docs/counting.md`, by brute force and with no table. Slow on purpose.

use algotexte::{AfterMatch, Algorithm, BadCharacter, GoodSuffix, SearchOptions, Stop};

pub fn occurrences(t: &[u32], x: &[u32]) -> Vec<usize> {
    (0..t.len()).filter(|&i| t[i..].starts_with(x)).collect()
}

pub fn last_position(part: &[u32], symbol: u32) -> i64 {
    part.iter().rposition(|&other| other == symbol).map_or(-1, |k| k as i64)
}

pub fn bad_character_part(x: &[u32], rule: BadCharacter, j: usize) -> &[u32] {
    match rule {
        BadCharacter::ExceptLast => &x[..x.len() - 1],
        BadCharacter::WholePattern => x,
        BadCharacter::BeforeMismatch => &x[..j],
        _ => panic!("{rule:?} has no definition here"),
    }
}

pub fn fallback(x: &[u32], j: usize, strict: bool) -> i64 {
    let differs = |k: usize| !strict || j == x.len() || x[k] != x[j];
    (0..j).rev().find(|&k| x[..j].ends_with(&x[..k]) && differs(k)).map_or(-1, |k| k as i64)
}

pub fn good_suffix(x: &[u32], j: usize, rule: GoodSuffix) -> usize {
    let agrees = |s: usize| (j + 1..x.len()).all(|k| k < s || x[k - s] == x[k]);
    let changes = |s: usize| rule == GoodSuffix::Weak || j < s || x[j - s] != x[j];
    (1..).find(|&s| agrees(s) && changes(s)).unwrap()
}

pub fn period(x: &[u32]) -> usize {
    (1..).find(|&s| x.starts_with(&x[s..])).unwrap()
}

/// The longest prefix of `x` that ends `read`.
pub fn state(x: &[u32], read: &[u32]) -> usize {
    (0..=x.len()).rev().find(|&q| read.ends_with(&x[..q])).unwrap()
}

pub fn hash(word: &[u32], options: &SearchOptions) -> u128 {
    let (base, modulus) = (u128::from(options.base), u128::from(options.modulus));
    let power = |exponent| (0..exponent).fold(1, |power, _| power * base % modulus);
    word.iter().rev().zip(0..).map(|(&digit, k)| u128::from(digit) * power(k)).sum::<u128>()
        % modulus
}

/// What a search does.
#[derive(Debug, Default, PartialEq)]
pub struct Run {
    /// Each comparison's window and index, in order.
    pub compared: Vec<(usize, usize)>,
    pub matches: Vec<usize>,
    pub windows: u64,
    pub hash_hits: u64,
    pub collisions: u64,
    pub transitions: u64,
}

pub fn run(t: &[u32], x: &[u32], options: &SearchOptions) -> Run {
    let mut run = Run::default();
    if x.len() <= t.len() {
        match options.algorithm {
            Algorithm::Automaton => automaton(t, x, options, &mut run),
            Algorithm::MorrisPratt | Algorithm::Kmp => kmp(t, x, options, &mut run),
            _ => sliding(t, x, options, &mut run),
        }
    }
    run
}

impl Run {
    fn compare(&mut self, t: &[u32], x: &[u32], i: usize, j: usize) -> bool {
        self.compared.push((i, j));
        t[i + j] == x[j]
    }

    fn is_over(&self, options: &SearchOptions) -> bool {
        options.stop == Stop::First && !self.matches.is_empty()
    }
}

fn automaton(t: &[u32], x: &[u32], options: &SearchOptions, run: &mut Run) {
    for read in 1..=t.len() {
        if !run.is_over(options) {
            run.transitions += 1;
            run.matches.extend(t[..read].ends_with(x).then(|| read - x.len()));
        }
    }
}

/// The usual form, with one turn per symbol of the text.
fn kmp(t: &[u32], x: &[u32], options: &SearchOptions, run: &mut Run) {
    let strict = options.algorithm == Algorithm::Kmp;
    let mut j = 0;
    for position in 0..t.len() {
        if run.is_over(options) {
            break;
        }
        while j >= 0 && !run.compare(t, x, position - j as usize, j as usize) {
            j = fallback(x, j as usize, strict);
        }
        j += 1;
        if j as usize == x.len() {
            run.matches.push(position + 1 - x.len());
            j = fallback(x, x.len(), strict);
        }
    }
    run.windows = run.compared.chunk_by(|a, b| a.0 == b.0).count() as u64;
}

fn sliding(t: &[u32], x: &[u32], options: &SearchOptions, run: &mut Run) {
    let (m, algorithm) = (x.len(), options.algorithm);
    let (mut i, mut known) = (0, 0);
    let overhangs = algorithm == Algorithm::Naive && options.overhang;
    while i + (if overhangs { 1 } else { m }) <= t.len() && !run.is_over(options) {
        run.windows += 1;
        if i + m > t.len() && x.starts_with(&t[i..]) {
            run.compared.extend((0..t.len() - i).map(|j| (i, j)));
            break;
        }
        let mismatch = match algorithm {
            Algorithm::Naive | Algorithm::Sunday => (0..m).find(|&j| !run.compare(t, x, i, j)),
            Algorithm::PythonFind => {
                [m - 1].into_iter().chain(0..m - 1).find(|&j| !run.compare(t, x, i, j))
            }
            Algorithm::RabinKarp if hash(&t[i..i + m], options) != hash(x, options) => Some(0),
            Algorithm::RabinKarp => {
                run.hash_hits += 1;
                run.collisions += u64::from(&t[i..i + m] != x);
                (0..m).find(|&j| options.verify && !run.compare(t, x, i, j))
            }
            Algorithm::Horspool | Algorithm::BadCharacter | Algorithm::BoyerMoore => {
                (known..m).rev().find(|&j| !run.compare(t, x, i, j))
            }
            _ => panic!("{algorithm:?} has no definition here"),
        };
        run.matches.extend(mismatch.is_none().then_some(i));
        let galil = algorithm == Algorithm::BoyerMoore && options.galil && mismatch.is_none();
        known = if galil { m - period(x) } else { 0 };
        let bad_character =
            |j| j as i64 - last_position(bad_character_part(x, options.bad_character, j), t[i + j]);
        let looks_ahead = algorithm == Algorithm::Sunday
            || matches!(
                (algorithm, mismatch),
                (Algorithm::Horspool | Algorithm::BadCharacter, None)
            ) && options.after_match == AfterMatch::NextSymbol;
        i += match (algorithm, mismatch) {
            _ if looks_ahead && i + m == t.len() => break,
            _ if looks_ahead => m as i64 - last_position(x, t[i + m]),
            (Algorithm::PythonFind, _) if i + m == t.len() => break,
            (Algorithm::PythonFind, None) => 1,
            (Algorithm::PythonFind, _) if x.iter().all(|a| a % 64 != t[i + m] % 64) => m as i64 + 1,
            (Algorithm::PythonFind, Some(j)) if j == m - 1 => 1,
            (Algorithm::PythonFind, _) => m as i64 - 1 - last_position(&x[..m - 1], x[m - 1]),
            (Algorithm::Horspool, None) if options.after_match == AfterMatch::One => 1,
            (Algorithm::Horspool, _) => m as i64 - 1 - last_position(&x[..m - 1], t[i + m - 1]),
            (Algorithm::BadCharacter, Some(j)) => bad_character(j).max(1),
            (Algorithm::BoyerMoore, Some(j)) => {
                bad_character(j).max(good_suffix(x, j, options.good_suffix) as i64)
            }
            (Algorithm::BoyerMoore, None) => period(x) as i64,
            (Algorithm::Naive | Algorithm::RabinKarp, _) | (Algorithm::BadCharacter, None) => 1,
            _ => panic!("{algorithm:?} has no shift here"),
        } as usize;
    }
}
