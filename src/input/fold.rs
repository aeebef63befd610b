//! A line of any script as ASCII, one byte a character, with a space for whatever separates its words.

use super::number::{self, ELLIPSIS, INVISIBLE, Misspelling};

/// A space of the kind that some countries group digits with.
const NO_BREAK: u8 = 3;
/// The zero of each script's digits.
const ZEROS: [u32; 18] = [
    0x660, 0x6f0, 0x7c0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xe50, 0xed0, 0xf20, 0x1040,
    0x17e0, 0x1810,
];

/// What separates the first line's numbers. That decides what a comma or a no-break space means below it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Dialect {
    Spaces,
    Commas,
    /// Tabs or semicolons.
    Cells,
}

/// The line's characters, up to any comment. Letters beyond ASCII become `x`, and other signs `?`.
pub(super) fn characters(line: &str) -> Vec<u8> {
    let mut bytes: Vec<u8> = line.chars().map(character).collect();
    let comment = (0..bytes.len()).find(|&at| matches!(bytes[at..], [b'#', ..] | [b'/', b'/' | b'*', ..]));
    bytes.truncate(comment.unwrap_or(bytes.len()));
    bytes
}

pub(super) fn character(character: char) -> u8 {
    let code = u32::from(character);
    match character {
        ' '..='~' | '\t' => code as u8,
        '！'..='～' => (code - 0xfee0) as u8,
        '\u{a0}' | '\u{2009}' | '\u{202f}' => NO_BREAK,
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
        _ => match ZEROS.iter().find(|&&zero| (zero..zero + 10).contains(&code)) {
            Some(zero) => b'0' + (code - zero) as u8,
            None if character.is_alphabetic() => b'x',
            None => b'?',
        },
    }
}

impl Dialect {
    /// Of a first line's `characters`.
    pub fn of(line: &[u8]) -> Self {
        let first = line.iter().position(u8::is_ascii_digit).unwrap_or(0);
        let line = &line[first..line.iter().rposition(u8::is_ascii_digit).map_or(0, |last| last + 1)];
        let after_n = line.iter().skip_while(|byte| byte.is_ascii_digit() || b".eE+".contains(byte));
        let comma_follows = after_n.take_while(|byte| !byte.is_ascii_digit()).any(|&byte| byte == b',');
        // In "4,000 250000" the comma is inside n.
        let space = line.iter().position(|&byte| byte == b' ');
        let grouped = space.is_some_and(|at| number::parse(&line[..at]).err() == Some(Misspelling::Ambiguous));
        if line.iter().any(|byte| b";\t".contains(byte)) {
            Self::Cells
        } else if comma_follows && !grouped {
            Self::Commas
        } else {
            Self::Spaces
        }
    }

    /// Turns the separators among a line's `characters` into spaces.
    pub fn separate(self, line: &[u8]) -> Vec<u8> {
        let start = line.iter().position(|byte| !b"> \t".contains(byte)).unwrap_or(line.len());
        // Anywhere else, "(5)" may be an accountant's −5.
        let tuple = line[start..].starts_with(b"(");
        let has_cells = self != Self::Spaces && !line.contains(&b' ') && line.iter().any(|byte| b";\t,".contains(byte));
        let digit = |at: usize| line.get(at).is_some_and(u8::is_ascii_digit);
        let mut quoted = false;
        let mut words: Vec<u8> = Vec::with_capacity(line.len());
        for (at, &byte) in line.iter().enumerate() {
            let inside = digit(at.wrapping_sub(1)) && digit(at + 1);
            quoted ^= byte == b'"';
            words.push(match byte {
                _ if at < start => b' ',
                b'\t' | b';' | b'|' | b'"' | b'`' | b'[' | b']' | b'{' | b'}' => b' ',
                b'(' | b')' if tuple => b' ',
                b'=' if line.get(at + 1) == Some(&b'"') => b' ',
                b',' if self == Self::Commas && !quoted => b' ',
                // ",5" may be a half, so a comma before a digit stays.
                b',' if !digit(at + 1) => b' ',
                b'\'' | b'*' if !inside => b' ',
                NO_BREAK if has_cells && inside && digit(at + 2) && digit(at + 3) && !digit(at + 4) => b'_',
                NO_BREAK => b' ',
                INVISIBLE if words.last().is_none_or(|&last| last == b' ') => b' ',
                _ => byte,
            });
        }
        split_lone_list(&mut words);
        words
    }
}

/// "2,5,7,10" alone on its line is a list in any dialect, since it is no number.
fn split_lone_list(words: &mut [u8]) {
    let word = words.trim_ascii();
    let commas = word.iter().filter(|&&byte| byte == b',').count();
    if commas > 1 && !word.contains(&b' ') && number::parse(word).is_err() {
        words.iter_mut().filter(|byte| **byte == b',').for_each(|byte| *byte = b' ');
    }
}
