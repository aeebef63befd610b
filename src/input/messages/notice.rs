//! The notices that the reader gives about an input that it accepts, and the text of each.
//!
//! A notice tells the user something that may matter although the input can be solved: for example, that a value is
//! outside the contest's limits, or that the answer written below the trucks is wrong.

use std::fmt;

use super::Limit;

/// A remark about an input that was accepted.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant says what its fields are")]
pub enum Notice {
    /// The value `found` is outside the contest's limits, which are `low` to `high`. `others` counts the further values
    /// of the same kind that are outside them too.
    OutsideContest { limit: Limit, found: u32, low: u32, high: u32, others: u32 },
    /// The text `found` on `line` was read as `value`, but a spreadsheet may have rounded it. Only the first such
    /// number gets a notice.
    Rounded { line: u32, found: String, value: i128 },
    /// The number that was read as the last truck's refuels is alone on `line`, so it may really be an expected answer.
    LoneLastNumber { line: u32 },
    /// The input gives the answer `expected` after its last truck. The true answer is `tank`.
    Expected { expected: i128, tank: u64 },
    /// The input is a judge's log with a program's `output`, and perhaps the judge's answer, `expected`. The true
    /// answer is `tank`.
    Output { output: i128, expected: Option<i128>, tank: u64 },
    /// The test was found inside other text, starting on `line`. `copies` is how many times it appears there.
    Found { line: u32, copies: u32 },
    /// The first line has one number. So the number of `trucks` was read from `line`, which looks like the positions.
    OneCount { line: u32, trucks: u32 },
    /// The numbers of `cities` and `trucks` were read from `line`, but all of that line looks like positions.
    MayLackHeader { line: u32, cities: u32, trucks: u32 },
}

impl fmt::Display for Notice {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::OutsideContest { limit, found, low, high, others } => {
                write!(f, "The contest's limits for {limit} are {low} to {high}. Here it is {found}.")?;
                match others {
                    0 => Ok(()),
                    1 => write!(f, " 1 more value of this kind is outside the limits."),
                    _ => write!(f, " {others} more values of this kind are outside the limits."),
                }
            }
            Self::Rounded { line, found, value } => write!(
                f,
                "line {line}: \"{found}\" is read as {value}. A spreadsheet may have rounded this number. Check its \
                 last digits."
            ),
            Self::LoneLastNumber { line } => write!(
                f,
                "line {line}: This number is read as the last truck's refuels. If it is the answer, then a number is \
                 missing above it."
            ),
            Self::Expected { expected, tank } if *expected == i128::from(*tank) => {
                write!(f, "The expected answer below the trucks, {expected}, agrees with ours.")
            }
            Self::Expected { expected, tank } => {
                write!(f, "The expected answer below the trucks, {expected}, is wrong. The answer is {tank}.")
            }
            Self::Output { output, expected, tank } => {
                let is_right = |number: &i128| *number == i128::from(*tank);
                write!(f, "The program's output, {output}, is {}.", if is_right(output) { "right" } else { "wrong" })?;
                match expected {
                    Some(expected) if is_right(expected) => {
                        write!(f, " The judge's answer, {expected}, agrees with ours.")
                    }
                    Some(expected) => {
                        write!(f, " The judge's answer, {expected}, does not fit this test. The answer is {tank}.")
                    }
                    None => Ok(()),
                }
            }
            Self::OneCount { line, trucks } => write!(
                f,
                "line {line}: The first line has only one number, so the {trucks} on line {line} is read as the number \
                 of trucks. If it is a position, correct the first line. It needs the numbers of cities and of trucks."
            ),
            Self::MayLackHeader { line, cities, trucks } => write!(
                f,
                "line {line}: {cities} and {trucks} are read as the numbers of cities and of trucks. If they are \
                 positions, the first line is missing."
            ),
            Self::Found { line, copies } => {
                write!(f, "The test was found inside other text. It starts on line {line}.")?;
                if *copies > 1 { write!(f, " The same test appears {copies} times.") } else { Ok(()) }
            }
        }
    }
}
