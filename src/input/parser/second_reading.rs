//! A second reading of the same text. An input may be wrapped anywhere, so with a test's number above it and its
//! answer below, all of those numbers together may happen to be another test.

use super::read_test;
use crate::input::text::is_sample_heading;
use crate::input::tokens::{Cursor, LOOK_AHEAD_LINES, MIN_NUMBERS_AFTER_LABEL, MIN_NUMBERS_IN_TEST};
use crate::input::{Cause, ReadError};
use crate::model::Problem;

/// Refuses a text that was read as `problem` from its `first` line, if a lower line begins a test that has as good a claim. Where a label
/// sets that one apart, the embedded then finds it.
pub fn check(first: &Cursor, problem: &Problem) -> Result<(), ReadError> {
    let first_has_contest_layout = has_contest_layout(first);
    let mut lower = first.clone();
    // Stray numbers are few, on short lines. That also keeps this quick.
    for _ in 0..LOOK_AHEAD_LINES {
        if is_long_enough_for_a_test(&lower) || !lower.next_line(MIN_NUMBERS_AFTER_LABEL) {
            break;
        }
        let has_layout_in_its_favour = has_contest_layout(&lower) && (lower.is_labelled() || !first_has_contest_layout);
        let is_under_sample_heading = lower.scanner.label.is_some_and(|label| is_sample_heading(label.as_bytes()));
        let is_plausible_start =
            is_under_sample_heading || has_layout_in_its_favour || is_long_enough_for_a_test(&lower);
        if is_plausible_start && let Some(second) = test_at(lower.clone()) {
            let describe = |cursor: &Cursor, problem: &Problem| {
                [cursor.line.number, problem.road().cities(), problem.trucks().len() as u32]
            };
            let readings = [describe(first, problem), describe(&lower, &second)];
            return Err(first.line.full_span().error(Cause::TwoReadings { readings }));
        }
    }
    Ok(())
}

/// "n m" alone on its line, and then a line of n positions.
fn has_contest_layout(cursor: &Cursor) -> bool {
    let cities = cursor.line.values().next().and_then(|cities| usize::try_from(cities).ok());
    let positions = || Some({ cursor.scanner }.next_number_line(MIN_NUMBERS_AFTER_LABEL)?.tokens().count());
    cursor.line.tokens().take(3).count() == 2 && positions() == cities
}

fn is_long_enough_for_a_test(cursor: &Cursor) -> bool {
    cursor.line.tokens().nth(MIN_NUMBERS_IN_TEST - 1).is_some()
}

/// The test that begins here, unless it ends in the middle of a line or of a list of trucks.
fn test_at(mut cursor: Cursor) -> Option<Problem> {
    let (_, problem, ..) = read_test(&mut cursor).ok()?;
    let ends_its_line = cursor.line.tokens_from(cursor.column).nth(1).is_none();
    let a_truck_follows =
        cursor.next_line(MIN_NUMBERS_AFTER_LABEL) && cursor.line.has_four_tokens() && !cursor.is_labelled();
    (ends_its_line && !a_truck_follows).then_some(problem)
}
