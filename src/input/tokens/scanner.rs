//! The lines that hold numbers, without the titles, labels and blank lines between them.

use std::borrow::Cow;

use super::{Line, SeparatorStyle, normalize};
use crate::input::text::{INNER_BREAK, is_line_break};

#[derive(Clone, Copy)]
pub struct Scanner<'a> {
    text: &'a str,
    /// Where the next line starts, and the number of the one before it.
    offset: usize,
    line_number: u32,
    /// How many characters stand before `offset` on that line. Only an inner break leaves any.
    indent: u32,
    has_inner_breaks: bool,
    /// Unknown until the first line of numbers.
    pub separator_style: Option<SeparatorStyle>,
    /// The last line that was skipped as a label though it has a digit.
    pub skipped_label_with_digit: Option<u32>,
    /// The label above the last line of numbers, if that has one.
    pub label: Option<&'a str>,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        // A final Ctrl-Z is DOS's end of file, and a final zero a C string's.
        let text = text.trim_end_matches(['\x1a', '\0', '\r', '\n']);
        Self {
            text,
            offset: 0,
            line_number: 0,
            indent: 0,
            has_inner_breaks: false,
            separator_style: None,
            skipped_label_with_digit: None,
            label: None,
        }
    }

    /// For a text whose wrapping is undone.
    pub fn with_inner_breaks(text: &'a str) -> Self {
        Self { has_inner_breaks: true, ..Self::new(text) }
    }

    /// The same, but it ends where `later` has got to.
    pub fn until(self, later: &Self) -> Self {
        Self { text: &later.text[..later.offset], ..self }
    }

    /// The text below the last line that was read.
    pub fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    /// What ends `line`, the last one read: its line break, if it has one.
    pub fn break_after(&self, line: &Line) -> &'a str {
        &self.text[line.offset + line.raw.len()..self.offset]
    }

    /// Goes past some whole lines that were read another way.
    pub fn skip(&mut self, bytes: usize, lines: u32) {
        self.offset += bytes;
        self.line_number += lines;
    }

    /// The next line that is not blank, and its dialect: the input's, or until that is known its own.
    pub fn next_nonblank_line(&mut self) -> Option<(Line<'a>, SeparatorStyle)> {
        while !self.rest().is_empty() {
            let (offset, indent) = (self.offset, self.indent);
            let plain = count_leading_digits_and_spaces(self.rest().as_bytes());
            let raw = self.take_line(plain);
            let (normalized, separator_style) = if plain == raw.len() {
                (Cow::Borrowed(raw.as_bytes()), SeparatorStyle::Spaces)
            } else {
                let characters = normalize::line(raw);
                let separator_style = self.separator_style.unwrap_or_else(|| SeparatorStyle::detect(&characters));
                (Cow::Owned(separator_style.replace_separators(&characters)), separator_style)
            };
            if normalized.iter().any(|&byte| byte != b' ') {
                return Some((Line { number: self.line_number, indent, offset, raw, normalized }, separator_style));
            }
        }
        None
    }

    /// Goes past a line, whose first `plain` bytes are known to hold no break.
    fn take_line(&mut self, plain: usize) -> &'a str {
        let rest = self.rest();
        let is_inner = |character| self.has_inner_breaks && character == char::from(INNER_BREAK);
        let found = rest[plain..].find(|character| is_line_break(character) || is_inner(character));
        let (raw, after) = rest.split_at(found.map_or(rest.len(), |at| plain + at));
        let line_break = if after.starts_with("\r\n") { 2 } else { after.chars().next().map_or(0, char::len_utf8) };
        let indent = if after.starts_with(is_inner) { self.indent + raw.chars().count() as u32 + 1 } else { 0 };
        self.skip(raw.len() + line_break, u32::from(self.indent == 0));
        self.indent = indent;
        raw
    }

    /// The next line of numbers below the first. A label's own line counts if `least` numbers follow its colon.
    pub fn next_number_line(&mut self, min_numbers: usize) -> Option<Line<'a>> {
        self.label = None;
        loop {
            let (mut line, _) = self.next_nonblank_line()?;
            line.blank_leading_label(min_numbers);
            if line.is_digits_and_spaces() || !line.is_label() {
                return Some(line);
            }
            if self.label.is_none() || line.has_a_letter() {
                self.label = Some(line.raw);
            }
            if line.normalized.iter().any(u8::is_ascii_digit) {
                self.skipped_label_with_digit = Some(line.number);
            }
        }
    }
}

/// How many digits and spaces come first. In blocks, because a whole input may be one line.
fn count_leading_digits_and_spaces(bytes: &[u8]) -> usize {
    let plain = |byte: &u8| byte.is_ascii_digit() | (*byte == b' ');
    let blocks =
        bytes.as_chunks::<32>().0.iter().take_while(|block| block.iter().fold(true, |all, byte| all & plain(byte)));
    let length = 32 * blocks.count();
    length + bytes[length..].iter().take_while(|byte| plain(byte)).count()
}
