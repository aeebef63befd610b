//! Offers to undo the slip for which an input was refused. The reader decides when that is safe.

use super::Edit;
use crate::input::find_repair;

/// A change that makes a refused input valid.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
pub struct Fix {
    /// The text of the page's button, which says what the edit does.
    pub label: String,
    pub edit: Edit,
}

/// Returns the fix for a text that has one slip. `input/parser/repair.rs` has the rule.
pub fn fix(text: &str) -> Option<Fix> {
    let repair = find_repair(text)?;
    Some(Fix { label: format!("Fix: {}", repair.action?), edit: Edit::replace(text, repair.bytes, repair.insert) })
}
