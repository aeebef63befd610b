//! What a table says of each plan, found for many trucks without walking their plans.

use super::Plan;
use super::binding::FullLegs;
use super::bisect::{Entry, Found, cheaper_to_drive, describe_each};
use super::drive::legs_from_floor;
use super::forest::Forest;
use crate::model::{Road, Truck};

/// A truck's reach, how many stops its plan has, and its binding leg.
#[derive(Clone, Copy, Debug, Default)]
pub struct PlanSummary {
    pub(crate) reach: u32,
    pub(crate) stops: u16,
    pub(crate) binding: [u16; 2],
}

impl PlanSummary {
    fn new(reach: u32, stops: u32, binding: [u32; 2]) -> Self {
        Self { reach, stops: stops as u16, binding: binding.map(|city| city as u16) }
    }
}

/// Each truck's outline, in order.
pub fn plan_summaries(road: &Road, trucks: &[Truck]) -> Vec<PlanSummary> {
    describe_each(road, trucks, |found, note| summarise(road, found, note))
}

/// Notes the outline of each truck that was found.
pub(crate) fn summarise(road: &Road, found: Found, note: &mut dyn FnMut(&Entry, PlanSummary)) {
    let Found { reach, entries, floor, forest } = found;
    let Some(forest) = forest.filter(|_| !cheaper_to_drive(road, entries)) else {
        return entries.iter().for_each(|entry| note(entry, driven(road, &entry.truck, reach, floor)));
    };
    let full_legs = FullLegs::new(road, forest, reach);
    for entry @ Entry { truck, .. } in entries {
        let stops = forest.legs(truck.start(), truck.finish()) as u32 - 1;
        note(entry, PlanSummary::new(reach, stops, full_legs.binding(truck, stops)));
    }
}

fn driven(road: &Road, truck: &Truck, reach: u32, floor: &Forest) -> PlanSummary {
    let (mut legs, mut full_legs, mut last_full) = (0, 0, [0; 2]);
    for [from, to] in legs_from_floor(road, *truck, reach, |city| floor.next(city)) {
        legs += 1;
        if road.distance(from, to) == reach {
            (full_legs, last_full) = (full_legs + 1, [from, to]);
        }
    }
    // Only a tie takes the whole plan to settle.
    let binding = if full_legs == 1 { last_full } else { Plan::new(road, truck, reach).binding };
    PlanSummary::new(reach, legs - 1, binding)
}
