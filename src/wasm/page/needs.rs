//! Solves every truck in short batches, and caches the results.
//!
//! Solving millions of trucks takes seconds. Between two batches the worker can answer other requests, so the user can
//! scroll the list meanwhile.

use std::cell::{OnceCell, RefCell};

use crate::model::Problem;
use crate::solver::bisect::Bisection;

/// One batch visits about this many trucks and cities, which takes about as long as one frame on the screen.
const WORK_PER_BATCH: usize = 1 << 20;

/// Every truck's need, computed when it is first asked for. Every call must pass the same problem.
#[derive(Default)]
pub struct Needs {
    /// The state between two batches. It is `None` before the first batch and after the last one.
    progress: RefCell<Option<Progress>>,
    /// Each truck's need, in input order. It is set when all trucks are solved.
    litres: OnceCell<Vec<u64>>,
}

struct Progress {
    bisection: Bisection,
    litres: Vec<u64>,
    solved: usize,
}

impl Needs {
    /// Solves one more batch, and returns how many trucks are solved so far.
    pub fn advance(&self, problem: &Problem) -> usize {
        let road = problem.road();
        let trucks = problem.trucks();
        if self.litres.get().is_some() {
            return trucks.len();
        }
        let mut progress = self.progress.take().unwrap_or_else(|| Progress {
            bisection: Bisection::new(road, trucks),
            litres: vec![0; trucks.len()],
            solved: 0,
        });
        progress.bisection.run(road, WORK_PER_BATCH, &mut |found| {
            progress.solved += found.entries.len();
            for entry in found.entries {
                progress.litres[entry.index as usize] = entry.truck.litres(found.reach);
            }
        });
        let solved = progress.solved;
        if solved == trucks.len() {
            self.litres.get_or_init(|| progress.litres);
        } else {
            self.progress.replace(Some(progress));
        }
        solved
    }

    /// Solves one more batch, and returns every truck's need if all trucks are then solved.
    pub fn after_one_batch(&self, problem: &Problem) -> Option<&[u64]> {
        self.advance(problem);
        self.litres.get().map(Vec::as_slice)
    }

    /// Returns every truck's need. It first solves all remaining trucks, however long that takes.
    pub fn litres(&self, problem: &Problem) -> &[u64] {
        loop {
            if let Some(litres) = self.after_one_batch(problem) {
                return litres;
            }
        }
    }
}
