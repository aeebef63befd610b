//! The numbers of the lesson. Each chapter follows one of the C++ files in `programs`, value for value.

mod costs;
mod search;
mod shuffle;
mod table;

pub use costs::Costs;
pub use search::{Search, search};
pub use shuffle::{Shuffle, Turn, shuffle};
pub use table::{Cell, Table, table};

use super::{Answer, Lane, lane};
use crate::input::CONTEST_TRUCKS;
use crate::model::{Problem, Truck};

/// How many trucks a picture of several has room for.
const FEW: u32 = 6;

#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
#[cfg_attr(feature = "page", tsify(large_number_types_as_bigints))]
pub struct Lesson {
    pub positions: Vec<u32>,
    pub tank: u64,
    /// The truck that the lesson follows.
    pub lane: Lane,
    /// It, the first deciding truck, and the first few others.
    pub few: Vec<Lane>,
    /// Why it shows little of the methods, if so; and then a truck that shows more, if there is one.
    pub trivial_reason: Option<TrivialReason>,
    pub suggested_truck: Option<u32>,
    pub search: Search,
    pub table: Table,
    pub shuffle: Shuffle,
    /// For its first few turns: the truck's consumption, and how far the tank so far takes that.
    pub limits: Vec<(u32, u64)>,
    /// The shuffle for as many trucks as the contest allows, each needing more than the one before.
    pub rising: Shuffle,
    pub costs: Costs,
    pub contest: Costs,
}

#[derive(Debug, PartialEq)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
pub enum TrivialReason {
    OneGap,
    NoRefuel,
}

/// What the student has chosen.
#[derive(Clone, Copy, Debug, Default)]
pub struct Choices {
    pub truck: u32,
    /// If not the truck's own.
    pub cell: Option<Cell>,
    /// Where the table's window last was.
    pub corner: Cell,
    pub seed: u32,
}

/// `needs` are those of all the problem's trucks.
pub fn lesson(problem: &Problem, Answer { tank, decider }: Answer, needs: &[u64], choices: Choices) -> Lesson {
    let (road, truck) = (problem.road(), problem.known_truck(choices.truck));
    let lane_of = |number| lane(problem, number, tank, tank);
    let trivial_reason = trivial_reason(truck);
    let rising: Vec<u64> = (1..=CONTEST_TRUCKS.into()).collect();
    let passes = shuffle(needs, choices.seed);
    let limit_of = |turn: &Turn| {
        let consumption = problem.known_truck(turn.truck).consumption();
        (consumption, turn.tank / u64::from(consumption))
    };
    Lesson {
        positions: road.positions().to_vec(),
        tank,
        lane: lane_of(choices.truck),
        few: few(needs.len() as u32, [choices.truck, decider]).map(lane_of).collect(),
        suggested_truck: trivial_reason.as_ref().and_then(|_| liveliest(problem)),
        trivial_reason,
        search: search(road, truck),
        table: table(road, truck, choices.cell, choices.corner),
        limits: passes.shuffled.turns.iter().take(FEW as usize).map(limit_of).collect(),
        shuffle: passes,
        rising: shuffle(&rising, choices.seed),
        costs: Costs::of(problem),
        contest: Costs::at_the_limits(),
    }
}

/// The `wanted` trucks, and the first others that there is room for, in order.
fn few(trucks: u32, wanted: [u32; 2]) -> impl Iterator<Item = u32> {
    let mut room = FEW - if wanted[0] == wanted[1] { 1 } else { 2 };
    (1..=trucks).filter(move |truck| {
        let fills_room = !wanted.contains(truck) && room > 0;
        room -= u32::from(fills_room);
        fills_room || wanted.contains(truck)
    })
}

fn trivial_reason(truck: &Truck) -> Option<TrivialReason> {
    match (truck.finish() - truck.start(), truck.refuels()) {
        (1, _) => Some(TrivialReason::OneGap),
        (_, 0) => Some(TrivialReason::NoRefuel),
        _ => None,
    }
}

/// Best is a truck with a few refuels, and a choice of where to take them.
fn liveliest(problem: &Problem) -> Option<u32> {
    let lively = (1..).zip(problem.trucks()).filter(|(_, truck)| trivial_reason(truck).is_none());
    let has_no_choice = |truck: &Truck| truck.max_legs() == truck.finish() - truck.start();
    lively.min_by_key(|(_, truck)| (has_no_choice(truck), truck.max_legs().abs_diff(3))).map(|(number, _)| number)
}
