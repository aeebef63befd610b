//! The one reader, for the page, the command and the library.

mod clean;

use crate::model::{ModelError, Problem, Road, Truck};

/// An input that was read.
#[derive(Clone, Debug)]
pub struct Reading {
    problem: Problem,
}

impl Reading {
    /// The problem that the input states.
    pub fn problem(&self) -> &Problem {
        &self.problem
    }

    /// The same, to keep.
    pub fn into_problem(self) -> Problem {
        self.problem
    }
}

/// Why an input was refused, and where.
#[derive(Clone, Debug, thiserror::Error)]
#[error("line {line}: {cause}")]
pub struct ReadError {
    /// The line to blame, from 1.
    pub line: u32,
    cause: String,
}

/// Reads whole numbers between white space.
pub fn read(bytes: &[u8]) -> Result<Reading, ReadError> {
    let mut words = Words { bytes, at: 0 };
    let cities = Road::check_count(words.number()?.into()).map_err(|error| words.refuse(error))?;
    let count = Problem::check_count(words.number()?.into()).map_err(|error| words.refuse(error))? as usize;
    let positions = (0..cities).map(|_| words.number()).collect::<Result<Vec<_>, _>>()?;
    let road = Road::new(positions).map_err(|error| words.refuse(error))?;
    let mut trucks = Vec::with_capacity(count.min(bytes.len() / 8));
    while trucks.len() < count {
        let numbers = [words.number()?, words.number()?, words.number()?, words.number()?];
        let truck = trucks.len() as u32 + 1;
        trucks.push(Truck::within(cities, numbers).map_err(|fault| words.refuse(ModelError::Truck { truck, fault }))?);
        words.skip_space();
        words.at +=
            clean::read_trucks(&bytes[words.at..], clean::Spacing::new(b' ', b"\n"), cities, count, &mut trucks);
    }
    words.skip_space();
    if words.at < bytes.len() {
        return Err(words.refuse(format!("{count} trucks are announced, but there are more")));
    }
    Ok(Reading { problem: Problem::new(road, trucks).map_err(|error| words.refuse(error))? })
}

struct Words<'a> {
    bytes: &'a [u8],
    at: usize,
}

impl Words<'_> {
    fn skip_space(&mut self) {
        self.at = self.bytes.len() - self.bytes[self.at..].trim_ascii_start().len();
    }

    fn number(&mut self) -> Result<u32, ReadError> {
        self.skip_space();
        let word = self.bytes[self.at..].split(u8::is_ascii_whitespace).next().unwrap_or_default();
        self.at += word.len();
        match String::from_utf8_lossy(word) {
            word if word.is_empty() => Err(self.refuse("the input ends too early")),
            word => word.parse().map_err(|_| self.refuse(format!("\"{word:.20}\" is not a whole number below 2^32"))),
        }
    }

    fn refuse(&self, cause: impl ToString) -> ReadError {
        let line = self.bytes[..self.at].split(|&byte| byte == b'\n').count() as u32;
        ReadError { line, cause: cause.to_string() }
    }
}
