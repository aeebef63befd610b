//! Where one number of the problem stands in its text.

use std::ops::Range;

use super::header;
use crate::input::tokens::Scanner;

/// A number of the problem, by the number of its city or truck.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs, reason = "the names are the model's")]
pub enum Field {
    Position(u32),
    Consumption(u32),
    Refuels(u32),
}

/// The field's bytes, in a test that the reader takes.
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
    let byte = |column| cursor.line.offset + span.raw.chars().take(column).map(char::len_utf8).sum::<usize>();
    Some(byte(span.start)..byte(span.end))
}
