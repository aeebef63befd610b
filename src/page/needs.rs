//! Every truck's need, found a little at a time so that the worker can answer a scroll in between.

use serde::Serialize;
use tsify::Tsify;

use super::Session;
use crate::solver::bisect::Bisection;

/// About a frame's worth of the bisection.
const BUDGET: usize = 1 << 20;
const BINS: u64 = 20;

/// What the needs are like as a whole.
#[derive(Debug, Serialize, Tsify)]
pub struct Census {
    /// How many trucks decide the tank.
    pub deciding: u32,
    /// Equal ranges of need, from the smallest need to the tank.
    pub histogram: Vec<Bin>,
}

#[derive(Debug, Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct Bin {
    pub from: u64,
    pub to: u64,
    pub trucks: u32,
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
        let needs = self.needs();
        let least = needs.iter().copied().fold(tank, u64::min);
        let width = (tank - least) / BINS + 1;
        // Counted down from the tank, so that the last range ends on it.
        let bin = |index: u64| {
            let to = tank - index * width;
            Bin { from: to.saturating_sub(width - 1).max(least), to, trucks: 0 }
        };
        let mut histogram: Vec<Bin> = (0..=(tank - least) / width).map(bin).collect();
        needs.iter().for_each(|need| histogram[((tank - need) / width) as usize].trucks += 1);
        histogram.reverse();
        Census { deciding: needs.iter().filter(|&&need| need == tank).count() as u32, histogram }
    }
}
