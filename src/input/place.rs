//! Where in the input something is.

use super::fold;
use super::number::INVISIBLE;
use super::{Cause, ReadError};

/// The most characters that are quoted of a word, and shown on each side of it.
const QUOTED: usize = 30;

/// A place in the input, with a short piece of its line. Lines and columns count from 1, in characters.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
#[non_exhaustive]
pub struct Place {
    /// The line.
    pub line: u32,
    /// The column of the first character to blame.
    pub column: u32,
    /// How many characters are to blame. None are, where something is missing.
    pub length: u32,
    /// What stands before them, they themselves, and what follows: each cut short, and without control characters.
    pub excerpt: [String; 3],
}

/// The same while reading, when it must be cheap. Columns count from 0.
#[derive(Clone, Copy)]
pub(super) struct Spot<'a> {
    pub line: u32,
    pub raw: &'a str,
    pub start: usize,
    pub end: usize,
}

impl Spot<'_> {
    pub fn refuse(self, cause: impl Into<Cause>) -> ReadError {
        let from = self.start.saturating_sub(QUOTED);
        let before = format!("{}{}", if from > 0 { "…" } else { "" }, self.piece(from, self.start));
        let excerpt = [before, self.quote(), self.piece(self.end, usize::MAX)];
        let place =
            Place { line: self.line, column: self.start as u32 + 1, length: (self.end - self.start) as u32, excerpt };
        ReadError { cause: cause.into(), place: Some(Box::new(place)) }
    }

    pub fn quote(self) -> String {
        self.piece(self.start, self.end)
    }

    /// Just past the end.
    pub fn after(self) -> Self {
        Self { start: self.end, ..self }
    }

    fn piece(self, from: usize, to: usize) -> String {
        let mut characters = self.raw.chars().take(to).skip(from).map(|character| match character {
            _ if character.is_whitespace() => ' ',
            // Some of the invisible ones reorder the text around them.
            _ if character.is_control() || fold::character(character) == INVISIBLE => char::REPLACEMENT_CHARACTER,
            _ => character,
        });
        let mut piece: String = characters.by_ref().take(QUOTED).collect();
        piece.extend(characters.next().map(|_| '…'));
        piece
    }
}
