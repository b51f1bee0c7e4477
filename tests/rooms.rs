//! A room of `src/` imports only from the rooms below it. Unit tests may import from anywhere.

use std::{fs, path::Path};

/// From the bottom up. Those on one line may import each other.
const ROOMS: &[&[&str]] = &[
    &["text", "error", "limits"],
    &["compress"],
    &["search::options", "search::hash", "search::step", "search::pattern", "search::tables"],
    &["search::machine"],
    &["search::algorithms"],
    &["search::fast"],
    &["search::engine"],
    &["search::descriptors"],
    &["search::run"],
    &["search::trace"],
    &["search::many"],
    &["search", "search::search"],
    &["experiment"],
    &["teaching"],
    &["wasm"],
];

/// The level of the room that holds `path`. Each file of `search/` must be listed by name.
fn level(path: &str) -> usize {
    let holds = |room: &&str| {
        path == *room || (*room != "search" && path.starts_with(&format!("{room}::")))
    };
    let level = ROOMS.iter().position(|rooms| rooms.iter().any(holds));
    level.unwrap_or_else(|| panic!("{path} is in no room"))
}

/// The paths of the tree that starts `source`: `a::{b, c::d};` gives `a::b` and `a::c::d`.
fn paths(source: &str) -> Vec<String> {
    let (mut found, mut prefixes, mut path) = (Vec::new(), Vec::new(), String::new());
    for symbol in source.chars() {
        if symbol.is_alphanumeric() || "_:*".contains(symbol) {
            path.push(symbol);
        } else if symbol == '{' && (path.is_empty() || path.ends_with("::")) {
            prefixes.push(std::mem::take(&mut path));
        } else {
            if !path.is_empty() {
                found.push(prefixes.concat() + &std::mem::take(&mut path));
            }
            if symbol == '}' {
                prefixes.pop();
            }
            if prefixes.is_empty() {
                break;
            }
        }
    }
    found
}

/// Where `path` is defined, if `lib.rs` or `search/mod.rs` only passes it on.
fn origin(path: &str) -> String {
    let passers =
        [("", include_str!("../src/lib.rs")), ("search::", include_str!("../src/search/mod.rs"))];
    passers.iter().fold(path.to_owned(), |path, (module, source)| {
        let name = path.strip_prefix(module).and_then(|rest| rest.split("::").next());
        // `compress` and `search` are functions, and also the modules that longer paths go through.
        let name = name.filter(|name| name.starts_with(char::is_uppercase) || path.ends_with(name));
        let mut exports = source.split("\npub use ").skip(1).flat_map(paths);
        let export = exports.find(|export| export.rsplit("::").next() == name);
        export.map_or(path, |export| format!("{module}{export}"))
    })
}

/// What the code of `module` names through `crate::` or `super::`, as paths from the crate's root.
fn imports(module: &str, source: &str) -> Vec<String> {
    let code = source.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
    let code = code.map(|line| line.split("//").next().unwrap()).collect::<Vec<_>>().join("\n");
    let starts = code.match_indices("crate::").chain(code.match_indices("super::"));
    let starts = starts.filter(|&(at, _)| !code[..at].ends_with("::"));
    let from_root = |path: String| {
        let mut parts: Vec<_> = module.split("::").collect();
        for part in path.split("::") {
            match part {
                "crate" => parts.clear(),
                "super" => drop(parts.pop()),
                "self" => {}
                name => parts.push(name),
            }
        }
        origin(&parts.join("::"))
    };
    starts.flat_map(|(at, _)| paths(&code[at..])).map(from_root).collect()
}

fn upward_imports(module: &str, source: &str) -> Vec<String> {
    let upward = imports(module, source).into_iter().filter(|path| level(path) > level(module));
    upward.map(|path| format!("{module} imports {path}")).collect()
}

fn check(folder: &Path, parent: &str, faults: &mut Vec<String>) {
    for entry in fs::read_dir(folder).unwrap() {
        let file = entry.unwrap().path();
        let module = match file.file_stem().unwrap().to_str().unwrap() {
            "lib" | "tests" => continue,
            "mod" => parent.trim_end_matches(':').to_owned(),
            name => format!("{parent}{name}"),
        };
        if file.is_dir() {
            check(&file, &format!("{module}::"), faults);
        } else if file.extension().is_some_and(|extension| extension == "rs") {
            let source = fs::read_to_string(file).unwrap().replace('\r', "");
            faults.extend(upward_imports(&module, &source));
        }
    }
}

#[test]
fn imports_go_down() {
    let mut faults = Vec::new();
    check(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), "", &mut faults);
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn an_import_that_goes_up_is_seen_however_it_is_written() {
    for source in [
        "use crate::{Text, search::{step::Step, fast::{self, Totals}}};",
        "use super::super::fast::Totals;",
        "fn f() { crate::Trace::new() }",
        "use crate::{Result, search};",
    ] {
        assert!(!upward_imports("search::algorithms::naive", source).is_empty(), "{source}");
    }
}
