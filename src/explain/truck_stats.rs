//! Counts facts about all trucks together: how many decide the tank, and where on the road their binding legs lie.
//!
//! The page draws the second count as a strip over the road.

use crate::model::Problem;
use crate::solver::PlanSummary;

/// Counts over all trucks. `begun[b] - ended[a]` is the number of binding legs that overlap the road from city a to
/// city b.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
pub struct TruckStats {
    /// The number of trucks whose need equals the tank.
    pub deciding: u32,
    /// For each city number, how many binding legs begin before that city.
    pub begun: Vec<u32>,
    /// For each city number, how many binding legs end in that city or before it.
    pub ended: Vec<u32>,
}

/// Counts the trucks. `plan_summaries` has one entry for each truck, and `tank` is the problem's answer.
pub fn truck_stats(problem: &Problem, plan_summaries: &[PlanSummary], tank: u64) -> TruckStats {
    let by_city = vec![0; problem.road().cities() as usize + 1];
    let mut stats = TruckStats { deciding: 0, begun: by_city.clone(), ended: by_city };
    for (truck, &PlanSummary { reach, binding: [from, to], .. }) in problem.trucks().iter().zip(plan_summaries) {
        stats.deciding += u32::from(truck.litres(reach) == tank);
        stats.begun[usize::from(from) + 1] += 1;
        stats.ended[usize::from(to)] += 1;
    }
    // The loop above counted the legs at each city. This loop turns those counts into running totals.
    for city in 1..stats.begun.len() {
        stats.begun[city] += stats.begun[city - 1];
        stats.ended[city] += stats.ended[city - 1];
    }
    stats
}
