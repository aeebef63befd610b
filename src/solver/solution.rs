//! [`solve`] solves every truck of a problem, and the [`Solution`] that it returns answers questions about each.
//!
//! A solution stores only each truck's reach, which is its smallest possible longest leg. Needs and plans are computed
//! from that when they are asked for, because storing every stop of millions of trucks would take too much memory.

use super::{Plan, reaches};
use crate::model::{Problem, Truck};

/// A problem in which every truck is solved. [`solve`] makes one.
///
/// Trucks are numbered from 1. A method that takes a truck's number returns `None` if there is no such truck.
#[derive(Clone, Debug)]
pub struct Solution {
    problem: Problem,
    reaches: Vec<u32>,
    tank: u64,
}

/// Solves every truck. If only the answer is wanted, [`tank`](crate::tank) is quicker.
///
/// From 20,000 trucks up, it uses several threads, which end before it returns.
///
/// # Complexity
/// With n cities, m trucks and a road of D km, it usually takes O(m log D), which is about 20 steps for each truck.
/// The worst case is O(m n log D). It takes O(m + n log D) memory.
///
/// # Example
/// ```
/// # use trucks_and_cities::{read, solve};
/// let solution = solve(read(b"3 2\n2 5 7\n1 3 10 0\n1 3 10 1\n")?.into_problem());
/// assert_eq!((solution.need(1), solution.need(2), solution.need(3)), (Some(50), Some(30), None));
/// # Ok::<(), trucks_and_cities::ReadError>(())
/// ```
pub fn solve(problem: Problem) -> Solution {
    let reaches = reaches(problem.road(), problem.trucks());
    let tank = largest_need(problem.trucks(), reaches.iter().copied());
    Solution::new(problem, reaches, tank)
}

/// Returns the tank in litres, given the reach of each of the `trucks` in the same order.
pub(crate) fn largest_need(trucks: &[Truck], reaches: impl IntoIterator<Item = u32>) -> u64 {
    trucks.iter().zip(reaches).map(|(truck, reach)| truck.litres(reach)).fold(0, u64::max)
}

impl Solution {
    /// Stores results that are already computed. `tank` must be the [`largest_need`] of these reaches.
    pub(crate) fn new(problem: Problem, reaches: Vec<u32>, tank: u64) -> Self {
        Self { problem, reaches, tank }
    }

    /// Returns the problem that was solved.
    pub fn problem(&self) -> &Problem {
        &self.problem
    }

    /// Returns the answer: the smallest tank, in litres, with which every truck arrives. It takes O(1).
    pub fn tank(&self) -> u64 {
        self.tank
    }

    /// Returns the numbers of the trucks whose need equals the tank, in order. There is at least one.
    ///
    /// Reading the whole iterator takes O(trucks).
    pub fn deciding(&self) -> impl Iterator<Item = u32> {
        (1..=self.reaches.len() as u32).filter(|&truck| self.need(truck) == Some(self.tank))
    }

    /// Returns the truck's reach: the smallest possible length of its longest leg, in km. It takes O(1).
    pub fn reach(&self, truck: u32) -> Option<u32> {
        self.reaches.get(truck.checked_sub(1)? as usize).copied()
    }

    /// Returns the truck's need: the smallest tank for this truck alone, in litres. It takes O(1).
    pub fn need(&self, truck: u32) -> Option<u64> {
        Some(self.problem.truck(truck)?.litres(self.reach(truck)?))
    }

    /// Returns the truck's stops, windows and binding leg. Each call computes them, in O(cities on its route).
    pub fn plan(&self, truck: u32) -> Option<Plan> {
        Some(Plan::new(self.problem.road(), self.problem.truck(truck)?, self.reach(truck)?))
    }
}
