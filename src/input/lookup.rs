//! What the page asks of the reader besides a whole input.

use std::ops::Range;

use super::number::{self, Misspelling};
use super::{fold, header};

/// One number of any size and sign, however it is spelled or spaced; or why it is none.
pub(crate) fn read_number(text: &str) -> Result<i128, &'static str> {
    let word: Vec<u8> = text.chars().filter(|character| !character.is_whitespace()).map(fold::character).collect();
    number::parse(&word).map(|number| number.value).map_err(|fault| match fault {
        Misspelling::Ambiguous => "That may be a fraction or thousands: write digits only.",
        Misspelling::TooLarge => "That has too many digits to be a tank.",
        _ => "A tank is a whole number of litres.",
    })
}

/// The bytes of an input's `nth` number, counted from 0.
pub(crate) fn locate(text: &str, nth: usize) -> Option<Range<usize>> {
    let (mut cursor, _) = header::find(text).ok()?;
    let spot = std::iter::from_fn(|| cursor.word()).nth(nth)?;
    let byte = |column| cursor.line.offset + spot.raw.chars().take(column).map(char::len_utf8).sum::<usize>();
    Some(byte(spot.start)..byte(spot.end))
}
