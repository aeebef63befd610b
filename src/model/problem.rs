//! A [`Problem`] is one whole input: a road, and trucks that are checked to stay on that road.

use super::{ModelError, Road, Truck, TruckError};

/// The most trucks that a problem may have.
pub const MAX_TRUCKS: u32 = 3_000_000;

/// A road and the trucks that drive on it.
///
/// ```
/// # use trucks_and_cities::{Problem, Road, Truck, tank};
/// let problem = Problem::new(Road::new([2, 5, 7])?, vec![Truck::new(1, 3, 10, 1)?])?;
/// assert_eq!(tank(&problem), 30);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    road: Road,
    trucks: Vec<Truck>,
    maxima: Maxima,
}

/// The largest finish, consumption and number of refuels among a problem's trucks.
///
/// They are found once, when the problem is built, so that no later check has to read millions of trucks again.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Maxima {
    finish: u32,
    pub consumption: u32,
    pub refuels: u32,
}

impl Problem {
    /// Builds a problem from a road and its trucks, in O(trucks). The first truck is truck 1.
    ///
    /// # Errors
    /// Fails if there is no truck, if there are more than [`MAX_TRUCKS`], or if a truck finishes past the last city.
    pub fn new(road: Road, trucks: Vec<Truck>) -> Result<Self, ModelError> {
        Self::check_count(trucks.len() as u64)?;
        let maxima = trucks.iter().fold(Maxima::default(), |maxima, truck| Maxima {
            finish: maxima.finish.max(truck.finish()),
            consumption: maxima.consumption.max(truck.consumption()),
            refuels: maxima.refuels.max(truck.refuels()),
        });
        let (city, last) = (maxima.finish, road.cities());
        if city > last {
            // The error names the first truck that has the largest finish.
            let truck = trucks.iter().take_while(|truck| truck.finish() < city).count() as u32 + 1;
            return Err(ModelError::Truck { truck, fault: TruckError::NoSuchCity { city, last } });
        }
        Ok(Self { road, trucks, maxima })
    }

    /// Returns the road.
    pub fn road(&self) -> &Road {
        &self.road
    }

    /// Returns the trucks. Truck 1 is at index 0.
    pub fn trucks(&self) -> &[Truck] {
        &self.trucks
    }

    /// Returns the truck with this number, counted from 1, or `None` if there is no such truck.
    pub fn truck(&self, number: u32) -> Option<&Truck> {
        self.trucks.get(number.checked_sub(1)? as usize)
    }

    /// Returns the truck with this number, counted from 1. It panics if there is no such truck.
    pub(crate) fn known_truck(&self, number: u32) -> &Truck {
        &self.trucks[number as usize - 1]
    }

    pub(crate) fn maxima(&self) -> Maxima {
        self.maxima
    }

    /// Returns the number of trucks as a `u32`, or an error if a problem cannot have that many.
    pub(crate) fn check_count(trucks: u64) -> Result<u32, ModelError> {
        if (1..=MAX_TRUCKS.into()).contains(&trucks) { Ok(trucks as u32) } else { Err(ModelError::TruckCount(trucks)) }
    }
}
