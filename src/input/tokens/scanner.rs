//! The scanner, which cuts a text into [`Line`]s and skips blank lines and labels.
//!
//! It counts lines as it goes, so that errors can name them. It is cheap to copy, and the reader looks ahead by reading
//! from a copy.

use std::borrow::Cow;
use std::ops::Range;

use super::{Line, SeparatorStyle, Span, normalize};
use crate::input::text::{INNER_BREAK, is_line_break, is_sample_heading};

/// A position between two lines of a text.
#[derive(Clone, Copy)]
pub struct Scanner<'a> {
    text: &'a str,
    /// The byte offset at which the next line starts.
    offset: usize,
    /// The number of the last line that was read.
    line_number: u32,
    /// How many characters come before `offset` on its line of the text. This is 0 except after an [`INNER_BREAK`].
    indent: u32,
    /// Whether [`INNER_BREAK`] ends a line. In the user's own text it is an ordinary control character.
    has_inner_breaks: bool,
    /// The input's separator style. It is unknown until the first line of numbers is found.
    pub separator_style: Option<SeparatorStyle>,
    /// The last line that was skipped as a label, but may have been meant as a truck.
    pub skipped_truck: Option<Span<'a>>,
    /// The label above the last line of numbers that was read, if it has one.
    pub label: Option<&'a str>,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        // A DOS file may end with Ctrl-Z, and a C string with a zero byte.
        let text = text.trim_end_matches(['\x1a', '\0', '\r', '\n']);
        Self {
            text,
            offset: 0,
            line_number: 0,
            indent: 0,
            has_inner_breaks: false,
            separator_style: None,
            skipped_truck: None,
            label: None,
        }
    }

    /// Makes a scanner for a text that came from `blank_wrapping`, in which [`INNER_BREAK`] also ends a line.
    pub fn with_inner_breaks(text: &'a str) -> Self {
        Self { has_inner_breaks: true, ..Self::new(text) }
    }

    /// Returns a scanner that starts where this one is, and ends where `later` is.
    pub fn until(self, later: &Self) -> Self {
        Self { text: &later.text[..later.offset], ..self }
    }

    /// The text below the last line that was read.
    pub fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    /// Returns [`Self::rest`] with some bytes replaced. They are counted from the start of the whole text.
    pub fn rest_with(&self, bytes: &Range<usize>, insert: &str) -> String {
        [&self.text[self.offset..bytes.start], insert, &self.text[bytes.end..]].concat()
    }

    /// The byte offset at which the text ends.
    pub fn end(&self) -> usize {
        self.text.len()
    }

    /// Whether the last line of numbers has a label such as "Input" or "Output" above it.
    pub fn is_under_sample_heading(&self) -> bool {
        self.label.is_some_and(|label| is_sample_heading(label.as_bytes()))
    }

    /// Returns the line break after `line`, which must be the last line that was read. It is empty at the end of the
    /// text.
    pub fn break_after(&self, line: &Line) -> &'a str {
        &self.text[line.offset + line.raw.len()..self.offset]
    }

    /// Moves past some whole lines. The fast path calls this for the lines that it has read by itself.
    pub fn skip(&mut self, bytes: usize, lines: u32) {
        self.offset += bytes;
        self.line_number += lines;
    }

    /// Reads the next line that is not blank, and returns it with the separator style that was used for it. Until the
    /// input's style is known, each line's style is detected from the line itself.
    pub fn next_nonblank_line(&mut self) -> Option<(Line<'a>, SeparatorStyle)> {
        while !self.rest().is_empty() {
            let (offset, indent) = (self.offset, self.indent);
            let plain_length = count_leading_digits_and_spaces(self.rest().as_bytes());
            let raw = self.take_line(plain_length);
            // A line of only digits and spaces is already normalized, so it is not copied.
            let (normalized, separator_style) = if plain_length == raw.len() {
                (Cow::Borrowed(raw.as_bytes()), SeparatorStyle::Spaces)
            } else {
                let characters = normalize::line(raw);
                let separator_style = self.separator_style.unwrap_or_else(|| SeparatorStyle::detect(&characters));
                (Cow::Owned(separator_style.replace_separators(&characters)), separator_style)
            };
            if normalized.iter().any(|&byte| byte != b' ') {
                return Some((
                    Line { number: self.line_number, indent, offset, end: self.offset, raw, normalized },
                    separator_style,
                ));
            }
        }
        None
    }

    /// Moves past the next line, and returns it without its line break. Its first `plain_length` bytes are known to
    /// hold no break.
    fn take_line(&mut self, plain_length: usize) -> &'a str {
        let rest = self.rest();
        let is_inner = |character| self.has_inner_breaks && character == char::from(INNER_BREAK);
        let found = rest[plain_length..].find(|character| is_line_break(character) || is_inner(character));
        let (raw, after) = rest.split_at(found.map_or(rest.len(), |at| plain_length + at));
        let break_length = if after.starts_with("\r\n") { 2 } else { after.chars().next().map_or(0, char::len_utf8) };
        let indent = if after.starts_with(is_inner) { self.indent + raw.chars().count() as u32 + 1 } else { 0 };
        let starts_a_text_line = self.indent == 0;
        self.skip(raw.len() + break_length, u32::from(starts_a_text_line));
        self.indent = indent;
        raw
    }

    /// Reads the next line of numbers, skipping labels. Use it only below the input's first line of numbers. A line
    /// that starts with a label counts if at least `min_numbers` numbers follow the label.
    pub fn next_number_line(&mut self, min_numbers: usize) -> Option<Line<'a>> {
        self.label = None;
        loop {
            let (mut line, _) = self.next_nonblank_line()?;
            line.blank_leading_label(min_numbers);
            if line.is_digits_and_spaces() || !line.is_label() {
                return Some(line);
            }
            // A line such as "-----" under a label does not replace that label.
            if self.label.is_none() || line.has_a_letter() {
                self.label = Some(line.raw);
            }
            let has_a_digit = line.normalized.iter().any(u8::is_ascii_digit);
            if matches!((line.tokens().take(6).count(), has_a_digit), (4, _) | (3 | 5, true)) && line.has_a_letter() {
                self.skipped_truck = Some(line.full_span());
            }
        }
    }
}

/// Counts the digits and spaces at the start of `bytes`. One line may hold a whole input, so this checks 32 bytes at a
/// time without branches, which the compiler turns into vector instructions.
fn count_leading_digits_and_spaces(bytes: &[u8]) -> usize {
    let is_plain = |byte: &u8| byte.is_ascii_digit() | (*byte == b' ');
    let is_all_plain = |chunk: &&[u8; 32]| chunk.iter().fold(true, |all, byte| all & is_plain(byte));
    let (chunks, _) = bytes.as_chunks::<32>();
    let length = 32 * chunks.iter().take_while(is_all_plain).count();
    length + bytes[length..].iter().take_while(|byte| is_plain(byte)).count()
}
