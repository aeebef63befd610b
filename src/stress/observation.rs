//! What the experiments on a failing program can show.

use super::test_case::Field;
use crate::explain::mistakes::{Mistake, advice};

/// Something that the experiments showed about the program.
pub enum Observation {
    /// The program is right if this one number is changed to this value.
    PassesWith(Field, u32),
    /// The answer of the passing test fits in a 32-bit integer, and the answer of the failing test does not.
    Exceeds32Bits { signed: bool },
    /// The answer is too large for a double, and the printed number differs from it only by a rounding error.
    RoundedLikeDouble,
    /// The program is right at this answer and at about half of it. For the larger answers that were tried, it always
    /// prints the same number.
    AnswerIsCapped(u64),
    /// The program is right on each of the test's trucks alone.
    PassesEachTruckAlone,
    /// The test has many trucks. The program is right without the first one, and also without the last one.
    PassesWithOneTruckFewer,
    /// The program fails if a truck has as many refuels as there are cities, and is right with one fewer.
    FailsWithMostRefuels,
    /// The program's tank is too small for the longest gap of a route. It is right where no single gap matters.
    CrossesTooLongGap,
    /// This mistake of the catalogue, and no other, gives the outputs on the failing test and on all the fixed tests.
    HasMistake(&'static Mistake),
    /// This sentence says what the output on the failing test may mean.
    AboutOutput(String),
    /// The output has the right number, but among other words or written in another way.
    AnswerInWrongFormat,
}

impl Observation {
    /// Returns the catalogue's advice, if it has any for this observation.
    pub fn advice(&self) -> Option<&'static str> {
        match self {
            Self::Exceeds32Bits { .. } | Self::RoundedLikeDouble => Some(advice::USE_64_BITS),
            Self::AnswerIsCapped(_) => Some(advice::RAISE_THE_BOUND),
            Self::FailsWithMostRefuels => Some(advice::FILL_THE_LAST_ROW),
            Self::CrossesTooLongGap => Some(advice::CHECK_EACH_GAP),
            Self::HasMistake(mistake) => Some(mistake.advice),
            _ => None,
        }
    }
}
