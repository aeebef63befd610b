//! The open truck: its trip, and what its refuels are worth.

use super::{Answer, Lane, Trip, lane};
use crate::input::Reading;
use crate::model::{Problem, Road, Truck};
use crate::solver::{Plan, search};

/// How many numbers of refuels the chart shows next to the truck's own.
const NEARBY: u32 = 4;

#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
pub struct Detail {
    pub lane: Lane,
    /// Its line in the input.
    pub line: u32,
    pub windows: Vec<[u32; 2]>,
    /// With the tried tank.
    pub trip: Trip,
    /// With no refuel, and with about as many as it has.
    pub by_refuels: Vec<NeedWith>,
    /// Unless it may already refuel in every city on its way.
    pub one_more: Option<OneMore>,
}

#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "page", tsify(large_number_types_as_bigints))]
pub struct NeedWith {
    pub refuels: u32,
    pub need: u64,
    /// Whether these are the refuels that the truck can use.
    pub own: bool,
}

/// What one more refuel for this truck would do: to its need, to the tank, and to who decides that.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "page", tsify(large_number_types_as_bigints))]
pub struct OneMore {
    pub need: u64,
    pub tank: u64,
    pub decider: u32,
}

/// Truck `number` with the `tried` tank.
pub fn detail(reading: &Reading, answer: Answer, number: u32, tried: u64) -> Detail {
    let problem = reading.problem();
    let (road, truck) = (problem.road(), problem.known_truck(number));
    let plan = Plan::of(road, truck);
    let (own, most) = (truck.max_legs() - 1, truck.finish() - truck.start() - 1);
    let last_shown = most.min((own + 1).max(NEARBY));
    let first_shown = (last_shown + 1).saturating_sub(NEARBY).max(1);
    let bar = |refuels| NeedWith { refuels, need: need_with(road, truck, refuels), own: refuels == own };
    Detail {
        lane: lane(problem, number, answer.tank, tried),
        line: reading.truck_lines.line_of(number),
        trip: Trip::new(road, truck, plan.reach, tried),
        windows: plan.windows,
        by_refuels: [0].into_iter().chain(first_shown..=last_shown).map(bar).collect(),
        one_more: (own < most).then(|| one_more(problem, answer, number, need_with(road, truck, own + 1))),
    }
}

fn need_with(road: &Road, truck: &Truck, refuels: u32) -> u64 {
    truck.litres(search::reach(road, &truck.with_refuels(refuels)))
}

/// `need` is that of truck `number` with one more refuel.
fn one_more(problem: &Problem, answer: Answer, number: u32, need: u64) -> OneMore {
    let Answer { tank, decider } = if number == answer.decider {
        let mut trucks = problem.trucks().to_vec();
        let truck = &mut trucks[number as usize - 1];
        *truck = truck.with_refuels(truck.refuels() + 1);
        Answer::among(problem.road(), &trucks)
    } else {
        answer
    };
    OneMore { need, tank, decider }
}
