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
}

impl Problem {
    /// Puts `trucks` on `road`.
    ///
    /// # Errors
    /// Unless there are 1 to [`MAX_TRUCKS`] trucks, and each finishes in a city of the road.
    pub fn new(road: Road, trucks: Vec<Truck>) -> Result<Self, ModelError> {
        Self::check_count(trucks.len() as u64)?;
        let last = road.cities();
        match trucks.iter().position(|truck| truck.finish() > last) {
            None => Ok(Self { road, trucks }),
            Some(index) => Err(ModelError::Truck {
                truck: index as u32 + 1,
                fault: TruckError::NoSuchCity { city: trucks[index].finish(), last },
            }),
        }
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

    pub(crate) fn check_count(trucks: u64) -> Result<u32, ModelError> {
        if (1..=MAX_TRUCKS.into()).contains(&trucks) { Ok(trucks as u32) } else { Err(ModelError::TruckCount(trucks)) }
    }
}
