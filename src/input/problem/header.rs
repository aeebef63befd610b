//! The first line of numbers: finding it below any titles, and telling when it is the real cause of a later error.

use crate::input::words::{AFTER_A_LABEL, Cursor, Line, Scanner, number};
use crate::input::{Cause, ReadError};
use crate::model::{ModelError, Problem, Road};

#[derive(Clone, Copy)]
pub struct Header {
    pub cities: u32,
    pub trucks: u32,
    /// How many words its line has, counted up to a few.
    pub words: usize,
}

/// A cursor on the first line of numbers, and the title just above it.
pub fn find(mut scanner: Scanner<'_>) -> Result<(Cursor<'_>, Option<Line<'_>>), ReadError> {
    let mut title = None;
    while let Some((mut line, dialect)) = scanner.next_with_words() {
        line.drop_prefix(AFTER_A_LABEL);
        if !line.is_title() {
            scanner.dialect = Some(dialect);
            return Ok((Cursor { scanner, line, at: 0, rounded: None }, title));
        }
        title = Some(line);
    }
    Err(title.as_ref().and_then(damaged).unwrap_or(Cause::Empty.into()))
}

pub fn read(cursor: &mut Cursor) -> Result<Header, ReadError> {
    let words = cursor.line.words().take(16).count();
    let cities = count(cursor, Road::check_count)?;
    Ok(Header { cities, trucks: count(cursor, Problem::check_count)?, words })
}

fn count(cursor: &mut Cursor, check: fn(u64) -> Result<u32, ModelError>) -> Result<u32, ReadError> {
    match cursor.number()? {
        Some((count, span)) => check(count).map_err(|error| span.refuse(error)),
        None => Err(cursor.line.whole().refuse(Cause::HeaderLength { found: 1 })),
    }
}

/// For an input that was refused: what is wrong with its first line, if that explains the rest.
pub fn diagnose(scanner: Scanner) -> Option<ReadError> {
    let (cursor, title) = find(scanner).ok()?;
    let (line, below) = (&cursor.line, cursor.look_ahead());
    let found = cursor.count_rest().ok()?;
    if found == 2 {
        return missing_positions(&cursor, &below);
    }
    if found == 3 && lines_are_numbered(&cursor) {
        let first_word = line.words_from(0).next()?;
        return Some(line.span(first_word).refuse(Cause::NumberedLines));
    }
    if matches!(below[..], [] | [1]) && has_lost_its_breaks(line, found) {
        return Some(line.span(line.words_from(0).nth(1)?).refuse(Cause::LostLineBreaks));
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
        Some(title.as_ref().and_then(damaged).unwrap_or(line.whole().refuse(Cause::NoHeader { cities: found })))
    } else {
        (counts_tests || is_too_long).then(|| line.whole().refuse(Cause::HeaderLength { found }))
    }
}

/// "7 6 / 1 3 10 0 / 1 7 12 7": nothing but trucks follows the first line.
fn missing_positions(cursor: &Cursor, words_below: &[usize]) -> Option<ReadError> {
    let second = { cursor.scanner }.next_with_numbers(AFTER_A_LABEL)?;
    let all_like_trucks = words_below.iter().all(|&words| words == 4);
    let may_be_positions = cursor.line.values().next() == Some(4) || increases(&second);
    (all_like_trucks && !may_be_positions).then(|| second.whole().refuse(Cause::NoPositions))
}

/// "1 7 6 / 2 2 5 7 10 14 15 17 / 3 1 3 10 0": an editor's margin was copied too.
fn lines_are_numbered(cursor: &Cursor) -> bool {
    let mut scanner = cursor.scanner;
    let mut next_first_value = || scanner.next_with_numbers(AFTER_A_LABEL)?.values().next();
    let Some(first) = cursor.line.values().next() else { return false };
    next_first_value() == first.checked_add(1) && next_first_value() == first.checked_add(2)
}

/// "4 21 4 9 121 4 3 12 4 2 0": each of the m + 1 lost breaks costs a word, and the second word begins with m.
fn has_lost_its_breaks(line: &Line, words: usize) -> bool {
    let mut values = line.values().map_while(|value| u64::try_from(value).ok());
    let (Some(cities), Some(joined)) = (values.next(), values.next()) else { return false };
    let after_the_road = (words as u64 - 1).saturating_sub(cities);
    // The answer may follow, as one word more.
    let (trucks, spare) = (after_the_road / 3, after_the_road % 3);
    let mut beginnings = std::iter::successors(Some(joined / 10), |&number| (number > 0).then_some(number / 10));
    cities >= 2 && trucks >= 1 && spare <= 1 && beginnings.any(|number| number == trucks)
}

fn increases(line: &Line) -> bool {
    line.values().is_sorted_by(|a, b| a < b)
}

/// A title such as "7 6x" may be the first line with a slip in it.
fn damaged(title: &Line) -> Option<ReadError> {
    let with_digits = title.words().filter(|word| word.iter().any(u8::is_ascii_digit)).count();
    if with_digits < 2 && !title.words().next()?[0].is_ascii_digit() {
        return None;
    }
    title.words_from(0).find_map(|columns| {
        let (fault, span) = (number::parse(&title.folded[columns.clone()]).err()?, title.span(columns));
        Some(span.refuse(fault.cause(span.quote())))
    })
}
