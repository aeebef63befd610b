//! A [`Truck`] holds one truck's four numbers from the input, and converts between km and litres for that truck.

use super::{MAX_CITIES, TruckError};

/// A truck that starts with a full tank and drives towards the higher city numbers.
///
/// ```
/// # use trucks_and_cities::Truck;
/// assert_eq!(Truck::new(1, 5, 11, 2).unwrap().consumption(), 11);
/// assert!(Truck::new(5, 1, 11, 2).is_err());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Truck {
    // The cities are `u16` so that a truck takes only twelve bytes, because there may be millions of trucks.
    start: u16,
    finish: u16,
    consumption: u32,
    refuels: u32,
}

impl Truck {
    /// Builds a truck that drives from city `start` to city `finish`, burns `consumption` litres for each km, and may
    /// refuel up to `refuels` times.
    ///
    /// # Errors
    /// Fails unless 1 ≤ `start` < `finish` ≤ [`MAX_CITIES`] and `consumption` ≥ 1.
    pub fn new(start: u32, finish: u32, consumption: u32, refuels: u32) -> Result<Self, TruckError> {
        Self::new_on_road(MAX_CITIES, [start, finish, consumption, refuels])
    }

    /// Does the same as [`Truck::new`], but also fails if a city is past `last`, the last city of the road.
    #[inline]
    pub(crate) fn new_on_road(last: u32, [start, finish, consumption, refuels]: [u32; 4]) -> Result<Self, TruckError> {
        if start == 0 || finish == 0 {
            Err(TruckError::CityZero)
        } else if start > last || finish > last {
            Err(TruckError::NoSuchCity { city: if start > last { start } else { finish }, last })
        } else if start >= finish {
            Err(TruckError::Backwards { start, finish })
        } else if consumption == 0 {
            Err(TruckError::NoConsumption)
        } else {
            Ok(Self { start: start as u16, finish: finish as u16, consumption, refuels })
        }
    }

    /// Returns the city where the truck starts.
    pub fn start(&self) -> u32 {
        self.start.into()
    }

    /// Returns the city where the truck finishes. It is always after the start.
    pub fn finish(&self) -> u32 {
        self.finish.into()
    }

    /// Returns the litres that the truck burns for each km. It is at least 1.
    pub fn consumption(&self) -> u32 {
        self.consumption
    }

    /// Returns how many times the truck may refuel. The full tank at the start does not count.
    pub fn refuels(&self) -> u32 {
        self.refuels
    }

    /// Returns the most legs that the truck can drive. A leg is the stretch that it drives on one tank of fuel.
    ///
    /// That is one more than its refuels, but a second refuel in the same city is of no use and does not count.
    pub(crate) fn max_legs(&self) -> u32 {
        let cities_on_the_way = self.finish() - self.start() - 1;
        self.refuels.min(cities_on_the_way) + 1
    }

    /// Returns the same truck with another number of refuels.
    pub(crate) fn with_refuels(self, refuels: u32) -> Self {
        Self { refuels, ..self }
    }

    /// Returns how many whole km the truck can drive on `tank` litres, or `u32::MAX` if it is more than that.
    pub(crate) fn range(&self, tank: u64) -> u32 {
        u32::try_from(tank / u64::from(self.consumption)).unwrap_or(u32::MAX)
    }

    /// Returns the litres that the truck burns in this many `km`.
    pub(crate) fn litres(&self, km: u32) -> u64 {
        u64::from(km) * u64::from(self.consumption)
    }
}
