//! From the bytes of a file to a string, whatever program saved it.

use super::{
    code_pages::{IBM_850, MACINTOSH, WINDOWS_1252},
    file_kinds::{is_control, refusal},
};
use crate::{Error, Result};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) enum Encoding {
    #[serde(rename = "utf-8")]
    Utf8,
    #[serde(rename = "utf-16le")]
    Utf16Le,
    #[serde(rename = "utf-16be")]
    Utf16Be,
    #[serde(rename = "windows-1252")]
    Windows1252,
    #[serde(rename = "ibm850")]
    Ibm850,
    #[serde(rename = "macintosh")]
    Macintosh,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Decoded {
    pub text: String,
    pub encoding: Encoding,
    /// Whether a byte-order mark was taken off.
    pub bom: bool,
    /// One in which the text reads better, when Windows-1252 was only assumed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub likelier: Option<Encoding>,
}

/// This many bytes tell one code page from another.
const SAMPLE: usize = 1 << 16;

/// Decodes `bytes` as `given`, or as the encoding they appear to have.
pub(crate) fn decode(bytes: &[u8], given: Option<Encoding>) -> Result<Decoded> {
    super::check_size(bytes.len())?;
    let encoding = given.map_or_else(|| detect(bytes), Ok)?;
    let body = bytes.strip_prefix(encoding.mark()).unwrap_or(bytes);
    let skipped = bytes.len() - body.len();
    let text = encoding.read(body).map_err(|offset| Error::WrongEncoding {
        encoding: encoding.name(),
        position: skipped + offset,
    })?;
    let is_assumed = given.is_none() && encoding == Encoding::Windows1252;
    let likelier = if is_assumed { likelier_code_page(bytes) } else { None };
    Ok(Decoded { text, encoding, bom: skipped > 0, likelier })
}

impl Encoding {
    fn name(self) -> &'static str {
        match self {
            Self::Utf8 => "utf-8",
            Self::Utf16Le => "utf-16le",
            Self::Utf16Be => "utf-16be",
            Self::Windows1252 => "windows-1252",
            Self::Ibm850 => "ibm850",
            Self::Macintosh => "macintosh",
        }
    }

    fn mark(self) -> &'static [u8] {
        match self {
            Self::Utf8 => b"\xEF\xBB\xBF",
            Self::Utf16Le => b"\xFF\xFE",
            Self::Utf16Be => b"\xFE\xFF",
            Self::Windows1252 | Self::Ibm850 | Self::Macintosh => b"",
        }
    }

    fn units(self, bytes: &[u8]) -> impl Iterator<Item = u16> + Clone {
        let unit = if self == Self::Utf16Le { u16::from_le_bytes } else { u16::from_be_bytes };
        bytes.as_chunks().0.iter().copied().map(unit)
    }

    /// The text, or the offset of the first byte that cannot be read.
    fn read(self, bytes: &[u8]) -> std::result::Result<String, usize> {
        match self {
            Self::Utf8 => str::from_utf8(bytes).map(String::from).map_err(|e| e.valid_up_to()),
            Self::Windows1252 => Ok(WINDOWS_1252.read(bytes)),
            Self::Ibm850 => Ok(IBM_850.read(bytes)),
            Self::Macintosh => Ok(MACINTOSH.read(bytes)),
            Self::Utf16Le | Self::Utf16Be => {
                let text: String =
                    char::decode_utf16(self.units(bytes)).map_while(|c| c.ok()).collect();
                let read = 2 * text.encode_utf16().count();
                if read == bytes.len() { Ok(text) } else { Err(read) }
            }
        }
    }
}

fn detect(bytes: &[u8]) -> Result<Encoding> {
    if let Some(error) = refusal(bytes) {
        return Err(error);
    }
    let marked = [Encoding::Utf8, Encoding::Utf16Le, Encoding::Utf16Be];
    let marked = marked.into_iter().find(|encoding| bytes.starts_with(encoding.mark()));
    if let Some(encoding) = marked.or_else(|| unmarked_utf16(bytes)) {
        return Ok(encoding);
    }
    if bytes.contains(&0) {
        return Err(Error::NotText { format: "binary" });
    }
    // Windows-1252 is almost never valid UTF-8 by chance. A file that mostly is, is damaged UTF-8,
    // and reading it otherwise would garble every accent without a word.
    let (mut sound, mut broken) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += telling_characters(chunk.valid());
        broken += usize::from(!chunk.invalid().is_empty());
    }
    Ok(if broken <= sound { Encoding::Utf8 } else { Encoding::Windows1252 })
}

/// The characters beyond ASCII that are no accident. `É»` in Windows-1252 is a phonetic sign in
/// UTF-8, so one from another script counts only when it follows another.
fn telling_characters(text: &str) -> usize {
    let (mut count, mut before) = (0, ' ');
    for character in text.chars() {
        let is_western = matches!(character, '\u{A0}'..='\u{17F}' | '\u{2000}'..='\u{2BFF}');
        count += usize::from(is_western || !character.is_ascii() && !before.is_ascii());
        before = character;
    }
    count
}

fn likelier_code_page(bytes: &[u8]) -> Option<Encoding> {
    let first_accent = bytes.iter().position(|byte| !byte.is_ascii())?;
    let sample = &bytes[first_accent.saturating_sub(1)..bytes.len().min(first_accent + SAMPLE)];
    let (dos, mac) = (IBM_850.plausibility(sample), MACINTOSH.plausibility(sample));
    let best = if dos >= mac { Encoding::Ibm850 } else { Encoding::Macintosh };
    (dos.max(mac) > WINDOWS_1252.plausibility(sample)).then_some(best)
}

/// UTF-16 with no mark shows in its high bytes: zero for Latin letters, spaces and line ends, and
/// below 9 for Greek, Cyrillic, Hebrew and Arabic. No other text has such bytes.
fn unmarked_utf16(bytes: &[u8]) -> Option<Encoding> {
    if !bytes.iter().any(|&byte| byte < 9) {
        return None;
    }
    let evidence = |encoding: Encoding| {
        let spaced = encoding.units(bytes).any(|unit| unit == 0x0A || unit == 0x20);
        (spaced, encoding.units(bytes).filter(|&unit| unit < 0x900).count(), encoding)
    };
    let (little, big) = (evidence(Encoding::Utf16Le), evidence(Encoding::Utf16Be));
    let (spaced, low, best) = if (big.0, big.1) > (little.0, little.1) { big } else { little };
    let clean = !best.units(bytes).any(is_control) && best.read(bytes).is_ok();
    ((spaced || 4 * low >= bytes.len()) && clean).then_some(best)
}
