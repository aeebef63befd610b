//! Finds the cause of a refusal, by repairing the input and reading it again.
//!
//! A slip near the start of an input often makes the parser fail further down, with an error that would mislead. `slips`
//! proposes a repair for each slip that the lines allow. A slip is named only if its repair gives a valid input in the
//! contest's layout, and no other repair does. Otherwise the parser's error stays, which says only what it saw.

use std::ops::Range;

use super::{header, parse_from, slips};
use crate::input::tokens::Scanner;
use crate::input::{Cause, ReadError};

/// One change to a text that undoes one slip.
pub struct Repair {
    /// The part of the text that is replaced.
    pub bytes: Range<usize>,
    pub insert: String,
    /// The change in words, such as "remove line 2". It is `None` if the change must not be offered to the user, for
    /// example because it makes up numbers.
    pub action: Option<String>,
    /// The error that names the slip. It is `None` if the parser's error says all that is certain.
    pub error: Option<ReadError>,
}

/// Returns the one repair that mends a text that was refused with this `cause`, if there is exactly one.
pub fn only_repair(scanner: Scanner, cause: &Cause) -> Option<Repair> {
    use Cause::{Ambiguous, CutOff, Fraction, Negative, NotANumber, TwoReadings};
    if matches!(
        cause,
        NotANumber { .. } | Fraction { .. } | Ambiguous { .. } | Negative { .. } | CutOff | TwoReadings { .. }
    ) {
        return None;
    }
    let mut mending =
        slips::repairs(scanner)?.filter(|repair| is_valid(&scanner.rest_with(&repair.bytes, &repair.insert)));
    mending.next().filter(|_| mending.next().is_none())
}

/// Replaces the parser's `error` with the one that names its cause, if a repair shows the cause.
pub fn with_cause(scanner: Scanner, error: ReadError) -> ReadError {
    only_repair(scanner, &error.cause).and_then(|repair| repair.error).unwrap_or(error)
}

fn is_valid(text: &str) -> bool {
    header::find(Scanner::with_inner_breaks(text)).is_ok_and(|(cursor, _)| {
        header::stands_above_positions(&cursor)
            && cursor.token_counts_ahead().get(1) == Some(&4)
            && parse_from(cursor).is_ok()
    })
}
