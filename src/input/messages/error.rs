//! The errors with which the reader refuses an input, and the text of each.
//!
//! A message is a few short sentences: first what was found, and then what to try. The functions at the end of the file
//! write the parts of a message that depend on what was found.

use std::fmt;

use super::{Limit, Place};
use crate::input::MAX_BYTES;
use crate::input::embedded::MAX_EMBEDDED_TESTS;
use crate::model::{MAX_CITIES, MAX_TRUCKS, ModelError, TruckError};

/// Why an input was refused, and where. It displays as "line 6: Truck 4 starts in city 7 and …".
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
        "The input has no line of numbers. Start with \"n m\": the number of cities and the number of trucks. Put the \
         cities' positions on the next line. Then give each truck a line: start, finish, litres per km, refuels."
    )]
    Empty,
    #[error("This is not a text file. If it is an archive, unpack it first. If it is a spreadsheet, save it as CSV.")]
    NotText,
    #[error("The input is larger than our limit of {} MiB.", MAX_BYTES >> 20)]
    TooManyBytes,

    #[error("\"{found}\" is not a number. {}", letter_hint(found))]
    NotANumber { found: String },
    #[error("\"{found}\" is not a whole number. Write a number without a fraction.")]
    Fraction { found: String },
    #[error(
        "\"{found}\" is ambiguous. Its comma or point may start a fraction, or it may separate thousands. Write the \
         number with digits only."
    )]
    Ambiguous { found: String },
    #[error("\"{found}\" is negative. Every number in the input must be 0 or more.")]
    Negative { found: String },
    #[error("\"{found}\" is too large. Our limit is {}.", u32::MAX)]
    TooLarge { found: String },
    #[error(
        "The test is cut off with \"...\". A judge shows only the start of a long test. We need the whole test to find \
         its answer."
    )]
    CutOff,

    #[error(
        "The first line seems to be missing. This line looks like {cities} positions of cities. Above it, add the line \
         \"n m\": the number of cities and the number of trucks."
    )]
    NoHeader { cities: usize },
    #[error(
        "This line looks like a truck, so a line is missing above it. An input starts with \"n m\": the number of \
         cities and the number of trucks. The cities' positions come next."
    )]
    NoPositions,
    #[error(
        "The first line has {}, but it should have 2. They are the number of cities and the number of trucks.{}",
        counted(*found as u32, "number"), test_count_hint(*found)
    )]
    HeaderLength { found: usize },
    #[error(
        "The first line announces {announced} cities, but the input has {}. {}",
        counted(*found as u32, "position"), position_count_hint(*swapped)
    )]
    PositionCount { announced: u32, found: usize, swapped: bool },
    #[error(
        "Truck {truck} has {}, but it should have 4 numbers. They are its start, finish, litres per km and refuels.{}",
        counted(*found as u32, "number"), split_hint(*found)
    )]
    TruckLength { truck: u32, found: usize },
    #[error(
        "The first line announces {}, but the input ends after {}. {}",
        counted(*announced, "truck"), counted(*found, "truck"), missing_trucks_hint(*skipped)
    )]
    TooFewTrucks { announced: u32, found: u32, skipped: Option<u32> },
    #[error(
        "The first line announces {}, but there are more numbers after truck {announced}. If you added a truck, change \
         the number of trucks on the first line. Otherwise, remove the extra numbers.",
        counted(*announced, "truck")
    )]
    TooManyTrucks { announced: u32 },
    #[error("{}", describe_model_error(.0))]
    Model(ModelError),

    #[error("The contest's layout needs {expected} here. The input has {found}.")]
    Layout { expected: String, found: String },
    #[error("The contest allows {low} to {high} for {limit}. Here it is {found}.")]
    OutsideContest { limit: Limit, found: u32, low: u32, high: u32 },

    #[error("The lines seem to be numbered, as in a code editor. Copy the test again without the line numbers.")]
    NumberedLines,
    #[error(
        "This text has {}{} tests that are different. {} Give one test at a time.",
        if lines.len() == MAX_EMBEDDED_TESTS { "at least " } else { "" }, lines.len(), describe_starts(lines)
    )]
    SeveralTests { lines: Vec<u32> },
    /// Each reading is three numbers: the line on which it starts, its number of cities and its number of trucks.
    #[error(
        "This text can be read in two ways. {} {} Remove the numbers that are not part of the test. Put \"n m\" alone \
         on the first line.",
        describe_reading(readings[0]), describe_reading(readings[1])
    )]
    TwoReadings { readings: [[u32; 3]; 2] },
    #[error(
        "The line breaks seem to have been lost in copying. The last number of each line is now joined to the next \
         number. Copy the test again."
    )]
    LostLineBreaks,
    #[error(
        "The first line has 1 number, but it should have 2. They are the number of cities and the number of trucks. \
         The lines below it have {cities} positions and {}, so it may be \"{cities} {trucks}\".",
        counted(*trucks as u32, "truck")
    )]
    OneCount { cities: usize, trucks: usize },
    #[error("This line is the same as line {first}. Remove one of the two.")]
    RepeatedLine { first: u32 },
    #[error("The position {km} is written twice. Remove one of the two.")]
    RepeatedPosition { km: u32 },
}

