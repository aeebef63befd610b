//! A judge's validator: the bytes must be exactly what writing the problem out would give.

use crate::input::tokens::Span;
use crate::input::{Cause, Limit, ReadError};
use crate::model::Problem;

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
    offset: usize,
}

impl Checker<'_> {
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

    fn unexpected(&self, expected: String) -> ReadError {
        let rest = &self.bytes[self.offset..];
        self.error(usize::from(!matches!(rest, [] | [b'\n', ..])), Cause::Layout { expected, found: describe(rest) })
    }

    /// Everything before this point is ASCII, so bytes are columns.
    fn error(&self, length: usize, cause: Cause) -> ReadError {
        let before = self.bytes[..self.offset].split(|&byte| byte == b'\n');
        let (start, line) = before.map(<[u8]>::len).zip(1..).last().unwrap_or((0, 1));
        let raw = self.bytes[self.offset - start..].split(|&byte| byte == b'\n').next().unwrap_or_default();
        Span { line, indent: 0, raw: &String::from_utf8_lossy(raw), start, end: start + length }.error(cause)
    }
}

/// Names what some bytes start with.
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
