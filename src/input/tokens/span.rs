//! Where a word stands.

use super::normalize;
use super::number::INVISIBLE;
use crate::input::{Cause, Place, ReadError};

/// The most characters that are quoted of a word, and shown on each side of it.
const MAX_QUOTED_CHARACTERS: usize = 30;

/// A [`Place`] while reading, when it must be cheap. Columns count from 0.
#[derive(Clone, Copy)]
pub struct Span<'a> {
    pub line: u32,
    /// How many characters stand before `raw` on that line.
    pub indent: u32,
    pub raw: &'a str,
    pub start: usize,
    pub end: usize,
}

impl Span<'_> {
    pub fn error(self, cause: impl Into<Cause>) -> ReadError {
        let from = self.start.saturating_sub(MAX_QUOTED_CHARACTERS);
        let before = format!("{}{}", if from > 0 { "…" } else { "" }, self.printable(from, self.start));
        let excerpt = [before, self.quote(), self.printable(self.end, usize::MAX)];
        let column = self.indent + self.start as u32 + 1;
        let place = Place { line: self.line, column, length: (self.end - self.start) as u32, excerpt };
        ReadError { cause: cause.into(), place: Some(Box::new(place)) }
    }

    pub fn quote(self) -> String {
        self.printable(self.start, self.end)
    }

    /// Just past the end.
    pub fn after(self) -> Self {
        Self { start: self.end, ..self }
    }

    fn printable(self, from: usize, to: usize) -> String {
        let mut characters = self.raw.chars().take(to).skip(from).map(|character| match character {
            _ if character.is_whitespace() => ' ',
            // Some of the invisible ones reorder the text around them.
            _ if character.is_control() || normalize::character(character) == INVISIBLE => char::REPLACEMENT_CHARACTER,
            _ => character,
        });
        let mut printable: String = characters.by_ref().take(MAX_QUOTED_CHARACTERS).collect();
        printable.extend(characters.next().map(|_| '…'));
        printable
    }
}
