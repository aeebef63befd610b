//! Recognises common programming mistakes, such as a 32-bit overflow, from the wrong number that a program printed.
//!
//! The page's "Try a tank" and `trucks stress` both use this to tell the user what to look for.

use std::fmt;

use crate::input::read_number;
use crate::model::{Problem, Truck};
use crate::solver::Answer;

/// A mistake is named only if the odds that the number matches it by chance are about one in this many, or less.
const ODDS_AGAINST_CHANCE: u64 = 1000;

/// A mistake that makes a program print a wrong number. Its `Display` says what the number is, and what to do.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum KnownMistake {
    /// The right answer was stored in an unsigned 32-bit integer.
    AnswerCutToU32,
    /// The right answer was stored in a signed 32-bit integer.
    AnswerCutToI32,
    /// The right answer was stored in a double.
    AnswerRoundedToDouble,
    /// The right answer was rounded to six significant digits, as C++ does when it prints a double.
    AnswerRoundedToSixDigits,
    /// The number is written with an exponent, as a double is printed.
    DoubleNotation,
    /// The number is the largest value of a signed or unsigned integer with this many bits.
    LargestInteger { bits: u32, is_too_small: bool },
    /// Each truck's need was computed in unsigned 32-bit arithmetic.
    NeedsOverflowU32,
    /// Each truck's need was computed in signed 32-bit arithmetic.
    NeedsOverflowI32,
    /// Every truck was given one refuel too many.
    OneMoreRefuel,
    /// Every truck was given one refuel too few.
    OneFewerRefuel,
    /// The number is the need of this truck, which is not the largest need.
    OtherTruck(u32),
    /// The number looks like the upper bound of a search, or like a value that is used as infinity.
    RoundBound { is_too_small: bool },
}

/// Returns the first mistake that turns the answer `tank` into `printed`, leaving out matches that may well be chance.
///
/// `needs` returns every truck's need. That can be slow, so it is called only when a check requires it.
pub fn known_mistake<'a>(
    problem: &Problem,
    tank: u64,
    printed: i128,
    needs: impl Fn() -> &'a [u64],
) -> Option<KnownMistake> {
    let is_unlikely_by_chance = |mistake: &KnownMistake| match mistake {
        KnownMistake::OneMoreRefuel | KnownMistake::OneFewerRefuel => printed >= ODDS_AGAINST_CHANCE.into(),
        // A number from here up has lost at least three digits.
        KnownMistake::AnswerRoundedToSixDigits => printed >= (ODDS_AGAINST_CHANCE * 1_000_000).into(),
        // Each truck is one more chance of a match.
        KnownMistake::OtherTruck(_) => printed >= (ODDS_AGAINST_CHANCE * problem.trucks().len() as u64).into(),
        _ => true,
    };
    known_mistakes(problem, tank, printed, needs).find(is_unlikely_by_chance)
}

/// Returns every mistake that turns the answer `tank` into `printed`, including matches by chance.
///
/// The iterator is lazy, and the mistakes that are cheapest to check come first.
pub fn known_mistakes<'a>(
    problem: &Problem,
    tank: u64,
    printed: i128,
    needs: impl Fn() -> &'a [u64],
) -> impl Iterator<Item = KnownMistake> {
    use KnownMistake::*;
    let is_wrong = printed != tank.into();
    let too_large = printed > tank.into();
    let overflows = tank > i32::MAX as u64 && printed <= u32::MAX.into();
    candidates(!too_large).into_iter().filter(move |_| is_wrong).filter_map(move |candidate| {
        let largest_need = |cast: fn(u64) -> i128| needs().iter().map(|&need| cast(need)).max().unwrap_or_default();
        let is_match = match candidate {
            NeedsOverflowU32 => overflows && printed == largest_need(as_u32),
            // A running maximum that starts at 0 hides negative products.
            NeedsOverflowI32 => overflows && [largest_need(as_i32), largest_need(as_i32).max(0)].contains(&printed),
            OneMoreRefuel => !too_large && printed == tank_with_extra_refuels(problem, 1),
            OneFewerRefuel => too_large && printed == tank_with_extra_refuels(problem, -1),
            OtherTruck(_) if too_large => false,
            OtherTruck(_) => {
                let index = needs().iter().position(|&need| i128::from(need) == printed)?;
                return Some(OtherTruck(index as u32 + 1));
            }
            _ => shows_in_number(candidate, tank, printed),
        };
        is_match.then_some(candidate)
    })
}

