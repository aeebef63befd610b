//! A line of any script as ASCII, one byte a character.

use super::number::{ELLIPSIS, INVISIBLE};

/// A space of the kind that some countries group digits with.
pub const NO_BREAK_SPACE: u8 = 3;
/// The zero of each script's digits.
const DIGIT_ZEROS: [u32; 18] = [
    0x660, 0x6f0, 0x7c0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xe50, 0xed0, 0xf20, 0x1040,
    0x17e0, 0x1810,
];

/// The line's characters, up to any comment. Letters beyond ASCII become `x`, and other signs `?`.
pub fn line(text: &str) -> Vec<u8> {
    let mut bytes: Vec<u8> = text.chars().map(character).collect();
    let comment = (0..bytes.len()).find(|&at| matches!(bytes[at..], [b'#', ..] | [b'/', b'/' | b'*', ..]));
    bytes.truncate(comment.unwrap_or(bytes.len()));
    bytes
}

pub fn character(character: char) -> u8 {
    let code = u32::from(character);
    match character {
        ' '..='~' | '\t' => code as u8,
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
        '𝟎'..='𝟿' => b'0' + ((code - 0x1d7ce) % 10) as u8,
        _ if character.is_whitespace() => b' ',
        _ => match DIGIT_ZEROS.iter().find(|&&zero| (zero..zero + 10).contains(&code)) {
            Some(zero) => b'0' + (code - zero) as u8,
            None if character.is_alphabetic() => b'x',
            None => b'?',
        },
    }
}
