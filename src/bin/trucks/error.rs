//! How a run can fail, what it says then, and its exit status.

use std::io::{self, Write};
use std::process::ExitCode;

use trucks_and_cities::{Place, ReadError};
use unicode_width::UnicodeWidthStr;

#[derive(Debug, thiserror::Error)]
pub enum CommandError {
    #[error("cannot read {0}: {1}")]
    Unreadable(String, io::Error),
    #[error("{0}{excerpt}", excerpt = .0.place.as_deref().map(excerpt).unwrap_or_default())]
    Refused(#[from] ReadError),
    #[error("{0}")]
    Usage(String),
    #[error("cannot write the result: {0}")]
    Unwritable(#[from] io::Error),
}

impl CommandError {
    pub fn print_and_exit_code(self) -> ExitCode {
        // Whoever closed the pipe, as `head` does, has what they wanted.
        if matches!(&self, Self::Unwritable(error) if error.kind() == io::ErrorKind::BrokenPipe) {
            return ExitCode::SUCCESS;
        }
        print_to_stderr("error", &self);
        ExitCode::from(if matches!(self, Self::Usage(_)) { 2 } else { 1 })
    }
}

/// Writes to standard error. Unlike `eprintln!`, it does not panic if that is closed or full.
pub fn print_to_stderr(kind: &str, message: impl std::fmt::Display) {
    _ = writeln!(io::stderr(), "{kind}: {message}");
}

/// The line, with a mark under the place.
fn excerpt(Place { line, column, excerpt: [before, marked, after], .. }: &Place) -> String {
    let (margin, indent) = (" ".repeat(line.to_string().len()), " ".repeat(before.width()));
    let mark = "^".repeat(marked.width().max(1));
    format!("\n {line} | {before}{marked}{after}\n {margin} | {indent}{mark} column {column}")
}
