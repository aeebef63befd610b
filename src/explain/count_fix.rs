//! Offers to correct the number of cities or of trucks on an input's first line. The reader decides when that is safe.

use super::Edit;
use crate::input::wrong_count;

/// A correction of one count on the first line.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
pub struct CountFix {
    /// The text of the page's button, which says what the edit does.
    pub label: String,
    /// The edit, which replaces only that number.
    pub edit: Edit,
}

/// Returns the fix for a text whose only fault is a count on its first line. `input/parser/wrong_count.rs` has the rule.
pub fn count_fix(text: &str) -> Option<CountFix> {
    let count = wrong_count(text)?;
    let label = format!("Fix: set the number of {} to {}", count.noun, count.right);
    Some(CountFix { label, edit: Edit::replace(text, count.bytes, count.right) })
}