/// Lists the mistakes to check, for a number that `is_too_small` or else too large.
fn candidates(is_too_small: bool) -> [KnownMistake; 12] {
    use KnownMistake::*;
    [
        AnswerCutToU32,
        AnswerCutToI32,
        AnswerRoundedToDouble,
        LargestInteger { bits: 32, is_too_small },
        LargestInteger { bits: 64, is_too_small },
        NeedsOverflowU32,
        NeedsOverflowI32,
        OneMoreRefuel,
        OneFewerRefuel,
        // The check replaces the 0 with the number of the truck that it finds.
        OtherTruck(0),
        RoundBound { is_too_small },
        AnswerRoundedToSixDigits,
    ]
}

/// Returns the first mistake that the two numbers show without their input, which a judge's log may lack.
pub fn mistake_in_number(tank: u64, printed: i128) -> Option<KnownMistake> {
    let is_match = |&mistake: &KnownMistake| printed != tank.into() && shows_in_number(mistake, tank, printed);
    candidates(printed < tank.into()).into_iter().find(is_match)
}

/// Whether a mistake turns `tank` into `printed`. It is false for the mistakes that depend on the input.
fn shows_in_number(mistake: KnownMistake, tank: u64, printed: i128) -> bool {
    use KnownMistake::*;
    match mistake {
        AnswerCutToU32 => printed == as_u32(tank),
        AnswerCutToI32 => printed == as_i32(tank),
        AnswerRoundedToDouble => is_printed_double(tank, printed),
        AnswerRoundedToSixDigits => printed == round_to_six_digits(tank),
        LargestInteger { bits, .. } => [(1 << (bits - 1)) - 1, (1 << bits) - 1].contains(&printed),
        RoundBound { .. } => looks_like_a_bound(printed) && !looks_like_a_bound(tank.into()),
        _ => false,
    }
}

fn as_u32(litres: u64) -> i128 {
    (litres as u32).into()
}

fn as_i32(litres: u64) -> i128 {
    (litres as i32).into()
}

/// Returns the mistake that shows in how `printed` is written, if it is a whole number in a double's notation.
///
/// Programs print a point or a sign with the exponent, as in "8.13291e+17" and "1e+06". People type "1e6".
pub fn notation_mistake(tank: u64, printed: &str) -> Option<KnownMistake> {
    let (mantissa, exponent) = printed.split_once(['e', 'E'])?;
    let value = read_number(printed).ok().filter(|_| mantissa.contains('.') || exponent.starts_with('+'))?;
    Some(if value == tank.into() {
        KnownMistake::DoubleNotation
    } else if value == round_to_six_digits(tank) {
        KnownMistake::AnswerRoundedToSixDigits
    } else if is_printed_double(tank, value) {
        KnownMistake::AnswerRoundedToDouble
    } else {
        KnownMistake::DoubleNotation
    })
}

/// Returns the value that C++ prints for `(double) tank`: six significant digits, with a tie going to the even digit.
fn round_to_six_digits(tank: u64) -> i128 {
    let double = tank as f64 as i128;
    let unit = 10i128.pow(double.checked_ilog10().unwrap_or(0).saturating_sub(5));
    let (kept, dropped) = (double / unit, double % unit);
    let rounds_up = 2 * dropped > unit || (2 * dropped == unit && kept % 2 == 1);
    (kept + i128::from(rounds_up)) * unit
}

/// Returns the answer if every truck had `extra` more refuels. `extra` may be negative.
fn tank_with_extra_refuels(problem: &Problem, extra: i32) -> i128 {
    let changed = |truck: &Truck| truck.with_refuels(truck.refuels().saturating_add_signed(extra));
    let trucks: Vec<Truck> = problem.trucks().iter().map(changed).collect();
    Answer::among(problem.road(), &trucks).tank.into()
}

