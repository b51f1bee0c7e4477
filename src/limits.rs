//! The largest inputs and outputs accepted, which bound the memory that a call may take.

/// Bytes in a text or a file.
pub const TEXT_BYTES: usize = 64 << 20;
/// Symbols in a pattern.
pub const PATTERN_SYMBOLS: usize = 10_000;
/// Patterns searched in one pass.
pub const PATTERNS: usize = 1_000;
/// Bytes that a decompression may produce.
pub const OUTPUT_BYTES: usize = 256 << 20;
/// Tokens that JavaScript is given as objects.
pub const TOKENS: usize = 16_000_000;
/// Tokens that a lesson keeps.
pub const LESSON_TOKENS: usize = 4_000_000;
/// Bytes that the tokens typed in a lesson of RLE, LZ77 or LZ78 may spell.
pub const TYPED_BYTES: usize = 16 << 20;
