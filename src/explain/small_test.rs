//! Makes a small input out of one truck, for the page's "Copy this truck as a test".
//!
//! A competitor can debug a program on three lines much more easily than on the whole input.

use crate::buffer::Buffer;
use crate::input::CONTEST_LARGEST;
use crate::model::{Problem, Road, Truck};
use crate::solver::Plan;

/// An input of three lines that has only one truck and the cities on its route.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "page", tsify(large_number_types_as_bigints))]
pub struct SmallTest {
    /// The input, in the contest's format.
    pub text: String,
    /// The right answer to that input.
    pub answer: u64,
}

/// Makes an input whose answer is the need of `truck`.
pub fn small_test(road: &Road, truck: &Truck) -> SmallTest {
    let route = &road.positions()[truck.start() as usize - 1..truck.finish() as usize];
    let cities = route.len() as u32;
    let first_km = route[0];
    let last_km = route[route.len() - 1];
    // The positions stay as they are, unless starting at km 1 brings them within the contest's limits.
    let is_outside_limits = first_km == 0 || last_km > CONTEST_LARGEST;
    let should_shift = is_outside_limits && last_km - first_km < CONTEST_LARGEST;
    let positions: Vec<u32> = route.iter().map(|&km| if should_shift { km - first_km + 1 } else { km }).collect();
    // The contest allows no more refuels than there are cities.
    let refuels = truck.refuels().min(cities);

    let mut lines = Buffer::default();
    lines.line(&[cities, 1]).line(&positions).line(&[1, cities, truck.consumption(), refuels]);
    SmallTest { text: String::from_utf8_lossy(lines.bytes()).into(), answer: Plan::of(road, truck).need }
}

/// Writes a problem in the contest's input format.
pub fn problem_text(problem: &Problem) -> String {
    let (road, trucks) = (problem.road(), problem.trucks());
    let mut lines = Buffer::default();
    lines.line(&[road.cities(), trucks.len() as u32]).line(road.positions());
    for truck in trucks {
        lines.line(&[truck.start(), truck.finish(), truck.consumption(), truck.refuels()]);
    }
    String::from_utf8_lossy(lines.bytes()).into()
}
