//! The first stage: bytes to text.

mod decode;
mod headings;
mod wrapping;

pub use decode::decode;
pub use headings::is_sample_heading;
pub use wrapping::{INNER_BREAK, Layer, blank_wrapping};

pub fn is_line_break(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}
