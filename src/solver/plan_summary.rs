//! A plan summary holds what a table shows about one truck's plan: its reach, its number of stops and its binding leg.
//!
//! The CSV report needs this for up to millions of trucks. A whole [`Plan`] lists every stop, and would take too long
//! for so many. So trucks that have the same reach get their summaries from one shared forest.

use super::Plan;
use super::binding::FullLegIndex;
use super::bisect::{IndexedTruck, SolvedGroup, is_cheaper_to_drive, solve_and_collect};
use super::drive::legs_with_hint;
use super::forest::Forest;
use crate::model::{Road, Truck};

/// The main facts of one truck's [`Plan`], in small integers because there can be millions of trucks.
#[derive(Clone, Copy, Debug, Default)]
pub struct PlanSummary {
    /// The smallest possible longest leg, in km.
    pub(crate) reach: u32,
    /// How many times the truck refuels.
    pub(crate) stops: u16,
    /// The cities at the ends of the leg that sets the reach.
    pub(crate) binding: [u16; 2],
}

impl PlanSummary {
    fn new(reach: u32, stops: u32, binding: [u32; 2]) -> Self {
        Self { reach, stops: stops as u16, binding: binding.map(|city| city as u16) }
    }
}

/// Solves the trucks, and returns their summaries in the same order.
///
/// # Panics
/// If a truck finishes in a city that the road does not have.
pub fn plan_summaries(road: &Road, trucks: &[Truck]) -> Vec<PlanSummary> {
    solve_and_collect(road, trucks, |solved, store| summarise(road, solved, store))
}

/// Calls `store` with each truck of a solved group and that truck's summary.
fn summarise(road: &Road, solved: SolvedGroup, store: &mut dyn FnMut(&IndexedTruck, PlanSummary)) {
    let SolvedGroup { reach, entries, lower_forest, reach_forest } = solved;
    match reach_forest {
        Some(forest) if !is_cheaper_to_drive(road, entries) => {
            let full_legs = FullLegIndex::new(road, forest, reach);
            for entry in entries {
                let truck = &entry.truck;
                let stops = forest.count_legs(truck.start(), truck.finish()) as u32 - 1;
                store(entry, PlanSummary::new(reach, stops, full_legs.binding_leg(truck, stops)));
            }
        }
        _ => {
            for entry in entries {
                store(entry, summarise_by_driving(road, &entry.truck, reach, lower_forest));
            }
        }
    }
}

/// Drives one truck to find its summary. `lower_forest` must be the forest for a limit below the truck's `reach`.
fn summarise_by_driving(road: &Road, truck: &Truck, reach: u32, lower_forest: &Forest) -> PlanSummary {
    let mut leg_count = 0;
    // A full leg is one that is exactly as long as the reach.
    let mut full_leg_count = 0;
    let mut last_full_leg = [0; 2];
    for [from, to] in legs_with_hint(road, *truck, reach, |city| lower_forest.parent(city)) {
        leg_count += 1;
        if road.distance(from, to) == reach {
            full_leg_count += 1;
            last_full_leg = [from, to];
        }
    }
    // The binding leg is one of the full legs. Choosing between several of them takes the whole plan.
    let binding = if full_leg_count == 1 { last_full_leg } else { Plan::new(road, truck, reach).binding };
    PlanSummary::new(reach, leg_count - 1, binding)
}
