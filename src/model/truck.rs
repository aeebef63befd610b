use super::{MAX_CITIES, TruckError};

/// A truck that starts full and drives towards the higher city numbers.
///
/// ```
/// # use trucks_and_cities::Truck;
/// assert_eq!(Truck::new(1, 5, 11, 2).unwrap().consumption(), 11);
/// assert!(Truck::new(5, 1, 11, 2).is_err());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Truck {
    // Twelve bytes, because there may be millions.
    start: u16,
    finish: u16,
    consumption: u32,
    refuels: u32,
}

impl Truck {
    /// A truck from city `start` to city `finish` that burns `consumption` litres a km and may fill up `refuels` times.
    ///
    /// # Errors
    /// Unless 1 ≤ `start` < `finish` ≤ [`MAX_CITIES`] and `consumption` ≥ 1.
    pub fn new(start: u32, finish: u32, consumption: u32, refuels: u32) -> Result<Self, TruckError> {
        Self::new_on_road(MAX_CITIES, [start, finish, consumption, refuels])
    }

    /// As [`Truck::new`], on a road whose `last` city is known.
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

    /// The city where it starts.
    pub fn start(&self) -> u32 {
        self.start.into()
    }

    /// The city where it finishes.
    pub fn finish(&self) -> u32 {
        self.finish.into()
    }

    /// The litres that it burns in a km.
    pub fn consumption(&self) -> u32 {
        self.consumption
    }

    /// How many times it may fill up.
    pub fn refuels(&self) -> u32 {
        self.refuels
    }

    /// The most legs that it can drive: refuels beyond one in each city on the way are of no use.
    pub(crate) fn max_legs(&self) -> u32 {
        self.refuels.min(self.finish() - self.start() - 1) + 1
    }

    pub(crate) fn with_refuels(self, refuels: u32) -> Self {
        Self { refuels, ..self }
    }

    /// How far a full `tank` takes it, in whole km.
    pub(crate) fn range(&self, tank: u64) -> u32 {
        u32::try_from(tank / u64::from(self.consumption)).unwrap_or(u32::MAX)
    }

    /// What it burns in `km`.
    pub(crate) fn litres(&self, km: u32) -> u64 {
        u64::from(km) * u64::from(self.consumption)
    }
}
