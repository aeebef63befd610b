//! The fast path, which reads long runs of plainly written trucks straight from the bytes, without making tokens.
//!
//! Nearly all of a large input is trucks that are all written alike. So once the general path in `trucks.rs` has read
//! one truck, this file works out how it is spaced, and `simd` reads the following trucks that are spaced the same way.
//!
//! The fast path never reports an error. It stops at anything unusual, and the general path reads that truck.

use super::header::Header;
use super::simd::{self, MAX_ENDING_BYTES, Spacing};
use crate::input::tokens::{Cursor, SeparatorStyle};
use crate::model::Truck;

/// Reads the trucks below the cursor's line that are spaced like that line. Returns how many lines apart they are, or
/// `None` if there are no such trucks.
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
    // The last truck is left for the general path to read again. That puts the cursor on its line, which an error about
    // the rest of the input may need to name.
    trucks.pop();
    let last_line_start = text[..bytes_read - ending.len()].iter().rposition(is_break).map_or(0, |at| at + 1);
    let lines_apart = count_breaks(&ending);
    let lines = count_breaks(blank_lines) + lines_apart * (trucks.len() - trucks_before);
    cursor.scanner.skip(blank_lines.len() + last_line_start, lines as u32);
    Some(lines_apart as u32)
}

/// Reads the trucks that follow on the cursor's line. The input's last truck is left to the general path, which checks
/// whether its last number may be the answer.
pub fn read_rest_of_line(cursor: &mut Cursor, header: Header, trucks: &mut Vec<Truck>) {
    if let [b' ', rest @ ..] = &cursor.line.normalized[cursor.column..] {
        let all_but_last = header.trucks as usize - 1;
        cursor.column += 1 + simd::read_trucks(rest, Spacing::new(b" ", b" "), header.cities, all_but_last, trucks);
    }
}

/// Returns the separator after the first number of the cursor's line, and the ending after its last number. For
/// "1;3;10;0;;" they may be ";" and ";;\r\n". The ending includes `blank_lines`, the empty lines that follow. Returns
/// `None` if the fast path cannot handle that spacing.
fn spacing_of_line(cursor: &Cursor, blank_lines: &[u8]) -> Option<(char, Vec<u8>)> {
    let raw = cursor.line.raw.as_bytes();
    let separator = cursor.line.raw.chars().find(|character| !character.is_ascii_digit())?;
    let after_last_digit = &raw[raw.iter().rposition(u8::is_ascii_digit)? + 1..];
    let ending = [after_last_digit, cursor.scanner.break_after(&cursor.line).as_bytes(), blank_lines].concat();

    let comma_separates = cursor.scanner.separator_style == Some(SeparatorStyle::Commas);
    let separates = match separator {
        ' ' | '\t' | ';' | '\u{3000}' => true,
        ',' => comma_separates,
        // A no-break space separates only if the line has no cells. Inside a cell it may group digits.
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

/// Counts line breaks. CRLF counts as one.
fn count_breaks(bytes: &[u8]) -> usize {
    bytes.iter().filter(|byte| is_break(byte)).count() - bytes.windows(2).filter(|pair| pair == b"\r\n").count()
}
