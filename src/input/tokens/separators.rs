//! Which characters separate a line's words.

use super::normalize::NO_BREAK_SPACE;
use super::number::{self, INVISIBLE, NumberError};

/// What separates the first line's numbers. That decides what a comma or a no-break space means below it.
#[derive(Clone, Copy, PartialEq)]
pub enum SeparatorStyle {
    /// `7 6`
    Spaces,
    /// `7,6`
    Commas,
    /// Tabs or semicolons: `7;6`
    Cells,
}

impl SeparatorStyle {
    /// Of a first line's `characters`.
    pub fn detect(line: &[u8]) -> Self {
        let first = line.iter().position(u8::is_ascii_digit).unwrap_or(0);
        let line = &line[first..line.iter().rposition(u8::is_ascii_digit).map_or(0, |last| last + 1)];
        let after_n = line.iter().skip_while(|byte| byte.is_ascii_digit() || b".eE+".contains(byte));
        let comma_follows = after_n.take_while(|byte| !byte.is_ascii_digit()).any(|&byte| byte == b',');
        // In "4,000 250000" the comma is inside n.
        let space = line.iter().position(|&byte| byte == b' ');
        let comma_is_inside_n =
            space.is_some_and(|at| number::parse(&line[..at]).err() == Some(NumberError::Ambiguous));
        if line.iter().any(|byte| b";\t".contains(byte)) {
            Self::Cells
        } else if comma_follows && !comma_is_inside_n {
            Self::Commas
        } else {
            Self::Spaces
        }
    }

    /// Turns the separators among a line's `characters` into spaces.
    pub fn replace_separators(self, line: &[u8]) -> Vec<u8> {
        let start = line.iter().position(|byte| !b"> \t".contains(byte)).unwrap_or(line.len());
        // Anywhere else, "(5)" may be an accountant's −5.
        let is_tuple = line[start..].starts_with(b"(");
        let has_cells = self != Self::Spaces && !line.contains(&b' ') && line.iter().any(|byte| b";\t,".contains(byte));
        let is_digit = |at: usize| line.get(at).is_some_and(u8::is_ascii_digit);
        let mut in_quotes = false;
        let mut spaced: Vec<u8> = Vec::with_capacity(line.len());
        for (at, &byte) in line.iter().enumerate() {
            let between_digits = is_digit(at.wrapping_sub(1)) && is_digit(at + 1);
            in_quotes ^= byte == b'"';
            spaced.push(match byte {
                _ if at < start => b' ',
                b'\t' | b';' | b'|' | b'"' | b'`' | b'[' | b']' | b'{' | b'}' => b' ',
                b'(' | b')' if is_tuple => b' ',
                b'=' if line.get(at + 1) == Some(&b'"') => b' ',
                b',' if self == Self::Commas && !in_quotes => b' ',
                // ",5" may be a half, so a comma before a digit stays.
                b',' if !is_digit(at + 1) => b' ',
                b'\'' | b'*' if !between_digits => b' ',
                // In "1;2;1 000;0", with a no-break space, the third cell is a thousand.
                NO_BREAK_SPACE
                    if has_cells && between_digits && is_digit(at + 2) && is_digit(at + 3) && !is_digit(at + 4) =>
                {
                    b'_'
                }
                NO_BREAK_SPACE => b' ',
                INVISIBLE if spaced.last().is_none_or(|&last| last == b' ') => b' ',
                _ => byte,
            });
        }
        split_comma_list(&mut spaced);
        spaced
    }
}

/// "2,5,7,10" alone on its line is a list in any dialect, since it is no number.
fn split_comma_list(spaced: &mut [u8]) {
    let token = spaced.trim_ascii();
    let commas = token.iter().filter(|&&byte| byte == b',').count();
    if commas > 1 && !token.contains(&b' ') && number::parse(token).is_err() {
        spaced.iter_mut().filter(|byte| **byte == b',').for_each(|byte| *byte = b' ');
    }
}
