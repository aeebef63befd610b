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
    most: Maxima,
}

/// The largest of each of the trucks' numbers. One pass finds them for all who ask.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Maxima {
    finish: u32,
    pub consumption: u32,
    pub refuels: u32,
}

impl Problem {
    /// Puts `trucks` on `road`.
    ///
    /// # Errors
    /// Unless there are 1 to [`MAX_TRUCKS`] trucks, and each finishes in a city of the road.
    pub fn new(road: Road, trucks: Vec<Truck>) -> Result<Self, ModelError> {
        Self::check_count(trucks.len() as u64)?;
        let most = trucks.iter().fold(Maxima::default(), |most, truck| Maxima {
            finish: most.finish.max(truck.finish()),
            consumption: most.consumption.max(truck.consumption()),
            refuels: most.refuels.max(truck.refuels()),
        });
        let (city, last) = (most.finish, road.cities());
        if city > last {
            let truck = trucks.iter().take_while(|truck| truck.finish() < city).count() as u32 + 1;
            return Err(ModelError::Truck { truck, fault: TruckError::NoSuchCity { city, last } });
        }
        Ok(Self { road, trucks, most })
    }

    /// The road.
    pub fn road(&self) -> &Road {
        &self.road
    }

    /// The trucks, truck 1 first.
    pub fn trucks(&self) -> &[Truck] {
        &self.trucks
    }

    /// The truck with this number, counted from 1.
    pub fn truck(&self, number: u32) -> Option<&Truck> {
        self.trucks.get(number.checked_sub(1)? as usize)
    }

    /// As [`Problem::truck`], for a number that is known to be a truck's.
    pub(crate) fn known_truck(&self, number: u32) -> &Truck {
        &self.trucks[number as usize - 1]
    }

    pub(crate) fn maxima(&self) -> Maxima {
        self.most
    }

    pub(crate) fn check_count(trucks: u64) -> Result<u32, ModelError> {
        if (1..=MAX_TRUCKS.into()).contains(&trucks) { Ok(trucks as u32) } else { Err(ModelError::TruckCount(trucks)) }
    }
}
