//! The second stage: text to words.
//!
//! The `scanner` cuts the text into lines. Each is `fold`ed to ASCII, its `dialect`'s separators become spaces, and it
//! is a `line` of words. The `cursor` hands those on one by one, each as a `number` with its `span`.

mod cursor;
mod line;
mod normalize;
pub mod number;
mod scanner;
mod separators;
mod single_number;
mod span;
mod time_of_day;

pub use cursor::{Cursor, LOOK_AHEAD_LINES, MIN_NUMBERS_AFTER_LABEL, MIN_NUMBERS_IN_TEST};
pub use line::Line;
pub use scanner::Scanner;
pub use separators::SeparatorStyle;
pub use single_number::{is_lone_number, read_lone_number, read_number};
pub use span::Span;
pub use time_of_day::find_time;