impl From<ModelError> for Cause {
    fn from(error: ModelError) -> Self {
        Self::Model(error)
    }
}

/// Words a [`ModelError`] for someone who wrote an input. Its own message is one clause, for a Rust programmer.
fn describe_model_error(error: &ModelError) -> String {
    const MUST_INCREASE: &str = "Each position must be larger than the one before it.";
    match *error {
        ModelError::CityCount(count) => {
            format!("The number of cities is {count}. It must be from 2 to our limit of {MAX_CITIES}.")
        }
        ModelError::TruckCount(count) => {
            format!("The number of trucks is {count}. It must be from 1 to our limit of {MAX_TRUCKS}.")
        }
        ModelError::OutOfOrder { city, km, previous } => {
            format!("City {city} at km {km} lies before city {} at km {previous}. {MUST_INCREASE}", city - 1)
        }
        ModelError::SamePosition { city, km } => {
            format!("Cities {} and {city} are both at km {km}. {MUST_INCREASE}", city - 1)
        }
        ModelError::Truck { truck, fault: TruckError::CityZero } => format!(
            "Truck {truck} uses city 0, but cities are numbered from 1. If you count from 0, add 1 to every start and \
             finish."
        ),
        ModelError::Truck { truck, fault: TruckError::NoSuchCity { city, last } } => {
            format!("Truck {truck} uses city {city}, but there are only {last} cities. Choose a city from 1 to {last}.")
        }
        ModelError::Truck { truck, fault: TruckError::Backwards { start, finish } } => format!(
            "Truck {truck} starts in city {start} and finishes in city {finish}. The start must be a smaller number \
             than the finish."
        ),
        ModelError::Truck { truck, fault: TruckError::NoConsumption } => {
            format!("Truck {truck} uses 0 litres per km. Its consumption must be at least 1.")
        }
    }
}

fn describe_reading([line, cities, count]: [u32; 3]) -> String {
    format!("From line {line}, it has {cities} cities and {}.", counted(count, "truck"))
}

/// Says where several tests start. If they share one line, the error points at the second test.
fn describe_starts(lines: &[u32]) -> String {
    let mut different = lines.to_vec();
    different.dedup();
    match different[..] {
        [line] => format!("They are all on line {line}, and the second starts at the marked place."),
        _ if different.len() < lines.len() => format!("They are on lines {}.", list_line_numbers(&different)),
        _ => format!("They start on lines {}.", list_line_numbers(lines)),
    }
}

/// Writes a list such as "3, 13 and 20". A long list is cut short, so that the message stays readable.
fn list_line_numbers(lines: &[u32]) -> String {
    const MAX_LISTED: usize = 16;
    let mut numbers: Vec<String> = lines.iter().take(MAX_LISTED).map(u32::to_string).collect();
    let last = if lines.len() > MAX_LISTED { "later ones".into() } else { numbers.pop().unwrap_or_default() };
    format!("{} and {last}", numbers.join(", "))
}

/// Writes a count with its noun, such as "1 truck" or "6 trucks".
fn counted(count: u32, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Guesses why a token is not a number, and says what to do about it.
fn letter_hint(found: &str) -> &'static str {
    if found.chars().all(|character| character.is_ascii_digit() || "OoIl".contains(character)) {
        "It has a letter that looks like a digit. Type the digit instead."
    } else if !found.contains(char::is_numeric) {
        "If it starts a comment, put # before it."
    } else {
        "Write a whole number, such as 1500."
    }
}

fn test_count_hint(found: usize) -> &'static str {
    if found == 1 {
        " If this number counts or names the tests, remove it. Otherwise add the other number."
    } else {
        ""
    }
}

fn position_count_hint(swapped: bool) -> &'static str {
    if swapped {
        "The two numbers on the first line seem to be swapped. The number of cities comes first."
    } else {
        "Give each city one position, or change the number of cities."
    }
}

fn split_hint(found: usize) -> &'static str {
    if found > 4 { " Check that no number has a space or a comma inside it." } else { "" }
}

fn missing_trucks_hint(skipped: Option<u32>) -> String {
    match skipped {
        Some(line) => format!("Line {line} was skipped because it looks like a label. Check whether it is a truck."),
        None => "If you copied the test, check that you copied all of it. If you removed a truck, change the number \
                 of trucks on the first line."
            .into(),
    }
}
