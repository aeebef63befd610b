//! The cursor, through which the parser reads an input one number at a time.
//!
//! It moves on to the next line by itself, so the parser need not know how the input is wrapped. Each number comes with
//! its [`Span`], so that an error can point at it.

use super::number::{self, Number};
use super::{Line, Scanner, Span};
use crate::input::{Cause, Notice, ReadError};

/// How many lines the parser looks ahead, to guess the layout of the trucks or to find a second reading.
pub const LOOK_AHEAD_LINES: usize = 15;

/// A line that starts with a label is read only if at least this many numbers follow the label. So "Truck 1: 1 3 10 0"
/// is read, and "Trucks: 6" is skipped.
pub const MIN_NUMBERS_AFTER_LABEL: usize = 2;

/// The smallest test has this many numbers: n and m, two positions, and the four numbers of one truck.
pub const MIN_NUMBERS_IN_TEST: usize = 8;

/// A reading position in an input. Clone it to read ahead without moving.
#[derive(Clone)]
pub struct Cursor<'a> {
    /// The lines below the current one.
    pub scanner: Scanner<'a>,
    /// The current line.
    pub line: Line<'a>,
    /// The column just after the last token that was read.
    pub column: usize,
    /// A notice about the first number that a spreadsheet may have rounded.
    pub rounding_notice: Option<Notice>,
}

impl<'a> Cursor<'a> {
    /// Moves to the next line of numbers, or returns false if there is none. A line that starts with a label counts if
    /// at least `min_numbers` numbers follow the label.
    pub fn next_line(&mut self, min_numbers: usize) -> bool {
        let Some(line) = self.scanner.next_number_line(min_numbers) else { return false };
        (self.line, self.column) = (line, 0);
        true
    }

    /// Whether there is a label above the current line or at its start.
    pub fn is_labelled(&self) -> bool {
        self.scanner.label.is_some() || self.line.raw.trim_start().starts_with(char::is_alphabetic)
    }

    pub fn at_line_end(&self) -> bool {
        self.peek_on_line().is_none()
    }

    /// Returns the next token of the current line, without moving.
    pub fn peek_on_line(&self) -> Option<Span<'a>> {
        self.line.tokens_from(self.column).next().map(|columns| self.line.span(columns))
    }

    /// Moves past the next token, on this line or a later one, and returns it.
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

    /// Parses a token of the current line as a whole number, which may be negative or very large.
    pub fn parse_number(&self, span: Span) -> Result<Number, ReadError> {
        number::parse(&self.line.normalized[span.start..span.end])
            .map_err(|reason| span.error(reason.cause(span.quote())))
    }

    /// Reads the next number, which must fit in `T`. Returns `None` at the end of the input.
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

    /// Counts the tokens that are left on the current line. It fails if one is not a number, because that error helps
    /// the user more than a wrong count does.
    pub fn count_numbers_left_on_line(&self) -> Result<usize, ReadError> {
        let mut count = 0;
        for columns in self.line.tokens_from(self.column) {
            self.parse_number(self.line.span(columns))?;
            count += 1;
        }
        Ok(count)
    }

    /// Counts the tokens on each of the next [`LOOK_AHEAD_LINES`] lines of numbers. Each count stops at 16, because one
    /// line may hold a whole input.
    pub fn token_counts_ahead(&self) -> Vec<usize> {
        let mut scanner = self.scanner;
        let lines = std::iter::from_fn(|| scanner.next_number_line(MIN_NUMBERS_AFTER_LABEL));
        lines.take(LOOK_AHEAD_LINES).map(|line| line.tokens().take(16).count()).collect()
    }
}
