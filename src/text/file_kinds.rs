//! Names the kinds of file that people open by mistake.

use crate::Error;
use infer::{archive, doc, image, odf};

pub(super) fn is_control(code: u16) -> bool {
    matches!(code, 0..=8 | 0x0E..=0x19 | 0x1C..=0x1F)
}

/// A text may well begin with "GIF" or "BM", but it has no control bytes.
fn is_binary(bytes: &[u8]) -> bool {
    bytes.iter().take(1024).any(|&byte| is_control(byte.into()))
}

/// The program that packed these bytes.
pub(crate) fn archive_kind(bytes: &[u8]) -> Option<&'static str> {
    let kinds = [
        ("gzip", archive::is_gz(bytes)),
        ("zip", archive::is_zip(bytes)),
        ("bzip2", archive::is_bz2(bytes)),
        ("xz", archive::is_xz(bytes)),
        ("7z", archive::is_7z(bytes)),
        (".Z", archive::is_z(bytes)),
    ];
    first_that_holds(&kinds).filter(|_| is_binary(bytes))
}

/// Why these bytes are no text, when they open as some other format does.
pub(super) fn refusal(bytes: &[u8]) -> Option<Error> {
    let binary = is_binary(bytes);
    let word = doc::is_docx(bytes) || odf::is_odt(bytes);
    let picture = [image::is_png, image::is_jpeg, image::is_gif, image::is_webp, image::is_tiff];
    let formats = [
        ("pdf", bytes.starts_with(b"%PDF-")),
        ("word", archive::is_rtf(bytes) || binary && word),
        ("office", binary && (doc::is_doc(bytes) || doc::is_xlsx(bytes) || doc::is_pptx(bytes))),
        ("image", binary && picture.iter().any(|is| is(bytes))),
        ("utf-32", bytes.starts_with(b"\xFF\xFE\0\0") || bytes.starts_with(b"\0\0\xFE\xFF")),
    ];
    // A document is a zip file too, so archives come last.
    match first_that_holds(&formats) {
        Some(format) => Some(Error::NotText { format }),
        None => archive_kind(bytes).map(|archive| Error::PackedText { format: "archive", archive }),
    }
}

fn first_that_holds(tests: &[(&'static str, bool)]) -> Option<&'static str> {
    tests.iter().find_map(|&(name, holds)| holds.then_some(name))
}
