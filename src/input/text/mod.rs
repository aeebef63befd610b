//! The reader's first stage, which works on the text before it is cut into tokens.
//!
//! `decode` turns bytes into text, and runs on every input. `wrapping`, `headings` and `log_forms` run only when a
//! test is searched for inside other text. They hide what surrounds the test, such as quotes or HTML tags.

mod decode;
mod headings;
mod log_forms;
mod wrapping;

pub use decode::decode;
pub use headings::is_sample_heading;
pub use wrapping::{INNER_BREAK, Layer, blank_wrapping};

/// Whether the character ends a line: LF, CR, or one of Unicode's own line ends.
pub fn is_line_break(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}
