//! Computes the data for a lane. A lane is one row of the page's picture, and shows one truck's route and stops.

use super::{Reason, Stall};
use crate::model::Problem;
use crate::solver::Plan;

/// One truck and its plan, with all that the page needs to draw its row of the picture.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "page", tsify(large_number_types_as_bigints))]
pub struct Lane {
    /// The truck's number, from 1.
    pub truck: u32,
    /// The city where the truck starts.
    pub start: u32,
    /// The city where the truck finishes.
    pub finish: u32,
    /// The litres that the truck burns per km.
    pub consumption: u32,
    /// The number of times that the truck may refuel.
    pub refuels: u32,
    /// The smallest possible length of the truck's longest leg, in km.
    pub reach: u32,
    /// The smallest tank for this truck alone, in litres.
    pub need: u64,
    /// Whether the truck's need equals the answer.
    pub deciding: bool,
    /// The cities where the truck refuels.
    pub stops: Vec<u32>,
    /// The first and the last city of the binding leg, which is the leg that sets the truck's need.
    pub binding: [u32; 2],
    /// Why the truck does not arrive with one litre less than its need.
    pub reason: Reason,
    /// Where the truck is stranded, if the tank that the user is trying is too small for it.
    pub stall: Option<Stall>,
}

/// Describes truck `number` when it drives with a tank of `tried_tank` litres. `tank` is the problem's answer.
pub fn lane(problem: &Problem, number: u32, tank: u64, tried_tank: u64) -> Lane {
    let road = problem.road();
    let truck = problem.known_truck(number);
    let Plan { reach, need, stops, binding, .. } = Plan::of(road, truck);
    Lane {
        truck: number,
        start: truck.start(),
        finish: truck.finish(),
        consumption: truck.consumption(),
        refuels: truck.refuels(),
        reach,
        need,
        deciding: need == tank,
        stops,
        binding,
        reason: Reason::of(road, truck, reach),
        stall: (need > tried_tank).then(|| Stall::of(road, truck, tried_tank)).flatten(),
    }
}
