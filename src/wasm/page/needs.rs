//! Solves every truck in short batches, and caches the results.
//!
//! Solving millions of trucks takes seconds. Between two batches the worker can answer other requests, so the user can
//! scroll the list meanwhile.

use std::cell::{OnceCell, RefCell};

use crate::model::Problem;
use crate::solver::bisect::Bisection;
use crate::solver::plan_summary::{self, PlanSummary};

/// One batch visits about this many trucks and cities, which takes about as long as one frame on the screen.
const WORK_PER_BATCH: usize = 1 << 20;

/// Every truck's need and binding leg, computed when they are first asked for. Every call must pass the same problem.
#[derive(Default)]
pub struct Needs {
    /// The state between two batches. It is `None` before the first batch and after the last one.
    progress: RefCell<Option<Progress>>,
    /// Each truck's reach and binding leg, in input order. It is set when all trucks are solved.
    plan_summaries: OnceCell<Vec<PlanSummary>>,
    /// Each truck's need, in input order.
    litres: OnceCell<Vec<u64>>,
}

struct Progress {
    bisection: Bisection,
    plan_summaries: Vec<PlanSummary>,
    solved: usize,
}

impl Needs {
    /// Solves one more batch, and returns how many trucks are solved so far.
    pub fn advance(&self, problem: &Problem) -> usize {
        let road = problem.road();
        let trucks = problem.trucks();
        if self.plan_summaries.get().is_some() {
            return trucks.len();
        }
        let mut progress = self.progress.take().unwrap_or_else(|| Progress {
            bisection: Bisection::new(road, trucks),
            plan_summaries: vec![PlanSummary::default(); trucks.len()],
            solved: 0,
        });
        progress.bisection.run(road, WORK_PER_BATCH, &mut |found| {
            progress.solved += found.entries.len();
            plan_summary::summarise(road, found, &mut |entry, summary| {
                progress.plan_summaries[entry.index as usize] = summary
            });
        });
        let solved = progress.solved;
        if solved == trucks.len() {
            self.plan_summaries.get_or_init(|| progress.plan_summaries);
        } else {
            self.progress.replace(Some(progress));
        }
        solved
    }

    /// Solves one more batch, and returns every truck's summary if all trucks are then solved.
    pub fn plan_summaries_after_one_batch(&self, problem: &Problem) -> Option<&[PlanSummary]> {
        self.advance(problem);
        self.plan_summaries.get().map(Vec::as_slice)
    }

    /// Returns every truck's summary. It first solves all remaining trucks, however long that takes.
    pub fn plan_summaries(&self, problem: &Problem) -> &[PlanSummary] {
        loop {
            if let Some(plan_summaries) = self.plan_summaries_after_one_batch(problem) {
                return plan_summaries;
            }
        }
    }

    /// Returns every truck's need. It first solves all remaining trucks, however long that takes.
    pub fn litres(&self, problem: &Problem) -> &[u64] {
        self.litres.get_or_init(|| {
            let solved = problem.trucks().iter().zip(self.plan_summaries(problem));
            solved.map(|(truck, summary)| truck.litres(summary.reach)).collect()
        })
    }
}
