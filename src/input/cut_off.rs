//! Finds what can still be used of a test that a judge has cut off: its whole trucks, and the output and the answer that
//! the judge's log gives below it.

use super::parser;
use super::{Cause, TestFinder};
use crate::model::Problem;

/// What is left of a test that was cut off.
pub struct CutOffTest {
    /// The road with the trucks that are whole. It is `None` if the cut is in the road or in the first truck.
    pub whole_part: Option<Problem>,
    /// What the program printed, and the judge's answer.
    pub output_and_answer: Option<(i128, i128)>,
}

/// Whether this cause means that the end of the test is missing.
pub fn is_cut_off(cause: &Cause) -> bool {
    matches!(cause, Cause::CutOff | Cause::TooFewTrucks { .. })
}

/// Returns the first test in the text whose end is missing. One that a log shows as passed is taken only if all are.
pub fn find_cut_off_test(text: &str) -> Option<CutOffTest> {
    let finder = TestFinder::new(text);
    let cut_off =
        finder.blocks().filter(|block| parser::parse(block.scanner).is_err_and(|error| is_cut_off(&error.cause)));
    let block = cut_off.min_by_key(|block| block.stated_answers().is_passed())?;
    let output_and_answer = block.stated_answers().output_and_expected();
    Some(CutOffTest { whole_part: parser::read_whole_trucks(block.scanner), output_and_answer })
}
