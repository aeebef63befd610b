//! The check behind `read_strict` and `trucks --strict`, which accepts only what a judge's validator would accept.
//!
//! The input has already been read. This file goes through the problem's numbers in order, and checks that the bytes
//! are exactly those numbers with the contest's spaces and line feeds, and that each is within the contest's limits.

use crate::input::tokens::Span;
use crate::input::{Cause, Limit, ReadError};
use crate::model::Problem;

/// Fails at the first place where `bytes`, which were read as `problem`, are not exactly a contest test.
pub fn check(bytes: &[u8], problem: &Problem) -> Result<(), ReadError> {
    let mut checker = Checker { problem, bytes, offset: 0 };
    let (road, trucks) = (problem.road(), problem.trucks());
    checker.expect_number(road.cities(), Some(Limit::Cities), " ")?;
    checker.expect_number(trucks.len() as u32, Some(Limit::Trucks), "\n")?;
    for (&km, city) in road.positions().iter().zip(1..) {
        checker.expect_number(km, Some(Limit::Position(city)), if city < road.cities() { " " } else { "\n" })?;
    }
    for (truck, number) in trucks.iter().zip(1..) {
        checker.expect_number(truck.start(), None, " ")?;
        checker.expect_number(truck.finish(), None, " ")?;
        checker.expect_number(truck.consumption(), Some(Limit::Consumption(number)), " ")?;
        checker.expect_number(truck.refuels(), Some(Limit::Refuels(number)), "\n")?;
    }
    if checker.offset < bytes.len() { Err(checker.unexpected(describe(b""))) } else { Ok(()) }
}

struct Checker<'a> {
    problem: &'a Problem,
    bytes: &'a [u8],
    /// How many bytes have been checked.
    offset: usize,
}

impl Checker<'_> {
    /// Checks that the number `found` comes next, within its `limit` and followed by `separator`, and moves past both.
    fn expect_number(&mut self, found: u32, limit: Option<Limit>, separator: &str) -> Result<(), ReadError> {
        let digits = found.to_string();
        if !self.bytes[self.offset..].starts_with(digits.as_bytes()) {
            return Err(self.unexpected(format!("\"{digits}\"")));
        }
        if let Some(limit) = limit.filter(|limit| !limit.range(self.problem).contains(&found)) {
            let (low, high) = limit.range(self.problem).into_inner();
            return Err(self.error(digits.len(), Cause::OutsideContest { limit, found, low, high }));
        }
        self.offset += digits.len();
        if !self.bytes[self.offset..].starts_with(separator.as_bytes()) {
            return Err(self.unexpected(describe(separator.as_bytes())));
        }
        self.offset += 1;
        Ok(())
    }

    /// Makes the error for finding something other than `expected` at the current offset.
    fn unexpected(&self, expected: String) -> ReadError {
        let rest = &self.bytes[self.offset..];
        let at_line_end = matches!(rest, [] | [b'\n', ..]);
        let length = if at_line_end { 0 } else { 1 };
        self.error(length, Cause::Layout { expected, found: describe(rest) })
    }

    /// Makes an error that points at the next `length` characters. Everything before them has been checked and is
    /// ASCII, so a count of bytes is also a column.
    fn error(&self, length: usize, cause: Cause) -> ReadError {
        let before = self.bytes[..self.offset].split(|&byte| byte == b'\n');
        let (start, line) = before.map(<[u8]>::len).zip(1..).last().unwrap_or((0, 1));
        let raw = self.bytes[self.offset - start..].split(|&byte| byte == b'\n').next().unwrap_or_default();
        Span { line, indent: 0, raw: &String::from_utf8_lossy(raw), start, end: start + length }.error(cause)
    }
}

/// Describes the character or word at the start of `bytes`, for an error message.
fn describe(bytes: &[u8]) -> String {
    let name = match bytes {
        [] => "the end of the input",
        [b' ', ..] => "a space",
        [b'\t', ..] => "a tab",
        [b'\n', ..] => "a line feed",
        [b'\r', ..] => "a carriage return (a Windows line end)",
        [0xef, 0xbb, 0xbf, ..] | [0xff, 0xfe, ..] | [0xfe, 0xff, ..] => "a byte-order mark",
        text @ [b'!'..=b'~', ..] => {
            let word = text.iter().take(20).take_while(|byte| byte.is_ascii_graphic()).map(|&byte| char::from(byte));
            return format!("\"{}\"", word.collect::<String>());
        }
        _ => "a character that is not plain ASCII",
    };
    name.into()
}
