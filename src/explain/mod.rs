//! Computes the facts that explain an answer: why the tank is that number, and why another number is wrong.
//!
//! The page draws these facts, and `trucks stress` prints some of them. The functions here keep no state. With the
//! feature `page`, their result types are also written out as TypeScript types. docs/algorithm.md defines the words
//! leg, reach, need, tank and binding leg.
//!
//! Cities and trucks are numbered from 1. A function that takes a truck's number panics if there is no such truck.

mod all_needs;
mod cut_off;
mod detail;
mod diagnosis;
mod fix;
mod lane;
pub mod lesson;
pub mod mistakes;
mod program_tests;
mod reason;
mod small_test;
mod summary;
mod trial;
mod trip;
mod what_if;

pub use all_needs::{AllNeeds, all_needs};
pub use cut_off::{CutOffAdvice, cut_off_advice};
pub use detail::{Detail, detail};
pub use diagnosis::{LAST_LINE, VERDICTS, diagnosis};
pub use fix::{Fix, fix};
pub use lane::{Lane, lane};
pub use program_tests::{OutputCheck, ProgramTest, TestResults, judge_outputs, program_tests};
pub use reason::Reason;
pub use small_test::{SmallTest, problem_text, small_test};
pub use summary::{Summary, summary, summary_of_edited_text};
pub use trial::{Trial, trial};
pub use trip::{Gauge, Stall, StallCause, Trip, gauge};
pub use what_if::{Change, Edit, edit};
