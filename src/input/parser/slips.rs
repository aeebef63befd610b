//! The slips that people make when they type or copy an input, each with the change that would undo it. `repair` checks
//! these changes. In the examples, " / " stands for a line break.

use std::ops::Range;

use super::header;
use super::locate::byte_range;
use super::repair::Repair;
use crate::input::tokens::{Line, MIN_NUMBERS_AFTER_LABEL, Scanner, Span};
use crate::input::{Cause, is_line_break};
use crate::model::MAX_CITIES;

/// If more trucks than this are missing, the test has probably lost its end. A user deletes only a few lines.
const MAX_MISSING_TRUCKS: i128 = 5;

/// Returns the repairs that are worth trying.
pub fn repairs(scanner: Scanner) -> Option<impl Iterator<Item = Repair> + use<>> {
    let (cursor, title) = header::find(scanner).ok()?;
    let (first, mut below) = (cursor.line, cursor.scanner);
    let mut repairs = vec![lost_line_breaks(&first), numbered_lines(&first, below), column_of_line_numbers(scanner)];
    if let Some(second) = below.next_number_line(MIN_NUMBERS_AFTER_LABEL) {
        let third = { below }.next_number_line(MIN_NUMBERS_AFTER_LABEL);
        let trucks = header::skip_truck_lines(&mut below);
        repairs.extend([
            wrong_counts(&first, &second, trucks, below),
            number_above_first_line(&first, &second),
            no_first_line(title, &first, trucks + 1),
            no_positions(&first, &second),
            repeated_line(&first, &second),
            third.and_then(|third| repeated_line(&second, &third)),
            repeated_position(&second),
            column_of_line_numbers(below),
        ]);
    }
    Some(repairs.into_iter().flatten())
}

fn repair(bytes: Range<usize>, insert: impl ToString, action: Option<String>, at: Span, cause: Cause) -> Repair {
    Repair { bytes, insert: insert.to_string(), action, error: Some(at.error(cause)) }
}

fn remove_line(line: &Line, cause: Cause) -> Repair {
    repair(line.offset..line.end, "", Some(format!("remove line {}", line.number)), line.full_span(), cause)
}

/// The first line disagrees with the `positions` and the `trucks` below it. `below` is the text after those trucks.
fn wrong_counts(first: &Line, positions: &Line, trucks: usize, below: Scanner) -> Option<Repair> {
    let cities = positions.tokens().count();
    let counts = format!("{cities} {trucks}");
    let set_line = |cause| {
        let action = format!("set the first line to \"{counts}\"");
        Some(repair(byte_range(first, first.full_span()), &counts, Some(action), first.full_span(), cause))
    };
    let set_count = |index, noun, count: usize, is_offered: bool, cause: Option<Cause>| {
        let span = first.span(first.tokens_from(0).nth(index)?);
        let action = is_offered.then(|| format!("set the number of {noun} to {count}"));
        let error = cause.map(|cause| span.error(cause));
        Some(Repair { bytes: byte_range(first, span), insert: count.to_string(), action, error })
    };
    let position_count =
        |n, swapped| Some(Cause::PositionCount { announced: u32::try_from(n).ok()?, found: cities, swapped });
    let right = [cities as i128, trucks as i128];
    match first.values().take(4).collect::<Vec<_>>()[..] {
        [_] => set_line(Cause::OneCount { cities, trucks }),
        [n, m] if [n, m] == right => None,
        [n, m] if [m, n] == right => set_line(position_count(n, true)?),
        [n, m] if m == right[1] => {
            // If the two differ by one, it is as likely that a position is missing or extra.
            let is_certain = n.abs_diff(right[0]) > 1 && n <= MAX_CITIES.into();
            set_count(0, "cities", cities, true, position_count(n, false).filter(|_| is_certain))
        }
        [n, m] if n == right[0] => set_count(1, "trucks", trucks, !may_have_lost_trucks(m - right[1], below), None),
        [a, b, c] if [[a, b], [a, c], [b, c]].contains(&right) => set_line(Cause::HeaderLength { found: 3 }),
        _ => None,
    }
}

/// Words or dots below the last truck may say that there is more, as in "(truncated)", or may be a judge's log.
fn may_have_lost_trucks(missing: i128, below: Scanner) -> bool {
    let has_words = below.rest().contains(|character: char| character.is_alphabetic() || ".…".contains(character));
    missing > MAX_MISSING_TRUCKS || (missing > 0 && (has_words || below.skipped_truck.is_some()))
}

/// In "1 / 7 6 / …" the number of tests is above the first line.
fn number_above_first_line(first: &Line, second: &Line) -> Option<Repair> {
    let widths = [first, second].map(|line| line.tokens().take(3).count());
    (widths == [1, 2]).then(|| remove_line(first, Cause::HeaderLength { found: 1 }))
}

