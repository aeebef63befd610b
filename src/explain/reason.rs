//! Finds why a truck's need is not smaller: what goes wrong when its tank has one litre less.
//!
//! For example, a truck drives from km 2 to km 14 through cities at km 5, 7 and 10, burns 11 litres a km and may refuel
//! twice. It needs 55 litres. With 54 litres no leg can be longer than 4 km, so it would have to refuel three times.

use crate::model::{Road, Truck};
use crate::solver::drive::legs;

/// Why a truck does not arrive with one litre less than its need.
#[derive(Debug, PartialEq)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify), serde(tag = "kind", rename_all = "camelCase"))]
pub enum Reason {
    /// The gap from `city` to the next city takes the whole need, so no number of refuels would help.
    Gap { city: u32 },
    /// The truck could drive every gap, but it would need at least this many refuels, which is more than it may make.
    TooFewRefuels { needed: u32 },
}

impl Reason {
    /// Finds the reason for a truck whose reach is `reach`, in O(cities on its route).
    pub fn of(road: &Road, truck: &Truck, reach: u32) -> Self {
        // The need is a whole number of km times the consumption, so one litre less lasts one whole km less.
        let limit = reach - 1;
        let with_every_refuel = truck.with_refuels(u32::MAX);
        let (leg_count, last_city) =
            legs(road, &with_every_refuel, limit).fold((0, truck.start()), |(count, _), [_, to]| (count + 1, to));
        if last_city == truck.finish() {
            Self::TooFewRefuels { needed: leg_count - 1 }
        } else {
            Self::Gap { city: last_city }
        }
    }
}
