//! A plan says where one truck refuels, how much each stop could move, and which leg sets the size of its tank.
//!
//! For example, take cities at km 2, 5, 7, 10 and 14, and a truck from city 1 to 5 with two refuels. Its longest leg
//! cannot be shorter than 5 km, and that is its *reach*. The plan stops in cities 3 and 4. The first stop could also
//! be in city 2, so its *window* is cities 2 to 3. The *binding leg* is the one of 5 km, from city 1 to 3.

use super::drive::legs;
use super::search;
use crate::model::{Road, Truck};

/// How one truck drives when it always goes as far as its reach allows: the fewest stops, each as late as possible.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify), tsify(large_number_types_as_bigints))]
#[non_exhaustive]
pub struct Plan {
    /// The smallest possible longest leg, in km. A leg is the stretch that the truck drives on one tank of fuel.
    pub reach: u32,
    /// The smallest tank for this truck alone, in litres. It is the reach times the consumption.
    pub need: u64,
    /// The cities where the truck refuels, in order.
    pub stops: Vec<u32>,
    /// For each stop, the earliest and the latest city where it can be, among plans with this reach and this many
    /// stops. The windows are not independent: an early stop can force the next stop to be early too.
    pub windows: Vec<[u32; 2]>,
    /// The cities at the ends of the leg that sets the reach. Among the legs that are as long as the reach, it is the
    /// first that no other choice of stops with this reach can avoid. If each can be avoided, it is the first of them.
    pub binding: [u32; 2],
}

impl Plan {
    /// Searches for the truck's reach, and then makes its plan.
    pub(crate) fn of(road: &Road, truck: &Truck) -> Self {
        Self::new(road, truck, search::reach(road, truck))
    }

    /// Makes the plan of a truck whose reach is known, in O(cities on its route). It may panic if `reach` is wrong.
    pub(crate) fn new(road: &Road, truck: &Truck, reach: u32) -> Self {
        let legs: Vec<[u32; 2]> = legs(road, truck, reach).collect();
        let stops: Vec<u32> = legs[1..].iter().map(|&[from, _]| from).collect();
        let windows = windows(road, &stops, truck.finish(), reach);

        // A full leg is one that is as long as the reach. `docs/algorithm.md` proves when it cannot be avoided.
        let mut full_legs = legs.iter().enumerate().filter(|&(_, &[from, to])| road.distance(from, to) == reach);
        let has_spare_refuel = stops.len() < truck.refuels() as usize;
        let is_unavoidable = |&(index, &[from, to]): &(usize, &[u32; 2])| {
            let is_single_gap = to == from + 1;
            // The last leg has no window, because it ends at the finish. That end is always fixed.
            let end_is_fixed = windows.get(index).is_none_or(|[earliest, latest]| earliest == latest);
            is_single_gap || (end_is_fixed && !has_spare_refuel)
        };
        let first_unavoidable = full_legs.clone().find(is_unavoidable);
        let (_, &binding) = first_unavoidable
            .or(full_legs.next())
            .expect("a plan whose legs were all shorter would have a smaller reach");
        Self { reach, need: truck.litres(reach), stops, windows, binding }
    }
}

/// Returns the earliest and the latest city for each of the plan's `stops`.
///
/// The plan already has each stop as late as possible. Driving backwards from the finish, again as far as the reach
/// allows, puts each stop as early as possible.
fn windows(road: &Road, stops: &[u32], finish: u32, reach: u32) -> Vec<[u32; 2]> {
    let mut windows: Vec<[u32; 2]> = stops.iter().map(|&stop| [stop, stop]).collect();
    let mut leg_end = finish;
    for [earliest, _] in windows.iter_mut().rev() {
        while road.distance(*earliest - 1, leg_end) <= reach {
            *earliest -= 1;
        }
        leg_end = *earliest;
    }
    windows
}
