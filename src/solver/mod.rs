//! Reaches, needs, plans and the tank. `docs/algorithm.md` has the method and its proof.

mod binding;
pub(crate) mod bisect;
mod city_lookup;
pub(crate) mod drive;
mod first_by_need;
mod forest;
mod plan;
pub(crate) mod plan_summary;
pub(crate) mod search;
mod solution;
mod tank;

pub(crate) use bisect::reaches;
pub use first_by_need::{first_by_need, numbers_sorted_by_key};
pub use plan::Plan;
pub use plan_summary::{PlanSummary, plan_summaries};
pub(crate) use solution::largest_need;
pub use solution::{Solution, solve};
pub use tank::{Answer, tank};
