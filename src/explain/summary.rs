//! The answer, and what is said beside it.

use super::{Answer, Lane, Stall, lane};
use crate::input::Reading;

/// The answer and the road.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
#[cfg_attr(feature = "page", tsify(large_number_types_as_bigints))]
pub struct Summary {
    pub tank: u64,
    pub decider: Lane,
    /// The farthest city that the decider gets to with one litre less.
    pub one_less: u32,
    /// A number below the last truck, if it is not the answer.
    pub wrong_answer: Option<i128>,
    pub positions: Vec<u32>,
    pub trucks: u32,
    pub notices: Vec<String>,
    /// These two say how wide a lane's label can get.
    pub most_consumption: u32,
    pub most_refuels: u32,
}

pub fn summary(reading: &Reading, Answer { tank, decider }: Answer) -> Summary {
    let problem = reading.problem();
    let one_less = Stall::of(problem.road(), problem.known_truck(decider), tank - 1);
    Summary {
        tank,
        decider: lane(problem, decider, tank, tank),
        one_less: one_less.expect("the tank is the smallest that gets the decider there").city,
        wrong_answer: reading.stated_answers.first_wrong(tank),
        positions: problem.road().positions().to_vec(),
        trucks: problem.trucks().len() as u32,
        notices: reading.notices(tank).iter().map(ToString::to_string).collect(),
        most_consumption: problem.maxima().consumption,
        most_refuels: problem.maxima().refuels,
    }
}
