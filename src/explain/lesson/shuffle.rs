//! Records how the lesson's `random-order.cpp` goes through the trucks.
//!
//! That program drives each truck with the largest need so far, and runs a binary search only if the truck does not
//! arrive. The lesson compares how many searches that takes in input order and in a random order.

use rand_mt::Mt;

use super::search::Drive;
use crate::explain::Lane;
use crate::model::Problem;
use crate::solver::drive::legs;

/// A pass records each of its first searches, up to this many. More would be too close together in the picture.
const SEARCHES_SHOWN: u32 = 60;
/// After recording the turn at some place, a pass skips that place divided by this number. The recorded turns are then
/// evenly spaced on the picture's logarithmic axis.
const SAMPLE_GROWTH_DIVISOR: u32 = 24;

/// Two passes over the same trucks.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
pub struct Shuffle {
    /// The pass in input order.
    pub in_order: Pass,
    /// The pass in a random order.
    pub shuffled: Pass,
}

/// One pass over all trucks, in some order.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
pub struct Pass {
    /// The number of trucks that needed a binary search.
    pub searches: u32,
    /// The turns to draw: the first turns, the first searches, the last turn, and a sample of the others.
    pub turns: Vec<Turn>,
}

/// What happens to one truck in a pass.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "page", tsify(large_number_types_as_bigints))]
pub struct Turn {
    /// The truck's place in the order of the pass, from 1.
    pub place: u32,
    /// The truck's number in the input.
    pub truck: u32,
    /// The truck's need, in litres.
    pub need: u64,
    /// The largest need of the trucks before this one in the pass.
    pub tank: u64,
    /// Whether `tank` was too small for the truck, so that it needed a binary search.
    pub searched: bool,
}

/// A turn with all that is needed to work it out by hand.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "page", tsify(large_number_types_as_bigints))]
pub struct TurnDetail {
    /// The turn itself.
    pub turn: Turn,
    /// The truck whose turn it is.
    pub lane: Lane,
    /// The distance from the truck's start to its finish, in km.
    pub route: u32,
    /// How many whole km the truck can drive on the tank so far.
    pub limit: u64,
    /// The greedy drive on the tank so far. Its own limit is at most `route`, because no leg can be longer than that.
    pub drive: Drive,
}

impl TurnDetail {
    pub(super) fn of(problem: &Problem, turn: Turn, lane: Lane) -> Self {
        let road = problem.road();
        let truck = problem.known_truck(turn.truck);
        let route = road.distance(truck.start(), truck.finish());
        let limit = turn.tank / u64::from(truck.consumption());
        let useful_limit = limit.min(route.into()) as u32;
        let leg_ends = legs(road, truck, useful_limit).map(|[_, to]| to);
        let path = [truck.start()].into_iter().chain(leg_ends).collect();
        Self { turn, lane, route, limit, drive: Drive { limit: useful_limit, path, arrives: !turn.searched } }
    }
}

/// Runs two passes over trucks with these `needs`: one in input order, and one in the order that `seed` gives.
pub fn shuffle(needs: &[u64], seed: u32) -> Shuffle {
    let mut order: Vec<u32> = (1..=needs.len() as u32).collect();
    let in_order = pass(needs, &order);
    // This is a Fisher-Yates shuffle with C++'s `mt19937`, so the order is the same as in the C++ program.
    let mut random = Mt::new(seed);
    for unshuffled in (2..=order.len()).rev() {
        order.swap(unshuffled - 1, random.next_u32() as usize % unshuffled);
    }
    Shuffle { in_order, shuffled: pass(needs, &order) }
}

fn pass(needs: &[u64], order: &[u32]) -> Pass {
    let mut tank = 0;
    let mut searches = 0;
    let mut turns = Vec::new();
    let mut next_shown = 1;
    for (place, &truck) in (1..).zip(order) {
        let need = needs[truck as usize - 1];
        let searched = need > tank;
        searches += u32::from(searched);
        let is_last = place == order.len() as u32;
        let is_early_search = searched && searches <= SEARCHES_SHOWN;
        if place == next_shown || is_last || is_early_search {
            turns.push(Turn { place, truck, need, tank, searched });
            next_shown = place + 1 + place / SAMPLE_GROWTH_DIVISOR;
        }
        tank = tank.max(need);
    }
    Pass { searches, turns }
}