/// Whether `printed` is `tank` after rounding to a double. Some languages print a double's exact value, and others
/// print at most 17 significant digits and then zeros.
fn is_printed_double(tank: u64, printed: i128) -> bool {
    const SIGNIFICANT_DIGITS: u32 = 17;
    let Ok(printed) = u64::try_from(printed) else { return false };
    let digits = printed.checked_ilog10().unwrap_or(0) + 1;
    let dropped_digits = digits.saturating_sub(SIGNIFICANT_DIGITS);
    let ends_in_zeros = printed.is_multiple_of(10u64.pow(dropped_digits));
    let rounded_tank = tank as f64;
    printed as f64 == rounded_tank && (printed == rounded_tank as u64 || ends_in_zeros)
}

/// Whether a number is one that programmers write as an upper bound, such as 2e18, 1e18 + 7, 1 << 60 or 0x3f3f3f3f.
/// Only numbers from about 10^9 up count.
fn looks_like_a_bound(number: i128) -> bool {
    /// Programmers often add up to this much to a round bound, to be safe.
    const MAX_MARGIN: u64 = 10;
    /// These values are common as infinity in C++, because `memset` can fill an array with them.
    const MEMSET_INFINITIES: [u64; 2] = [0x3f3f_3f3f, 0x3f3f_3f3f_3f3f_3f3f];

    let Ok(number @ 999_999_999..) = u64::try_from(number) else { return false };
    // A search may also end one below its bound.
    let next = number.saturating_add(1);
    let power_of_ten = 10u64.pow(next.ilog10());
    let is_near_round_number = next % power_of_ten <= MAX_MARGIN + 1;
    let is_near_power_of_two = number.is_power_of_two() || next.is_power_of_two();
    is_near_round_number || is_near_power_of_two || MEMSET_INFINITIES.contains(&number)
}

impl fmt::Display for KnownMistake {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        const KEEP_64_BITS: &str = "Keep the result in a 64-bit integer, such as long long in C++.";
        const WIDEN_FIRST: &str = "Convert to a 64-bit integer before you multiply.";
        const COUNT_LEGS: &str = "A truck with r refuels drives up to r + 1 legs. Check how you count them.";
        let check_bound = |is_too_small| match is_too_small {
            true => "Look for an upper bound or an \"infinity\" that is too small. A tank can be almost 10^18 litres.",
            false => "Look for an upper bound or an \"infinity\" that your program never lowers.",
        };
        let (what, advice) = match *self {
            Self::AnswerCutToU32 => ("This is the answer cut to 32 bits.", KEEP_64_BITS),
            Self::AnswerCutToI32 => ("This is the answer cut to a signed 32-bit integer.", KEEP_64_BITS),
            Self::AnswerRoundedToDouble => {
                ("This is the answer rounded to a double. A double holds only about 16 digits.", KEEP_64_BITS)
            }
            Self::AnswerRoundedToSixDigits => {
                ("This is the answer rounded to 6 digits. That is how C++ prints a double.", KEEP_64_BITS)
            }
            Self::DoubleNotation => (
                "This number has an \"e\", which is how a program prints a double. The judge accepts only digits.",
                KEEP_64_BITS,
            ),
            Self::LargestInteger { bits, is_too_small } => {
                return write!(f, "This is the largest {bits}-bit value. {}", check_bound(is_too_small));
            }
            Self::NeedsOverflowU32 => ("You get this number when km × consumption overflows 32 bits.", WIDEN_FIRST),
            Self::NeedsOverflowI32 => {
                ("You get this number when km × consumption overflows a signed int.", WIDEN_FIRST)
            }
            Self::OneMoreRefuel => ("This would be the answer if every truck had one refuel more.", COUNT_LEGS),
            Self::OneFewerRefuel => ("This would be the answer if every truck had one refuel fewer.", COUNT_LEGS),
            Self::OtherTruck(truck) => {
                return write!(
                    f,
                    "This is what truck {truck} needs, but another truck needs more. Check that you take the maximum \
                     over all trucks."
                );
            }
            Self::RoundBound { is_too_small } => {
                ("This is a round number, like the upper bound of a search.", check_bound(is_too_small))
            }
        };
        write!(f, "{what} {advice}")
    }
}
