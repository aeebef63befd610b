//! Which trucks are listed, and in what order.

use wasm_bindgen::prelude::*;

use crate::explain::{first_by_need, numbers_sorted_by_key};
use crate::model::Problem;
use crate::solver::PlanSummary;

#[wasm_bindgen]
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    Input = "input",
    LargestNeed = "largestNeed",
    SmallestNeed = "smallestNeed",
}

impl Order {
    /// What a need is sorted by.
    fn key(self, need: u64) -> u64 {
        if self == Self::LargestNeed { !need } else { need }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Filter {
    All,
    /// Those that need more than this many litres.
    Above(u64),
    /// Those whose route includes this city.
    Passing(u32),
    /// Those whose binding leg lies between these two cities, wholly or in part.
    Bound(u32, u32),
}

/// The trucks' numbers by row. Rows count from 0.
pub enum TruckList {
    /// So many trucks, in input order.
    Plain(u32),
    Chosen(Vec<u32>),
}

impl TruckList {
    /// Equal needs stay in input order. `outlines` is called only if they are wanted, and without them there is no list.
    pub fn new<'a>(
        problem: &Problem,
        order: Order,
        filter: Filter,
        plan_summaries: impl FnOnce() -> Option<&'a [PlanSummary]>,
    ) -> Option<Self> {
        let trucks = problem.trucks().len() as u32;
        let plan_summaries = match (order, filter) {
            (Order::Input, Filter::All) => return Some(Self::Plain(trucks)),
            (Order::Input, Filter::Passing(_)) => &[],
            _ => plan_summaries()?,
        };
        let need = |number: u32| problem.known_truck(number).litres(plan_summaries[number as usize - 1].reach);
        let keeps = |&number: &u32| match filter {
            Filter::All => true,
            Filter::Above(litres) => need(number) > litres,
            Filter::Passing(city) => {
                let truck = problem.known_truck(number);
                (truck.start()..=truck.finish()).contains(&city)
            }
            Filter::Bound(first, last) => {
                let [from, to] = plan_summaries[number as usize - 1].binding.map(u32::from);
                from < last && to > first
            }
        };
        let kept = (1..=trucks).filter(keeps);
        Some(Self::Chosen(match order {
            Order::Input => kept.collect(),
            _ => numbers_sorted_by_key(kept.map(|number| (order.key(need(number)), number)).collect()).collect(),
        }))
    }

    /// Every truck, with only the first `rows` sorted by need. That takes no outlines, but does not always succeed.
    pub fn sorted_head(problem: &Problem, order: Order, rows: u32) -> Option<Self> {
        let mut numbers = first_by_need(problem, rows as usize, |need| order.key(need))?;
        let mut is_leader = vec![false; problem.trucks().len() + 1];
        numbers.iter().for_each(|&number| is_leader[number as usize] = true);
        numbers.extend((1..is_leader.len() as u32).filter(|&number| !is_leader[number as usize]));
        Some(Self::Chosen(numbers))
    }

    pub fn rows(&self) -> u32 {
        match self {
            Self::Plain(trucks) => *trucks,
            Self::Chosen(numbers) => numbers.len() as u32,
        }
    }

    pub fn truck_at(&self, row: u32) -> Option<u32> {
        match self {
            Self::Plain(trucks) => (row < *trucks).then(|| row + 1),
            Self::Chosen(numbers) => numbers.get(row as usize).copied(),
        }
    }

    pub fn row_of(&self, truck: u32) -> Option<u32> {
        (0..self.rows()).find(|&row| self.truck_at(row) == Some(truck))
    }
}
