//! Finds the diagnosis in a failure report of `trucks stress`.
//!
//! A user can paste such a report on the page. The page then solves the input in it, and shows what the report says
//! about the failure above the picture.

use crate::input::{decode, is_line_break, read_number};

/// The first line of a failure report begins with one of these.
pub const VERDICTS: [&str; 4] = ["Wrong answer", "Crashed", "Too slow", "Too much memory"];
/// A report that includes its input ends with this line.
pub const LAST_LINE: &str = "Paste this report on the page to see it drawn.";

/// A longer text is not searched. A report has a few thousand bytes, but a compiler's warnings may be pasted with it.
const MAX_REPORT_BYTES: usize = 1 << 18;
const MAX_DIAGNOSIS_LINES: usize = 40;

/// Returns the report's first line, followed by the lines below its answer.
///
/// Returns `None` if the text is not a report, or if the report's answer is not `tank`. In that case the user has
/// edited the input, and the diagnosis no longer applies.
pub fn diagnosis(bytes: &[u8], tank: u64) -> Option<Vec<String>> {
    if bytes.len() > MAX_REPORT_BYTES {
        return None;
    }
    let text = decode(bytes);
    let mut lines = text.split(is_line_break).map(str::trim).filter(|line| !line.is_empty());
    let is_headline = |line: &&str| {
        VERDICTS.iter().any(|verdict| line.strip_prefix(verdict).is_some_and(|rest| rest.starts_with(", on ")))
    };
    let headline = lines.find(is_headline)?;
    lines.find(|&line| line == "Answer")?;
    if read_number(lines.next()?) != Ok(tank.into()) {
        return None;
    }
    // A report that was copied from a chat or a forum may end at a Markdown code fence.
    let is_end = |line: &str| line == LAST_LINE || line.starts_with("```");
    let below_answer = lines.take_while(|line| !is_end(line)).take(MAX_DIAGNOSIS_LINES);
    Some([headline].into_iter().chain(below_answer).map(String::from).collect())
}
