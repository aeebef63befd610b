//! Decides which characters separate the numbers on a line, and replaces them with spaces.
//!
//! A comma separates numbers in "1,3,10,0", but groups digits in "1 3 1,000,000 0". The input's first line of numbers
//! shows which is meant, and its style then holds for every line below it.

use super::normalize::NO_BREAK_SPACE;
use super::number::{self, INVISIBLE, NumberError};

/// What separates the numbers on the first line. That decides what a comma or a no-break space means below it.
#[derive(Clone, Copy, PartialEq)]
pub enum SeparatorStyle {
    /// Spaces separate the numbers, as in `7 6`.
    Spaces,
    /// Commas separate the numbers, as in `7,6`.
    Commas,
    /// Tabs or semicolons separate the numbers, as they do a spreadsheet's cells: `7;6`.
    Cells,
}

impl SeparatorStyle {
    /// Detects the style of a first line, which `normalize::line` has already turned into ASCII.
    pub fn detect(line: &[u8]) -> Self {
        let digits_start = line.iter().position(u8::is_ascii_digit).unwrap_or(0);
        let digits_end = line.iter().rposition(u8::is_ascii_digit).map_or(0, |last| last + 1);
        let line = &line[digits_start..digits_end];
        // The first line is "n m", so the separator is what comes between n and the next digit.
        let after_n = line.iter().skip_while(|byte| byte.is_ascii_digit() || b".eE+".contains(byte));
        let comma_follows = after_n.take_while(|byte| !byte.is_ascii_digit()).any(|&byte| byte == b',');
        // In "4,000 250000" the comma is part of n, and is not a separator.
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

    /// Copies a normalized line, with a space in place of each separator. Every byte keeps its column.
    pub fn replace_separators(self, line: &[u8]) -> Vec<u8> {
        // A quoted message starts each of its lines with ">".
        let start = line.iter().position(|byte| !b"> \t".contains(byte)).unwrap_or(line.len());
        // Round brackets separate only in a line that starts with one. Elsewhere "(5)" may mean −5, as in accounts.
        let is_tuple = line[start..].starts_with(b"(");
        let has_cells = self != Self::Spaces && !line.contains(&b' ') && line.iter().any(|byte| b";\t,".contains(byte));
        let is_digit = |at: usize| line.get(at).is_some_and(u8::is_ascii_digit);
        let three_digits_follow =
            |at: usize| is_digit(at + 1) && is_digit(at + 2) && is_digit(at + 3) && !is_digit(at + 4);
        let mut in_quotes = false;
        let mut spaced: Vec<u8> = Vec::with_capacity(line.len());
        for (at, &byte) in line.iter().enumerate() {
            let between_digits = is_digit(at.wrapping_sub(1)) && is_digit(at + 1);
            in_quotes ^= byte == b'"';
            spaced.push(match byte {
                _ if at < start => b' ',
                b'\t' | b';' | b'|' | b'"' | b'`' | b'[' | b']' | b'{' | b'}' => b' ',
                b'(' | b')' if is_tuple => b' ',
                // A spreadsheet writes ="7" to keep a cell as text.
                b'=' if line.get(at + 1) == Some(&b'"') => b' ',
                b',' if self == Self::Commas && !in_quotes => b' ',
                // A comma before a digit stays, because ",5" may mean a half. Any other comma separates.
                b',' if !is_digit(at + 1) => b' ',
                b'\'' | b'*' if !between_digits => b' ',
                // A no-break space inside a cell groups digits: in "1;2;1 000;0" the third cell is a thousand.
                NO_BREAK_SPACE if has_cells && between_digits && three_digits_follow(at) => b'_',
                NO_BREAK_SPACE => b' ',
                INVISIBLE if spaced.last().is_none_or(|&last| last == b' ') => b' ',
                _ => byte,
            });
        }
        split_comma_list(&mut spaced);
        spaced
    }
}

/// Splits a line such as "2,5,7,10" at its commas, whatever the style is. It cannot be one number, so it must be a
/// list.
fn split_comma_list(spaced: &mut [u8]) {
    let token = spaced.trim_ascii();
    let commas = token.iter().filter(|&&byte| byte == b',').count();
    if commas > 1 && !token.contains(&b' ') && number::parse(token).is_err() {
        spaced.iter_mut().filter(|byte| **byte == b',').for_each(|byte| *byte = b' ');
    }
}
