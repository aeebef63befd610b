//! The first line of numbers: finding it below any titles, and telling when it is the real cause of a later error.

use super::cursor::{AFTER_A_LABEL, Cursor};
use super::line::Line;
use super::lines::Lines;
use super::{Cause, ReadError, number};
use crate::model::{ModelError, Problem, Road};

#[derive(Clone, Copy)]
pub(super) struct Header {
    pub cities: u32,
    pub trucks: u32,
    /// How many words its line has, counted up to a few.
    pub words: usize,
}

/// A cursor on the first line of numbers, and the title just above it.
pub(super) fn find(text: &str) -> Result<(Cursor<'_>, Option<Line<'_>>), ReadError> {
    let (mut lines, mut title) = (Lines::new(text), None);
    if text.trim_end_matches('\0').bytes().take(1024).filter(|&byte| byte == 0).count() > 1 {
        return Err(Cause::NotText.into());
    }
    while let Some((mut line, dialect)) = lines.next_with_words() {
        line.drop_prefix(AFTER_A_LABEL);
        if !line.is_title() {
            lines.dialect = Some(dialect);
            return Ok((Cursor { lines, line, at: 0, rounded: None }, title));
        }
        title = Some(line);
    }
    Err(title.as_ref().and_then(damaged).unwrap_or(Cause::Empty.into()))
}

pub(super) fn read(cursor: &mut Cursor) -> Result<Header, ReadError> {
    let words = cursor.line.words().take(16).count();
    let cities = count(cursor, Road::check_count)?;
    Ok(Header { cities, trucks: count(cursor, Problem::check_count)?, words })
}

fn count(cursor: &mut Cursor, check: fn(u64) -> Result<u32, ModelError>) -> Result<u32, ReadError> {
    match cursor.number()? {
        Some((count, spot)) => check(count).map_err(|error| spot.refuse(error)),
        None => Err(cursor.line.whole().refuse(Cause::HeaderLength { found: 1 })),
    }
}

/// For an input that was refused: what is wrong with its first line, if that explains the rest.
pub(super) fn diagnose(text: &str) -> Option<ReadError> {
    let (cursor, title) = find(text).ok()?;
    let (line, below) = (&cursor.line, cursor.look_ahead());
    let found = cursor.count_rest().ok()?;
    if found == 2 {
        let next = { cursor.lines }.next_with_numbers(AFTER_A_LABEL)?;
        let like_trucks = below.iter().all(|&count| count == 4) && values(line).next() != Some(4) && !increases(&next);
        return like_trucks.then(|| next.whole().refuse(Cause::NoPositions));
    }
    let cause = match (found, &below[..]) {
        (1, [2, ..]) => Cause::HeaderLength { found },
        // The positions share the first line, as they may.
        _ if values(line).next() == Some(found as i128 - 2) => return None,
        (3.., [4] | [4, 4, ..]) if increases(line) => Cause::NoHeader { cities: found },
        (3.., [_, 4, ..]) if found < 8 && below[0] != found => Cause::HeaderLength { found },
        _ => return None,
    };
    let slip = title.filter(|_| matches!(cause, Cause::NoHeader { .. })).as_ref().and_then(damaged);
    Some(slip.unwrap_or(line.whole().refuse(cause)))
}

fn values(line: &Line) -> impl Iterator<Item = i128> {
    line.words().filter_map(|word| Some(number::parse(word).ok()?.value))
}

fn increases(line: &Line) -> bool {
    values(line).is_sorted_by(|a, b| a < b)
}

/// A title such as "7 6x" may be the first line with a slip in it.
fn damaged(title: &Line) -> Option<ReadError> {
    let with_digits = title.words().filter(|word| word.iter().any(u8::is_ascii_digit)).count();
    if with_digits < 2 && !title.words().next()?[0].is_ascii_digit() {
        return None;
    }
    title.words_from(0).find_map(|columns| {
        let (fault, spot) = (number::parse(&title.folded[columns.clone()]).err()?, title.spot(columns));
        Some(spot.refuse(fault.cause(spot.quote())))
    })
}
