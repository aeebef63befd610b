//! A short cut past the words: once the plain reader has taken a truck, those spaced like it are read from the bytes.
//!
//! It refuses nothing. At anything unusual it stops, and the plain reader takes that truck.

use super::header::Header;
use super::simd::{self, MAX_ENDING_BYTES, Spacing};
use crate::input::tokens::{Cursor, SeparatorStyle};
use crate::model::Truck;

/// Takes the lines below the cursor's that are spaced as it is. If there are any, it says how many lines apart.
pub fn read_following_lines(cursor: &mut Cursor, header: Header, trucks: &mut Vec<Truck>) -> Option<u32> {
    let rest = cursor.scanner.rest().as_bytes();
    let blank_lines = &rest[..rest.iter().take(MAX_ENDING_BYTES).take_while(|byte| is_break(byte)).count()];
    let (separator, ending) = spacing_of_line(cursor, blank_lines)?;

    let (text, trucks_before) = (&rest[blank_lines.len()..], trucks.len());
    let spacing = Spacing::new(separator.encode_utf8(&mut [0; 4]).as_bytes(), &ending);
    let bytes_read = simd::read_trucks(text, spacing, header.cities, header.trucks as usize, trucks);
    if bytes_read == 0 {
        return None;
    }
    // The last one goes back to the plain reader, so that an error after it finds the cursor on its line.
    trucks.pop();
    let last_line_start = text[..bytes_read - ending.len()].iter().rposition(is_break).map_or(0, |at| at + 1);
    let lines_apart = count_breaks(&ending);
    let lines = count_breaks(blank_lines) + lines_apart * (trucks.len() - trucks_before);
    cursor.scanner.skip(blank_lines.len() + last_line_start, lines as u32);
    Some(lines_apart as u32)
}

/// Takes the trucks that follow on the cursor's line, but for the input's last.
pub fn read_rest_of_line(cursor: &mut Cursor, header: Header, trucks: &mut Vec<Truck>) {
    if let [b' ', rest @ ..] = &cursor.line.normalized[cursor.column..] {
        let all_but_last = header.trucks as usize - 1;
        cursor.column += 1 + simd::read_trucks(rest, Spacing::new(b" ", b" "), header.cities, all_but_last, trucks);
    }
}

/// What follows the first number of the cursor's line, and what follows its last: ";" and ";;\r\n" for "1;3;10;0;;".
fn spacing_of_line(cursor: &Cursor, blank_lines: &[u8]) -> Option<(char, Vec<u8>)> {
    let raw = cursor.line.raw.as_bytes();
    let separator = cursor.line.raw.chars().find(|character| !character.is_ascii_digit())?;
    let after_last_digit = &raw[raw.iter().rposition(u8::is_ascii_digit)? + 1..];
    let ending = [after_last_digit, cursor.scanner.break_after(&cursor.line).as_bytes(), blank_lines].concat();

    let comma_separates = cursor.scanner.separator_style == Some(SeparatorStyle::Commas);
    let separates = match separator {
        ' ' | '\t' | ';' | '\u{3000}' => true,
        ',' => comma_separates,
        // In a line of cells these would group digits.
        '\u{a0}' | '\u{2009}' | '\u{202f}' => ending.iter().all(u8::is_ascii_whitespace) && !ending.contains(&b'\t'),
        _ => false,
    };
    let ends_the_line = ending.last().is_some_and(is_break);
    let is_only_separators = ending.iter().all(|byte| b" \t;,\r\n".contains(byte));
    (separates && ends_the_line && is_only_separators && ending.len() <= MAX_ENDING_BYTES)
        .then_some((separator, ending))
}

fn is_break(byte: &u8) -> bool {
    b"\r\n".contains(byte)
}

/// CRLF counts once.
fn count_breaks(bytes: &[u8]) -> usize {
    bytes.iter().filter(|byte| is_break(byte)).count() - bytes.windows(2).filter(|pair| pair == b"\r\n").count()
}
