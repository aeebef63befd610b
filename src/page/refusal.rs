use serde::Serialize;
use tsify::Tsify;

use crate::ReadError;

/// Why an input was refused.
#[derive(Serialize, Tsify)]
pub struct Refusal {
    pub message: String,
    pub line: u32,
}

impl Refusal {
    pub fn new(error: &ReadError) -> Self {
        Self { message: error.to_string(), line: error.line }
    }
}
