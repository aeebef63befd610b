//! A binary search finds the reach of one truck: the smallest limit on a leg's length with which the truck arrives.
//!
//! Each round drives the truck with the limit in the middle of two bounds. A reach is always the distance between two
//! cities, so a bound then jumps to such a distance, which saves rounds. For example, if the truck arrives with a
//! limit of 100 km and its longest leg was 70 km, then the upper bound becomes 70 and not 100.

use super::drive::legs_with_hint;
use crate::model::{Road, Truck};

/// Returns the truck's reach in km. It takes O(cities × log(length of the route)).
pub(crate) fn reach(road: &Road, truck: &Truck) -> u32 {
    Bounds::for_truck(road, truck).find_reach(road, truck, |city| city)
}

/// What is known about a reach: it is at least `low` and at most `high`, in km.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Bounds {
    pub low: u32,
    pub high: u32,
}

impl Bounds {
    /// Returns the bounds that hold before any drive. At best all legs are equal, and at worst the route is one leg.
    pub fn for_truck(road: &Road, truck: &Truck) -> Self {
        let route_km = road.distance(truck.start(), truck.finish());
        Self { low: route_km.div_ceil(truck.max_legs()), high: route_km }
    }

    /// Returns the limit to try next, or `None` if the bounds have met and so the reach is known.
    pub fn next_limit(self) -> Option<u32> {
        (self.low < self.high).then(|| self.low.midpoint(self.high))
    }

    /// Narrows the bounds until they meet, and returns the truck's reach.
    ///
    /// `hint` is passed to [`legs_with_hint`], and must be valid for every limit from `low` up.
    #[inline]
    pub fn find_reach(mut self, road: &Road, truck: &Truck, hint: impl Fn(u32) -> u32) -> u32 {
        while let Some(limit) = self.next_limit() {
            self = self.after_drive(road, truck, limit, &hint);
        }
        self.high
    }

    /// Drives the truck with this `limit`, and returns the narrower bounds that follow from the result.
    #[inline]
    fn after_drive(self, road: &Road, truck: &Truck, limit: u32, hint: impl Fn(u32) -> u32) -> Self {
        let mut last_city = truck.start();
        let mut longest_leg = 0;
        // This is the smallest limit with which one of the legs would get one city farther.
        let mut shortest_extended_leg = u32::MAX;
        for [from, to] in legs_with_hint(road, *truck, limit, hint) {
            longest_leg = longest_leg.max(road.distance(from, to));
            if to == truck.finish() {
                return Self { high: longest_leg, ..self };
            }
            shortest_extended_leg = shortest_extended_leg.min(road.distance(from, to + 1));
            last_city = to;
        }
        // The truck did not arrive. If the next gap is too long, the reach is at least that gap. Otherwise a larger
        // limit gives the same failed drive, until it lets one of the legs get a city farther.
        let next_gap = road.distance(last_city, last_city + 1);
        Self { low: if next_gap > limit { next_gap } else { shortest_extended_leg }, ..self }
    }
}

/// Returns a limit with which the truck is sure to arrive, in O(1). It is an upper bound on the reach.
///
/// `route_km` is the length of the truck's route, and `longest_gap` is the road's. A leg that stops before the finish
/// leaves less than one gap of the limit unused. So each such leg is longer than an equal share of the route, and the
/// truck cannot run out of legs.
#[inline]
pub(super) fn sufficient_limit(truck: &Truck, route_km: u32, longest_gap: u32) -> u32 {
    let equal_share = route_km / truck.max_legs();
    equal_share.saturating_add(longest_gap)
}
