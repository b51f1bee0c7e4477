//! The encodings of one byte a character in which old French files come.

/// The characters of the bytes from 0x80 on. Where the list ends, a byte is its own code point.
#[derive(Clone, Copy)]
pub(super) struct CodePage(&'static str);

pub(super) const WINDOWS_1252: CodePage =
    CodePage("€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ");

pub(super) const IBM_850: CodePage = CodePage(
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐\
     └┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u{AD}±‗¾¶§÷¸°¨·¹³²■\u{A0}",
);

pub(super) const MACINTOSH: CodePage = CodePage(
    "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø\
     ¿¡¬√ƒ≈∆«»…\u{A0}ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄€‹›ﬁﬂ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ\u{F8FF}ÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ",
);

impl CodePage {
    pub fn read(self, bytes: &[u8]) -> String {
        let mut characters: [char; 256] = std::array::from_fn(|byte| char::from(byte as u8));
        for (slot, character) in characters[0x80..].iter_mut().zip(self.0.chars()) {
            *slot = character;
        }
        bytes.iter().map(|&byte| characters[usize::from(byte)]).collect()
    }

    /// How many of the characters beyond ASCII stand where a Western language would put them.
    pub fn plausibility(self, bytes: &[u8]) -> usize {
        let text = self.read(bytes);
        let (mut count, mut before, mut rest) = (0, ' ', text.chars());
        while let Some(character) = rest.next() {
            let after = rest.clone().next().unwrap_or(' ');
            count += usize::from(!character.is_ascii() && is_plausible(before, character, after));
            before = character;
        }
        count
    }
}

fn is_plausible(before: char, character: char, after: char) -> bool {
    let is_among = |list: &str| list.chars().any(|other| other == character);
    let letters_beside = [before, after].iter().filter(|c| c.is_ascii_alphabetic()).count();
    is_among("à’\u{A0}")
        || is_among("áâãäåæçèéêëìíîïñòóôõöøùúûüœß") && letters_beside > 0
        || is_among("ÀÂÇÈÉÊÎÔŒ") && !before.is_ascii_lowercase()
        || is_among("«»“”‘…–—•°€") && letters_beside < 2
}
