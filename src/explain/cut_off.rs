//! Says what can be learnt from a judge's log whose test is cut off, and so cannot be solved.

use std::cmp::Ordering;

use super::mistakes::{Case, describe_one_output};
use super::problem_text;
use crate::input::{ReadError, decode, find_cut_off_test, is_cut_off};

/// A larger text is not searched. A judge cuts a test off after a few hundred bytes.
const MAX_LOG_BYTES: usize = 1 << 20;

/// What the user can still do with a test that is cut off.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
pub struct CutOffAdvice {
    /// What the log's output and answer show by themselves, if it has both.
    pub about_output: Option<String>,
    /// The road and the trucks that are whole, if there are any.
    pub whole_part: Option<WholePart>,
}

/// The part of a test before the cut, as a test of its own. It does not hold the log's output, which is for another test.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
pub struct WholePart {
    pub trucks: u32,
    pub text: String,
}

/// Returns advice if `bytes` were refused with this `error` because the end of the test is missing.
pub fn cut_off_advice(bytes: &[u8], error: &ReadError) -> Option<CutOffAdvice> {
    if !is_cut_off(&error.cause) || bytes.len() > MAX_LOG_BYTES {
        return None;
    }
    let test = find_cut_off_test(&decode(bytes))?;
    let whole_part = |problem| WholePart { text: problem_text(&problem), trucks: problem.trucks().len() as u32 };
    Some(CutOffAdvice {
        about_output: test.output_and_answer.and_then(|(output, answer)| compare(output, answer.try_into().ok()?)),
        whole_part: test.whole_part.map(whole_part),
    })
}

/// Says what a program's output and the right answer show without their test.
fn compare(output: i128, answer: u64) -> Option<String> {
    let direction = match output.cmp(&answer.into()) {
        Ordering::Less => "small",
        Ordering::Equal => return None,
        Ordering::Greater => "large",
    };
    let seen =
        format!("In this log the program printed {output}, and the answer is {answer}. The output is too {direction}.");
    let cause = describe_one_output(Case { answer, solved: None }, output);
    Some([seen].into_iter().chain(cause).collect::<Vec<_>>().join(" "))
}
