//! What the tests share.
#![allow(dead_code, reason = "the tests for each target use only a part")]

pub mod any_bytes;
pub mod brute;
#[cfg(not(target_arch = "wasm32"))]
pub mod strategies;
#[cfg(all(feature = "cli", any(unix, windows)))]
pub mod test_folder;

use trucks_and_cities::{Problem, Road, Truck};

pub const SAMPLE: &str = "7 6\n2 5 7 10 14 15 17\n1 3 10 0\n1 7 12 7\n4 5 13 3\n4 7 10 1\n4 7 10 1\n1 5 11 2\n";

pub fn problem(positions: &[u32], trucks: &[[u32; 4]]) -> Problem {
    let trucks = trucks.iter().map(|&[s, f, c, r]| Truck::new(s, f, c, r).unwrap()).collect();
    Problem::new(Road::new(positions.iter().copied()).unwrap(), trucks).unwrap()
}

/// The numbers of each line of the contest's layout.
pub fn rows(problem: &Problem) -> Vec<Vec<u32>> {
    let head = [vec![problem.road().cities(), problem.trucks().len() as u32], problem.road().positions().to_vec()];
    let trucks = problem.trucks().iter().map(|t| vec![t.start(), t.finish(), t.consumption(), t.refuels()]);
    head.into_iter().chain(trucks).collect()
}

pub fn text(rows: &[Vec<u32>]) -> String {
    rows.iter().map(|row| row.iter().map(u32::to_string).collect::<Vec<_>>().join(" ") + "\n").collect()
}
