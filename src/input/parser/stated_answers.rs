//! Reads the answers that an input states below its last truck.
//!
//! A sample is often copied with its expected answer. A judge's log has two numbers: the program's output and the
//! judge's answer. Their labels tell which is which, and a notice later compares them with the true answer. Any further
//! number is an error. In the examples, " / " stands for a line break.

use super::header::Header;
use crate::input::tokens::number::{self, Number};
use crate::input::tokens::{Cursor, Line, Scanner, Span};
use crate::input::{Cause, Notice, ReadError};

/// A longer line is a sentence and not a label, even if it has a word such as "answer".
const MAX_LABEL_BYTES: usize = 60;

/// Parts of the labels that judges use, in English, Russian and Chinese. The first match wins, so "Your output" is the
/// program's. The Russian words lack their first letter, so that they match with or without a capital.
const LABELS: [(Author, &[&str]); 3] = [
    (Author::Program, &["your", "participant", "received", "actual", "частник"]),
    (Author::Judge, &["answer", "expect", "jury", "correct", "твет", "答案"]),
    (Author::Either, &["output", "ывод", "输出"]),
];

/// Who gave a number, according to its label. The order matters: of two numbers, the one with the later variant is the
/// judge's.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Author {
    Program,
    /// The label "Output" is the judge's in a problem statement, but the program's when it is next to "Answer".
    Either,
    Judge,
}

/// A number, and its author if its label names one.
type StatedNumber = (Number, Option<Author>);

/// The answers that the input states. They are signed, because a wrong program may print a negative number.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct StatedAnswers {
    /// What a program printed.
    output: Option<Number>,
    /// What the judge expects.
    expected: Option<Number>,
}

impl StatedAnswers {
    /// Decides which of one or two numbers is the program's output, and which is the expected answer.
    fn new((first, first_author): StatedNumber, second: Option<StatedNumber>) -> Self {
        let (output, expected) = match (first_author, second) {
            (Some(Author::Program), None) => (Some(first), None),
            (Some(author), Some((second, Some(other)))) if other < author => (Some(second), Some(first)),
            // In "Output / 55 / Note / 1" the second number is not an answer.
            (Some(_), Some((_, None))) => (None, Some(first)),
            (_, None) => (None, Some(first)),
            (_, Some((second, _))) => (Some(first), Some(second)),
        };
        Self { output, expected }
    }

    /// Reads the answers below an embedded test, and moves `below` past them. The surrounding text may hold any
    /// numbers, so a number counts only if its label says that it is an answer.
    pub fn read_labelled(below: &mut Scanner) -> Self {
        let mut next = || {
            let mut ahead = *below;
            let stated = next_stated_number(&mut ahead).filter(|(_, author)| author.is_some())?;
            *below = ahead;
            Some(stated)
        };
        next().map_or_else(Self::default, |first| Self::new(first, next()))
    }

    /// Returns these answers, or `others` if there are none.
    pub fn or(self, others: Self) -> Self {
        if self == Self::default() { others } else { self }
    }

    /// Returns the program's output and the judge's answer, if both are stated.
    pub fn output_and_expected(self) -> Option<(i128, i128)> {
        Some((self.output?.value, self.expected?.value))
    }

    /// Whether a judge's log says that the program passed this test.
    pub fn is_passed(self) -> bool {
        self.output_and_expected().is_some_and(|(output, expected)| output == expected)
    }

    /// Returns the first stated answer that differs from the true answer, `tank`. The program's output comes first.
    pub fn first_wrong(self, tank: u64) -> Option<String> {
        self.output.into_iter().chain(self.expected).find(|stated| stated.value != tank.into()).map(write_number)
    }

    /// Makes the notice that compares the stated answers with the true answer, `tank`.
    pub fn notice(self, tank: u64) -> Option<Notice> {
        let expected = self.expected.map(|number| number.value);
        match self.output {
            Some(output) => Some(Notice::Output { output: output.value, expected, tank }),
            None => expected.map(|expected| Notice::Expected { expected, tank }),
        }
    }
}

/// Writes a number in plain digits, or as C++ prints a double if the input has it in that notation.
fn write_number(Number { value, rounded }: Number) -> String {
    if !rounded || value == 0 {
        return value.to_string();
    }
    let digits = value.unsigned_abs().to_string();
    let (first, rest) = digits.trim_end_matches('0').split_at(1);
    let sign = if value < 0 { "-" } else { "" };
    let point = if rest.is_empty() { "" } else { "." };
    format!("{sign}{first}{point}{rest}e+{:02}", digits.len() - 1)
}

/// Reads from the last truck to the end of the text. It fails if there are more numbers than the answers.
pub fn read(cursor: &mut Cursor, header: Header) -> Result<StatedAnswers, ReadError> {
    // Everywhere else a line such as "Answer: 55" is skipped as a label. Here its one number is wanted.
    if cursor.at_line_end() {
        cursor.next_line(1);
    }
    let Some(span) = cursor.next_token() else { return Ok(StatedAnswers::default()) };
    let first = (cursor.parse_number(span)?, author(&cursor.line, cursor.scanner.label));
    let ends_its_line = cursor.at_line_end();
    let mut ahead = cursor.scanner;
    let second = next_stated_number(&mut ahead);
    let mut extra_token = cursor.next_token();
    // A second number is allowed if it is alone under a label, as in a judge's log: "Output / 54 / Answer / 55".
    if ends_its_line && cursor.scanner.label.is_some() && cursor.at_line_end() {
        extra_token = cursor.next_token();
    }
    let Some(extra_token) = extra_token else { return Ok(StatedAnswers::new(first, second)) };
    let shares_its_line = (extra_token.line, extra_token.indent) == (span.line, span.indent);
    let blamed = if shares_its_line { Span { end: cursor.line.full_span().end, ..span } } else { extra_token };
    Err(blamed.error(Cause::TooManyTrucks { announced: header.trucks }))
}

/// Reads the next line of numbers, and returns its number if it has exactly one.
fn next_stated_number(scanner: &mut Scanner) -> Option<StatedNumber> {
    let line = scanner.next_number_line(1).filter(|line| line.tokens().nth(1).is_none())?;
    Some((number::parse(line.tokens().next()?).ok()?, author(&line, scanner.label)))
}

/// Finds who gave the number on `line`, from the label on that line or else from the label above it.
fn author(line: &Line, label_above: Option<&str>) -> Option<Author> {
    let author_in = |label: &str| {
        let before_comment = label.split('#').next()?;
        let label = (before_comment.trim().len() <= MAX_LABEL_BYTES).then(|| label.to_ascii_lowercase())?;
        LABELS.iter().find(|(_, pieces)| pieces.iter().any(|piece| label.contains(piece))).map(|&(author, _)| author)
    };
    author_in(line.raw).or_else(|| author_in(label_above?))
}
