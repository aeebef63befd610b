//! Estimates the time and memory that each of the lesson's three programs takes at most, so that the lesson can compare
//! them.
//!
//! Time is counted in steps. One step is driving past one city, or filling one cell of the table.

use crate::input::{CONTEST_CITIES, CONTEST_LARGEST, CONTEST_TRUCKS};
use crate::model::Problem;

/// The costs of the lesson's programs on a problem of one size.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
#[cfg_attr(feature = "page", tsify(large_number_types_as_bigints))]
pub struct Costs {
    /// The number of cities.
    pub cities: u32,
    /// The number of trucks.
    pub trucks: u32,
    /// The number of rounds of one binary search over the whole length of the road.
    pub rounds: u32,
    /// The average number of trucks that need a binary search in a random order, if all needs differ. Equal needs make
    /// it smaller.
    pub searches: f64,
    /// How many of those searches fall on places 1 to 9 of the order, on places 10 to 99, and so on.
    pub searches_by_decade: Vec<f64>,
    /// The steps of the binary search for one truck.
    pub one_search: u64,
    /// The steps of `binary-search.cpp`, which searches for every truck.
    pub binary_search: u64,
    /// The steps of `dynamic-programming.cpp`.
    pub dynamic_programming: u64,
    /// The average steps of `random-order.cpp`.
    pub random_order: u64,
    /// The steps that dynamic programming would take if each cell tried every city as its last stop.
    pub every_stop: u64,
    /// The need of a truck that drives the whole road in one leg, with the largest consumption that the contest allows.
    pub largest_need: u64,
    /// Three sizes in bytes: the table of one start city with 32-bit cells, the tables of all start cities with 32-bit
    /// cells, and the tables of all start cities with 64-bit cells.
    pub table_bytes: [u64; 3],
}

impl Costs {
    /// Returns the costs for a problem of the same size as this one.
    pub fn of(problem: &Problem) -> Self {
        let road = problem.road();
        Self::new(road.cities(), problem.trucks().len() as u32, road.distance(1, road.cities()))
    }

    /// Returns the costs for the largest input that the contest allows.
    pub fn at_the_limits() -> Self {
        Self::new(CONTEST_CITIES, CONTEST_TRUCKS, CONTEST_LARGEST - 1)
    }

    fn new(cities: u32, trucks: u32, road_km: u32) -> Self {
        let n = u64::from(cities);
        let m = u64::from(trucks);
        let rounds = u64::from(road_km).next_power_of_two().ilog2();
        let one_search = n * u64::from(rounds);
        // The k-th truck is searched if its need is the largest of the first k needs. The chance of that is 1 in k.
        let mut searches_by_decade = vec![0.0; trucks.ilog10() as usize + 1];
        for place in 1..=trucks {
            searches_by_decade[place.ilog10() as usize] += 1.0 / f64::from(place);
        }
        let searches: f64 = searches_by_decade.iter().sum();
        // The programs count from 1, so each side of their table is one longer.
        let cells = (n + 1).pow(2);
        Self {
            cities,
            trucks,
            rounds,
            searches,
            searches_by_decade,
            one_search,
            binary_search: m * one_search,
            dynamic_programming: n.pow(3) + m,
            random_order: m * n + searches.round() as u64 * one_search,
            every_stop: n.pow(4),
            largest_need: u64::from(road_km) * u64::from(CONTEST_LARGEST),
            table_bytes: [4 * cells, 4 * cells * (n + 1), 8 * cells * (n + 1)],
        }
    }
}
