//! Finds and reads the header, which is the first line of numbers: "n m", the numbers of cities and of trucks.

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

/// Whether the cursor's line is "n m" alone, and the next line has n numbers.
pub fn stands_above_positions(cursor: &Cursor) -> bool {
    let cities = cursor.line.values().next().and_then(|cities| usize::try_from(cities).ok());
    let next_width = || { cursor.scanner }.next_number_line(MIN_NUMBERS_AFTER_LABEL).map(|line| line.tokens().count());
    cursor.line.tokens().take(3).count() == 2 && next_width() == cities
}

/// Looks at an input that was accepted, and returns a notice if its line breaks suggest a slip on its first line.
pub fn notice(cursor: &Cursor, problem: &Problem) -> Option<Notice> {
    let (cities, trucks) = (problem.road().cities(), problem.trucks().len());
    let (line, mut below) = (&cursor.line, cursor.scanner);
    let may_be_positions = |line: &Line| line.tokens().nth(2).is_some() && increases(line);
    if line.tokens().nth(1).is_none() {
        let positions = below.next_number_line(MIN_NUMBERS_AFTER_LABEL).filter(may_be_positions)?;
        let notice = Notice::OneCount { line: positions.number, trucks: trucks as u32 };
        return (skip_truck_lines(&mut below) == trucks).then_some(notice);
    }
    let notice = Notice::MayLackHeader { line: line.number, cities, trucks: trucks as u32 };
    (may_be_positions(line) && skip_truck_lines(&mut below) == trucks).then_some(notice)
}

/// Moves past the lines of four numbers that come next, and counts them. A heading such as "Output" ends them.
pub fn skip_truck_lines(scanner: &mut Scanner) -> usize {
    scanner.skipped_truck = None;
    let (mut ahead, mut trucks) = (*scanner, 0);
    while ahead.next_number_line(MIN_NUMBERS_AFTER_LABEL).is_some_and(|line| line.has_four_tokens())
        && !ahead.is_under_sample_heading()
    {
        (*scanner, trucks) = (ahead, trucks + 1);
    }
    trucks
}

pub fn increases(line: &Line) -> bool {
    line.values().is_sorted_by(|a, b| a < b)
}

/// If a title such as "7 6x" looks like a header with a typo, returns the error for its first token that is not a
/// number.
pub fn typo_in_title(title: &Line) -> Option<ReadError> {
    let with_digits = title.tokens().filter(|token| token.iter().any(u8::is_ascii_digit)).count();
    if with_digits < 2 && !title.tokens().next()?[0].is_ascii_digit() {
        return None;
    }
    title.tokens_from(0).find_map(|columns| {
        let (reason, span) = (number::parse(&title.normalized[columns.clone()]).err()?, title.span(columns));
        Some(span.error(reason.cause(span.quote())))
    })
}
