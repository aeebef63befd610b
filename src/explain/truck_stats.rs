//! The trucks as a whole: how many decide the tank, and where on the road they are bound.

use crate::model::Problem;
use crate::solver::PlanSummary;

#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
pub struct TruckStats {
    /// How many trucks decide the tank.
    pub deciding: u32,
    /// By city: how many binding legs begin before it, and how many end in it or before. So `begun[b] - ended[a]` of
    /// them lie on the stretch from city a to city b, wholly or in part.
    pub begun: Vec<u32>,
    pub ended: Vec<u32>,
}

pub fn truck_stats(problem: &Problem, plan_summaries: &[PlanSummary], tank: u64) -> TruckStats {
    let by_city = vec![0; problem.road().cities() as usize + 1];
    let mut truck_stats = TruckStats { deciding: 0, begun: by_city.clone(), ended: by_city };
    for (truck, &PlanSummary { reach, binding: [from, to], .. }) in problem.trucks().iter().zip(plan_summaries) {
        truck_stats.deciding += u32::from(truck.litres(reach) == tank);
        truck_stats.begun[usize::from(from) + 1] += 1;
        truck_stats.ended[usize::from(to)] += 1;
    }
    for city in 1..truck_stats.begun.len() {
        truck_stats.begun[city] += truck_stats.begun[city - 1];
        truck_stats.ended[city] += truck_stats.ended[city - 1];
    }
    truck_stats
}
