//! Filters and sorts the trucks for the page's list. The list can have millions of rows, so it stays in WebAssembly
//! memory, and the page asks only for the rows that are visible.

use wasm_bindgen::prelude::*;

use crate::model::Problem;
use crate::solver::{first_by_need, numbers_sorted_by_key};

/// The order of the list: as in the input, with the largest need first, or with the smallest need first.
#[wasm_bindgen]
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    Input = "input",
    LargestNeed = "largestNeed",
    SmallestNeed = "smallestNeed",
}

impl Order {
    /// Returns a key that sorts in this order when smaller keys come first.
    fn sort_key(self, need: u64) -> u64 {
        if self == Self::LargestNeed { u64::MAX - need } else { need }
    }
}

/// Which trucks the list includes.
#[derive(Clone, Copy, PartialEq)]
pub enum Filter {
    All,
    /// The trucks that need more than this many litres.
    NeedAbove(u64),
    /// The trucks whose route includes this city.
    Passing(u32),
}

/// The number of the truck in each row of the list. Rows count from 0.
pub enum TruckList {
    /// The list has all trucks in input order, so only their count is stored.
    InputOrder(u32),
    /// The list has these trucks, in this order.
    Numbers(Vec<u32>),
}

impl TruckList {
    /// Builds a list. Trucks with equal needs stay in input order.
    ///
    /// `needs` is called only if the order or the filter depends on the trucks' needs. If it returns `None`
    /// because the trucks are not all solved yet, so does this function.
    pub fn new<'a>(
        problem: &Problem,
        order: Order,
        filter: Filter,
        needs: impl FnOnce() -> Option<&'a [u64]>,
    ) -> Option<Self> {
        let trucks = problem.trucks().len() as u32;
        let needs = match (order, filter) {
            (Order::Input, Filter::All) => return Some(Self::InputOrder(trucks)),
            (Order::Input, Filter::Passing(_)) => &[],
            _ => needs()?,
        };
        let need = |number: u32| needs[number as usize - 1];
        let passes_filter = |&number: &u32| match filter {
            Filter::All => true,
            Filter::NeedAbove(litres) => need(number) > litres,
            Filter::Passing(city) => {
                let truck = problem.known_truck(number);
                (truck.start()..=truck.finish()).contains(&city)
            }
        };
        let kept = (1..=trucks).filter(passes_filter);
        Some(Self::Numbers(match order {
            Order::Input => kept.collect(),
            _ => numbers_sorted_by_key(kept.map(|number| (order.sort_key(need(number)), number)).collect()).collect(),
        }))
    }

    /// Lists every truck, but sorts only the first `rows` rows by need. The other trucks follow in input order.
    ///
    /// This is quick, because most trucks need not be solved. It returns `None` if the needs are too close together for
    /// that.
    pub fn with_sorted_head(problem: &Problem, order: Order, rows: u32) -> Option<Self> {
        let mut numbers = first_by_need(problem, rows as usize, |need| order.sort_key(need))?;
        let mut is_in_head = vec![false; problem.trucks().len() + 1];
        for &number in &numbers {
            is_in_head[number as usize] = true;
        }
        numbers.extend((1..is_in_head.len() as u32).filter(|&number| !is_in_head[number as usize]));
        Some(Self::Numbers(numbers))
    }

    pub fn rows(&self) -> u32 {
        match self {
            Self::InputOrder(trucks) => *trucks,
            Self::Numbers(numbers) => numbers.len() as u32,
        }
    }

    pub fn truck_at(&self, row: u32) -> Option<u32> {
        match self {
            Self::InputOrder(trucks) => (row < *trucks).then(|| row + 1),
            Self::Numbers(numbers) => numbers.get(row as usize).copied(),
        }
    }

    pub fn row_of(&self, truck: u32) -> Option<u32> {
        (0..self.rows()).find(|&row| self.truck_at(row) == Some(truck))
    }
}
