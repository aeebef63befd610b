//! Exports the items of private modules that the command and the tests need. They are not part of the public API, and
//! may change in any release.

pub use crate::input::{Field, TestFinder, is_an_input, is_lone_number, read_lone_number};
pub use crate::report::Report;
pub use crate::solver::{Answer, first_by_need, numbers_sorted_by_key};
