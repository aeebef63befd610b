//! The lines that hold numbers, without the titles, labels and blank lines between them.

use std::borrow::Cow;

use super::clean::{self, Spacing};
use super::fold::{self, Dialect};
use super::line::Line;
use crate::model::Truck;

#[derive(Clone, Copy)]
pub(super) struct Lines<'a> {
    text: &'a str,
    /// Where the next line starts, and the number of the one before it.
    offset: usize,
    number: u32,
    /// Unknown until the first line of numbers.
    pub dialect: Option<Dialect>,
    /// The last line that was skipped as a label though it has a digit.
    pub doubtful: Option<u32>,
    /// The last line that was skipped as a label, or 0.
    pub label: u32,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Self {
        // A final Ctrl-Z is DOS's end of file, and a final zero a C string's.
        let text = text.trim_end_matches(['\x1a', '\0', '\r', '\n']);
        Self { text, offset: 0, number: 0, dialect: None, doubtful: None, label: 0 }
    }

    pub fn bytes_left(&self) -> usize {
        self.text.len() - self.offset
    }

    /// The next line that is not blank, and its dialect: the input's, or until that is known its own.
    pub fn next_with_words(&mut self) -> Option<(Line<'a>, Dialect)> {
        while self.bytes_left() > 0 {
            let (offset, rest) = (self.offset, &self.text[self.offset..]);
            let plain = plain_length(rest.as_bytes());
            let end = rest[plain..].find(is_line_break).map_or(rest.len(), |at| plain + at);
            let (raw, after) = rest.split_at(end);
            self.offset +=
                end + if after.starts_with("\r\n") { 2 } else { after.chars().next().map_or(0, char::len_utf8) };
            self.number += 1;
            let (folded, dialect) = if plain == end {
                (Cow::Borrowed(raw.as_bytes()), Dialect::Spaces)
            } else {
                let characters = fold::characters(raw);
                let dialect = self.dialect.unwrap_or_else(|| Dialect::of(&characters));
                (Cow::Owned(dialect.separate(&characters)), dialect)
            };
            if folded.iter().any(|&byte| byte != b' ') {
                return Some((Line { number: self.number, offset, raw, folded }, dialect));
            }
        }
        None
    }

    /// The next line of numbers below the first. A label's own line counts if `least` numbers follow its colon.
    pub fn next_with_numbers(&mut self, least: usize) -> Option<Line<'a>> {
        loop {
            let (mut line, _) = self.next_with_words()?;
            line.drop_prefix(least);
            if line.is_plain() || !line.is_label() {
                return Some(line);
            }
            self.label = line.number;
            if line.folded.iter().any(u8::is_ascii_digit) {
                self.doubtful = Some(line.number);
            }
        }
    }

    /// Takes the fast path through the lines that are spaced like `model`, the last one read.
    pub fn read_clean(&mut self, model: &Line, cities: u32, total: usize, trucks: &mut Vec<Truck>) {
        let bytes = self.text.as_bytes();
        let Some(&separator) = model.raw.as_bytes().iter().find(|byte| !byte.is_ascii_digit()) else { return };
        let Some(last_digit) = model.raw.bytes().rposition(|byte| byte.is_ascii_digit()) else { return };
        let ending_start = model.offset + last_digit + 1;
        let blank = bytes[self.offset..].iter().take(8).take_while(|byte| b"\r\n".contains(byte)).count();
        let ending = &bytes[ending_start..self.offset + blank];
        let separates = b" \t;".contains(&separator) || (separator == b',' && self.dialect == Some(Dialect::Commas));
        let ends_line = matches!(ending, [.., b'\r' | b'\n']) && ending.iter().all(|byte| b" \t;,\r\n".contains(byte));
        if !separates || !ends_line || ending.len() > 8 {
            return;
        }
        let breaks = (0..ending.len())
            .filter(|&at| ending[at] == b'\n' || ending[at] == b'\r' && ending.get(at + 1) != Some(&b'\n'));
        let (start, before) = (self.offset + blank, trucks.len());
        let taken = clean::read_trucks(&bytes[start..], Spacing::new(separator, ending), cities, total, trucks);
        if taken == 0 {
            return;
        }
        // The last one goes back to the plain reader, so that an error after it finds the cursor on its line.
        trucks.pop();
        let lines = &bytes[start..start + taken - ending.len()];
        self.offset = start + lines.iter().rposition(|byte| b"\r\n".contains(byte)).map_or(0, |at| at + 1);
        self.number += (breaks.count() * (trucks.len() - before + 1) - 1) as u32;
    }
}

fn is_line_break(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// How many digits and spaces come first. In blocks, because a whole input may be one line.
fn plain_length(bytes: &[u8]) -> usize {
    let plain = |byte: &u8| byte.is_ascii_digit() | (*byte == b' ');
    let blocks =
        bytes.as_chunks::<32>().0.iter().take_while(|block| block.iter().fold(true, |all, byte| all & plain(byte)));
    let length = 32 * blocks.count();
    length + bytes[length..].iter().take_while(|byte| plain(byte)).count()
}
