//! A second reading of the same text. An input may be wrapped anywhere, so with a test's number above it and its
//! answer below, all of those numbers together may happen to be another test.

use super::read_test;
use crate::input::text::heads_a_sample;
use crate::input::words::{AFTER_A_LABEL, Cursor, LOOK_AHEAD, SMALLEST_TEST};
use crate::input::{Cause, ReadError};
use crate::model::Problem;

/// Refuses a text that was read as `problem` from its `first` line, if a lower line begins a test that has as good a claim. Where a label
/// sets that one apart, the embedded then finds it.
pub fn check(first: &Cursor, problem: &Problem) -> Result<(), ReadError> {
    let is_laid_out = has_the_contests_layout(first);
    let mut lower = first.clone();
    // Stray numbers are few, on short lines. That also keeps this quick.
    for _ in 0..LOOK_AHEAD {
        if holds_a_whole_test(&lower) || !lower.next_line(AFTER_A_LABEL) {
            break;
        }
        let is_as_well_laid_out = has_the_contests_layout(&lower) && (lower.is_labelled() || !is_laid_out);
        let is_under_input = lower.scanner.label.is_some_and(|label| heads_a_sample(label.as_bytes()));
        let has_a_claim = is_under_input || is_as_well_laid_out || holds_a_whole_test(&lower);
        if has_a_claim && let Some(rival) = test_at(lower.clone()) {
            let describe = |cursor: &Cursor, problem: &Problem| {
                [cursor.line.number, problem.road().cities(), problem.trucks().len() as u32]
            };
            let readings = [describe(first, problem), describe(&lower, &rival)];
            return Err(first.line.whole().refuse(Cause::TwoReadings { readings }));
        }
    }
    Ok(())
}

/// "n m" alone on its line, and then a line of n positions.
fn has_the_contests_layout(cursor: &Cursor) -> bool {
    let cities = cursor.line.values().next().and_then(|cities| usize::try_from(cities).ok());
    let positions = || Some({ cursor.scanner }.next_with_numbers(AFTER_A_LABEL)?.words().count());
    cursor.line.words().take(3).count() == 2 && positions() == cities
}

fn holds_a_whole_test(cursor: &Cursor) -> bool {
    cursor.line.words().nth(SMALLEST_TEST - 1).is_some()
}

/// The test that begins here, unless it ends in the middle of a line or of a list of trucks.
fn test_at(mut cursor: Cursor) -> Option<Problem> {
    let (_, problem, ..) = read_test(&mut cursor).ok()?;
    let ends_its_line = cursor.line.words_from(cursor.at).nth(1).is_none();
    let a_truck_follows = cursor.next_line(AFTER_A_LABEL) && cursor.line.has_four_words() && !cursor.is_labelled();
    (ends_its_line && !a_truck_follows).then_some(problem)
}
