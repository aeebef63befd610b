//! Computes what the page shows on the card of the selected truck: its trip, and how its need would change with another
//! number of refuels.

use super::{Lane, Trip, lane};
use crate::input::Reading;
use crate::model::{Road, Truck};
use crate::solver::{Answer, search};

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
    /// For each stop of the plan, the earliest city where it could be while the other stops stay where they are. Every
    /// city from there to the stop works too, and so does moving several stops in this way.
    pub earliest_stops: Vec<u32>,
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
    let lane = lane(problem, number, answer.tank, tried_tank);
    let usable_refuels = truck.max_legs() - 1;
    let cities_on_the_way = truck.finish() - truck.start() - 1;

    let last_bar = cities_on_the_way.min((usable_refuels + 1).max(NEARBY_BARS));
    let first_bar = (last_bar + 1).saturating_sub(NEARBY_BARS).max(1);
    let bar = |refuels| NeedWith { refuels, need: need_with(road, truck, refuels), own: refuels == usable_refuels };

    Detail {
        line: reading.truck_lines.line_of(number),
        trip: Trip::new(road, truck, lane.reach, tried_tank),
        earliest_stops: earliest_stops(road, &lane),
        by_refuels: [0].into_iter().chain(first_bar..=last_bar).map(bar).collect(),
        lane,
    }
}

/// An earlier stop makes the leg before it shorter, so only the leg after it has to be checked. A plan's windows are
/// wider than this, because they let the later stops move too.
fn earliest_stops(road: &Road, lane: &Lane) -> Vec<u32> {
    let next_stops = lane.stops.iter().skip(1).chain([&lane.finish]);
    let earliest = |(&stop, &next)| {
        let reaches_next_stop = |&city: &u32| road.distance(city, next) <= lane.reach;
        (lane.start..stop).rev().take_while(reaches_next_stop).last().unwrap_or(stop)
    };
    lane.stops.iter().zip(next_stops).map(earliest).collect()
}

fn need_with(road: &Road, truck: &Truck, refuels: u32) -> u64 {
    truck.litres(search::reach(road, &truck.with_refuels(refuels)))
}
