//! Undoing what a test gets wrapped in: comment marks, string literals, HTML, and a heading on its line.
//!
//! Marks are overwritten and never removed, so each number keeps its line, its column and its place in the bytes.

use super::{headings, is_line_break};

/// Ends a line of the test without ending the line of the text that holds it, as `\n` does in a string literal.
pub const INNER_BREAK: u8 = 0x1e;

const QUOTES: &[u8] = b"\"'`";
const LINE_COMMENTS: [&str; 4] = ["//", "#", "--", "%"];
const BREAKING_TAGS: [&str; 7] = ["br", "code", "div", "li", "p", "pre", "tr"];
const MAX_TAG_BYTES: usize = 200;

/// Comment lines are searched apart from the others, so that a truck that is commented out never joins a test.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Layer {
    Body,
    Comments,
}

/// One layer of a text, without its marks.
pub fn blank_wrapping(text: &str, layer: Layer) -> String {
    let mut bytes = text.as_bytes().to_vec();
    let mut start = 0;
    for with_break in text.split_inclusive(is_line_break) {
        let raw = with_break.trim_end_matches(is_line_break);
        let line = &mut bytes[start..start + raw.len()];
        match (layer, comment_mark_length(raw)) {
            (Layer::Body, None) => blank_marks(line),
            (Layer::Body, Some(_)) => line.fill(b' '),
            (Layer::Comments, Some(length)) => {
                line[..length].fill(b' ');
                blank_marks(line);
            }
            // What stands between two comments keeps them apart, as a label would.
            (Layer::Comments, None) => line.fill(if raw.trim_ascii().is_empty() { b' ' } else { b'x' }),
        }
        start += with_break.len();
    }
    String::from_utf8(bytes).unwrap_or_else(|_| unreachable!("only ASCII, or a whole line, is overwritten"))
}

/// How many bytes open the comment, if the whole line is one.
fn comment_mark_length(line: &str) -> Option<usize> {
    let trimmed = line.trim_ascii_start();
    let closed_block = trimmed.starts_with("/*") && trimmed.contains("*/");
    let is_comment = closed_block || LINE_COMMENTS.iter().any(|mark| trimmed.starts_with(mark));
    is_comment.then(|| line.len() - trimmed.trim_start_matches(['/', '*', '!', '#', '-', '%']).len())
}

/// What the next so many bytes are.
enum Piece {
    Text(usize),
    Space(usize),
    Break(usize),
}

fn blank_marks(line: &mut [u8]) {
    let indent = line.len() - line.trim_ascii_start().len();
    // Further along a line, "/*" opens a remark on the numbers before it, and the reader skips that.
    if line[indent..].starts_with(b"/*") {
        line[indent..indent + 2].fill(b' ');
    }
    for space in headings::break_positions(line) {
        line[space] = INNER_BREAK;
    }
    let mut at = 0;
    while at < line.len() {
        let follows_a_word = at > 0 && line[at - 1].is_ascii_alphanumeric();
        at += match next_piece(&line[at..], follows_a_word) {
            Piece::Text(length) => length,
            Piece::Space(length) => overwrite(&mut line[at..at + length], b' '),
            Piece::Break(length) => overwrite(&mut line[at..at + length], INNER_BREAK),
        };
    }
}

fn overwrite(mark: &mut [u8], last: u8) -> usize {
    mark.fill(b' ');
    mark[mark.len() - 1] = last;
    mark.len()
}

fn next_piece(rest: &[u8], follows_a_word: bool) -> Piece {
    match rest {
        [b'\\', ..] => escape_sequence(rest),
        [b'<', ..] => breaking_tag_length(rest).map_or(Piece::Text(1), Piece::Break),
        [b'&', b'n', b'b', b's', b'p', b';', ..] => Piece::Space(6),
        // The ends of a block comment and of C++'s raw string.
        [b'*', b'/', ..] | [b')', b'"', ..] => Piece::Break(2),
        // "1'000" and "Jury's".
        [b'\'', next, ..] if follows_a_word && next.is_ascii_alphanumeric() => Piece::Text(1),
        [b'"' | b'\'' | b'`', ..] => {
            quoted_cell_length(rest).filter(|_| !follows_a_word).map_or(Piece::Break(1), Piece::Text)
        }
        _ => Piece::Text(1),
    }
}

/// A literal inside a literal doubles its backslashes, so any number of them will do.
fn escape_sequence(rest: &[u8]) -> Piece {
    let backslashes = rest.iter().take_while(|&&byte| byte == b'\\').count();
    match rest.get(backslashes) {
        Some(b'n' | b'r' | b'"') => Piece::Break(backslashes + 1),
        Some(b't') => Piece::Space(backslashes + 1),
        _ => Piece::Text(backslashes),
    }
}

/// The length of a tag such as `<br />` or `</div>`.
fn breaking_tag_length(rest: &[u8]) -> Option<usize> {
    let from_name = rest.strip_prefix(b"</").unwrap_or(&rest[1..]);
    let name = from_name.split(|byte| !byte.is_ascii_alphanumeric()).next()?;
    BREAKING_TAGS.iter().find(|tag| name.eq_ignore_ascii_case(tag.as_bytes()))?;
    let end = rest.iter().take(MAX_TAG_BYTES).take_while(|byte| byte.is_ascii()).position(|&byte| byte == b'>')?;
    Some(end + 1)
}

/// The length of one number in quotes. That is a spreadsheet's cell, and it stays on its line.
fn quoted_cell_length(rest: &[u8]) -> Option<usize> {
    let ends_a_word = |byte: &u8| QUOTES.contains(byte) || b" \\".contains(byte);
    let end = 1 + rest[1..].iter().position(ends_a_word)?;
    (rest[end] == rest[0] && rest[1..end].iter().any(u8::is_ascii_digit)).then_some(end + 1)
}
