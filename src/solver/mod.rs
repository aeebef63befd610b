//! The solver finds each truck's reach, need and plan, and the tank. `docs/algorithm.md` has the method and its proof.
//!
//! # Words
//!
//! - A *leg* is the stretch that a truck drives on one tank of fuel.
//! - A *limit* is a length in km that no leg may exceed. The solver tries limits to see whether a truck arrives.
//! - A truck's *reach* is the smallest limit with which it arrives.
//! - A truck's *need* is its reach times its consumption, in litres.
//! - The *tank* is the largest need of any truck. It is the answer to the problem.
//!
//! # Files
//!
//! For one truck, `drive` tests a limit, `search` finds the reach, and `plan` finds the stops.
//!
//! For all trucks together, `forest` tests a limit, `bisect` finds the reaches, and `solution` holds them.
//! `plan_summary` and `binding` add what a table of trucks shows about each plan.
//!
//! Two files avoid solving most trucks. `tank` finds only the answer, with the help of `stranded`, and
//! `first_by_need` finds only the first rows of a list that is sorted by need.

mod binding;
pub(crate) mod bisect;
pub(crate) mod drive;
mod first_by_need;
mod forest;
mod plan;
mod plan_summary;
pub(crate) mod search;
mod solution;
mod stranded;
mod tank;

pub(crate) use bisect::reaches;
pub use first_by_need::{first_by_need, numbers_sorted_by_key};
pub use plan::Plan;
pub use plan_summary::{PlanSummary, plan_summaries};
pub(crate) use solution::largest_need;
pub use solution::{Solution, solve};
pub use tank::{Answer, tank};
