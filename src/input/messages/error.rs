//! The errors with which the reader refuses an input, and the text of each.
//!
//! A message says what was found and, where the reader can guess, how to mend it. The functions at the end of the file
//! write the parts of a message that depend on what was found.

use std::fmt;

use super::{Limit, Place};
use crate::input::MAX_BYTES;
use crate::input::embedded::MAX_EMBEDDED_TESTS;
use crate::model::ModelError;

/// Why an input was refused, and where. It displays as "line 6: truck 4 starts in city 7 and …".
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub struct ReadError {
    /// What is wrong.
    pub cause: Cause,
    /// Where it is wrong. This is `None` if the whole input is at fault: it is empty, too large, or not text.
    pub place: Option<Box<Place>>,
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.place {
            Some(place) => write!(f, "line {}: {}", place.line, self.cause),
            None => self.cause.fmt(f),
        }
    }
}

impl From<Cause> for ReadError {
    fn from(cause: Cause) -> Self {
        Self { cause, place: None }
    }
}

/// What is wrong with an input.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum Cause {
    #[error(
        "the input has no line of numbers; it should be \"n m\" (how many cities and trucks), then the cities' \
         positions, then a line for each truck: start, finish, litres per km, refuels"
    )]
    Empty,
    #[error("this is not a text file; unpack an archive first, and save a workbook as CSV")]
    NotText,
    #[error("the input is larger than our limit of {} MiB", MAX_BYTES >> 20)]
    TooManyBytes,

    #[error("\"{found}\" is not a number{}", letter_hint(found))]
    NotANumber { found: String },
    #[error("\"{found}\" is not a whole number")]
    Fraction { found: String },
    #[error("\"{found}\" is ambiguous: its mark may be a decimal point or stand for thousands; write digits only")]
    Ambiguous { found: String },
    #[error("\"{found}\" is negative, and no number of this problem can be")]
    Negative { found: String },
    #[error("\"{found}\" is too large; our limit is {}", u32::MAX)]
    TooLarge { found: String },
    #[error("the test is cut off with \"...\": a judge shows only the start of a long test, and all of it is needed")]
    CutOff,

    #[error(
        "the first line should be \"n m\", how many cities and trucks, and seems to be missing; \
         this one looks like {cities} positions"
    )]
    NoHeader { cities: usize },
    #[error("this looks like a truck, so the cities' positions or the first line, \"n m\", must be missing above it")]
    NoPositions,
    #[error("the first line should be two numbers, \"n m\": how many cities and trucks; this one has {found}{}", test_count_hint(*found))]
    HeaderLength { found: usize },
    #[error("{announced} cities are announced, but the number of positions is {found}{}", if *swapped { "; n and m may be swapped" } else { "" })]
    PositionCount { announced: u32, found: usize, swapped: bool },
    #[error("truck {truck} should have 4 numbers (start, finish, litres per km, refuels), but has {found}{}", split_hint(*found))]
    TruckLength { truck: u32, found: usize },
    #[error("the first line announces {announced} {}, but the input ends after {found}{}", truck_or_trucks(*announced), skipped_hint(*skipped))]
    TooFewTrucks { announced: u32, found: u32, skipped: Option<u32> },
    #[error(
        "the first line announces {announced} {}, but more follows; after them there may be only one number, the expected answer", truck_or_trucks(*announced)
    )]
    TooManyTrucks { announced: u32 },
    #[error(transparent)]
    Model(#[from] ModelError),

    #[error("the contest's layout has {expected} here, not {found}")]
    Layout { expected: String, found: String },
    #[error("{limit} is {found}; the contest allows {low} to {high}")]
    OutsideContest { limit: Limit, found: u32, low: u32, high: u32 },

    #[error("the lines seem to be numbered, as in an editor's margin; copy the test without those numbers")]
    NumberedLines,
    #[error(
        "there are {}{} tests here that differ, starting on lines {}; give one at a time",
        if lines.len() == MAX_EMBEDDED_TESTS { "at least " } else { "" }, lines.len(), list_line_numbers(lines)
    )]
    SeveralTests { lines: Vec<u32> },
    /// Each reading is three numbers: the line on which it starts, its number of cities and its number of trucks.
    #[error(
        "this can be read in two ways: {}, or {}; remove what is not the test, and put \"n m\" alone on its first line",
        describe_reading(readings[0]), describe_reading(readings[1])
    )]
    TwoReadings { readings: [[u32; 3]; 2] },
    #[error(
        "the line breaks seem to have been lost in copying, which joins each line's last number to the next one's \
         first; copy the test again"
    )]
    LostLineBreaks,
}

fn describe_reading([line, cities, count]: [u32; 3]) -> String {
    format!("from line {line} as {cities} cities and {count} {}", truck_or_trucks(count))
}

/// Writes a list such as "3, 13 and 20". A long list is cut short, so that the message stays readable.
fn list_line_numbers(lines: &[u32]) -> String {
    const MAX_LISTED: usize = 16;
    let mut numbers: Vec<String> = lines.iter().take(MAX_LISTED).map(u32::to_string).collect();
    let last = if lines.len() > MAX_LISTED { "later ones".into() } else { numbers.pop().unwrap_or_default() };
    format!("{} and {last}", numbers.join(", "))
}

fn truck_or_trucks(count: u32) -> &'static str {
    if count == 1 { "truck" } else { "trucks" }
}

/// Guesses why a token is not a number, and says what to do about it.
fn letter_hint(found: &str) -> &'static str {
    if found.chars().all(|character| character.is_ascii_digit() || "OoIl".contains(character)) {
        "; it has a letter that looks like a digit"
    } else if !found.contains(char::is_numeric) {
        "; if it starts a comment, put # before it"
    } else {
        "; expected a whole number such as 1500"
    }
}

fn test_count_hint(found: usize) -> &'static str {
    if found == 1 { " (if that counts or names the tests, remove it)" } else { "" }
}

fn split_hint(found: usize) -> &'static str {
    if found > 4 { "; a space or a separator inside a number splits it" } else { "" }
}

fn skipped_hint(skipped: Option<u32>) -> String {
    skipped.map_or_else(String::new, |line| format!("; line {line} was skipped as a label"))
}
