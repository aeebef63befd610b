//! The one reader, for the page, the command and the library. `docs/input.md` states its rules.
//!
//! Bytes are decoded, cut into lines, folded to ASCII, cut into numbers and parsed; `clean` is a short cut past all
//! but the first of those steps.

mod clean;
mod cursor;
mod decode;
mod error;
mod fold;
mod header;
mod limits;
mod line;
mod lines;
#[cfg(feature = "page")]
mod lookup;
mod notice;
mod number;
mod parse;
mod place;
mod strict;

#[cfg(feature = "page")]
pub(crate) use decode::decode;
pub use error::{Cause, ReadError};
pub use limits::{Limit, MAX_BYTES};
#[cfg(feature = "page")]
pub(crate) use lookup::{locate, read_number};
pub use notice::Notice;
pub use place::Place;

use crate::model::Problem;

/// An input that was read: its problem, and what is worth saying about it.
#[derive(Clone, Debug)]
pub struct Reading {
    problem: Problem,
    /// The number after the last truck. A wrong program's may be negative.
    pub(crate) expected: Option<i128>,
    /// Those that come from the text, and not from the problem.
    notices: Vec<Notice>,
}

impl Reading {
    /// The problem that the input states.
    pub fn problem(&self) -> &Problem {
        &self.problem
    }

    /// The same, to keep.
    pub fn into_problem(self) -> Problem {
        self.problem
    }

    /// What to show beside the answer `tank`: at most one notice of each kind.
    pub fn notices(&self, tank: u64) -> Vec<Notice> {
        let verdict = self.expected.map(|expected| Notice::Expected { expected, tank });
        self.notices.iter().cloned().chain(limits::notices(&self.problem)).chain(verdict).collect()
    }
}

/// Reads an input as people bring it: in any common encoding, spacing and spelling, with labels and comments.
/// O(bytes), and it allocates nothing on the word of the first line.
///
/// ```
/// # use trucks_and_cities::read;
/// assert_eq!(read(b"n;m\r\n2;1\r\n1;1e9\r\n1;2;7.0;0\r\n")?.problem().road().positions(), [1, 1_000_000_000]);
/// let error = read(b"2 1\n1 9\n1 2 1O 0\n").unwrap_err();
/// assert_eq!(error.place.map(|place| (place.line, place.column)), Some((3, 5)));
/// # Ok::<(), trucks_and_cities::ReadError>(())
/// ```
///
/// # Errors
/// If the input is broken, ambiguous or past our limits.
pub fn read(bytes: &[u8]) -> Result<Reading, ReadError> {
    check_size(bytes.len() as u64)?;
    parse::parse(&decode::decode(bytes))
}

/// Reads as a judge's validator does: the exact layout, single spaces, and the contest's limits.
///
/// # Errors
/// Those of [`read`], and the first place where the input is not exactly a contest test.
pub fn read_strict(bytes: &[u8]) -> Result<Reading, ReadError> {
    let reading = read(bytes)?;
    strict::check(bytes, &reading.problem)?;
    Ok(reading)
}

pub(crate) fn check_size(bytes: u64) -> Result<(), ReadError> {
    if bytes > MAX_BYTES as u64 { Err(Cause::TooManyBytes.into()) } else { Ok(()) }
}
