//! Changes one number in the text of an input, for example when the user drags a city on the page.
//!
//! Only that number is replaced, so the user's comments and layout stay as they are.

use std::ops::Range;

use crate::input::{Field, locate, read};

/// A request to change one number of the input.
#[derive(Clone, Copy, Debug)]
pub struct Change {
    /// Which number to change.
    pub field: Field,
    /// The new value, or the amount to add if `relative` is set. The result is clamped so that the input stays valid.
    pub value: f64,
    pub relative: bool,
}

/// A replacement of part of a text. Offsets are in UTF-16 code units, as the page's editor counts them.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
pub struct Edit {
    /// The offset where the replaced part begins.
    pub from: u32,
    /// The offset just after the replaced part.
    pub to: u32,
    /// The text to put there.
    pub insert: String,
}

impl Edit {
    /// Makes the edit that puts `insert` in place of these `bytes` of the text.
    pub(super) fn replace(text: &str, bytes: Range<usize>, insert: impl ToString) -> Self {
        let utf16_offset = |byte_offset| text[..byte_offset].encode_utf16().count() as u32;
        Self { from: utf16_offset(bytes.start), to: utf16_offset(bytes.end), insert: insert.to_string() }
    }
}

/// Returns the edits that make a change. There are several if the text holds the same test more than once.
///
/// Returns `None` if the text is not a valid input, if it has no such field, or if the value would stay the same.
pub fn edit(text: &str, Change { field, value, relative }: Change) -> Option<Vec<Edit>> {
    let problem = read(text.as_bytes()).ok()?.into_problem();
    let positions = problem.road().positions();
    let (old, low, high) = match field {
        Field::Position(city) => {
            let index = city.checked_sub(1)? as usize;
            let old = *positions.get(index)?;
            // A city stays between its neighbours. City 1 stays at km 1 or later, as in the contest, unless it is at km
            // 0 already.
            let low = index.checked_sub(1).map_or(old.min(1), |before| positions[before] + 1);
            (old, low, positions.get(index + 1).map_or(u32::MAX, |after| after - 1))
        }
        Field::Consumption(truck) => (problem.truck(truck)?.consumption(), 1, u32::MAX),
        Field::Refuels(truck) => (problem.truck(truck)?.refuels(), 0, u32::MAX),
    };
    let requested = value.round() + if relative { old.into() } else { 0.0 };
    let new = (requested as u32).clamp(low, high);
    if new == old {
        return None;
    }
    Some(locate(text, field).into_iter().map(|bytes| Edit::replace(text, bytes, new)).collect())
}
