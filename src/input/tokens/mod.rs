//! The reader's second stage, which cuts text into tokens. A token is a run of characters between separators. It is
//! usually a number, but may be a word of a label.
//!
//! - `scanner` cuts the text into lines, and skips those that hold no numbers.
//! - `normalize` turns each line into ASCII, and `separators` turns its separators into spaces.
//! - `line` holds the result, and decides whether it is a title, a label or numbers.
//! - `cursor` gives the tokens to the parser one by one, each with a `span` that says where it is.
//! - `number` parses one token, and `single_number` does the same for a number that is not part of an input.
//! - `time_of_day` recognises times such as "16:07", which are not numbers.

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
pub use single_number::{is_invisible, is_lone_number, read_lone_number, read_number};
pub use span::Span;
pub use time_of_day::find_time;
