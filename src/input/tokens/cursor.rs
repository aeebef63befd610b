//! The input as a stream of numbers that know their place.

use super::number::{self, Number};
use super::{Line, Scanner, Span};
use crate::input::{Cause, Notice, ReadError};

/// How many lines the layout of the trucks is judged by.
pub const LOOK_AHEAD_LINES: usize = 15;

/// "Truck 1: 1 3 10 0" has numbers to read; "Trucks: 6" is only a label.
pub const MIN_NUMBERS_AFTER_LABEL: usize = 2;

/// The numbers in "2 1 / 1 2 / 1 2 1 0".
pub const MIN_NUMBERS_IN_TEST: usize = 8;

#[derive(Clone)]
pub struct Cursor<'a> {
    pub scanner: Scanner<'a>,
    pub line: Line<'a>,
    /// The column after the last word read.
    pub column: usize,
    /// About the first number that may have been rounded.
    pub rounding_notice: Option<Notice>,
}

impl<'a> Cursor<'a> {
    pub fn next_line(&mut self, min_numbers: usize) -> bool {
        let Some(line) = self.scanner.next_number_line(min_numbers) else { return false };
        (self.line, self.column) = (line, 0);
        true
    }

    /// Whether a label stands above this line, or at its start.
    pub fn is_labelled(&self) -> bool {
        self.scanner.label.is_some() || self.line.raw.trim_start().starts_with(char::is_alphabetic)
    }

    pub fn at_line_end(&self) -> bool {
        self.peek_on_line().is_none()
    }

    /// The next word, if this line has another.
    pub fn peek_on_line(&self) -> Option<Span<'a>> {
        self.line.tokens_from(self.column).next().map(|columns| self.line.span(columns))
    }

    /// The next word, on this line or a later one.
    pub fn next_token(&mut self) -> Option<Span<'a>> {
        loop {
            if let Some(span) = self.peek_on_line() {
                self.column = span.end;
                return Some(span);
            }
            if !self.next_line(MIN_NUMBERS_AFTER_LABEL) {
                return None;
            }
        }
    }

    /// The number at a span of the current line, of any size and sign.
    pub fn parse_number(&self, span: Span) -> Result<Number, ReadError> {
        number::parse(&self.line.normalized[span.start..span.end])
            .map_err(|reason| span.error(reason.cause(span.quote())))
    }

    /// The next number of the problem, unless the input has ended.
    pub fn next_number<T: TryFrom<i128>>(&mut self) -> Result<Option<(T, Span<'a>)>, ReadError> {
        let Some(span) = self.next_token() else { return Ok(None) };
        let Number { value, rounded } = self.parse_number(span)?;
        let number = match T::try_from(value) {
            Ok(number) => number,
            Err(_) if value < 0 => return Err(span.error(Cause::Negative { found: span.quote() })),
            Err(_) => return Err(span.error(Cause::TooLarge { found: span.quote() })),
        };
        if rounded && self.rounding_notice.is_none() {
            self.rounding_notice = Some(Notice::Rounded { line: span.line, found: span.quote(), value });
        }
        Ok(Some((number, span)))
    }

    /// How many words the rest of the line has. One that is no number is a better cause than their count.
    pub fn count_numbers_left_on_line(&self) -> Result<usize, ReadError> {
        self.line
            .tokens_from(self.column)
            .try_fold(0, |count, columns| self.parse_number(self.line.span(columns)).map(|_| count + 1))
    }

    /// How many words each of the next few lines has, counted up to a few.
    pub fn token_counts_ahead(&self) -> Vec<usize> {
        let mut scanner = self.scanner;
        let counts =
            std::iter::from_fn(|| Some(scanner.next_number_line(MIN_NUMBERS_AFTER_LABEL)?.tokens().take(16).count()));
        counts.take(LOOK_AHEAD_LINES).collect()
    }
}
