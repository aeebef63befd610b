//! Why the answer is that number, and why another is not: plain functions of the model, for the page and the command.
//!
//! A function that takes a truck's number panics unless the problem has that truck.

mod detail;
mod diagnosis;
mod known_mistake;
mod lane;
pub mod lesson;
mod small_test;
mod summary;
mod trial;
mod trip;
mod truck_stats;
mod what_if;

pub use detail::{Detail, detail};
pub use diagnosis::{LAST_LINE, VERDICTS, diagnosis};
pub use known_mistake::{KnownMistake, known_mistake, known_mistakes};
pub use lane::{BindingCause, Lane, lane};
pub use small_test::{SmallTest, small_test};
pub use summary::{Summary, summary};
pub use trial::{Trial, trial};
pub use trip::{Gauge, Stall, Trip, gauge};
pub use truck_stats::{TruckStats, truck_stats};
pub use what_if::{Change, Edit, edit};

pub use crate::input::{Field, TestFinder, is_an_input, is_lone_number, read_lone_number};
pub use crate::solver::{Answer, first_by_need, numbers_sorted_by_key, plan_summaries};
