//! Guesses whether each truck has a line of its own.
//!
//! An input is the counts of cities and trucks, the cities' positions, and then four numbers for each truck. It may be
//! wrapped anywhere, so its line breaks need not mean anything. But if the trucks do come one to a line, then a line
//! with three or five numbers is a mistake, and the error can name that line.

use super::header::Header;
use crate::input::tokens::{Cursor, LOOK_AHEAD_LINES};

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    /// Each truck has a line of its own.
    OneTruckPerLine,
    /// The trucks are all on one line, or are wrapped anywhere.
    FreeForm,
}

impl Layout {
    /// Guesses from the lines below the cursor, which must be just after the last position. The guess follows the
    /// majority of those lines, so that it is right even if the first truck's line is the faulty one.
    pub fn guess(cursor: &Cursor, header: Header) -> Self {
        let below = cursor.token_counts_ahead();
        let usual_tokens = median(&below);
        let one_truck_per_line = if header.tokens_on_line == 2 {
            // Under a normal header, a line such as "1 3 10" is a truck that lacks a number.
            let about_four_tokens = (3..=5).contains(&usual_tokens);
            // Six lines such as "1 3" under the header "7 6" are six trucks that all lack their last numbers.
            let as_many_lines_as_trucks = count_truck_lines(&below) == Some(header.trucks as usize) && usual_tokens > 1;
            about_four_tokens || (as_many_lines_as_trucks && cursor.at_line_end())
        } else {
            // The lines "7 6 2 5", "7 10 14 15" and "17 1 3 10" have four numbers each, but they are not trucks: the
            // first truck starts in the middle of a line.
            let wrapped_in_fours = header.tokens_on_line == 4 && cursor.line.has_four_tokens() && !cursor.at_line_end();
            usual_tokens == 4 && !wrapped_in_fours
        };
        if one_truck_per_line { Self::OneTruckPerLine } else { Self::FreeForm }
    }
}

/// Returns the median, or 0 for no counts. It does not sort: the counts are few, and the code of a sort would add
/// kilobytes to the page.
fn median(counts: &[usize]) -> usize {
    let smaller_or_equal = |count: usize| counts.iter().filter(|&&other| other <= count).count();
    counts.iter().copied().filter(|&count| smaller_or_equal(count) > counts.len() / 2).min().unwrap_or(0)
}

/// Counts the lines, leaving out a last line with one number, which is an answer that was pasted with the test.
/// Returns `None` if the input may have more lines than were looked at.
fn count_truck_lines(tokens_by_line: &[usize]) -> Option<usize> {
    let ends_with_answer = matches!(tokens_by_line, [_, .., 1]);
    (tokens_by_line.len() < LOOK_AHEAD_LINES).then(|| tokens_by_line.len() - usize::from(ends_with_answer))
}
