//! Finds the right count for a refused input whose only fault is the number of cities or of trucks on its first line.
//!
//! The counts are taken from the lines, so the input must have the contest's layout: "n m", one line of positions, and
//! one line for each truck. In any other layout the numbers could be divided in more than one way.

use std::ops::Range;

use super::locate::byte_range;
use super::{header, parse};
use crate::input::read;
use crate::input::tokens::{Cursor, Line, MIN_NUMBERS_AFTER_LABEL, Scanner};
use crate::model::Truck;

/// If more trucks than this are missing, the test has probably lost its end. A user deletes only a few lines.
const MAX_MISSING_TRUCKS: u64 = 5;

/// A number on the first line that disagrees with the lines below it.
pub struct WrongCount {
    /// What it counts: "cities" or "trucks".
    pub noun: &'static str,
    /// Where it is written.
    pub bytes: Range<usize>,
    /// How many the lines below have.
    pub right: u32,
}

/// Returns the wrong count, if the text is refused now and is accepted once that one number is replaced.
pub fn wrong_count(text: &str) -> Option<WrongCount> {
    let (mut cursor, _) = header::find(Scanner::new(text)).ok()?;
    if cursor.line.tokens().count() != 2 {
        return None;
    }
    let (announced_cities, cities_bytes) = read_count(&mut cursor)?;
    let (announced_trucks, trucks_bytes) = read_count(&mut cursor)?;
    let positions = cursor.scanner.next_number_line(MIN_NUMBERS_AFTER_LABEL)?;
    let cities = positions.tokens().count() as u32;
    let (trucks, below_trucks) = count_trucks(cursor.scanner)?;

    let missing_trucks = announced_trucks.saturating_sub(trucks.into());
    // The line that was taken for the positions may be the missing truck. Then it is the positions that are missing.
    let has_two_readings = missing_trucks == 1 && is_a_truck(&positions, cities);
    if has_two_readings || (missing_trucks > 0 && may_be_cut_off(missing_trucks, below_trucks)) {
        return None;
    }
    let count = match (announced_cities == cities.into(), announced_trucks == trucks.into()) {
        (false, true) => WrongCount { noun: "cities", bytes: cities_bytes, right: cities },
        (true, false) => WrongCount { noun: "trucks", bytes: trucks_bytes, right: trucks },
        _ => return None,
    };
    let mut mended = text.to_string();
    mended.replace_range(count.bytes.clone(), &count.right.to_string());
    (parse(Scanner::new(&mended)).is_ok() && read(text.as_bytes()).is_err()).then_some(count)
}

fn read_count(cursor: &mut Cursor) -> Option<(u64, Range<usize>)> {
    let (count, span) = cursor.next_number().ok()??;
    Some((count, byte_range(&cursor.line, span)))
}

/// Counts the lines of four numbers that come next, and returns the text below them. Returns `None` if a label among
/// them may be a mistyped truck, or may start something that is not a truck.
fn count_trucks<'a>(mut scanner: Scanner<'a>) -> Option<(u32, &'a str)> {
    scanner.skipped_label_with_digit = None;
    let (mut trucks, mut below) = (0, scanner.rest());
    while scanner.next_number_line(MIN_NUMBERS_AFTER_LABEL).is_some_and(|line| line.has_four_tokens()) {
        if scanner.skipped_label_with_digit.is_some() || (trucks > 0 && scanner.label.is_some()) {
            return None;
        }
        (trucks, below) = (trucks + 1, scanner.rest());
    }
    Some((trucks, below))
}

/// Words or dots below the last truck may say that there is more, as in "(truncated)", or may be a judge's log.
fn may_be_cut_off(missing_trucks: u64, below_trucks: &str) -> bool {
    let is_word_or_dot = |character: char| character.is_alphabetic() || ".…".contains(character);
    missing_trucks > MAX_MISSING_TRUCKS || below_trucks.contains(is_word_or_dot)
}

fn is_a_truck(line: &Line, cities: u32) -> bool {
    let numbers: Vec<u32> = line.values().filter_map(|value| value.try_into().ok()).collect();
    numbers.try_into().is_ok_and(|numbers| Truck::new_on_road(cities, numbers).is_ok())
}
