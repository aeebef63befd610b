//! The second stage: text to words.
//!
//! The `scanner` cuts the text into lines. Each is `fold`ed to ASCII, its `dialect`'s separators become spaces, and it
//! is a `line` of words. The `cursor` hands those on one by one, each as a `number` with its `span`.

mod clock;
mod cursor;
mod dialect;
mod fold;
mod line;
pub mod number;
mod scanner;
mod span;
mod typed;

pub use clock::find_time;
pub use cursor::{AFTER_A_LABEL, Cursor, LOOK_AHEAD, SMALLEST_TEST};
pub use dialect::Dialect;
pub use line::Line;
pub use scanner::Scanner;
pub use span::Span;
pub use typed::{is_lone_number, read_lone_number, read_number};
