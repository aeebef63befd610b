//! Hides the marks that wrap a test inside other text: comment marks, the quotes and escapes of string literals, HTML
//! tags and entities, and a terminal's colour codes. For example, `s = "2 1\n1 5"` becomes the three lines
//! `s =`, `2 1` and `1 5`.
//!
//! Marks are overwritten and never removed. So each number keeps its line, its column and its byte offset, and an error
//! can point into the text that the user gave.

use super::{headings, is_line_break, log_forms};

/// This byte ends a line of the test, but not the line of the text that holds it. It replaces marks such as `\n` in a
/// string literal. The scanner starts a new line there without raising the line number.
pub const INNER_BREAK: u8 = 0x1e;

const QUOTES: &[u8] = b"\"'`";
const LINE_COMMENTS: [&str; 4] = ["//", "#", "--", "%"];
/// The HTML tags that start or end a line.
const BREAKING_TAGS: [&str; 7] = ["br", "code", "div", "li", "p", "pre", "tr"];
const MAX_TAG_BYTES: usize = 200;
const MAX_ENTITY_BYTES: usize = 10;
/// This byte starts a code for a terminal.
const ESCAPE: u8 = 0x1b;

/// Which lines of a text to keep. Comment lines are searched separately from the others, so that a truck that is
/// commented out never joins a test.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Layer {
    /// The lines that are not comments.
    Body,
    /// The lines that are comments from start to end.
    Comments,
}

/// Copies the text with its marks overwritten, and with the lines that are not in `layer` hidden.
pub fn blank_wrapping(text: &str, layer: Layer) -> String {
    if layer == Layer::Comments && !text.split(is_line_break).any(|line| comment_mark_length(line).is_some()) {
        return String::new();
    }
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
            // A line of code between two comments becomes "xxx". That reads as a label, and so keeps them apart.
            (Layer::Comments, None) => line.fill(if raw.trim_ascii().is_empty() { b' ' } else { b'x' }),
        }
        start += with_break.len();
    }
    log_forms::restore_spaces(&mut bytes);
    String::from_utf8(bytes).unwrap_or_else(|_| unreachable!("only ASCII, or a whole line, is overwritten"))
}

/// If the whole line is a comment, returns the length in bytes of its indentation and its opening mark.
fn comment_mark_length(line: &str) -> Option<usize> {
    let trimmed = line.trim_ascii_start();
    let closed_block = trimmed.starts_with("/*") && trimmed.contains("*/");
    let is_comment = closed_block || LINE_COMMENTS.iter().any(|mark| trimmed.starts_with(mark));
    is_comment.then(|| line.len() - trimmed.trim_start_matches(['/', '*', '!', '#', '-', '%']).len())
}

/// A piece of a line, with its length in bytes.
enum Piece {
    /// Text that stays as it is.
    Text(usize),
    /// A mark that stands for a space.
    Space(usize),
    /// A mark that ends a line of the test.
    Break(usize),
}

