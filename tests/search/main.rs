//! One suite that every search algorithm runs.

#[path = "../common/mod.rs"]
mod common;
mod faults;
mod oracle;
mod properties;
mod published;
