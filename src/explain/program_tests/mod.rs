//! The fixed tests for the user's own program, and the verdict on what it prints for them.
//!
//! The page's "Test your program" shows them, and `trucks stress` runs them. A need that is too large shows in any test
//! whose trucks tie. A need that is too small shows only if that truck alone decides, so the first, a middle and the last
//! truck each decide some test. Each mistake of the catalogue gives outputs that no other gives.

mod console;
mod results;

pub use results::{OutputCheck, TestResults, judge_outputs};

use super::mistakes::{Case, advice};
use crate::input::CONTEST_CITIES;
use crate::model::{Problem, Road, Truck};
use crate::solver::search;

/// One of the fixed tests. It is within the contest's limits.
pub struct ProgramTest {
    /// What is special about the test, in a few words.
    pub aim: &'static str,
    /// What to look at if a program fails it, and no known mistake gives the outputs.
    hint: String,
    pub problem: Problem,
    pub answer: u64,
    needs: Vec<u64>,
}

impl ProgramTest {
    fn new(aim: &'static str, hint: &str, problem: Problem) -> Self {
        let need = |truck: &Truck| truck.litres(search::reach(problem.road(), truck));
        let needs: Vec<u64> = problem.trucks().iter().map(need).collect();
        Self { aim, hint: hint.into(), answer: needs.iter().copied().fold(0, u64::max), needs, problem }
    }

    /// Returns the test as the catalogue of mistakes takes it.
    pub fn case(&self) -> Case<'_> {
        Case { answer: self.answer, solved: Some((&self.problem, &self.needs)) }
    }

    fn has_large_numbers(&self) -> bool {
        self.answer > u32::MAX.into()
    }
}

/// A truck is `[start, finish, consumption, refuels]`.
fn problem(positions: &[u32], trucks: &[[u32; 4]]) -> Problem {
    let road = Road::new(positions.iter().copied()).expect("the positions increase");
    Problem::new(road, trucks.iter().map(|&row| truck(row)).collect()).expect("the trucks are on the road")
}

fn truck([start, finish, consumption, refuels]: [u32; 4]) -> Truck {
    Truck::new(start, finish, consumption, refuels).expect("the truck drives forwards")
}

/// Returns the tests. The short ones that catch many mistakes come first, and the two long ones last.
pub fn program_tests() -> Vec<ProgramTest> {
    let test = ProgramTest::new;
    let about_large_numbers = format!("{} {}", advice::USE_64_BITS, advice::RAISE_THE_BOUND);
    vec![
        test(
            "Every refuel counts",
            "Follow your program's stops by hand, or show the test in the picture.",
            problem(&[1, 7, 10, 16, 19, 23, 30, 33, 45], &[[2, 8, 100, 2], [1, 5, 90, 1]]),
        ),
        test(
            "The trucks differ only in their consumption",
            "Check what one truck leaves behind for the next, and how you decide that a truck needs no search.",
            problem(&[1, 4, 6, 11, 13], &[[1, 5, 1000, 1], [1, 5, 1001, 1], [1, 5, 1003, 1], [1, 5, 1002, 1]]),
        ),
        test(
            "A truck with no refuel starts in the middle of the road",
            "Check the case of 0 refuels, and that you measure from the truck's own start to its own finish.",
            problem(&[2, 5, 9, 10, 16, 20], &[[1, 3, 6, 1], [3, 5, 4, 0], [2, 6, 3, 2]]),
        ),
        test(
            "The longest gap is the last one, and the last truck decides",
            "Check that you include the last city and the last truck, and that each gap fits in the tank.",
            problem(&[1, 2, 4, 7, 15], &[[1, 5, 3, 2], [2, 4, 3, 0], [1, 5, 5, 2]]),
        ),
        test(
            "As many refuels as cities, and the longest gap is in the middle",
            "Check that no truck crosses a gap that is longer than its tank allows, and that unused refuels do no harm.",
            problem(&[1, 3, 4, 13, 15, 16], &[[1, 6, 3, 6]]),
        ),
        // In the two tests with large numbers, a gap's litres and a need stay positive when they are cut to 32 bits. So
        // the output of a program that overflows depends little on how it is written.
        test(
            "Large numbers, with refuels, and the longest gap is the first one",
            &about_large_numbers,
            problem(
                &[1, 400_443_220, 699_463_136, 998_470_523],
                &[[1, 4, 1, 1], [2, 4, 3, 0], [1, 4, 999_614_607, 1], [1, 3, 1, 0]],
            ),
        ),
        test(
            "The largest numbers, with no refuel",
            &about_large_numbers,
            problem(&[1, 304_230_711, 606_020_412, 1_000_000_000], &[[1, 4, 999_930_605, 0]]),
        ),
        test(
            "The smallest input",
            "Check the lower bound of your search, and a route that has no city on the way.",
            problem(&[1, 2], &[[1, 2, 1, 1]]),
        ),
        test(
            "The cities are in clusters",
            "The best stops are far from an even split of the route. Check that your program can choose any city.",
            problem(&[1, 5, 6, 7, 13, 14], &[[1, 6, 1, 2]]),
        ),
        test(
            "Thirty trucks with different starts all need the same tank",
            "Check what you reset between two trucks or two start cities, such as a table or a pointer.",
            thirty_tied_trucks(),
        ),
        test(
            "400 cities and 400 refuels",
            "Check the sizes of your arrays and the ends of your loops. Both cities and refuels go up to 400.",
            longest_road(),
        ),
    ]
}

