//! Shows why the number that a program printed cannot be the answer. The report uses this when it knows no cause.

use super::counted;
use crate::explain::{Stall, StallCause};
use crate::model::Problem;
use crate::solver::Answer;
use crate::solver::Plan;

/// If a truck has more stops than this, the text gives only their number.
const MAX_LISTED_STOPS: usize = 12;

/// If the printed number is too small, says where a truck with that tank is stranded. If it is too large, gives the
/// stops with which a smaller tank is enough.
pub fn proof(problem: &Problem, printed: i128) -> Vec<String> {
    let Answer { tank, decider } = Answer::of(problem);
    let (road, truck) = (problem.road(), problem.known_truck(decider));
    let is_alone = problem.trucks().len() == 1;
    let who = if is_alone { "the truck".into() } else { format!("truck {decider}") };
    let tried = printed.clamp(0, u64::MAX.into()) as u64;

    if let Some(Stall { city, stops, fuel, km, litres, cause }) = Stall::of(road, truck, tried) {
        let fuel_left = if cause == StallCause::TankIsFull {
            "Its tank is full there".into()
        } else {
            format!("It has {fuel} left there")
        };
        return vec![
            format!("Your number is too small: with a tank of {tried}, {who} is stranded in city {city}."),
            format!("It goes as far as it can on each fill, {}.", describe_stops(&stops)),
            format!("{fuel_left}, and the {km} km to city {} take {}.", city + 1, counted(litres, "litre")),
        ];
    }
    let Plan { reach, stops, binding: [from, to], .. } = Plan::of(road, truck);
    let mut lines = vec![
        format!("Your number is too large: a tank of {tank} gets {who} there, {}.", describe_stops(&stops)),
        format!("Its longest leg is then the {reach} km from city {from} to city {to}, which take exactly that."),
    ];
    lines.extend((!is_alone).then(|| "No other truck needs more.".into()));
    lines
}

fn describe_stops(stops: &[u32]) -> String {
    match stops {
        [] => "with no refuel".into(),
        [only] => format!("with a refuel in city {only}"),
        _ if stops.len() > MAX_LISTED_STOPS => format!("with {} refuels, each as late as it can be", stops.len()),
        [earlier @ .., last] => {
            let earlier: Vec<String> = earlier.iter().map(u32::to_string).collect();
            format!("with refuels in cities {} and {last}", earlier.join(", "))
        }
    }
}
