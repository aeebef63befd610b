//! The search for one truck's reach: a bisection whose bounds jump to real distances between cities.

use super::drive::legs_from_floor;
use crate::model::{Road, Truck};

/// The reach is at least `low` and at most `high`, in km.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Bounds {
    pub low: u32,
    pub high: u32,
}

impl Bounds {
    /// No better than equal legs, and no worse than the whole route in one.
    pub fn of(road: &Road, truck: &Truck) -> Self {
        let route = road.distance(truck.start(), truck.finish());
        Self { low: route.div_ceil(truck.max_legs()), high: route }
    }

    /// The reach to try next, until the bounds meet.
    pub fn trial(self) -> Option<u32> {
        (self.low < self.high).then(|| self.low.midpoint(self.high))
    }

    /// What is left after a drive with the `trial` reach.
    #[inline]
    pub fn narrowed(self, road: &Road, truck: &Truck, trial: u32, floor: impl Fn(u32) -> u32) -> Self {
        let (mut city, mut longest, mut next_change) = (truck.start(), 0, u32::MAX);
        for [from, to] in legs_from_floor(road, *truck, trial, floor) {
            longest = longest.max(road.distance(from, to));
            if to == truck.finish() {
                return Self { high: longest, ..self };
            }
            next_change = next_change.min(road.distance(from, to + 1));
            city = to;
        }
        // The same drive fails with any reach until a leg gets one city farther; and every gap must be crossed.
        let gap = road.distance(city, city + 1);
        Self { low: if gap > trial { gap } else { next_change }, ..self }
    }

    /// Narrows the bounds until they meet. `floor` must hold for every reach from `low` up.
    #[inline]
    pub fn settle(mut self, road: &Road, truck: &Truck, floor: impl Fn(u32) -> u32) -> u32 {
        while let Some(trial) = self.trial() {
            self = self.narrowed(road, truck, trial, &floor);
        }
        self.high
    }
}

/// A reach that always does: with a gap to spare, every full leg is longer than an equal share of the `route`.
#[inline]
pub(super) fn spare_reach(truck: &Truck, route: u32, longest_gap: u32) -> u32 {
    (route / truck.max_legs()).saturating_add(longest_gap)
}

/// The smallest possible longest leg of one truck.
pub(crate) fn reach(road: &Road, truck: &Truck) -> u32 {
    Bounds::of(road, truck).settle(road, truck, |city| city)
}
