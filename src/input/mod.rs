//! The reader, which turns the bytes of an input into a `Problem`. The page, the command and the library all use it, so
//! they accept and refuse the same inputs. `docs/input.md` states its rules.
//!
//! An input goes through three stages, each in a folder of its own:
//!
//! - `text` decodes the bytes.
//! - `tokens` cuts the text into lines and tokens, and skips titles, labels and comments.
//! - `parser` reads the tokens as the first line, the positions and the trucks.
//!
//! If the whole text is not a test, `embedded` searches for a test inside it, as in a judge's log or a chat. `messages`
//! holds the errors and notices that all of these give. `cut_off` finds what is left of a test whose end is missing.

mod cut_off;
mod embedded;
mod messages;
mod parser;
mod text;
mod tokens;

pub use cut_off::{find_cut_off_test, is_cut_off};
pub use embedded::TestFinder;
pub use messages::contest::{CONTEST_CITIES, CONTEST_LARGEST, CONTEST_TRUCKS};
pub use messages::{Cause, Limit, Notice, Place, ReadError};
pub use parser::Field;
pub use text::{decode, is_line_break};
pub use tokens::number::NumberError;
pub use tokens::{is_invisible, is_lone_number, read_lone_number, read_number};

use std::ops::Range;

use tokens::Scanner;

use crate::model::Problem;

/// The size of the largest input that is read: 128 MiB.
pub const MAX_BYTES: usize = 128 << 20;

/// An input that was read. It holds the problem, and the notices to show with its answer.
#[derive(Clone, Debug)]
pub struct Reading {
    problem: Problem,
    /// The line of the input on which each truck begins.
    pub(crate) truck_lines: parser::TruckLines,
    /// The answers that the input itself gives below its trucks.
    pub(crate) stated_answers: parser::StatedAnswers,
    /// The notices about how the text was written. Those about the problem's values are made in `notices()`.
    notices: Vec<Notice>,
}

impl Reading {
    /// The problem that the input states.
    pub fn problem(&self) -> &Problem {
        &self.problem
    }

    /// Takes the problem out, and drops the rest of the reading.
    pub fn into_problem(self) -> Problem {
        self.problem
    }

    /// The notices to show beside the answer `tank`. There is at most one of each kind.
    pub fn notices(&self, tank: u64) -> Vec<Notice> {
        let limit_notices = messages::contest::notices(&self.problem);
        let answer_notice = self.stated_answers.notice(tank);
        self.notices.iter().cloned().chain(limit_notices).chain(answer_notice).collect()
    }
}

/// Reads an input in any common encoding, spacing and spelling. It may have labels and comments, or be inside other
/// text such as a problem statement, a log or a program.
///
/// This takes O(bytes) time. Memory grows with the size of the input, even if its first line announces more.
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
/// Fails if the input is broken, ambiguous or past our limits. The error gives the cause and the line.
pub fn read(bytes: &[u8]) -> Result<Reading, ReadError> {
    check_size(bytes.len() as u64)?;
    let text = decode(bytes);
    if is_binary(&text) {
        return Err(Cause::NotText.into());
    }
    parser::parse(Scanner::new(&text)).or_else(|whole_text_error| TestFinder::new(&text).read(whole_text_error))
}

/// Returns the one change that makes a refused text valid, if there is exactly one.
pub fn find_repair(text: &str) -> Option<parser::Repair> {
    parser::only_repair(Scanner::new(text), &read(text.as_bytes()).err()?.cause)
}

/// Whether the text comes from a binary file, such as an archive. Such a file has zero bytes near its start.
fn is_binary(text: &str) -> bool {
    let start = text.trim_end_matches('\0').bytes().take(1024);
    start.filter(|&byte| byte == 0).count() > 1
}

/// Whether a text is meant as a whole input, and not as a piece of one such as a few trucks. The page asks this of
/// pasted text, to decide whether it replaces the current input.
pub fn is_an_input(text: &str) -> bool {
    let finder = TestFinder::new(text);
    parser::parse(Scanner::new(text)).is_ok() || finder.has_a_header() || !finder.tests().is_empty()
}

/// Finds the bytes where `field` is written in a text that [`read`] accepts. If the text holds several copies of the
/// test, there is one range for each copy.
pub fn locate(text: &str, field: Field) -> Vec<Range<usize>> {
    if parser::parse(Scanner::new(text)).is_ok() {
        return parser::locate(Scanner::new(text), field).into_iter().collect();
    }
    TestFinder::new(text).tests().iter().flat_map(|test| test.locate(field)).collect()
}

/// Reads an input as a judge's validator does. It must have the contest's exact layout, with single spaces, and be
/// within the contest's limits.
///
/// # Errors
/// Fails wherever [`read`] fails. Otherwise it fails at the first place where the input is not exactly a contest test.
pub fn read_strict(bytes: &[u8]) -> Result<Reading, ReadError> {
    let reading = read(bytes)?;
    parser::strict::check(bytes, &reading.problem)?;
    Ok(reading)
}

/// Refuses a size past our limit. A caller that knows a file's size can ask before it loads the file.
pub fn check_size(bytes: u64) -> Result<(), ReadError> {
    if bytes > MAX_BYTES as u64 { Err(Cause::TooManyBytes.into()) } else { Ok(()) }
}
