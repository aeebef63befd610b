//! Computes what the page shows on the card of the selected truck: its trip, and how its need would change with another
//! number of refuels.

use super::{Lane, Trip, lane};
use crate::input::Reading;
use crate::model::{Road, Truck};
use crate::solver::Answer;
use crate::solver::{Plan, search};

/// The chart of need by refuels has one bar for no refuel, and up to this many bars near the truck's own number.
const NEARBY_BARS: u32 = 4;

/// Everything that the page shows about the selected truck.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
pub struct Detail {
    /// The truck's route, plan and binding leg.
    pub lane: Lane,
    /// The line of the input on which the truck is written.
    pub line: u32,
    /// For each stop of the plan, the earliest and the latest city where that stop could be.
    pub windows: Vec<[u32; 2]>,
    /// The truck's trip with the tank that the user is trying.
    pub trip: Trip,
    /// The truck's need with no refuel, and with a few numbers of refuels near its own.
    pub by_refuels: Vec<NeedWith>,
}

/// The need that a truck would have with some number of refuels. It is one bar of a chart.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "page", tsify(large_number_types_as_bigints))]
pub struct NeedWith {
    pub refuels: u32,
    pub need: u64,
    /// Whether this is the number of refuels that the truck can really use.
    pub own: bool,
}

/// Describes truck `number`, when it drives with a tank of `tried_tank` litres.
pub fn detail(reading: &Reading, answer: Answer, number: u32, tried_tank: u64) -> Detail {
    let problem = reading.problem();
    let road = problem.road();
    let truck = problem.known_truck(number);
    let plan = Plan::of(road, truck);
    let usable_refuels = truck.max_legs() - 1;
    let cities_on_the_way = truck.finish() - truck.start() - 1;

    let last_bar = cities_on_the_way.min((usable_refuels + 1).max(NEARBY_BARS));
    let first_bar = (last_bar + 1).saturating_sub(NEARBY_BARS).max(1);
    let bar = |refuels| NeedWith { refuels, need: need_with(road, truck, refuels), own: refuels == usable_refuels };

    Detail {
        lane: lane(problem, number, answer.tank, tried_tank),
        line: reading.truck_lines.line_of(number),
        trip: Trip::new(road, truck, plan.reach, tried_tank),
        windows: plan.windows,
        by_refuels: [0].into_iter().chain(first_bar..=last_bar).map(bar).collect(),
    }
}

fn need_with(road: &Road, truck: &Truck, refuels: u32) -> u64 {
    truck.litres(search::reach(road, &truck.with_refuels(refuels)))
}
