use serde::Serialize;
use tsify::Tsify;

use crate::{Place, ReadError};

/// Why an input was refused.
#[derive(Serialize, Tsify)]
pub struct Refusal {
    pub message: String,
    pub place: Option<Place>,
}

impl From<ReadError> for Refusal {
    fn from(error: ReadError) -> Self {
        Self { message: error.to_string(), place: error.place.map(|place| *place) }
    }
}
