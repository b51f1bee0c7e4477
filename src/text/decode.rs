//! From the bytes of a file to a string, whatever program saved it.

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
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Decoded {
    pub text: String,
    pub encoding: Encoding,
    /// Whether a byte-order mark was taken off.
    pub bom: bool,
}

/// What Windows-1252 puts at 0x80 to 0x9F. Elsewhere a byte is its own code point.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8D}', 'Ž', '\u{8F}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9D}', 'ž', 'Ÿ',
];

/// Decodes `bytes` as `encoding`, or as the encoding they appear to have.
pub(crate) fn decode(bytes: &[u8], encoding: Option<Encoding>) -> Result<Decoded> {
    super::check_size(bytes.len())?;
    let encoding = encoding.map_or_else(|| detect(bytes), Ok)?;
    let body = bytes.strip_prefix(encoding.mark()).unwrap_or(bytes);
    let skipped = bytes.len() - body.len();
    let text = encoding.read(body).map_err(|offset| Error::WrongEncoding {
        encoding: match encoding {
            Encoding::Utf8 => "utf-8",
            Encoding::Utf16Le => "utf-16le",
            Encoding::Utf16Be => "utf-16be",
            Encoding::Windows1252 => "windows-1252",
        },
        position: skipped + offset,
    })?;
    Ok(Decoded { text, encoding, bom: skipped > 0 })
}

impl Encoding {
    fn mark(self) -> &'static [u8] {
        match self {
            Self::Utf8 => b"\xEF\xBB\xBF",
            Self::Utf16Le => b"\xFF\xFE",
            Self::Utf16Be => b"\xFE\xFF",
            Self::Windows1252 => b"",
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
            Self::Windows1252 => {
                let special = |byte: u8| WINDOWS_1252.get(usize::from(byte.wrapping_sub(0x80)));
                Ok(bytes
                    .iter()
                    .map(|&byte| special(byte).copied().unwrap_or(byte.into()))
                    .collect())
            }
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
    if let Some(format) = foreign_format(bytes) {
        return Err(Error::NotText { format });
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
        sound += chunk.valid().bytes().filter(|&byte| byte >= 0xC0).count();
        broken += usize::from(!chunk.invalid().is_empty());
    }
    Ok(if broken <= sound { Encoding::Utf8 } else { Encoding::Windows1252 })
}

fn is_control(code: u16) -> bool {
    matches!(code, 0..=8 | 0x0E..=0x19 | 0x1C..=0x1F)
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

/// Names the kinds of file that people drop on a search by mistake.
fn foreign_format(bytes: &[u8]) -> Option<&'static str> {
    use infer::{archive, doc, image, odf};
    // A text may well begin with "GIF" or "BM", but it has no control bytes.
    let binary = bytes.iter().take(1024).any(|&byte| is_control(byte.into()));
    let word = doc::is_docx(bytes) || odf::is_odt(bytes);
    let picture = [image::is_png, image::is_jpeg, image::is_gif, image::is_webp, image::is_tiff];
    [
        ("pdf", bytes.starts_with(b"%PDF-")),
        ("word", archive::is_rtf(bytes) || binary && word),
        ("office", binary && (doc::is_doc(bytes) || doc::is_xlsx(bytes) || doc::is_pptx(bytes))),
        ("image", binary && picture.iter().any(|is| is(bytes))),
        (
            "archive",
            binary && (archive::is_zip(bytes) || archive::is_gz(bytes) || archive::is_z(bytes)),
        ),
        ("utf-32", bytes.starts_with(b"\xFF\xFE\0\0") || bytes.starts_with(b"\0\0\xFE\xFF")),
    ]
    .into_iter()
    .find_map(|(format, is)| is.then_some(format))
}
