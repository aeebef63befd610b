//! The trucks as a whole: how many decide the tank, and where on the road they are bound.

use crate::model::Problem;
use crate::solver::PlanSummary;

#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
pub struct Census {
    /// How many trucks decide the tank.
    pub deciding: u32,
    /// By city: how many binding legs begin before it, and how many end in it or before. So `begun[b] - ended[a]` of
    /// them lie on the stretch from city a to city b, wholly or in part.
    pub begun: Vec<u32>,
    pub ended: Vec<u32>,
}

pub fn census(problem: &Problem, plan_summaries: &[PlanSummary], tank: u64) -> Census {
    let by_city = vec![0; problem.road().cities() as usize + 1];
    let mut census = Census { deciding: 0, begun: by_city.clone(), ended: by_city };
    for (truck, &PlanSummary { reach, binding: [from, to], .. }) in problem.trucks().iter().zip(plan_summaries) {
        census.deciding += u32::from(truck.litres(reach) == tank);
        census.begun[usize::from(from) + 1] += 1;
        census.ended[usize::from(to)] += 1;
    }
    for city in 1..census.begun.len() {
        census.begun[city] += census.begun[city - 1];
        census.ended[city] += census.ended[city - 1];
    }
    census
}
