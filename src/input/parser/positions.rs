//! Reads the cities' positions, and builds the road from them.
//!
//! If a position is missing, the parser takes the first truck's start city in its place. This file notices that, so
//! that the error says that the count is wrong, and not that the positions are out of order. In the examples, " / "
//! stands for a line break.

use super::Layout;
use super::header::Header;
use crate::input::tokens::{Cursor, Span};
use crate::input::{Cause, ReadError};
use crate::model::{ModelError, Road};

pub struct Position<'a> {
    pub km: u32,
    span: Span<'a>,
    /// Whether it is the first of four numbers on its line, as a truck's start is.
    is_like_a_start: bool,
}

/// Reads one number for each city that the header announces, or fewer if the input ends.
pub fn read<'a>(cursor: &mut Cursor<'a>, header: Header) -> Result<Vec<Position<'a>>, ReadError> {
    let mut positions = Vec::new();
    while positions.len() < header.cities as usize {
        let starts_a_line = cursor.at_line_end();
        let Some((km, span)) = cursor.next_number()? else { break };
        positions.push(Position { km, span, is_like_a_start: starts_a_line && cursor.line.has_four_tokens() });
    }
    Ok(positions)
}

/// Checks the count and the order of the positions, and builds the road.
pub fn build_road(cursor: &Cursor, header: Header, layout: Layout, positions: &[Position]) -> Result<Road, ReadError> {
    if let Some((found, span)) = wrong_count(cursor, header, layout, positions)? {
        return Err(span.error(Cause::PositionCount { announced: header.cities, found, swapped: false }));
    }
    Road::new(positions.iter().map(|position| position.km)).map_err(|error| match error {
        ModelError::OutOfOrder { city, .. } | ModelError::SamePosition { city, .. } => {
            positions[city as usize - 1].span.error(error)
        }
        _ => Cause::from(error).into(),
    })
}

/// If the input does not have as many positions as it announces, returns how many it has and where to point the error.
fn wrong_count<'a>(
    cursor: &Cursor<'a>,
    header: Header,
    layout: Layout,
    positions: &[Position<'a>],
) -> Result<Option<(usize, Span<'a>)>, ReadError> {
    // In "3 1 / 2 5 / 1 2 10 0" the third position was taken from the first truck.
    let splits_its_line = |position: &Position| {
        let trucks_have_lines = layout == Layout::OneTruckPerLine || cursor.token_counts_ahead().is_empty();
        trucks_have_lines && position.span.line == cursor.line.number && !cursor.at_line_end()
    };
    let begins_a_truck = |[before, next]: [&Position; 2]| {
        next.is_like_a_start && next.span.line > before.span.line && (next.km <= before.km || splits_its_line(next))
    };
    let first_truck = positions.windows(2).position(|pair| begins_a_truck([&pair[0], &pair[1]]));
    if let Some(last) = first_truck {
        return Ok(Some((last + 1, positions[last].span.after())));
    }
    // In "3 1 / 2 5" the input ends too early.
    if positions.len() < header.cities as usize {
        return Ok(Some((positions.len(), cursor.line.full_span().after())));
    }
    // In "2 1 / 2 5 7 / 1 2 10 0" the line of positions has a number too many.
    match cursor.peek_on_line() {
        Some(extra) if layout == Layout::OneTruckPerLine => {
            Ok(Some((positions.len() + cursor.count_numbers_left_on_line()?, extra)))
        }
        _ => Ok(None),
    }
}
