//! The errors that end the command, with the message and the exit status of each.

use std::io::{self, Write};
use std::process::ExitCode;

use trucks_and_cities::explain::cut_off_advice;
use trucks_and_cities::{Place, ReadError};
use unicode_width::UnicodeWidthStr;

#[derive(Debug, thiserror::Error)]
pub enum CommandError {
    /// The input with this name could not be read.
    #[error("cannot read {0}: {1}")]
    Unreadable(String, io::Error),
    /// The input was read, but it is not a valid problem. `hints` are whole lines, which follow the error.
    #[error("{error}{excerpt}{hints}", excerpt = .error.place.as_deref().map(excerpt).unwrap_or_default())]
    Refused { error: ReadError, hints: String },
    /// The flags are wrong.
    #[error("{0}")]
    Usage(String),
    /// Standard output could not be written.
    #[error("cannot write the result: {0}")]
    Unwritable(#[from] io::Error),
}

impl CommandError {
    /// Makes the error for these refused `bytes`. If they are a judge's log that is cut off, it says what that still shows.
    pub fn refused(error: ReadError, bytes: &[u8]) -> Self {
        let about_output = cut_off_advice(bytes, &error).and_then(|advice| advice.about_output);
        let hints = about_output.map(|text| {
            format!("\nhint: {text}\nhint: To find a small test that the program fails, run: trucks stress yours.cpp")
        });
        Self::Refused { error, hints: hints.unwrap_or_default() }
    }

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
