//! Every truck's need and binding leg, found a little at a time so that the worker can answer a scroll in between.

use std::cell::{OnceCell, RefCell};

use crate::model::Problem;
use crate::solver::bisect::Bisection;
use crate::solver::plan_summary::{self, PlanSummary};

/// About a frame's worth of the bisection.
const BUDGET: usize = 1 << 20;

/// Each method takes the same problem.
#[derive(Default)]
pub struct Needs {
    under_way: RefCell<Option<UnderWay>>,
    plan_summaries: OnceCell<Vec<PlanSummary>>,
    litres: OnceCell<Vec<u64>>,
}

struct UnderWay {
    bisection: Bisection,
    plan_summaries: Vec<PlanSummary>,
    solved: usize,
}

impl Needs {
    /// Goes on a little, and returns how many trucks are solved.
    pub fn advance(&self, problem: &Problem) -> usize {
        let (road, trucks) = (problem.road(), problem.trucks());
        if self.plan_summaries.get().is_some() {
            return trucks.len();
        }
        let mut work = self.under_way.take().unwrap_or_else(|| UnderWay {
            bisection: Bisection::new(road, trucks),
            plan_summaries: vec![PlanSummary::default(); trucks.len()],
            solved: 0,
        });
        work.bisection.run(road, BUDGET, &mut |found| {
            work.solved += found.entries.len();
            plan_summary::summarise(road, found, &mut |entry, summary| {
                work.plan_summaries[entry.index as usize] = summary
            });
        });
        let solved = work.solved;
        if solved == trucks.len() {
            self.plan_summaries.get_or_init(|| work.plan_summaries);
        } else {
            self.under_way.replace(Some(work));
        }
        solved
    }

    /// Truck 1's first, if going on a little is enough to find them.
    pub fn plan_summaries_at_once(&self, problem: &Problem) -> Option<&[PlanSummary]> {
        self.advance(problem);
        self.plan_summaries.get().map(Vec::as_slice)
    }

    /// However long that takes.
    pub fn plan_summaries(&self, problem: &Problem) -> &[PlanSummary] {
        loop {
            if let Some(plan_summaries) = self.plan_summaries_at_once(problem) {
                return plan_summaries;
            }
        }
    }

    /// Likewise.
    pub fn litres(&self, problem: &Problem) -> &[u64] {
        self.litres.get_or_init(|| {
            let solved = problem.trucks().iter().zip(self.plan_summaries(problem));
            solved.map(|(truck, summary)| truck.litres(summary.reach)).collect()
        })
    }
}