/// In "2 5 7 / 1 3 10 1" the positions come first. In "3 1x / 2 5 7 / …" a typo has made the first line a `title`.
fn no_first_line(title: Option<Line>, first: &Line, trucks: usize) -> Option<Repair> {
    let cities = first.tokens().count();
    let may_be_cut_off_in_positions = cities == 2 && trucks == 1 && first.values().next() >= Some(4);
    if may_be_cut_off_in_positions || !header::increases(first) {
        return None;
    }
    let typo = title.as_ref().and_then(header::typo_in_title);
    let action = typo.is_none().then(|| format!("add the first line \"{cities} {trucks}\""));
    let error = typo.or(Some(first.full_span().error(Cause::NoHeader { cities })));
    Some(Repair { bytes: first.offset..first.offset, insert: format!("{cities} {trucks}\n"), action, error })
}

/// In "3 1 / 1 3 10 1" the trucks come straight after the first line. Any positions will do to check that.
fn no_positions(first: &Line, second: &Line) -> Option<Repair> {
    let cities = first.values().next().filter(|&cities| cities <= MAX_CITIES.into() && second.has_four_tokens())?;
    let positions: String = (1..=cities).map(|km| format!("{km} ")).collect();
    let may_be_positions = cities == 4 && header::increases(second);
    let error = (!may_be_positions).then(|| second.full_span().error(Cause::NoPositions));
    Some(Repair { bytes: second.offset..second.offset, insert: positions + "\n", action: None, error })
}

fn repeated_line(line: &Line, next: &Line) -> Option<Repair> {
    line.values().eq(next.values()).then(|| remove_line(next, Cause::RepeatedLine { first: line.number }))
}

fn repeated_position(positions: &Line) -> Option<Repair> {
    let tokens = || positions.tokens_from(0).zip(positions.values());
    let ((first, _), (second, km)) = tokens().zip(tokens().skip(1)).find(|(a, b)| a.1 == b.1)?;
    let bytes = byte_range(positions, positions.span(first.end..second.end));
    let cause = Cause::RepeatedPosition { km: km.try_into().ok()? };
    Some(repair(bytes, "", Some(format!("remove the second {km}")), positions.span(second), cause))
}

fn remove_line_numbers(bytes: Range<usize>, insert: &str, first: &Line) -> Option<Repair> {
    let number = first.span(first.tokens_from(0).next()?);
    Some(repair(bytes, insert, Some("remove the line numbers".into()), number, Cause::NumberedLines))
}

/// In "1 3 1 / 2 2 5 7 / 3 1 3 10 0" an editor's line numbers were copied. `below` is the text after the `first` line.
fn numbered_lines(first: &Line, below: Scanner) -> Option<Repair> {
    let mut numbers = u64::from(u32::try_from(first.values().next()?).ok()?)..;
    let mut text = String::new();
    for line in [first.raw, "\n"].into_iter().chain(below.rest().split_inclusive(is_line_break)) {
        let indented = line.trim_start_matches([' ', '\t']);
        let rest = indented.trim_start_matches(|character: char| character.is_ascii_digit());
        let digits = &indented[..indented.len() - rest.len()];
        if !digits.is_empty() && digits.parse().ok() != numbers.next() {
            return None;
        }
        text += rest.trim_start_matches([' ', '\t', '|']);
    }
    remove_line_numbers(first.offset..below.end(), &text, first)
}

/// In "1 / 2 / 3 / 3 1 / …" a code block's line numbers were copied as a column, above or below the test.
fn column_of_line_numbers(mut scanner: Scanner) -> Option<Repair> {
    let lines = std::iter::from_fn(|| scanner.next_number_line(MIN_NUMBERS_AFTER_LABEL)).zip(1..);
    let mut column = lines.map_while(|(line, number)| line.values().eq([number]).then_some(line));
    let (first, last) = (column.next()?, column.skip(1).last()?);
    remove_line_numbers(first.offset..last.end, "", &first)
}

/// In "4 21 4 9 121 4 3 12 4 2 0" the last number of each line is joined to the first number of the next.
///
/// A test has 2 + n + 4m numbers, so its m + 1 lost breaks leave 1 + n + 3m tokens. That gives m. Where a truck's start
/// begins is not certain, but if any start makes the truck valid, the shortest one does.
fn lost_line_breaks(line: &Line) -> Option<Repair> {
    let mut tokens = line.tokens().flat_map(str::from_utf8);
    let cities: usize = tokens.next()?.parse().ok()?;
    let trucks = tokens.clone().count().checked_sub(cities)? / 3;
    let mut text = format!("{cities} {trucks}\n{}", tokens.next()?.strip_prefix(&trucks.to_string())?);
    for (token, index) in tokens.zip(2..=cities + 3 * trucks) {
        let is_joined = (cities..cities + 3 * trucks).contains(&index) && (index - cities).is_multiple_of(3);
        let (end, start) = token.split_at(if is_joined { token.rfind(|digit| digit != '0')? } else { token.len() });
        text.extend([" ", end, if is_joined { "\n" } else { "" }, start]);
    }
    Some(repair(
        line.offset..line.end,
        text + "\n",
        None,
        line.span(line.tokens_from(0).nth(1)?),
        Cause::LostLineBreaks,
    ))
}
