//! Finds where one number of the problem is written in the input's text.
//!
//! When the user changes a value on the page, only those bytes are replaced, so the input keeps its comments and its
//! layout.

use std::ops::Range;

use super::header;
use crate::input::tokens::{Line, Scanner, Span};

/// One value of the problem. Each variant holds the number of its city or truck, counted from 1.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs, reason = "the names are the model's")]
pub enum Field {
    Position(u32),
    Consumption(u32),
    Refuels(u32),
}

/// Returns the byte range of `field`. `test` must be a text that the parser accepts.
pub fn locate(test: Scanner, field: Field) -> Option<Range<usize>> {
    let (mut cursor, _) = header::find(test).ok()?;
    let cities = header::read(&mut cursor).ok()?.cities as usize;
    let before_truck = |truck: u32| cities + 4 * (truck as usize - 1);
    let tokens_before = match field {
        Field::Position(city) => city as usize - 1,
        Field::Consumption(truck) => before_truck(truck) + 2,
        Field::Refuels(truck) => before_truck(truck) + 3,
    };
    let span = std::iter::from_fn(|| cursor.next_token()).nth(tokens_before)?;
    Some(byte_range(&cursor.line, span))
}

/// Returns the bytes of the text that a `span` on `line` covers.
pub fn byte_range(line: &Line, span: Span) -> Range<usize> {
    let byte_offset = |column| line.offset + span.raw.chars().take(column).map(char::len_utf8).sum::<usize>();
    byte_offset(span.start)..byte_offset(span.end)
}
