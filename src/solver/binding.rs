//! This module finds the binding legs of many trucks that have the same reach, without driving each truck.
//!
//! A *full* leg is a leg that is exactly as long as the reach. The *binding* leg is the one that explains why the
//! reach is not smaller: the first full leg that no other choice of stops avoids, or else just the first full leg.
//! A full leg cannot be avoided in two cases, as `docs/algorithm.md` proves:
//!
//! - It is a single gap between two neighbouring cities, so no refuel can split it.
//! - The truck uses all its refuels, and the leg's end is *fixed*: if the leg ended a city earlier, the truck would
//!   need one more leg.
//!
//! `plan.rs` applies the same rule to one truck.

use super::forest::Forest;
use crate::model::{Road, Truck};

/// This stands for a city when there is no such leg. It is past every truck's finish.
const NO_CITY: u16 = u16::MAX;

/// For the drive that starts in one city, the cities where the first full leg of each kind begins.
#[derive(Clone, Copy)]
struct FirstFullLegs {
    /// The first full leg of any kind.
    any: u16,
    /// The first full leg that is a single gap.
    single_gap: u16,
    /// The first full leg that comes after a shorter leg.
    after_shorter_leg: u16,
}

/// An index of the full legs for one reach, which all trucks with that reach share.
pub(super) struct FullLegIndex<'a> {
    forest: &'a Forest,
    /// This is indexed by the number of the city where the drive starts.
    from_city: Vec<FirstFullLegs>,
}

impl<'a> FullLegIndex<'a> {
    /// Builds the index in O(cities). The limit of `forest` must be `reach`.
    pub fn new(road: &Road, forest: &'a Forest, reach: u32) -> Self {
        let none = FirstFullLegs { any: NO_CITY, single_gap: NO_CITY, after_shorter_leg: NO_CITY };
        let mut from_city = vec![none; road.cities() as usize + 1];
        // A drive is one leg and then the drive from that leg's end, so the later cities are filled in first.
        for from in (1..road.cities()).rev() {
            let to = forest.parent(from);
            let later = from_city[to as usize];
            from_city[from as usize] = if road.distance(from, to) == reach {
                let single_gap = if to == from + 1 { from as u16 } else { later.single_gap };
                FirstFullLegs { any: from as u16, single_gap, ..later }
            } else {
                FirstFullLegs { after_shorter_leg: later.any, ..later }
            };
        }
        Self { forest, from_city }
    }

    /// Returns the cities at the ends of the truck's binding leg.
    ///
    /// The truck must have the reach of this index, and `stop_count` is the number of stops in its plan.
    pub fn binding_leg(&self, truck: &Truck, stop_count: u32) -> [u32; 2] {
        let first = self.from_city[truck.start() as usize];
        let has_spare_refuel = stop_count < truck.refuels();
        let unavoidable = if has_spare_refuel {
            self.leg_on_route(first.single_gap, truck)
        } else {
            self.first_with_fixed_end(first.any, truck)
        };
        let first_full_leg = [first.any.into(), self.forest.parent(first.any.into())];
        unavoidable.unwrap_or(first_full_leg)
    }

    /// Returns the leg that begins in the city `from`, or `None` if that leg goes past the truck's finish.
    fn leg_on_route(&self, from: u16, truck: &Truck) -> Option<[u32; 2]> {
        let from = u32::from(from);
        if from >= truck.finish() {
            return None;
        }
        let to = self.forest.parent(from);
        (to <= truck.finish()).then_some([from, to])
    }

    /// Returns the truck's first full leg whose end is fixed. Its first full leg begins in the city `leg_start`.
    ///
    /// If a full leg has a fixed end, its start is fixed too, and that is the end of the leg before it. So when
    /// several full legs follow each other, only the first needs the test. On an even road this skips hundreds.
    fn first_with_fixed_end(&self, mut leg_start: u16, truck: &Truck) -> Option<[u32; 2]> {
        let legs_to_finish = |city| self.forest.count_legs(city, truck.finish());
        loop {
            let [from, to] = self.leg_on_route(leg_start, truck)?;
            let end_is_fixed = legs_to_finish(to - 1) > legs_to_finish(to);
            if end_is_fixed {
                return Some([from, to]);
            }
            leg_start = self.from_city[from as usize].after_shorter_leg;
        }
    }
}
