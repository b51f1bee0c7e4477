//! One suite that every search algorithm runs.

#[path = "../common/mod.rs"]
mod common;
mod explain;
mod faults;
mod long_texts;
mod many;
mod oracle;
mod properties;
mod published;
