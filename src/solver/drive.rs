//! The greedy drive tests whether a truck arrives when no leg may be longer than a given limit.
//!
//! The truck goes to the farthest city within the limit, refuels, and repeats. No other choice of stops gets farther.
//! For example, with cities at km 2, 5, 7 and 10 and a limit of 5 km, it drives from city 1 to 3, and then to 4.

use crate::model::{Road, Truck};

/// Returns the legs that the truck drives with this `limit` in km, each as the two cities at its ends.
///
/// The last leg ends at the truck's finish if it arrives. Otherwise it ends where the truck runs out of refuels, or
/// meets a gap between two cities that is longer than the limit.
pub(crate) fn legs(road: &Road, truck: &Truck, limit: u32) -> impl Iterator<Item = [u32; 2]> {
    legs_with_hint(road, *truck, limit, |city| city)
}

/// Returns the same legs as [`legs`], but skips a part of the search for each leg's end.
///
/// `hint(city)` must return `city` or a later city that is within the limit of it. The later, the less is searched.
#[inline]
pub(super) fn legs_with_hint(
    road: &Road,
    truck: Truck,
    limit: u32,
    hint: impl Fn(u32) -> u32,
) -> impl Iterator<Item = [u32; 2]> {
    let (mut city, finish) = (truck.start(), truck.finish());
    (0..truck.max_legs()).map_while(move |_| {
        let from = city;
        city = farthest_city(road, from, hint(from).min(finish), finish, limit);
        (city > from).then_some([from, city])
    })
}

/// Returns the farthest city, up to `finish`, that is within `limit` km of the city `from`.
///
/// The search begins at the city `reachable`, which must be within the limit.
// A call for each leg would cost as much as the search.
#[inline(always)]
fn farthest_city(road: &Road, from: u32, mut reachable: u32, finish: u32, limit: u32) -> u32 {
    let is_reachable = |city| city <= finish && road.distance(from, city) <= limit;
    // This is an exponential search: the step doubles, and then halves. It suits an answer that is usually close to
    // `reachable`, but can be thousands of cities farther.
    let mut step = 1;
    while is_reachable(reachable + step) {
        reachable += step;
        step *= 2;
    }
    while step > 1 {
        step /= 2;
        reachable += step * u32::from(is_reachable(reachable + step));
    }
    reachable
}
