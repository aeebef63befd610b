//! Refuses a text that can be read as two different tests.
//!
//! An input may be wrapped anywhere. So if a test has a stray number above it (such as its number in a list of tests)
//! and its answer below it, all those numbers together may happen to be another valid test. Solving that one would give
//! a wrong answer without any warning.

use super::header::stands_above_positions;
use super::read_test;
use crate::input::tokens::{Cursor, LOOK_AHEAD_LINES, MIN_NUMBERS_AFTER_LABEL, MIN_NUMBERS_IN_TEST};
use crate::input::{Cause, ReadError};
use crate::model::Problem;

/// Fails if a lower line also starts a test that is as likely to be the one meant. `problem` is what was read from the
/// line `first`.
///
/// After this error the reader searches for an embedded test. That search finds the lower test if a label sets it
/// apart.
pub fn check(first: &Cursor, problem: &Problem) -> Result<(), ReadError> {
    let first_has_contest_layout = stands_above_positions(first);
    let mut lower = first.clone();
    // Stray numbers are few and are on short lines, so only the first short lines are tried. That also keeps this
    // quick.
    for _ in 0..LOOK_AHEAD_LINES {
        if is_long_enough_for_a_test(&lower) || !lower.next_line(MIN_NUMBERS_AFTER_LABEL) {
            break;
        }
        let has_layout_in_its_favour =
            stands_above_positions(&lower) && (lower.is_labelled() || !first_has_contest_layout);
        let is_plausible_start =
            lower.scanner.is_under_sample_heading() || has_layout_in_its_favour || is_long_enough_for_a_test(&lower);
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

fn is_long_enough_for_a_test(cursor: &Cursor) -> bool {
    cursor.line.tokens().nth(MIN_NUMBERS_IN_TEST - 1).is_some()
}

/// Reads the test that starts at the cursor. Returns `None` if there is none, or if it ends in the middle of a line or
/// of a list of trucks.
fn test_at(mut cursor: Cursor) -> Option<Problem> {
    let (_, problem, ..) = read_test(&mut cursor).ok()?;
    // One more token is allowed on the line, because it may be the answer.
    let ends_its_line = cursor.line.tokens_from(cursor.column).nth(1).is_none();
    let a_truck_follows =
        cursor.next_line(MIN_NUMBERS_AFTER_LABEL) && cursor.line.has_four_tokens() && !cursor.is_labelled();
    (ends_its_line && !a_truck_follows).then_some(problem)
}
