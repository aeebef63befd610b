//! Collects what the page shows as soon as an input is solved: the answer, the truck that decides it, and the road.

use super::all_needs::litres_per_step;
use super::{Lane, lane, lesson};
use crate::input::{Notice, Reading};
use crate::solver::Answer;

/// The answer, and the facts about the whole input that the page shows with it.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
#[cfg_attr(feature = "page", tsify(large_number_types_as_bigints))]
pub struct Summary {
    /// The answer: the smallest tank, in litres, with which every truck arrives.
    pub tank: u64,
    /// The litres between two neighbouring positions of the slider of "Try a tank".
    pub litres_per_step: u64,
    /// The first truck whose need equals the tank.
    pub decider: Lane,
    /// The truck that the lesson follows if the user has opened none.
    pub lesson_truck: u32,
    /// A number that the input states as its answer, below the last truck, if it differs from the real answer. It keeps
    /// a double's notation, because that shows the mistake.
    pub wrong_answer: Option<String>,
    /// The position of each city, in km.
    pub positions: Vec<u32>,
    /// The number of trucks.
    pub trucks: u32,
    /// Remarks about the input, such as that a value is outside the contest's limits.
    pub notices: Vec<String>,
    /// The largest consumption of any truck. The page uses it to leave enough room for the lanes' labels.
    pub most_consumption: u32,
    /// The largest number of refuels of any truck. The page uses it for the same purpose.
    pub most_refuels: u32,
}

/// Summarises an input whose answer has been found.
pub fn summary(reading: &Reading, Answer { tank, decider }: Answer) -> Summary {
    let problem = reading.problem();
    Summary {
        tank,
        litres_per_step: litres_per_step(tank),
        decider: lane(problem, decider, tank, tank),
        lesson_truck: lesson::first_truck(problem, decider),
        wrong_answer: reading.stated_answers.first_wrong(tank),
        positions: problem.road().positions().to_vec(),
        trucks: problem.trucks().len() as u32,
        notices: reading.notices(tank).iter().map(ToString::to_string).collect(),
        most_consumption: problem.maxima().consumption,
        most_refuels: problem.maxima().refuels,
    }
}

/// Like [`summary`], but does not judge a number below the trucks. That number was the answer to the text before the
/// edit, or it is the start of another truck that the user is typing.
pub fn summary_of_edited_text(reading: &Reading, answer: Answer) -> Summary {
    let describe = |notice: &Notice| match notice {
        Notice::Expected { .. } | Notice::Output { .. } => {
            "The input has been edited, so the number below the trucks is not checked as its answer.".into()
        }
        other => other.to_string(),
    };
    let notices = reading.notices(answer.tank).iter().map(describe).collect();
    Summary { wrong_answer: None, notices, ..summary(reading, answer) }
}
