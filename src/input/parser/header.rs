//! Finds and reads the header, which is the first line of numbers: "n m", the numbers of cities and of trucks.
//!
//! A wrong or missing header makes the parser fail somewhere further down, with an error that would mislead. So
//! [`diagnose`] looks for the common mistakes in a header, and gives a better error. In the examples in this file,
//! " / " stands for a line break.

use crate::input::tokens::{Cursor, Line, MIN_NUMBERS_AFTER_LABEL, Scanner, number};
use crate::input::{Cause, Notice, ReadError};
use crate::model::{ModelError, Problem, Road};

/// The numbers of cities and of trucks that the input announces.
#[derive(Clone, Copy)]
pub struct Header {
    pub cities: u32,
    pub trucks: u32,
    /// How many tokens the header's line has. Counting stops at 16.
    pub tokens_on_line: usize,
}

/// Skips any titles. Returns a cursor at the first line of numbers, and the title just above that line.
pub fn find(mut scanner: Scanner<'_>) -> Result<(Cursor<'_>, Option<Line<'_>>), ReadError> {
    let mut title = None;
    while let Some((mut line, separator_style)) = scanner.next_nonblank_line() {
        line.blank_leading_label(MIN_NUMBERS_AFTER_LABEL);
        if !line.is_title() {
            scanner.separator_style = Some(separator_style);
            return Ok((Cursor { scanner, line, column: 0, rounding_notice: None }, title));
        }
        title = Some(line);
    }
    Err(title.as_ref().and_then(typo_in_title).unwrap_or(Cause::Empty.into()))
}

/// Reads n and m, and checks them against our limits.
pub fn read(cursor: &mut Cursor) -> Result<Header, ReadError> {
    let tokens_on_line = cursor.line.tokens().take(16).count();
    let cities = read_count(cursor, Road::check_count)?;
    Ok(Header { cities, trucks: read_count(cursor, Problem::check_count)?, tokens_on_line })
}

fn read_count(cursor: &mut Cursor, check: fn(u64) -> Result<u32, ModelError>) -> Result<u32, ReadError> {
    match cursor.next_number()? {
        Some((count, span)) => check(count).map_err(|error| span.error(error)),
        None => Err(cursor.line.full_span().error(Cause::HeaderLength { found: 1 })),
    }
}

/// Looks at an input that was refused, and returns a better error if a mistake at its start explains the failure.
pub fn diagnose(scanner: Scanner) -> Option<ReadError> {
    let (cursor, title) = find(scanner).ok()?;
    let (line, below) = (&cursor.line, cursor.token_counts_ahead());
    let found = cursor.count_numbers_left_on_line().ok()?;
    if found == 2 {
        return missing_positions(&cursor, &below);
    }
    if (found == 3 && lines_count_up(&cursor)) || starts_a_column_of_line_numbers(&cursor) {
        let first_token = line.tokens_from(0).next()?;
        return Some(line.span(first_token).error(Cause::NumberedLines));
    }
    if matches!(below[..], [] | [1]) && has_lost_line_breaks(line, found) {
        return Some(line.span(line.tokens_from(0).nth(1)?).error(Cause::LostLineBreaks));
    }
    // In "3 / 2 5 7 / 1 3 10 1" a count is missing. A second line of two numbers is more likely the header.
    if found == 1
        && let Some((positions, trucks)) = positions_and_trucks_below(&cursor)
    {
        return Some(line.full_span().error(Cause::OneCount { cities: positions.tokens().count(), trucks }));
    }
    // In "3 1 2 5 7 / 1 3 10 1" the positions are on the header's line, which is allowed. In "3 8 12 20 31" it may
    // only seem so, and the number of trucks tells.
    let has_the_positions = found > 2
        && line.values().next() == Some(found as i128 - 2)
        && (!increases(line) || line.values().nth(1) == Some(count_truck_lines(cursor.scanner) as i128));
    // In "1 / 7 6 / …" the number of tests is above the header.
    let counts_tests = found == 1 && below.first() == Some(&2);
    // In "2 5 7 / 1 3 10 1" the header is missing, so the positions come first.
    let is_the_positions = found >= 3 && matches!(below[..], [4] | [4, 4, ..]) && increases(line);
    // In "7 6 1 / 2 5 7 10 14 15 17 / 1 3 10 0" the header has a number too many. If the second line is as wide as the
    // first, the input may only be wrapped at that width.
    let is_too_long = (3..8).contains(&found) && matches!(below[..], [positions, 4, ..] if positions != found);

    if has_the_positions {
        None
    } else if is_the_positions {
        // The header may be there after all, with a typo that made it look like a title.
        let typo = title.as_ref().and_then(typo_in_title);
        Some(typo.unwrap_or(line.full_span().error(Cause::NoHeader { cities: found })))
    } else {
        (counts_tests || is_too_long).then(|| line.full_span().error(Cause::HeaderLength { found }))
    }
}

