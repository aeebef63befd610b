//! What may follow the last truck: the expected answer, and in a judge's log a program's output too.

use super::header::Header;
use crate::input::tokens::{Cursor, Line, Scanner, Span};
use crate::input::{Cause, Notice, ReadError};

/// Longer than this, in bytes, a line is a sentence and not a label.
const MAX_LABEL_BYTES: usize = 60;

/// Pieces of the labels that judges use, in English, Russian and Chinese. The first that fits counts.
const LABELS: [(Author, &[&str]); 3] = [
    (Author::Program, &["your", "participant", "received", "actual", "частник"]),
    (Author::Judge, &["answer", "expect", "jury", "correct", "твет", "答案"]),
    (Author::Either, &["output", "ывод", "输出"]),
];

/// Whose number a label announces. "Output" is the judge's in a statement, and the program's beside "Answer".
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Author {
    Program,
    Either,
    Judge,
}

/// A number, and its author if its label names one.
type StatedNumber = (i128, Option<Author>);

/// What the text says that the tank is. A wrong program's number may be negative.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct StatedAnswers {
    output: Option<i128>,
    expected: Option<i128>,
}

impl StatedAnswers {
    fn new((first, first_author): StatedNumber, second: Option<StatedNumber>) -> Self {
        let (output, expected) = match (first_author, second) {
            (Some(Author::Program), None) => (Some(first), None),
            (Some(author), Some((second, Some(other)))) if other < author => (Some(second), Some(first)),
            // "Output / 55 / Note / 1": the second number is no answer at all.
            (Some(_), Some((_, None))) => (None, Some(first)),
            (_, None) => (None, Some(first)),
            (_, Some((second, _))) => (Some(first), Some(second)),
        };
        Self { output, expected }
    }

    /// Below a test that stands in other text. There a number counts only if its label says what it is.
    pub fn read_labelled(below: &mut Scanner) -> Self {
        let mut next = || {
            let mut ahead = *below;
            let stated = next_stated_number(&mut ahead).filter(|(_, author)| author.is_some())?;
            *below = ahead;
            Some(stated)
        };
        next().map_or_else(Self::default, |first| Self::new(first, next()))
    }

    /// These, unless there are none.
    pub fn or(self, others: Self) -> Self {
        if self == Self::default() { others } else { self }
    }

    /// The number to explain, if one is not `tank`.
    pub fn first_wrong(self, tank: u64) -> Option<i128> {
        self.output.into_iter().chain(self.expected).find(|&stated| stated != tank.into())
    }

    pub fn notice(self, tank: u64) -> Option<Notice> {
        match self.output {
            Some(output) => Some(Notice::Output { output, expected: self.expected, tank }),
            None => self.expected.map(|expected| Notice::Expected { expected, tank }),
        }
    }
}

/// Reads to the end of the text.
pub fn read(cursor: &mut Cursor, header: Header) -> Result<StatedAnswers, ReadError> {
    // Here alone, "Answer: 55" is more than a label.
    if cursor.at_line_end() {
        cursor.next_line(1);
    }
    let Some(span) = cursor.next_token() else { return Ok(StatedAnswers::default()) };
    let first = (cursor.parse_number(span)?.value, author(&cursor.line, cursor.scanner.label));
    let ends_its_line = cursor.at_line_end();
    let second = next_stated_number(&mut { cursor.scanner });
    let mut extra_token = cursor.next_token();
    // "Output / 54 / Answer / 55", in a judge's log.
    if ends_its_line && cursor.scanner.label.is_some() && cursor.at_line_end() {
        extra_token = cursor.next_token();
    }
    let Some(extra_token) = extra_token else { return Ok(StatedAnswers::new(first, second)) };
    let shares_its_line = (extra_token.line, extra_token.indent) == (span.line, span.indent);
    let blamed = if shares_its_line { Span { end: cursor.line.full_span().end, ..span } } else { extra_token };
    Err(blamed.error(Cause::TooManyTrucks { announced: header.trucks }))
}

/// The next line of numbers, if it has only one.
fn next_stated_number(scanner: &mut Scanner) -> Option<StatedNumber> {
    let line = scanner.next_number_line(1).filter(|line| line.tokens().nth(1).is_none())?;
    Some((line.values().next()?, author(&line, scanner.label)))
}

fn author(line: &Line, label_above: Option<&str>) -> Option<Author> {
    let author_in = |label: &str| {
        let label = (label.trim().len() <= MAX_LABEL_BYTES).then(|| label.to_ascii_lowercase())?;
        LABELS.iter().find(|(_, pieces)| pieces.iter().any(|piece| label.contains(piece))).map(|&(author, _)| author)
    };
    author_in(line.raw).or_else(|| author_in(label_above?))
}
