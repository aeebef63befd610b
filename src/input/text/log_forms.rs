//! Hides the marks that only a whole row or a whole log makes clear: the cells around a test in a Markdown table, and
//! underscores that stand for spaces. Like `wrapping`, it overwrites marks and never removes them.

use super::INNER_BREAK;
use crate::input::tokens::number;

/// If the line is a table's row with a test in one cell, as in "| 1 | 2 1<br>1 5<br>1 2 3 0 | 12 |", ends a line at
/// each cell. Only the next cell may hold the answer, so the digits of all other cells are hidden.
pub fn separate_table_cells(line: &mut [u8]) {
    let has_lines = |text: &[u8]| text.windows(3).any(|tag| tag.eq_ignore_ascii_case(b"<br"));
    if !line.trim_ascii_start().starts_with(b"|") || !has_lines(line) {
        return;
    }
    let mut follows_a_test = false;
    for cell in line.split_inclusive_mut(|&byte| byte == b'|') {
        let is_a_test = has_lines(cell);
        for byte in cell {
            match byte {
                b'|' => *byte = INNER_BREAK,
                b'0'..=b'9' if !is_a_test && !follows_a_test => *byte = b'x',
                _ => {}
            }
        }
        follows_a_test = is_a_test;
    }
}

/// Turns lines such as "1_4_9_12", which the tester oj prints, into numbers with spaces. "400_250" could also be one
/// number, so this happens only if some such line cannot be.
pub fn restore_spaces(text: &mut [u8]) {
    let ends_line = |byte: &u8| [b'\n', b'\r', b'#', INNER_BREAK].contains(byte);
    let is_not_one_number = |line: &[u8]| {
        let numbers = || line.split(|&byte| byte == b'_').filter(|piece| !piece.trim_ascii().is_empty());
        is_underscored(line) && numbers().count() > 1 && number::parse(line.trim_ascii()).is_err()
    };
    if text.contains(&b'_') && text.split(ends_line).any(is_not_one_number) {
        for line in text.split_mut(ends_line).filter(|line| is_underscored(line)) {
            line.iter_mut().filter(|byte| **byte == b'_').for_each(|byte| *byte = b' ');
        }
    }
}

/// Whether the line has numbers with underscores between them. A hidden colour code may have left spaces beside those.
fn is_underscored(line: &[u8]) -> bool {
    let is_one_number = |piece: &[u8]| piece.trim_ascii().iter().all(u8::is_ascii_digit);
    line.split(|&byte| byte == b'_').all(is_one_number) && line.contains(&b'_') && line.iter().any(u8::is_ascii_digit)
}
