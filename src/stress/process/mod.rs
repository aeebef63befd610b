//! Starts the user's program as a real process, holds it to its limits, and makes sure that it ends.
//!
//! A `runner` makes one run. It starts a `supervisor` process, which starts and measures the program. A
//! `checked_program` is a second build that reports runtime errors, and `interrupt` notices Ctrl-C.

mod checked_program;
pub mod interrupt;
mod runner;
pub mod supervisor;

pub use checked_program::CheckedProgram;
pub use runner::Runner;
