//! Reads a single number that is not part of an input, such as a tank that is typed into a field of the page, or a file
//! that holds only an answer. It accepts the same spellings as an input does.

use super::normalize;
use super::number::{self, NumberError};

/// Reads a whole number, which may be negative or very large. White space is ignored, so "1 000" is a thousand.
pub fn read_number(text: &str) -> Result<i128, NumberError> {
    let token: Vec<u8> =
        text.chars().filter(|character| !character.is_whitespace()).map(normalize::character).collect();
    number::parse(&token).map(|number| number.value)
}

/// Reads a text that should hold one number and nothing else. White space separates numbers here, as it does in an
/// input, so "1 000" is two numbers and is refused.
pub fn read_lone_number(text: &str) -> Result<i128, NumberError> {
    if text.trim().contains(char::is_whitespace) { Err(NumberError::NotANumber) } else { read_number(text) }
}

/// Whether a text is one number and nothing else. That includes a number that we cannot use, such as "1.5".
pub fn is_lone_number(text: &str) -> bool {
    !matches!(read_lone_number(text), Err(NumberError::NotANumber | NumberError::CutOff))
}

/// Whether a character takes no room and means nothing, as a zero-width space does.
pub fn is_invisible(character: char) -> bool {
    normalize::character(character) == number::INVISIBLE
}
