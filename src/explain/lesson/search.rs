//! Records each round of the binary search for one truck's reach, as the lesson's `binary-search.cpp` runs it.
//!
//! The solver's own search skips rounds, so the lesson cannot use that one.

use crate::model::{Road, Truck};
use crate::solver::drive::legs;

/// The binary search for one truck's reach, and the example drives that the lesson compares.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
pub struct Search {
    /// The distance from the truck's start to its finish, in km.
    pub route: u32,
    /// The route divided equally among the truck's legs, rounded up. The reach cannot be smaller than this.
    pub equal_share: u32,
    /// The rounds of the search, in order.
    pub rounds: Vec<Round>,
    /// The greedy drive whose limit is the reach.
    pub best: Drive,
    /// A drive that the search really makes. It equals `best`, unless the reach is the whole route: the search never
    /// tries that limit, so this drive then has a limit of one km less.
    pub example: Drive,
    /// The cities of `example` if one leg ended a city earlier. The lesson uses it to show that stopping early never
    /// helps. It is absent if no leg can end earlier.
    pub with_earlier_stop: Option<Vec<u32>>,
    /// The start, stops and finish of a poor plan, which uses up its refuels in the first cities.
    pub earliest_stops: Vec<u32>,
}

/// One round of the binary search.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
pub struct Round {
    /// The lower bound on the reach as the round begins, in km.
    pub low: u32,
    /// The upper bound on the reach as the round begins, in km.
    pub high: u32,
    /// The drive with the limit that is halfway between the bounds.
    pub drive: Drive,
}

/// A greedy drive: each leg goes to the farthest city within the limit.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
pub struct Drive {
    /// The length that no leg may exceed, in km.
    pub limit: u32,
    /// The start city, followed by the city where each leg ends.
    pub path: Vec<u32>,
    /// Whether the drive gets to the truck's finish.
    pub arrives: bool,
}

/// Runs the binary search for the reach of `truck`.
pub fn search(road: &Road, truck: &Truck) -> Search {
    let route = road.distance(truck.start(), truck.finish());
    let mut low: u32 = 1;
    let mut high = route;
    let mut rounds = Vec::new();
    while low < high {
        let limit = low.midpoint(high);
        let round = Round { low, high, drive: drive(road, truck, limit) };
        if round.drive.arrives {
            high = limit;
        } else {
            low = limit + 1;
        }
        rounds.push(round);
    }
    let example = drive(road, truck, low.min(route - 1).max(1));
    Search {
        route,
        equal_share: route.div_ceil(truck.max_legs()),
        rounds,
        best: drive(road, truck, low),
        with_earlier_stop: with_one_earlier_stop(road, truck, &example),
        example,
        earliest_stops: (truck.start()..).take(truck.max_legs() as usize).chain([truck.finish()]).collect(),
    }
}

fn drive(road: &Road, truck: &Truck, limit: u32) -> Drive {
    let path: Vec<u32> = [truck.start()].into_iter().chain(legs(road, truck, limit).map(|[_, to]| to)).collect();
    Drive { limit, arrives: path.last() == Some(&truck.finish()), path }
}

/// Returns the cities of a drive that is like `greedy`, except that the first leg that passes a city ends one city
/// earlier. It has at most as many legs as `greedy`.
fn with_one_earlier_stop(road: &Road, truck: &Truck, greedy: &Drive) -> Option<Vec<u32>> {
    let leg = greedy.path.windows(2).position(|leg| leg[1] > leg[0] + 1)?;
    let stop = greedy.path[leg + 1] - 1;
    // From the earlier stop, the drive goes on greedily. `take` below limits the number of legs.
    let rest_of_trip = Truck::new(stop, truck.finish(), 1, u32::MAX).ok()?;
    let path = greedy.path[..=leg].iter().copied().chain(drive(road, &rest_of_trip, greedy.limit).path);
    Some(path.take(greedy.path.len()).collect())
}
