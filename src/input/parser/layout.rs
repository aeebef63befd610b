//! Whether the trucks come one to a line. If they do, a line with a number too few can be blamed.

use super::header::Header;
use crate::input::tokens::{Cursor, LOOK_AHEAD_LINES};

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    /// One truck a line.
    OneTruckPerLine,
    /// All on one line, or wrapped anywhere.
    FreeForm,
}

impl Layout {
    /// The cursor is on the last position. Going by most lines lets a damaged one be blamed, even the first.
    pub fn guess(cursor: &Cursor, header: Header) -> Self {
        let below = cursor.token_counts_ahead();
        let usual_tokens = median(&below);
        let one_truck_per_line = if header.tokens_on_line == 2 {
            // "1 3 10" under "7 6" and the positions: a truck that lacks a number.
            let about_four_tokens = (3..=5).contains(&usual_tokens);
            // Six lines such as "1 3" under "7 6": every truck lacks its last columns.
            let as_many_lines_as_trucks = count_truck_lines(&below) == Some(header.trucks as usize) && usual_tokens > 1;
            about_four_tokens || (as_many_lines_as_trucks && cursor.at_line_end())
        } else {
            // "7 6 2 5 / 7 10 14 15 / 17 1 3 10": four to a line, but a truck starts in the middle of one.
            let wrapped_in_fours = header.tokens_on_line == 4 && cursor.line.has_four_tokens() && !cursor.at_line_end();
            usual_tokens == 4 && !wrapped_in_fours
        };
        if one_truck_per_line { Self::OneTruckPerLine } else { Self::FreeForm }
    }
}

/// The counts are few, and a sort would add kilobytes to the page.
fn median(counts: &[usize]) -> usize {
    let smaller_or_equal = |count: usize| counts.iter().filter(|&&other| other <= count).count();
    counts.iter().copied().filter(|&count| smaller_or_equal(count) > counts.len() / 2).min().unwrap_or(0)
}

/// How many lines there are besides an answer below them, if the look ahead saw them all.
fn count_truck_lines(tokens_by_line: &[usize]) -> Option<usize> {
    let ends_with_answer = matches!(tokens_by_line, [_, .., 1]);
    (tokens_by_line.len() < LOOK_AHEAD_LINES).then(|| tokens_by_line.len() - usize::from(ends_with_answer))
}
