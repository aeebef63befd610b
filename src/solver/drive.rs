//! The greedy drive: always go as far as the reach allows, then fill up.

use crate::model::{Road, Truck};

/// The farthest city up to `finish` within `reach` of `from`, given that `known` is within it.
#[inline]
pub(super) fn farthest(road: &Road, from: u32, mut known: u32, finish: u32, reach: u32) -> u32 {
    let within = |city| city <= finish && road.distance(from, city) <= reach;
    // Doubling, then halving: the answer is usually `known` or close to it, but may be thousands of cities on.
    let mut step = 1;
    while within(known + step) {
        known += step;
        step *= 2;
    }
    while step > 1 {
        step /= 2;
        known += step * u32::from(within(known + step));
    }
    known
}

/// The legs that a truck drives with this reach. They end at its finish, or where it is stranded.
pub(crate) fn legs(road: &Road, truck: &Truck, reach: u32) -> impl Iterator<Item = [u32; 2]> {
    legs_from_floor(road, *truck, reach, |city| city)
}

/// As [`legs`], and quicker: `floor` names a city that is known to be within the reach of a given one.
#[inline]
pub(super) fn legs_from_floor(
    road: &Road,
    truck: Truck,
    reach: u32,
    floor: impl Fn(u32) -> u32,
) -> impl Iterator<Item = [u32; 2]> {
    let (mut city, finish) = (truck.start(), truck.finish());
    (0..truck.max_legs()).map_while(move |_| {
        let from = city;
        city = farthest(road, from, floor(from).min(finish), finish, reach);
        (city > from).then_some([from, city])
    })
}
