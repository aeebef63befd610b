//! Starts the user's program as a real process, holds it to its limits, and makes sure that it ends.
//!
//! A `runner` makes one run. It starts a `supervisor` process, which starts and measures the program with the system
//! calls in `unix` or `windows`. `interrupt` notices Ctrl-C.

pub mod interrupt;
mod runner;
pub mod supervisor;
#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

pub use runner::{Runner, run_until_interrupted};
pub use system::stack_limit_if_too_small;
#[cfg(unix)]
use unix as system;
#[cfg(windows)]
use windows as system;
