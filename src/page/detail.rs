use serde::Serialize;
use tsify::Tsify;

use super::{Lane, Session};

/// The open truck.
#[derive(Debug, Serialize, Tsify)]
pub struct Detail {
    pub lane: Lane,
}

impl Session {
    /// On the truck with this number or, if there is none, on the first deciding one.
    pub fn detail(&self, number: u32) -> Detail {
        let number = if self.reading.problem().truck(number).is_some() { number } else { self.decider };
        Detail { lane: self.lane(number) }
    }
}
