//! The one reader, for the page, the command and the library.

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
    let mut words = bytes.split(|&byte| byte == b'\n').zip(1..).flat_map(|(text, line)| {
        text.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty()).map(move |word| (word, line))
    });
    let line = std::cell::Cell::new(1);
    let refuse = |cause: String| ReadError { line: line.get(), cause };
    let invalid = |error: ModelError| refuse(error.to_string());
    let mut number = || {
        let (word, at) = words.next().ok_or_else(|| refuse("the input ends too early".into()))?;
        line.set(at);
        let word = String::from_utf8_lossy(word);
        word.parse::<u32>().map_err(|_| refuse(format!("\"{word:.20}\" is not a whole number below 2^32")))
    };
    let cities = Road::check_count(number()?.into()).map_err(invalid)?;
    let count = Problem::check_count(number()?.into()).map_err(invalid)?;
    let road = Road::new((0..cities).map(|_| number()).collect::<Result<Vec<_>, _>>()?).map_err(invalid)?;
    let mut trucks = Vec::new();
    for truck in 1..=count {
        let numbers = [number()?, number()?, number()?, number()?];
        trucks.push(Truck::within(cities, numbers).map_err(|fault| invalid(ModelError::Truck { truck, fault }))?);
    }
    if let Some((_, line)) = words.next() {
        return Err(ReadError { line, cause: format!("{count} trucks are announced, but there are more") });
    }
    Ok(Reading { problem: Problem::new(road, trucks).map_err(invalid)? })
}
