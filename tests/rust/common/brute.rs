//! Naive solvers, which the tests compare with the real solver. They share no code with it, and are slow but simple.
//!
//! Most of them try every set of stops, so they suit only routes of about a dozen cities. A *path* lists the start, the
//! stops and the finish. For example, `[1, 3, 4, 5]` is a drive from city 1 to 5 that refuels in cities 3 and 4.

use trucks_and_cities::{Plan, Problem, Truck};

/// Returns the distance between two cities.
pub fn km(problem: &Problem, from: u32, to: u32) -> u32 {
    let positions = problem.road().positions();
    positions[to as usize - 1] - positions[from as usize - 1]
}

/// Returns every path from `start` to `finish` that has at most `refuels` stops.
pub fn paths(start: u32, finish: u32, refuels: u32) -> Vec<Vec<u32>> {
    // A set of stops is a bit mask, with one bit for each city between the start and the finish.
    let sets = (0u32..1 << (finish - start - 1)).filter(|set| set.count_ones() <= refuels);
    let on_path = |set: u32, city| city == start || city == finish || set >> (city - start - 1) & 1 == 1;
    sets.map(|set| (start..=finish).filter(|&city| on_path(set, city)).collect()).collect()
}

/// Returns the longest distance between two cities that follow each other in the path.
pub fn longest_leg(problem: &Problem, path: &[u32]) -> u32 {
    path.windows(2).map(|leg| km(problem, leg[0], leg[1])).max().unwrap()
}

/// Returns the smallest longest leg of any path, in km.
pub fn reach(problem: &Problem, start: u32, finish: u32, refuels: u32) -> u32 {
    paths(start, finish, refuels).iter().map(|path| longest_leg(problem, path)).min().unwrap()
}

/// Returns the smallest tank with which the truck arrives, in litres.
pub fn need(problem: &Problem, truck: &Truck) -> u64 {
    u64::from(reach(problem, truck.start(), truck.finish(), truck.refuels())) * u64::from(truck.consumption())
}

/// Returns the farthest city on its route that the truck can get to with this `tank`.
pub fn farthest(problem: &Problem, truck: &Truck, tank: u64) -> u32 {
    let need_to =
        |city| u64::from(reach(problem, truck.start(), city, truck.refuels())) * u64::from(truck.consumption());
    (truck.start() + 1..=truck.finish()).rfind(|&city| need_to(city) <= tank).unwrap_or(truck.start())
}

/// Returns the same as [`need`], but by dynamic programming. It is for roads too long to try every set of stops.
pub fn need_by_table(problem: &Problem, truck: &Truck) -> u64 {
    let route = &problem.road().positions()[truck.start() as usize - 1..truck.finish() as usize];
    // `best[city]` is the smallest longest leg up to that city of the route. Each round allows one more refuel.
    let mut best: Vec<u32> = route.iter().map(|km| km - route[0]).collect();
    for _ in 0..route.len().min(truck.refuels() as usize) {
        let best_to = |to: usize| (0..=to).map(|stop| best[stop].max(route[to] - route[stop])).min().unwrap();
        best = (0..route.len()).map(best_to).collect();
    }
    u64::from(best[route.len() - 1]) * u64::from(truck.consumption())
}

/// Checks every field of the plan against all the paths that the truck could choose, and panics if one is wrong.
pub fn check_plan(problem: &Problem, truck: &Truck, plan: &Plan) {
    assert_eq!(plan.need, need(problem, truck), "the need is minimal");
    assert_eq!(plan.need, u64::from(plan.reach) * u64::from(truck.consumption()));

    let mut best_paths = paths(truck.start(), truck.finish(), truck.refuels());
    best_paths.retain(|path| longest_leg(problem, path) == plan.reach);
    let fewest_cities = best_paths.iter().map(Vec::len).min().unwrap();
    let with_fewest_stops: Vec<&Vec<u32>> = best_paths.iter().filter(|path| path.len() == fewest_cities).collect();
    let planned_path = [&[truck.start()], &plan.stops[..], &[truck.finish()]].concat();
    let with_latest_stops = with_fewest_stops.iter().copied().max();
    assert_eq!(Some(&planned_path), with_latest_stops, "the plan has the fewest stops, each as late as possible");

    let is_full = |leg: &&[u32]| km(problem, leg[0], leg[1]) == plan.reach;
    let full_legs: Vec<&[u32]> = planned_path.windows(2).filter(is_full).collect();
    let is_in_every_best_path = |leg: &[u32]| best_paths.iter().all(|path| path.windows(2).any(|other| other == leg));
    let first_unavoidable = full_legs.iter().find(|leg| is_in_every_best_path(leg));
    let binding = *first_unavoidable.unwrap_or(&full_legs[0]);
    assert_eq!(plan.binding, binding, "the binding leg is the first that cannot be avoided");

    let window = |stop: usize| {
        let cities = with_fewest_stops.iter().map(|path| path[stop]);
        [cities.clone().min().unwrap(), cities.max().unwrap()]
    };
    assert_eq!(plan.windows, (1..fewest_cities - 1).map(window).collect::<Vec<_>>(), "each window is exact");
}
