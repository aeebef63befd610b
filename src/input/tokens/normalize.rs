//! Turns text in any script into ASCII, so that the later steps handle only one form of each digit and sign. For
//! example, the full-width "７，６" becomes "7,6".
//!
//! Each character becomes exactly one byte, so an index into the result is also a column of the original line.

use super::number::{ELLIPSIS, INVISIBLE};

/// The byte that stands for a no-break or thin space. Some countries group digits with those, so they are kept apart
/// from ordinary spaces.
pub const NO_BREAK_SPACE: u8 = 3;
/// The code point of the digit zero in each script that is accepted. The digits 1 to 9 follow it in Unicode.
const DIGIT_ZEROS: [u32; 18] = [
    0x660, 0x6f0, 0x7c0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xe50, 0xed0, 0xf20, 0x1040,
    0x17e0, 0x1810,
];

/// Normalizes a line, and drops its comment, which starts at `#`, `//` or `/*`.
pub fn line(text: &str) -> Vec<u8> {
    let mut bytes: Vec<u8> = text.chars().map(character).collect();
    let comment = (0..bytes.len()).find(|&at| matches!(bytes[at..], [b'#', ..] | [b'/', b'/' | b'*', ..]));
    bytes.truncate(comment.unwrap_or(bytes.len()));
    bytes
}

/// The byte that stands for a character. A letter outside ASCII becomes `x`, and an unknown sign becomes `?`.
pub fn character(character: char) -> u8 {
    let code = u32::from(character);
    match character {
        ' '..='~' | '\t' => code as u8,
        // The full-width forms are a copy of ASCII, at a fixed distance from it.
        '！'..='～' => (code - 0xfee0) as u8,
        '\u{a0}' | '\u{2009}' | '\u{202f}' => NO_BREAK_SPACE,
        '\u{ad}' | '\u{61c}' | '\u{180e}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' => INVISIBLE,
        '\u{2060}'..='\u{2069}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}' => INVISIBLE,
        '\u{1f}' | '\u{2800}' | '\u{3164}' => b' ',
        '‐'..='―' | '−' | '﹣' => b'-',
        '﹢' => b'+',
        '、' | '،' => b',',
        '؛' => b';',
        '٫' => b'.',
        '٬' => b'_',
        '“' | '”' | '„' | '«' | '»' => b'"',
        '‘' | '’' => b'\'',
        '…' | '⋯' | '⋮' => ELLIPSIS,
        // The mathematical digits are five sets of ten, in bold and other styles.
        '𝟎'..='𝟿' => b'0' + ((code - 0x1d7ce) % 10) as u8,
        // These letters are common, and looking a letter up in Unicode's tables is slow.
        'Ѐ'..='ҁ' | 'Α'..='Ρ' | 'α'..='ω' | 'ء'..='ي' | '一'..='鿿' | '가'..='힣' => b'x',
        _ if character.is_whitespace() => b' ',
        _ => match DIGIT_ZEROS.iter().find(|&&zero| (zero..zero + 10).contains(&code)) {
            Some(zero) => b'0' + (code - zero) as u8,
            None if character.is_alphabetic() => b'x',
            None => b'?',
        },
    }
}
