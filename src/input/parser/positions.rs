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

/// A position in km, and where it is written.
type Position<'a> = (u32, Span<'a>);

/// Reads one number for each city that the header announces, or fewer if the input ends.
pub fn read<'a>(cursor: &mut Cursor<'a>, header: Header) -> Result<Vec<Position<'a>>, ReadError> {
    let mut positions = Vec::new();
    while positions.len() < header.cities as usize {
        let Some(position) = cursor.next_number()? else { break };
        positions.push(position);
    }
    Ok(positions)
}

/// Checks the count and the order of the positions, and builds the road.
pub fn build_road(cursor: &Cursor, header: Header, layout: Layout, positions: &[Position]) -> Result<Road, ReadError> {
    if let Some((found, span)) = wrong_count(cursor, header, layout, positions)? {
        let swapped = found == header.trucks as usize;
        return Err(span.error(Cause::PositionCount { announced: header.cities, found, swapped }));
    }
    Road::new(positions.iter().map(|&(km, _)| km)).map_err(|error| match error {
        ModelError::OutOfOrder { city, .. } | ModelError::SamePosition { city, .. } => {
            let (_, span) = positions[city as usize - 1];
            span.error(error)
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
    let first_truck = positions.windows(2).position(|pair| begins_a_truck(cursor, layout, pair[0], pair[1]));
    if let Some(last) = first_truck {
        return Ok(Some((last + 1, positions[last].1.after())));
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

/// Whether the second of two neighbouring positions is more likely the first number of a truck's line.
fn begins_a_truck(cursor: &Cursor, layout: Layout, (km_before, before): Position, (km, span): Position) -> bool {
    let one_truck_per_line = layout == Layout::OneTruckPerLine;
    let starts_a_line = span.line > before.line;
    let on_last_line = span.line == cursor.line.number;
    let line_is_like_a_truck = if on_last_line { cursor.line.has_four_tokens() } else { one_truck_per_line };
    let goes_backwards = km <= km_before;
    let splits_its_line = one_truck_per_line && on_last_line && !cursor.at_line_end();
    starts_a_line && line_is_like_a_truck && (goes_backwards || splits_its_line)
}
