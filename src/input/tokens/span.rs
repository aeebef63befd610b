//! A span says where a token is in the input, so that an error can point at it.
//!
//! The reader makes a span for every token, so a span only borrows its line and allocates nothing. When there is an
//! error, the span is turned into the public [`Place`], which owns a short excerpt of the line.

use super::normalize;
use super::number::INVISIBLE;
use crate::input::{Cause, Place, ReadError};

/// An error quotes at most this many characters of a token, and as many on each side of it.
const MAX_QUOTED_CHARACTERS: usize = 30;

/// The characters `start..end` of the line `raw`, counted from 0.
#[derive(Clone, Copy)]
pub struct Span<'a> {
    /// The line number, counted from 1.
    pub line: u32,
    /// How many characters come before `raw` on that line of the text.
    pub indent: u32,
    pub raw: &'a str,
    pub start: usize,
    pub end: usize,
}

impl Span<'_> {
    /// Makes an error that points at this span.
    pub fn error(self, cause: impl Into<Cause>) -> ReadError {
        let from = self.start.saturating_sub(MAX_QUOTED_CHARACTERS);
        let before = format!("{}{}", if from > 0 { "…" } else { "" }, self.printable(from, self.start));
        let excerpt = [before, self.quote(), self.printable(self.end, usize::MAX)];
        let column = self.indent + self.start as u32 + 1;
        let place = Place { line: self.line, column, length: (self.end - self.start) as u32, excerpt };
        ReadError { cause: cause.into(), place: Some(Box::new(place)) }
    }

    /// The span's text, in a form that is safe to put in a message.
    pub fn quote(self) -> String {
        self.printable(self.start, self.end)
    }

    /// The empty span just after this one. An error points there when something is missing.
    pub fn after(self) -> Self {
        Self { start: self.end, ..self }
    }

    /// The characters `from..to` of the line, cut short with "…" if they are many, and with unprintable ones replaced.
    fn printable(self, from: usize, to: usize) -> String {
        let mut characters = self.raw.chars().take(to).skip(from).map(|character| match character {
            _ if character.is_whitespace() => ' ',
            // Invisible characters are replaced too, because some of them reorder the text around them.
            _ if character.is_control() || normalize::character(character) == INVISIBLE => char::REPLACEMENT_CHARACTER,
            _ => character,
        });
        let mut printable: String = characters.by_ref().take(MAX_QUOTED_CHARACTERS).collect();
        printable.extend(characters.next().map(|_| '…'));
        printable
    }
}
