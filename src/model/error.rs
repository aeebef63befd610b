//! These errors say why a road, a truck or a problem cannot be built from the given numbers.
//!
//! Their messages are written for the user, as in "cities 1 and 2 are both at km 5; positions must increase".

use super::{MAX_CITIES, MAX_TRUCKS};

/// Why a [`Road`](super::Road) or a [`Problem`](super::Problem) cannot be built.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum ModelError {
    #[error("the number of cities is {0}; it must be from 2 to our limit of {MAX_CITIES}")]
    CityCount(u64),
    #[error("the number of trucks is {0}; it must be from 1 to our limit of {MAX_TRUCKS}")]
    TruckCount(u64),
    #[error("city {city} at km {km} lies before city {} at km {previous}; positions must increase", city - 1)]
    OutOfOrder { city: u32, km: u32, previous: u32 },
    #[error("cities {} and {city} are both at km {km}; positions must increase", city - 1)]
    SamePosition { city: u32, km: u32 },
    #[error("truck {truck} {fault}")]
    Truck { truck: u32, fault: TruckError },
}

/// What is wrong with a [`Truck`](super::Truck).
///
/// The message has no subject, because it is written to follow the truck's name, as in "truck 4 burns 0 litres a km".
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum TruckError {
    #[error("names city 0, but cities are numbered from 1; if yours are numbered from 0, add 1 to each")]
    CityZero,
    #[error("names city {city}, but the cities end at {last}")]
    NoSuchCity { city: u32, last: u32 },
    #[error("starts in city {start} and finishes in city {finish}; the start must come first")]
    Backwards { start: u32, finish: u32 },
    #[error("burns 0 litres a km; consumption is at least 1")]
    NoConsumption,
}
