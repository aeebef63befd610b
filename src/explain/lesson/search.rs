//! Records each round of the binary search for one truck's reach, as the lesson's `binary-search.cpp` runs it.
//!
//! The solver's own search skips rounds, so the lesson cannot use that one. This file also computes the outcome of
//! every choice in the two exercises that come before the search.

use crate::model::{Road, Truck};
use crate::solver::drive::legs;

/// The exercise on stops offers at most this many cities, which is as many as fit on a phone.
const MAX_OFFERED_CITIES: u32 = 6;
/// If that exercise offers only some of the cities, it allows at most this many stops, so that there is a choice.
const MAX_STOPS_AMONG_SOME: u32 = 3;
/// On a route of up to this many km, the exercise on limits offers every limit.
const SHORT_ROUTE: u32 = 16;
/// On a longer route, it offers at most this many limits.
const MAX_OFFERED_LIMITS: u32 = 9;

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
    /// The drive that explains greedy. Its limit is never the reach, which the student has yet to find. It is one of
    /// the search's own drives, unless the search tries no other limit than the reach.
    pub example: Drive,
    /// The cities of `example` if one leg ended a city earlier. The lesson uses it to show that stopping early never
    /// helps. It is absent if no leg can end earlier.
    pub with_earlier_stop: Option<Vec<u32>>,
    /// The start, stops and finish of a poor plan, which uses up its refuels in the first cities.
    pub earliest_stops: Vec<u32>,
    /// The exercise in which the student chooses the stops.
    pub stop_choices: StopChoices,
    /// The exercise in which the student picks limits.
    pub limit_choices: LimitChoices,
}

/// The cities in which the student may let the truck stop, and what comes of each choice.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
pub struct StopChoices {
    /// The offered cities, in order. On a long route they are only some of the cities between the start and the finish.
    pub cities: Vec<u32>,
    /// How many of those cities the student may choose.
    pub max_stops: u32,
    /// The outcome of every allowed choice. The best comes first, and of equally good ones, that with the fewest stops.
    pub outcomes: Vec<StopOutcome>,
}

/// What comes of one choice of stops.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
#[cfg_attr(feature = "page", tsify(large_number_types_as_bigints))]
pub struct StopOutcome {
    /// The chosen cities, in order.
    pub stops: Vec<u32>,
    /// The length of the longest leg, in km.
    pub longest_leg: u32,
    /// The fuel that the longest leg takes.
    pub litres: u64,
}

/// The limits that the student may try.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
pub struct LimitChoices {
    /// The greedy drive for each offered limit, from the smallest limit up. One of the limits is the reach.
    pub drives: Vec<Drive>,
    /// The most tries that a binary search needs to find the reach among these limits.
    pub binary_search_tries: u32,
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
    let reach = low;
    let other_drives = rounds.iter().map(|round| &round.drive).filter(|drive| drive.limit != reach);
    // The example is the first of those drives that arrives, or the very first if none does.
    let example_limit = other_drives.min_by_key(|drive| !drive.arrives).map_or(reach + 1, |drive| drive.limit);
    let example = drive(road, truck, example_limit);
    Search {
        route,
        equal_share: route.div_ceil(truck.max_legs()),
        rounds,
        best: drive(road, truck, reach),
        with_earlier_stop: with_one_earlier_stop(road, truck, &example),
        example,
        earliest_stops: (truck.start()..).take(truck.max_legs() as usize).chain([truck.finish()]).collect(),
        stop_choices: stop_choices(road, truck),
        limit_choices: limit_choices(road, truck, route, reach),
    }
}

fn stop_choices(road: &Road, truck: &Truck) -> StopChoices {
    let gaps = truck.finish() - truck.start();
    let offered = if truck.refuels() == 0 { 0 } else { MAX_OFFERED_CITIES.min(gaps - 1) };
    // The offered cities are spread evenly over the route's cities.
    let cities: Vec<u32> = (1..=offered).map(|place| truck.start() + place * gaps / (offered + 1)).collect();
    let offers_every_city = offered == gaps - 1;
    let max_stops = truck.refuels().min(if offers_every_city { offered } else { MAX_STOPS_AMONG_SOME });
    // Each bit of a subset says whether the truck stops in one of the offered cities.
    let subsets = (0..1u32 << offered).filter(|subset| subset.count_ones() <= max_stops);
    let stops_of =
        |subset: u32| (0..).zip(&cities).filter(|(bit, _)| subset >> bit & 1 == 1).map(|(_, &city)| city).collect();
    let mut outcomes: Vec<_> = subsets.map(|subset| stop_outcome(road, truck, stops_of(subset))).collect();
    outcomes.sort_by_key(|outcome| (outcome.longest_leg, outcome.stops.len()));
    StopChoices { cities, max_stops, outcomes }
}

fn stop_outcome(road: &Road, truck: &Truck, stops: Vec<u32>) -> StopOutcome {
    let path = [&[truck.start()], stops.as_slice(), &[truck.finish()]].concat();
    let longest_leg = path.windows(2).map(|leg| road.distance(leg[0], leg[1])).max().unwrap_or(0);
    StopOutcome { stops, longest_leg, litres: u64::from(longest_leg) * u64::from(truck.consumption()) }
}

fn limit_choices(road: &Road, truck: &Truck, route: u32, reach: u32) -> LimitChoices {
    // The largest limit is known to be enough, so it must not be the reach. Only for that may it be longer than the route.
    let largest = if reach < route { route } else { route.saturating_add((route / 2).max(2)) };
    let limits: Vec<u32> = if route <= SHORT_ROUTE {
        (1..=largest.min(route + 2)).collect()
    } else {
        // The limits are evenly spaced, and the reach's place among them varies, so that the list does not show it.
        let spacing = (reach / MAX_OFFERED_LIMITS).min(largest - reach).max(1);
        let room_below = (reach - 1) / spacing;
        let room_above = (largest - reach) / spacing;
        let limits_above = (1 + reach % (MAX_OFFERED_LIMITS - 2)).min(room_above);
        let limits_below = (MAX_OFFERED_LIMITS - 1 - limits_above).min(room_below);
        let first = reach - limits_below * spacing;
        (first..=largest).step_by(spacing as usize).take(MAX_OFFERED_LIMITS as usize).collect()
    };
    LimitChoices {
        binary_search_tries: limits.len().next_power_of_two().ilog2(),
        drives: limits.into_iter().map(|limit| drive(road, truck, limit)).collect(),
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