/// Returns a road whose gaps are 1 to 7 km long, in no simple order. The last gap is the longest, with 8 km.
fn uneven_positions(cities: u32) -> Vec<u32> {
    let gap_before = |city: u32| if city == cities { 8 } else { 1 + (city * city + city / 3) % 7 };
    let add_gap = |km: &mut u32, city| {
        *km += gap_before(city);
        Some(*km)
    };
    (1..=cities).scan(0, add_gap).collect()
}

fn thirty_tied_trucks() -> Problem {
    /// Every number up to 16 divides this, and so do many larger ones.
    const TANK: u32 = 720_720;
    const CITIES: u32 = 33;
    let positions = uneven_positions(CITIES);
    let road = Road::new(positions.iter().copied()).expect("the positions increase");
    let tied_truck = |start: u32| {
        let finish = CITIES.min(start + 3 + start * 5 % 17);
        let with_reach = |refuels| (refuels, search::reach(&road, &truck([start, finish, 1, refuels])));
        let divides_tank = |&(_, reach): &(u32, u32)| TANK.is_multiple_of(reach);
        let (refuels, reach) = (start % 4..).map(with_reach).find(divides_tank).expect("every gap divides the tank");
        [start, finish, TANK / reach, refuels]
    };
    problem(&positions, &(1..=30).map(tied_truck).collect::<Vec<_>>())
}

/// The first truck alone decides. The others need only a little less, so one km too many for any of them shows too.
fn longest_road() -> Problem {
    const TANK: u32 = 8_000_000;
    const LAST: u32 = CONTEST_CITIES;
    let positions = uneven_positions(LAST);
    let road = Road::new(positions.iter().copied()).expect("the positions increase");
    let needing = |litres: u32, [start, finish, refuels]: [u32; 3]| {
        [start, finish, litres / search::reach(&road, &truck([start, finish, 1, refuels])), refuels]
    };
    let others = [[LAST - 1, LAST, 0], [1, LAST, 0], [1, LAST, 150], [2, LAST - 1, LAST - 3], [200, LAST, 7]];
    let trucks = [needing(TANK, [1, LAST, LAST])].into_iter().chain(others.map(|route| needing(TANK - 1, route)));
    problem(&positions, &trucks.collect::<Vec<_>>())
}