/// Overwrites the marks on one line with spaces and inner breaks.
fn blank_marks(line: &mut [u8]) {
    // Nearly all lines of a large input have no mark, and this finds that out quickly.
    if line.iter().all(|byte| byte.is_ascii_digit() || byte.is_ascii_whitespace()) {
        return;
    }
    let indent = line.len() - line.trim_ascii_start().len();
    // Only a "/*" that starts the line is hidden. A later one opens a comment on the numbers before it, which the
    // reader should still skip.
    if line[indent..].starts_with(b"/*") {
        line[indent..indent + 2].fill(b' ');
    }
    for space in headings::break_positions(line) {
        line[space] = INNER_BREAK;
    }
    log_forms::separate_table_cells(line);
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

/// Fills a mark with spaces, ends it with the byte `last`, and returns its length.
fn overwrite(mark: &mut [u8], last: u8) -> usize {
    mark.fill(b' ');
    mark[mark.len() - 1] = last;
    mark.len()
}

/// Classifies the start of `rest`. `follows_a_word` tells whether a letter or a digit comes just before it.
fn next_piece(rest: &[u8], follows_a_word: bool) -> Piece {
    match rest {
        [b'\\', ..] => escape_sequence(rest),
        [b'<', ..] => breaking_tag_length(rest).map_or(Piece::Text(1), Piece::Break),
        [b'&', b'n', b'b', b's', b'p', b';', ..] => Piece::Space(6),
        [b'&', b'#', ..] => numeric_entity(rest).unwrap_or(Piece::Text(1)),
        [ESCAPE, b'[' | b'(', ..] => terminal_code_length(rest).map_or(Piece::Text(1), Piece::Space),
        // These end a block comment and a C++ raw string.
        [b'*', b'/', ..] | [b')', b'"', ..] => Piece::Break(2),
        // The apostrophe in "1'000" or "Jury's" is not a quote.
        [b'\'', next, ..] if follows_a_word && next.is_ascii_alphanumeric() => Piece::Text(1),
        [b'"' | b'\'' | b'`', ..] => {
            quoted_cell_length(rest).filter(|_| !follows_a_word).map_or(Piece::Break(1), Piece::Text)
        }
        _ => Piece::Text(1),
    }
}

/// Classifies an escape such as `\n`. A literal inside another literal doubles its backslashes, so any number of
/// backslashes is accepted.
fn escape_sequence(rest: &[u8]) -> Piece {
    let backslashes = rest.iter().take_while(|&&byte| byte == b'\\').count();
    match rest.get(backslashes) {
        Some(b'n' | b'r' | b'"') => Piece::Break(backslashes + 1),
        Some(b't') => Piece::Space(backslashes + 1),
        _ => Piece::Text(backslashes),
    }
}

/// Classifies an entity such as `&#160;` or `&#xA;`, if it stands for a space, a line break or a quote.
fn numeric_entity(rest: &[u8]) -> Option<Piece> {
    let end = rest.iter().take(MAX_ENTITY_BYTES).position(|&byte| byte == b';')?;
    let digits = str::from_utf8(&rest[2..end]).ok()?;
    let code = digits.strip_prefix(['x', 'X']).map_or(digits.parse(), |digits| u32::from_str_radix(digits, 16));
    match char::from_u32(code.ok()?)? {
        character if is_line_break(character) || "\"'`".contains(character) => Some(Piece::Break(end + 1)),
        character => character.is_whitespace().then_some(Piece::Space(end + 1)),
    }
}

/// Returns the length of a terminal's code, such as the colour "ESC[1;32m". It has numbers, and ends with a letter.
fn terminal_code_length(rest: &[u8]) -> Option<usize> {
    let end = 2 + rest[2..].iter().position(|byte| !b"0123456789;:?".contains(byte))?;
    rest[end].is_ascii_alphabetic().then_some(end + 1)
}

/// If `rest` starts with a tag that breaks a line, such as `<br />` or `</div>`, returns its length.
fn breaking_tag_length(rest: &[u8]) -> Option<usize> {
    let from_name = rest.strip_prefix(b"</").unwrap_or(&rest[1..]);
    let name = from_name.split(|byte| !byte.is_ascii_alphanumeric()).next()?;
    BREAKING_TAGS.iter().find(|tag| name.eq_ignore_ascii_case(tag.as_bytes()))?;
    let end = rest.iter().take(MAX_TAG_BYTES).take_while(|byte| byte.is_ascii()).position(|&byte| byte == b'>')?;
    Some(end + 1)
}

/// If `rest` starts with a single number in quotes, returns its length. That is how a spreadsheet writes a cell, so
/// those quotes must not break the line.
fn quoted_cell_length(rest: &[u8]) -> Option<usize> {
    let ends_a_word = |byte: &u8| QUOTES.contains(byte) || b" \\".contains(byte);
    let end = 1 + rest[1..].iter().position(ends_a_word)?;
    (rest[end] == rest[0] && rest[1..end].iter().any(u8::is_ascii_digit)).then_some(end + 1)
}
