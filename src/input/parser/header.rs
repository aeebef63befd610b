//! The first line of numbers: finding it below any titles, and telling when it is the real cause of a later error.

use crate::input::tokens::{Cursor, Line, MIN_NUMBERS_AFTER_LABEL, Scanner, number};
use crate::input::{Cause, ReadError};
use crate::model::{ModelError, Problem, Road};

#[derive(Clone, Copy)]
pub struct Header {
    pub cities: u32,
    pub trucks: u32,
    /// How many words its line has, counted up to a few.
    pub tokens_on_line: usize,
}

/// A cursor on the first line of numbers, and the title just above it.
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

/// For an input that was refused: what is wrong with its first line, if that explains the rest.
pub fn diagnose(scanner: Scanner) -> Option<ReadError> {
    let (cursor, title) = find(scanner).ok()?;
    let (line, below) = (&cursor.line, cursor.token_counts_ahead());
    let found = cursor.count_numbers_left_on_line().ok()?;
    if found == 2 {
        return missing_positions(&cursor, &below);
    }
    if found == 3 && lines_are_numbered(&cursor) {
        let first_token = line.tokens_from(0).next()?;
        return Some(line.span(first_token).error(Cause::NumberedLines));
    }
    if matches!(below[..], [] | [1]) && has_lost_line_breaks(line, found) {
        return Some(line.span(line.tokens_from(0).nth(1)?).error(Cause::LostLineBreaks));
    }
    // "3 1 2 5 7 / 1 3 10 1": the positions share the first line, as they may.
    let has_the_positions = found > 2 && line.values().next() == Some(found as i128 - 2);
    // "1 / 7 6 / …": a count of tests stands above it.
    let counts_tests = found == 1 && below.first() == Some(&2);
    // "2 5 7 / 1 3 10 1": positions, and then trucks.
    let is_the_positions = found >= 3 && matches!(below[..], [4] | [4, 4, ..]) && increases(line);
    // "7 6 1 / 2 5 7 10 14 15 17 / 1 3 10 0", and not an input that is wrapped in lines of one width.
    let is_too_long = (3..8).contains(&found) && matches!(below[..], [positions, 4, ..] if positions != found);

    if has_the_positions {
        None
    } else if is_the_positions {
        Some(
            title.as_ref().and_then(typo_in_title).unwrap_or(line.full_span().error(Cause::NoHeader { cities: found })),
        )
    } else {
        (counts_tests || is_too_long).then(|| line.full_span().error(Cause::HeaderLength { found }))
    }
}

/// "7 6 / 1 3 10 0 / 1 7 12 7": nothing but trucks follows the first line.
fn missing_positions(cursor: &Cursor, tokens_below: &[usize]) -> Option<ReadError> {
    let second = { cursor.scanner }.next_number_line(MIN_NUMBERS_AFTER_LABEL)?;
    let all_like_trucks = tokens_below.iter().all(|&tokens| tokens == 4);
    let may_be_positions = cursor.line.values().next() == Some(4) || increases(&second);
    (all_like_trucks && !may_be_positions).then(|| second.full_span().error(Cause::NoPositions))
}

/// "1 7 6 / 2 2 5 7 10 14 15 17 / 3 1 3 10 0": an editor's margin was copied too.
fn lines_are_numbered(cursor: &Cursor) -> bool {
    let mut scanner = cursor.scanner;
    let mut next_first_value = || scanner.next_number_line(MIN_NUMBERS_AFTER_LABEL)?.values().next();
    let Some(first) = cursor.line.values().next() else { return false };
    next_first_value() == first.checked_add(1) && next_first_value() == first.checked_add(2)
}

/// "4 21 4 9 121 4 3 12 4 2 0": each of the m + 1 lost breaks costs a word, and the second word begins with m.
fn has_lost_line_breaks(line: &Line, tokens: usize) -> bool {
    let mut values = line.values().map_while(|value| u64::try_from(value).ok());
    let (Some(cities), Some(joined)) = (values.next(), values.next()) else { return false };
    let after_the_road = (tokens as u64 - 1).saturating_sub(cities);
    // The answer may follow, as one word more.
    let (trucks, spare) = (after_the_road / 3, after_the_road % 3);
    let mut prefixes = std::iter::successors(Some(joined / 10), |&number| (number > 0).then_some(number / 10));
    cities >= 2 && trucks >= 1 && spare <= 1 && prefixes.any(|number| number == trucks)
}

fn increases(line: &Line) -> bool {
    line.values().is_sorted_by(|a, b| a < b)
}

/// A title such as "7 6x" may be the first line with a slip in it.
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
