//! The errors that end the command, with the message and the exit status of each.

use std::io::{self, Write};
use std::process::ExitCode;

use trucks_and_cities::{Place, ReadError};
use unicode_width::UnicodeWidthStr;

#[derive(Debug, thiserror::Error)]
pub enum CommandError {
    /// The input with this name could not be read.
    #[error("cannot read {0}: {1}")]
    Unreadable(String, io::Error),
    /// The input was read, but it is not a valid problem.
    #[error("{0}{excerpt}", excerpt = .0.place.as_deref().map(excerpt).unwrap_or_default())]
    Refused(#[from] ReadError),
    /// The flags are wrong.
    #[error("{0}")]
    Usage(String),
    /// Standard output could not be written.
    #[error("cannot write the result: {0}")]
    Unwritable(#[from] io::Error),
}

impl CommandError {
    /// Prints the error, and returns the status to exit with.
    pub fn print_and_exit_code(self) -> ExitCode {
        // A reader that closes the pipe early, as `head` does, has all that it wants. That is not an error.
        if matches!(&self, Self::Unwritable(error) if error.kind() == io::ErrorKind::BrokenPipe) {
            return ExitCode::SUCCESS;
        }
        print_to_stderr("error", &self);
        ExitCode::from(if matches!(self, Self::Usage(_)) { 2 } else { 1 })
    }
}

/// Writes "kind: message" to standard error. Unlike `eprintln!`, it does not panic if that stream is closed or full.
pub fn print_to_stderr(kind: &str, message: impl std::fmt::Display) {
    _ = writeln!(io::stderr(), "{kind}: {message}");
}

/// Shows the line of the input that has the error, with `^` marks under the wrong part.
fn excerpt(Place { line, column, excerpt: [before, marked, after], .. }: &Place) -> String {
    let (margin, indent) = (" ".repeat(line.to_string().len()), " ".repeat(before.width()));
    let mark = "^".repeat(marked.width().max(1));
    format!("\n {line} | {before}{marked}{after}\n {margin} | {indent}{mark} column {column}")
}
