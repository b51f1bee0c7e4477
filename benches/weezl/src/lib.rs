//! weezl behind a bare wasm interface: fill `input`, call `encode` or `decode`, read `output`.
//!
//! That is one copy in and one copy out, as for the library it is measured against.

use std::cell::RefCell;
use weezl::{BitOrder, decode::Decoder, encode::Encoder};

thread_local! {
    static BUFFER: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// Makes room for `length` bytes of input, and says where.
#[unsafe(no_mangle)]
pub extern "C" fn input(length: usize) -> *const u8 {
    BUFFER.set(vec![0; length]);
    output()
}

/// Where the last result is.
#[unsafe(no_mangle)]
pub extern "C" fn output() -> *const u8 {
    BUFFER.with_borrow(|buffer| buffer.as_ptr())
}

/// Encodes the input with codes of 9 to 12 bits, and returns the length of the result.
#[unsafe(no_mangle)]
pub extern "C" fn encode() -> usize {
    keep(Encoder::new(BitOrder::Lsb, 8).encode(&BUFFER.take()).unwrap())
}

/// Decodes the input, and returns the length of the result.
#[unsafe(no_mangle)]
pub extern "C" fn decode() -> usize {
    keep(Decoder::new(BitOrder::Lsb, 8).decode(&BUFFER.take()).unwrap())
}

fn keep(result: Vec<u8>) -> usize {
    let length = result.len();
    BUFFER.set(result);
    length
}
