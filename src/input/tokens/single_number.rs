//! A number on its own, as it is typed in a field.

use super::normalize;
use super::number::{self, NumberError};

/// One number of any size and sign, however it is spelled or spaced; or why it is none.
pub fn read_number(text: &str) -> Result<i128, NumberError> {
    let token: Vec<u8> =
        text.chars().filter(|character| !character.is_whitespace()).map(normalize::character).collect();
    number::parse(&token).map(|number| number.value)
}

/// A number that is all of a text. Here spaces part numbers, as they do in an input.
pub fn read_lone_number(text: &str) -> Result<i128, NumberError> {
    if text.trim().contains(char::is_whitespace) { Err(NumberError::NotANumber) } else { read_number(text) }
}

/// Whether a text is a number and nothing else, even one that is no whole number or is past our limits.
pub fn is_lone_number(text: &str) -> bool {
    !matches!(read_lone_number(text), Err(NumberError::NotANumber | NumberError::CutOff))
}
