//! Finds where to break a line that has both a heading and a test's numbers on it.
//!
//! Copying from a chat or a PDF gives lines such as "[09:12] Anna: 4 2" or "standard input 4 2 1 4 9 12 …". The reader
//! would skip such a line as a title, so `wrapping` breaks it at the spaces that are found here.

use crate::input::tokens::{MIN_NUMBERS_IN_TEST, find_time};

/// A heading must end within this many bytes. That leaves room for a long name in a chat.
const MAX_HEADING_BYTES: usize = 100;
/// Parts of the words that head a sample's input or output, in English, Russian and Chinese.
const SAMPLE_HEADING_PARTS: [&str; 8] = ["input", "output", "stdin", "stdout", "вод", "данные", "输入", "输出"];

/// Whether the text is a heading such as "Input" or "standard output".
pub fn is_sample_heading(line: &[u8]) -> bool {
    let has = |piece: &str| line.windows(piece.len()).any(|window| window.eq_ignore_ascii_case(piece.as_bytes()));
    before_comment(line).len() <= MAX_HEADING_BYTES && SAMPLE_HEADING_PARTS.into_iter().any(has)
}

fn before_comment(line: &[u8]) -> &[u8] {
    line.split(|&byte| byte == b'#').next().unwrap_or(line)
}

/// The offsets of the spaces in `line` that should become line breaks.
pub fn break_positions(line: &[u8]) -> impl Iterator<Item = usize> + use<> {
    let start = &line[..line.len().min(MAX_HEADING_BYTES)];
    let before_a_sample = space_after_sample_heading(line, start);
    let after_a_sample = before_a_sample.and_then(|at| space_after_numbers(line, at));
    [space_after_chat_sender(start), before_a_sample, after_a_sample].into_iter().flatten()
}

/// Finds the space after the time and the sender's name, as in "[09:12, 03/02/2021] A: 4 2" or "09:12 <A> 4 2".
fn space_after_chat_sender(start: &[u8]) -> Option<usize> {
    let time = find_time(start)?;
    let after = |marks: &[u8]| (time + 1..start.len()).find(|&at| start[at] == b' ' && marks.contains(&start[at - 1]));
    // A time alone is not enough: "1:10" in "Truck 1:10 12 5 0" looks like one. So `:`, `>` or `]` must follow it.
    after(b":>").or_else(|| after(b"]"))
}

/// Finds the space before the numbers in "standard input standard output 4 2 1 4 9 12 …", which is how a PDF's table is
/// copied. `start` is the part of `line` in which a heading may be.
fn space_after_sample_heading(line: &[u8], start: &[u8]) -> Option<usize> {
    let mut spaces = (1..start.len()).filter(|&at| start[at] == b' ' && !b" 0123456789".contains(&start[at - 1]));
    let space = spaces.find(|&at| leading_numbers(&line[at..]).nth(MIN_NUMBERS_IN_TEST - 1).is_some())?;
    let last_word = start[..space].rsplit(|&byte| byte == b' ').next()?;
    is_sample_heading(last_word).then_some(space)
}

/// The words at the start of `rest` that have only digits.
fn leading_numbers(rest: &[u8]) -> impl Iterator<Item = &[u8]> {
    let words = before_comment(rest).split(|&byte| byte == b' ').filter(|word| !word.is_empty());
    words.take_while(|word| word.iter().all(u8::is_ascii_digit))
}

/// Finds the space before a heading that follows the numbers, as in "… 2 4 2 0 Output 24".
fn space_after_numbers(line: &[u8], from: usize) -> Option<usize> {
    let at = (from..line.len()).find(|&at| !b" 0123456789".contains(&line[at]))?;
    let is_letter = line[at].is_ascii_alphabetic() || !line[at].is_ascii();
    (line[at - 1] == b' ' && is_letter).then_some(at - 1)
}
