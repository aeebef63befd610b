//! The plain binary search for one truck's reach, round by round, as in `programs/binary-search.cpp`.

use crate::model::{Road, Truck};
use crate::solver::drive::legs;

#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
pub struct Search {
    /// From the start to the finish, in km; and that shared equally among the legs, which no reach is below.
    pub route: u32,
    pub share: u32,
    pub rounds: Vec<Round>,
    /// The drive with the reach.
    pub best: Drive,
    /// One that the search really makes: the best, unless that is the whole route and so is never tried.
    pub example: Drive,
    /// The example's way if it ends one leg a city sooner, where some leg can.
    pub timid: Option<Vec<u32>>,
    /// A way that spends its refuels in the first cities.
    pub hasty: Vec<u32>,
}

/// The bounds as a round begins, and its drive with the limit halfway between them.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
pub struct Round {
    pub low: u32,
    pub high: u32,
    pub drive: Drive,
}

/// The greedy drive with legs of at most `limit` km.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
pub struct Drive {
    pub limit: u32,
    /// The start, and the city where each leg ends.
    pub way: Vec<u32>,
    pub arrives: bool,
}

pub fn search(road: &Road, truck: &Truck) -> Search {
    let route = road.distance(truck.start(), truck.finish());
    let (mut low, mut high, mut rounds) = (1, route, Vec::new());
    while low < high {
        let drive = drive(road, truck, low.midpoint(high));
        let narrowed = if drive.arrives { (low, drive.limit) } else { (drive.limit + 1, high) };
        rounds.push(Round { low, high, drive });
        (low, high) = narrowed;
    }
    let example = drive(road, truck, low.min(route - 1).max(1));
    Search {
        route,
        share: route.div_ceil(truck.max_legs()),
        rounds,
        best: drive(road, truck, low),
        timid: timid(road, truck, &example),
        example,
        hasty: (truck.start()..).take(truck.max_legs() as usize).chain([truck.finish()]).collect(),
    }
}

fn drive(road: &Road, truck: &Truck, limit: u32) -> Drive {
    let way: Vec<u32> = [truck.start()].into_iter().chain(legs(road, truck, limit).map(|[_, to]| to)).collect();
    Drive { limit, arrives: way.last() == Some(&truck.finish()), way }
}

fn timid(road: &Road, truck: &Truck, greedy: &Drive) -> Option<Vec<u32>> {
    let leg = greedy.way.windows(2).position(|leg| leg[1] > leg[0] + 1)?;
    let stop = greedy.way[leg + 1] - 1;
    let rest = Truck::new(stop, truck.finish(), 1, u32::MAX).ok()?;
    let way = greedy.way[..=leg].iter().copied().chain(drive(road, &rest, greedy.limit).way);
    Some(way.take(greedy.way.len()).collect())
}