/// Looks at an input that was accepted, and returns a notice if its line breaks suggest a slip on its first line.
pub fn notice(cursor: &Cursor, problem: &Problem) -> Option<Notice> {
    let (cities, trucks) = (problem.road().cities(), problem.trucks().len());
    let line = &cursor.line;
    if line.tokens().nth(1).is_none() {
        let (positions, _) = positions_and_trucks_below(cursor).filter(|&(_, below)| below == trucks)?;
        return Some(Notice::OneCount { line: positions.number, trucks: trucks as u32 });
    }
    let may_be_all_positions = line.tokens().nth(2).is_some() && increases(line);
    (may_be_all_positions && count_truck_lines(cursor.scanner) == trucks).then_some(Notice::MayLackHeader {
        line: line.number,
        cities,
        trucks: trucks as u32,
    })
}

/// If a line of at least three positions comes next, and then lines of trucks, returns that line and how many follow.
fn positions_and_trucks_below<'a>(cursor: &Cursor<'a>) -> Option<(Line<'a>, usize)> {
    let mut scanner = cursor.scanner;
    let positions = scanner.next_number_line(MIN_NUMBERS_AFTER_LABEL)?;
    let are_positions = positions.tokens().nth(2).is_some() && increases(&positions);
    let trucks = if are_positions { count_truck_lines(scanner) } else { 0 };
    (trucks > 0).then_some((positions, trucks))
}

fn count_truck_lines(mut scanner: Scanner) -> usize {
    std::iter::from_fn(|| scanner.next_number_line(MIN_NUMBERS_AFTER_LABEL)).take_while(Line::has_four_tokens).count()
}

/// Whether the cursor's line and the next ones are "1 / 2 / 3", as when a code block's line numbers are copied.
pub fn starts_a_column_of_line_numbers(cursor: &Cursor) -> bool {
    cursor.line.values().eq([1]) && cursor.token_counts_ahead().starts_with(&[1, 1]) && lines_count_up(cursor)
}

/// Returns an error if only trucks follow the header, as in "7 6 / 1 3 10 0 / 1 7 12 7".
fn missing_positions(cursor: &Cursor, tokens_below: &[usize]) -> Option<ReadError> {
    let mut ahead = cursor.scanner;
    let second = ahead.next_number_line(MIN_NUMBERS_AFTER_LABEL)?;
    let all_like_trucks = tokens_below.iter().all(|&tokens| tokens == 4);
    let may_be_positions = cursor.line.values().next() == Some(4) || increases(&second);
    (all_like_trucks && !may_be_positions).then(|| second.full_span().error(Cause::NoPositions))
}

/// Whether an editor's line numbers were copied with the test, as in "1 7 6 / 2 2 5 7 10 14 15 17 / 3 1 3 10 0".
fn lines_count_up(cursor: &Cursor) -> bool {
    let mut scanner = cursor.scanner;
    let mut next_first_value = || scanner.next_number_line(MIN_NUMBERS_AFTER_LABEL)?.values().next();
    let Some(first) = cursor.line.values().next() else { return false };
    next_first_value() == first.checked_add(1) && next_first_value() == first.checked_add(2)
}

/// Whether the line is a whole test whose line breaks were deleted, as in "4 21 4 9 121 4 3 12 4 2 0".
///
/// A test has 2 + n + 4m numbers. Each of its m + 1 lost breaks joins two of them, which leaves 1 + n + 3m tokens. That
/// gives m, and the second token must then start with the digits of m.
fn has_lost_line_breaks(line: &Line, tokens: usize) -> bool {
    let mut values = line.values().map_while(|value| u64::try_from(value).ok());
    let (Some(cities), Some(joined)) = (values.next(), values.next()) else { return false };
    let after_the_road = (tokens as u64 - 1).saturating_sub(cities);
    // One spare token is allowed, because the answer may follow the test.
    let (trucks, spare) = (after_the_road / 3, after_the_road % 3);
    let mut prefixes = std::iter::successors(Some(joined / 10), |&number| (number > 0).then_some(number / 10));
    cities >= 2 && trucks >= 1 && spare <= 1 && prefixes.any(|number| number == trucks)
}

fn increases(line: &Line) -> bool {
    line.values().is_sorted_by(|a, b| a < b)
}

/// If a title such as "7 6x" looks like a header with a typo, returns the error for its first token that is not a
/// number.
fn typo_in_title(title: &Line) -> Option<ReadError> {
    let with_digits = title.tokens().filter(|token| token.iter().any(u8::is_ascii_digit)).count();
    if with_digits < 2 && !title.tokens().next()?[0].is_ascii_digit() {
        return None;
    }
    title.tokens_from(0).find_map(|columns| {
        let (reason, span) = (number::parse(&title.normalized[columns.clone()]).err()?, title.span(columns));
        Some(span.error(reason.cause(span.quote())))
    })
}
