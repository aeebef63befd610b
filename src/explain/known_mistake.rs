//! Mistakes that can be told from the number that a program printed. The page and `trucks stress` share them.

use std::fmt;

use crate::model::{Problem, Truck};
use crate::solver::Answer;

/// A match counts once it is about this unlikely to be chance.
const ODDS: u64 = 1000;

/// A mistake that would make a program print a wrong number. It displays as what that number is, and what to do.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum KnownMistake {
    CutUnsigned,
    CutSigned,
    Double,
    /// The largest value of an integer of so many bits.
    Largest(u32),
    ProductsUnsigned,
    ProductsSigned,
    OneMoreRefuel,
    OneFewerRefuel,
    /// The need of this truck, which does not decide.
    OtherTruck(u32),
    RoundBound,
}

/// Which slip gives `printed`, where the answer is `tank`; none, if small numbers might match by chance.
/// `needs` is called only if every need is wanted.
pub fn known_mistake<'a>(
    problem: &Problem,
    tank: u64,
    printed: i128,
    needs: impl Fn() -> &'a [u64],
) -> Option<KnownMistake> {
    let is_telling = |known_mistake: &KnownMistake| match known_mistake {
        KnownMistake::OneMoreRefuel | KnownMistake::OneFewerRefuel => printed >= ODDS.into(),
        // Each truck is one more chance of a match.
        KnownMistake::OtherTruck(_) => printed >= (ODDS * problem.trucks().len() as u64).into(),
        _ => true,
    };
    known_mistakes(problem, tank, printed, needs).find(is_telling)
}

/// Every slip that gives `printed`, by chance or not. The cheapest to test come first, and each is tested when asked for.
pub fn known_mistakes<'a>(
    problem: &Problem,
    tank: u64,
    printed: i128,
    needs: impl Fn() -> &'a [u64],
) -> impl Iterator<Item = KnownMistake> {
    use KnownMistake::*;
    let (unsigned, signed) = (|need| i128::from(need as u32), |need| i128::from(need as i32));
    let too_large = printed > tank.into();
    let kinds = [CutUnsigned, CutSigned, Double, Largest(32), Largest(64), ProductsUnsigned, ProductsSigned];
    let kinds = kinds.into_iter().chain([OneMoreRefuel, OneFewerRefuel, OtherTruck(0), RoundBound]);
    kinds.filter(move |_| printed != tank.into()).filter_map(move |kind| {
        let largest = |wrap: fn(u64) -> i128| needs().iter().map(|&need| wrap(need)).max().unwrap_or_default();
        let overflows = tank > i32::MAX as u64 && printed <= u32::MAX.into();
        let fits = match kind {
            CutUnsigned => printed == unsigned(tank),
            CutSigned => printed == signed(tank),
            Double => is_printed_double(tank, printed),
            Largest(bits) => [(1 << (bits - 1)) - 1, (1 << bits) - 1].contains(&printed),
            ProductsUnsigned => overflows && printed == largest(unsigned),
            // A running maximum that starts at 0 hides negative products.
            ProductsSigned => overflows && [largest(signed), largest(signed).max(0)].contains(&printed),
            OneMoreRefuel => !too_large && printed == tank_with(problem, 1),
            OneFewerRefuel => too_large && printed == tank_with(problem, -1),
            OtherTruck(_) if too_large => false,
            OtherTruck(_) => {
                let index = needs().iter().position(|&need| i128::from(need) == printed)?;
                return Some(OtherTruck(index as u32 + 1));
            }
            RoundBound => is_round(printed) && !is_round(tank.into()),
        };
        fits.then_some(kind)
    })
}

/// The answer if every truck had so many refuels `more`.
fn tank_with(problem: &Problem, more: i32) -> i128 {
    let changed = |truck: &Truck| truck.with_refuels(truck.refuels().saturating_add_signed(more));
    let trucks: Vec<Truck> = problem.trucks().iter().map(changed).collect();
    Answer::among(problem.road(), &trucks).tank.into()
}

/// A double is printed in full, or as its first 17 digits or fewer and then zeros.
fn is_printed_double(tank: u64, printed: i128) -> bool {
    let Ok(printed) = u64::try_from(printed) else { return false };
    let dropped_digits = printed.checked_ilog10().unwrap_or(0).saturating_sub(16);
    let ends_in_zeros = printed.is_multiple_of(10u64.pow(dropped_digits));
    printed as f64 == tank as f64 && (printed == tank as f64 as u64 || ends_in_zeros)
}

/// Whether it is a bound as people write one, from 10^9 up: 2e18, 1e18 + 7, 1 << 60 or 0x3f3f3f3f.
fn is_round(number: i128) -> bool {
    let Ok(number @ 999_999_999..) = u64::try_from(number) else { return false };
    // Bounds are often given a little room, or searched to one less.
    let power_of_ten = 10u64.pow(number.saturating_add(1).ilog10());
    let near_a_round_one = number.saturating_add(1) % power_of_ten <= 11;
    let near_a_power_of_two = number.is_power_of_two() || number.saturating_add(1).is_power_of_two();
    near_a_round_one || near_a_power_of_two || [0x3f3f_3f3f, 0x3f3f_3f3f_3f3f_3f3f].contains(&number)
}

impl fmt::Display for KnownMistake {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        const KEEP: &str = "keep the result in a 64-bit integer, and print it as one";
        const WIDEN: &str = "widen to 64 bits before multiplying";
        const LEGS: &str = "r refuels make r + 1 legs, so look for an off-by-one there";
        const BOUND: &str = "look for an upper bound or an infinity that is never lowered";
        let (what, advice) = match self {
            Self::CutUnsigned => ("the answer cut to 32 bits", KEEP),
            Self::CutSigned => ("the answer cut to a signed 32-bit integer", KEEP),
            Self::Double => ("the answer rounded to a double, which holds only about 16 digits", KEEP),
            Self::Largest(bits) => return write!(f, "It is the largest {bits}-bit value: {BOUND}."),
            Self::ProductsUnsigned => ("what you get when km × consumption overflows 32 bits", WIDEN),
            Self::ProductsSigned => ("what you get when km × consumption overflows a signed int", WIDEN),
            Self::OneMoreRefuel => ("the answer if every truck had one refuel more", LEGS),
            Self::OneFewerRefuel => ("the answer if every truck had one refuel fewer", LEGS),
            Self::OtherTruck(truck) => {
                return write!(f, "It is truck {truck}'s need: a truck was missed, or the maximum was not kept.");
            }
            Self::RoundBound => ("a round number, as the bound of a search is", BOUND),
        };
        write!(f, "It is {what}: {advice}.")
    }
}
