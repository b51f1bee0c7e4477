//! What the suites share: the published answers, the optional data folder, seeded properties.
#![allow(dead_code, reason = "each suite uses its own part")]

use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;
use std::{io::Write, path::PathBuf};

/// The published cases for one function.
pub fn published(call: &str) -> Vec<Value> {
    let cases: Vec<Value> =
        serde_json::from_str(include_str!("../fixtures/published.json")).unwrap();
    cases.into_iter().filter(|case| case["call"] == call).collect()
}

/// A public file from the data folder, which is not in the repository. Says so when it is absent.
pub fn data(name: &str) -> Option<Vec<u8>> {
    let beside = PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("../shared/data");
    let folder = std::env::var_os("ALGOTEXTE_DATA").map_or(beside, PathBuf::from);
    let bytes = std::fs::read(folder.join(name)).ok();
    if bytes.is_none() {
        // Unlike `eprintln!`, this is not captured when the test passes.
        let notice = format!("skipped: {name} is not in the data folder\n");
        std::io::stderr().write_all(notice.as_bytes()).unwrap();
    }
    bytes
}

/// The same `cases` inputs on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1830), failure_persistence: None, ..Config::default() }
}
