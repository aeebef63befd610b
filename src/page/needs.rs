//! Every truck's need, found a little at a time so that the worker can answer a scroll in between.

use serde::Serialize;
use tsify::Tsify;

use super::Session;
use crate::solver::bisect::Bisection;

/// About a frame's worth of the bisection.
const BUDGET: usize = 1 << 20;
const BINS: usize = 20;

/// What the needs are like as a whole.
#[derive(Debug, Serialize, Tsify)]
pub struct Census {
    /// How many trucks decide the tank.
    pub deciding: u32,
    /// How many need each equal share of the range from nothing to the tank.
    pub histogram: Vec<u32>,
}

/// The needs so far.
#[derive(Default)]
pub(super) struct Needs {
    /// Truck 1 first.
    pub litres: Vec<u64>,
    solved: usize,
    bisection: Option<Bisection>,
}

impl Session {
    /// Goes on a little, and returns how many trucks are solved.
    pub fn advance(&mut self) -> u32 {
        let (road, trucks) = (self.reading.problem().road(), self.reading.problem().trucks());
        let Needs { litres, solved, bisection } = &mut self.needs;
        if *solved < trucks.len() {
            litres.resize(trucks.len(), 0);
            bisection.get_or_insert_with(|| Bisection::new(road, trucks)).run(road, BUDGET, |reach, group, _| {
                group.iter().for_each(|entry| litres[entry.index as usize] = entry.truck.litres(reach));
                *solved += group.len();
            });
        }
        bisection.take_if(|_| *solved == trucks.len());
        *solved as u32
    }

    /// All the needs, truck 1 first.
    pub(super) fn needs(&mut self) -> &[u64] {
        while (self.advance() as usize) < self.trucks().len() {}
        &self.needs.litres
    }

    pub fn census(&mut self) -> Census {
        let tank = self.tank;
        let mut census = Census { deciding: 0, histogram: vec![0; BINS] };
        for &need in self.needs() {
            census.deciding += u32::from(need == tank);
            // A double will do: this only chooses a bar.
            let bin = (need as f64 / tank as f64 * BINS as f64) as usize;
            census.histogram[bin.min(BINS - 1)] += 1;
        }
        census
    }
}
