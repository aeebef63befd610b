//! Computes the numbers that the page's lesson shows.
//!
//! The lesson teaches three C++ programs, which are in `www/src/lesson/programs`. The modules `search`, `table` and
//! `shuffle` each compute the values that one of those programs has as it runs on the user's input.

mod costs;
mod search;
mod shuffle;
mod table;

pub use costs::Costs;
pub use search::{Search, search};
pub use shuffle::{Shuffle, Turn, TurnDetail, shuffle};
pub use table::{Cell, Table, table};

use super::{Lane, lane};
use crate::input::CONTEST_TRUCKS;
use crate::model::{Problem, Truck};
use crate::solver::Answer;

/// A picture of several trucks has room for this many.
const TRUCKS_SHOWN: u32 = 6;

/// All the numbers that the lesson shows for one input and one truck.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
#[cfg_attr(feature = "page", tsify(large_number_types_as_bigints))]
pub struct Lesson {
    /// The position of each city, in km.
    pub positions: Vec<u32>,
    /// The problem's answer.
    pub tank: u64,
    /// The truck that the lesson follows.
    pub lane: Lane,
    /// The trucks for a picture of several: the followed truck, the first deciding truck, and the first few others.
    pub shown_trucks: Vec<Lane>,
    /// Why the followed truck is too simple to show how the methods work, if it is.
    pub trivial_reason: Option<TrivialReason>,
    /// A better truck to follow, if the followed truck is too simple and the input has a better one.
    pub suggested_truck: Option<u32>,
    /// The binary search for the followed truck's reach.
    pub search: Search,
    /// The dynamic programming table for the followed truck's start city.
    pub table: Table,
    /// The passes over the input's trucks, in input order and in a random order.
    pub shuffle: Shuffle,
    /// The first few turns of the random order, each with its truck and its greedy drive.
    pub first_turns: Vec<TurnDetail>,
    /// The two passes for the worst case: as many trucks as the contest allows, each needing more than the one
    /// before.
    pub worst_case: Shuffle,
    /// The programs' costs on this input.
    pub costs: Costs,
    /// The programs' costs on the largest input that the contest allows.
    pub contest: Costs,
}

/// Why a truck has no stops to choose, which makes it a poor example.
#[derive(Debug, PartialEq)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
pub enum TrivialReason {
    /// The truck drives from one city to the next one.
    OneGap,
    /// The truck is not allowed to refuel.
    NoRefuel,
}

/// What the student has chosen.
#[derive(Clone, Copy, Debug, Default)]
pub struct Choices {
    /// The number of the truck to follow.
    pub truck: u32,
    /// The chosen cell of the table. With `None`, the lesson picks one.
    pub cell: Option<Cell>,
    /// The top left cell of the part of the table that was last visible.
    pub corner: Cell,
    /// The seed of the random order.
    pub seed: u32,
}

/// Computes the lesson's numbers. `needs` has the need of every truck of the problem.
pub fn lesson(problem: &Problem, Answer { tank, decider }: Answer, needs: &[u64], choices: Choices) -> Lesson {
    let road = problem.road();
    let truck = problem.known_truck(choices.truck);
    let lane_of = |number| lane(problem, number, tank, tank);
    let trivial_reason = trivial_reason(truck);
    let rising_needs: Vec<u64> = (1..=CONTEST_TRUCKS.into()).collect();
    let passes = shuffle(needs, choices.seed);
    let detail_of = |turn: &Turn| TurnDetail::of(problem, *turn, lane_of(turn.truck));
    Lesson {
        positions: road.positions().to_vec(),
        tank,
        lane: lane_of(choices.truck),
        shown_trucks: trucks_to_show(needs.len() as u32, [choices.truck, decider]).map(lane_of).collect(),
        suggested_truck: trivial_reason.as_ref().and_then(|_| suggest_truck(problem)),
        trivial_reason,
        search: search(road, truck),
        table: table(road, truck, choices.cell, choices.corner),
        first_turns: passes.shuffled.turns.iter().take(TRUCKS_SHOWN as usize).map(detail_of).collect(),
        shuffle: passes,
        worst_case: shuffle(&rising_needs, choices.seed),
        costs: Costs::of(problem),
        contest: Costs::at_the_limits(),
    }
}

/// Returns the numbers of the `required` trucks, and of as many of the first other trucks as fit, in input order.
fn trucks_to_show(truck_count: u32, required: [u32; 2]) -> impl Iterator<Item = u32> {
    let others = (1..=truck_count).filter(move |number| !required.contains(number));
    let required_count = if required[0] == required[1] { 1 } else { 2 };
    let last_other = others.take(TRUCKS_SHOWN as usize - required_count).last().unwrap_or(0);
    (1..=truck_count).filter(move |number| *number <= last_other || required.contains(number))
}

fn trivial_reason(truck: &Truck) -> Option<TrivialReason> {
    match (truck.finish() - truck.start(), truck.refuels()) {
        (1, _) => Some(TrivialReason::OneGap),
        (_, 0) => Some(TrivialReason::NoRefuel),
        _ => None,
    }
}

/// Picks the truck that makes the best example: one that can choose where to stop, and has about three legs.
fn suggest_truck(problem: &Problem) -> Option<u32> {
    const IDEAL_LEGS: u32 = 3;
    let candidates = (1..).zip(problem.trucks()).filter(|(_, truck)| trivial_reason(truck).is_none());
    let can_stop_everywhere = |truck: &Truck| truck.max_legs() == truck.finish() - truck.start();
    let flaws = |(_, truck): &(u32, &Truck)| (can_stop_everywhere(truck), truck.max_legs().abs_diff(IDEAL_LEGS));
    // The page asks before its first picture, and most inputs have an ideal truck among their first few.
    let ideal = candidates.clone().find(|candidate| flaws(candidate) == (false, 0));
    ideal.or_else(|| candidates.min_by_key(flaws)).map(|(number, _)| number)
}

/// Returns the truck to follow if the student has chosen none: the deciding truck, unless it is too simple.
pub(super) fn first_truck(problem: &Problem, decider: u32) -> u32 {
    trivial_reason(problem.known_truck(decider)).and_then(|_| suggest_truck(problem)).unwrap_or(decider)
}
