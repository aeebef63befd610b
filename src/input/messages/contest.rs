//! The limits that the contest sets on a test, such as at most 400 cities.
//!
//! Our own limits are wider. An input that is outside only the contest's limits is solved, with a notice that is made
//! here. Strict reading uses the same limits, but refuses such an input.

use std::fmt;
use std::ops::RangeInclusive;

use super::Notice;
use crate::model::{Problem, Truck};

/// The most cities in a contest's test.
pub const CONTEST_CITIES: u32 = 400;
/// The most trucks in a contest's test.
pub const CONTEST_TRUCKS: u32 = 250_000;
/// The largest position or consumption in a contest's test.
pub const CONTEST_LARGEST: u32 = 1_000_000_000;

/// A number that the contest limits more tightly than we do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// How many cities there are.
    Cities,
    /// How many trucks there are.
    Trucks,
    /// The position of this city.
    Position(u32),
    /// The consumption of this truck.
    Consumption(u32),
    /// The refuels of this truck.
    Refuels(u32),
}

impl Limit {
    /// The values that the contest allows for this number.
    pub(crate) fn range(self, problem: &Problem) -> RangeInclusive<u32> {
        match self {
            Self::Cities => 2..=CONTEST_CITIES,
            Self::Trucks => 1..=CONTEST_TRUCKS,
            Self::Position(_) | Self::Consumption(_) => 1..=CONTEST_LARGEST,
            Self::Refuels(_) => 0..=problem.road().cities(),
        }
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Cities => write!(f, "the number of cities"),
            Self::Trucks => write!(f, "the number of trucks"),
            Self::Position(city) => write!(f, "city {city}'s position"),
            Self::Consumption(truck) => write!(f, "truck {truck}'s consumption"),
            Self::Refuels(truck) => write!(f, "truck {truck}'s number of refuels"),
        }
    }
}

/// Makes one notice for each kind of limit that the problem breaks.
pub fn notices(problem: &Problem) -> impl Iterator<Item = Notice> {
    let (road, trucks, largest) = (problem.road(), problem.trucks(), problem.maxima());
    // The largest value is already known. If it is within the limit, there is no need to look at every truck.
    let notice_for_trucks = |limit: fn(u32) -> Limit, value: fn(&Truck) -> u32, largest| {
        notice_for_limit(problem, limit, [largest])
            .and_then(|_| notice_for_limit(problem, limit, trucks.iter().map(value)))
    };
    [
        notice_for_limit(problem, |_| Limit::Cities, [road.cities()]),
        notice_for_limit(problem, |_| Limit::Trucks, [trucks.len() as u32]),
        notice_for_limit(problem, Limit::Position, road.positions().iter().copied()),
        notice_for_trucks(Limit::Consumption, Truck::consumption, largest.consumption),
        notice_for_trucks(Limit::Refuels, Truck::refuels, largest.refuels),
    ]
    .into_iter()
    .flatten()
}

/// Makes a notice that names the first of `values` that is outside its limit, and counts the others. `limit` gives the
/// limit for a city's or a truck's number.
fn notice_for_limit(
    problem: &Problem,
    limit: fn(u32) -> Limit,
    values: impl IntoIterator<Item = u32>,
) -> Option<Notice> {
    let (low, high) = limit(1).range(problem).into_inner();
    let mut outside = values.into_iter().zip(1..).filter(|(value, _)| !(low..=high).contains(value));
    let (found, number) = outside.next()?;
    Some(Notice::OutsideContest { limit: limit(number), found, low, high, others: outside.count() as u32 })
}
