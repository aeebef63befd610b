//! The one reader, for the page, the command and the library. `docs/input.md` states its rules.
//!
//! Bytes become `text`, text becomes `words`, and words become a `problem`. Each stage may send `messages`.
//! If they refuse the text, the `embedded` is sifted for a test inside it.

mod embedded;
mod messages;
mod parser;
mod text;
mod tokens;

pub use embedded::TestFinder;
pub use messages::contest::{CONTEST_CITIES, CONTEST_LARGEST, CONTEST_TRUCKS};
pub use messages::{Cause, Limit, Notice, Place, ReadError};
pub use parser::Field;
pub use text::{decode, is_line_break};
pub use tokens::number::NumberError;
pub use tokens::{is_lone_number, read_lone_number, read_number};

use std::ops::Range;

use tokens::Scanner;

use crate::model::Problem;

/// The size of the largest input that is read: 128 MiB.
pub const MAX_BYTES: usize = 128 << 20;

/// An input that was read: its problem, and what is worth saying about it.
#[derive(Clone, Debug)]
pub struct Reading {
    problem: Problem,
    pub(crate) truck_lines: parser::TruckLines,
    pub(crate) stated_answers: parser::StatedAnswers,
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
        let answer_notice = self.stated_answers.notice(tank);
        self.notices.iter().cloned().chain(messages::contest::notices(&self.problem)).chain(answer_notice).collect()
    }
}

/// Reads an input as people bring it: in any common encoding, spacing and spelling, with labels and comments,
/// or inside other text such as a statement, a log or a program.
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
    let text = decode(bytes);
    if text.trim_end_matches('\0').bytes().take(1024).filter(|&byte| byte == 0).count() > 1 {
        return Err(Cause::NotText.into());
    }
    parser::parse(Scanner::new(&text)).or_else(|whole_text_error| TestFinder::new(&text).read(whole_text_error))
}

/// Whether a text is meant as an input of its own, and not as a piece to put into one.
pub fn is_an_input(text: &str) -> bool {
    let finder = TestFinder::new(text);
    parser::parse(Scanner::new(text)).is_ok() || finder.has_a_header() || !finder.tests().is_empty()
}

/// A field's bytes, in a text that is read: once for each copy of the test.
pub fn locate(text: &str, field: Field) -> Vec<Range<usize>> {
    if parser::parse(Scanner::new(text)).is_ok() {
        return parser::locate(Scanner::new(text), field).into_iter().collect();
    }
    TestFinder::new(text).tests().iter().flat_map(|test| test.locate(field)).collect()
}

/// Reads as a judge's validator does: the exact layout, single spaces, and the contest's limits.
///
/// # Errors
/// Those of [`read`], and the first place where the input is not exactly a contest test.
pub fn read_strict(bytes: &[u8]) -> Result<Reading, ReadError> {
    let reading = read(bytes)?;
    parser::strict::check(bytes, &reading.problem)?;
    Ok(reading)
}

/// Refuses a size past our limit, so that such an input need not be loaded.
pub fn check_size(bytes: u64) -> Result<(), ReadError> {
    if bytes > MAX_BYTES as u64 { Err(Cause::TooManyBytes.into()) } else { Ok(()) }
}
