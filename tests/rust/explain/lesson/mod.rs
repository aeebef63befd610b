//! Tests the numbers that the lesson shows, mostly against naive implementations. The page's browser tests also compare
//! those numbers with the lesson's C++ programs.
#![cfg(not(target_arch = "wasm32"))]

mod search;
mod shuffle;
mod table;

use crate::common::brute;
use crate::common::strategies::{problems, seeded};
use proptest::prelude::*;
use trucks_and_cities::explain::lesson::{self, Cell, Choices, Costs, TrivialReason};
use trucks_and_cities::internal::Answer;
use trucks_and_cities::{Problem, Recipe, Shape, read, solve};

fn generated(shape: Shape, cities: u32, trucks: u32) -> Problem {
    let mut input = Vec::new();
    Recipe::new(shape, cities, trucks, 1).unwrap().write(&mut input).unwrap();
    read(&input).unwrap().into_problem()
}

fn needs(problem: Problem) -> Vec<u64> {
    let solution = solve(problem);
    (1..).map_while(|truck| solution.need(truck)).collect()
}

#[test]
fn the_costs_at_the_contests_limits_are_those_that_the_lesson_states() {
    let costs = Costs::at_the_limits();
    assert_eq!((costs.rounds, costs.searches.round(), costs.binary_search), (30, 13.0, 3_000_000_000));
    assert_eq!((costs.dynamic_programming, costs.random_order), (64_250_000, 100_156_000));
    assert_eq!(costs.table_bytes.map(|bytes| (bytes as f64 / f64::from(1 << 20)).round()), [1.0, 246.0, 492.0]);
    assert_eq!((costs.every_stop, costs.largest_need), (25_600_000_000, 999_999_999_000_000_000));
    let tenths: Vec<f64> = costs.searches_by_decade.iter().map(|searches| (10.0 * searches).round()).collect();
    assert_eq!(tenths, [28.0, 23.0, 23.0, 23.0, 23.0, 9.0]);
}

#[test]
fn the_expected_searches_are_grouped_by_powers_of_ten() {
    let chances = |first: u32, last: u32| (first..=last).map(|place| 1.0 / f64::from(place)).sum::<f64>();
    for (trucks, expected) in [
        (1, vec![1.0]),
        (9, vec![chances(1, 9)]),
        (10, vec![chances(1, 9), 0.1]),
        (120, vec![chances(1, 9), chances(10, 99), chances(100, 120)]),
    ] {
        let costs = Costs::of(&generated(Shape::Rising, 9, trucks));
        assert_eq!(costs.searches_by_decade, expected);
        assert!((costs.searches - chances(1, trucks)).abs() < 1e-9);
    }
}

#[test]
fn the_largest_need_is_the_whole_road_at_the_largest_consumption() {
    let problem = crate::common::problem(&[3, 10, 4_000_000_000], &[[1, 3, 1_000_000_000, 0]]);
    let costs = Costs::of(&problem);
    assert_eq!((vec![costs.largest_need], costs.every_stop), (needs(problem), 81));
}

#[test]
fn a_better_truck_is_suggested_for_a_trivial_one() {
    let suggestion = |trucks: &[[u32; 4]], truck| {
        let problem = crate::common::problem(&[1, 2, 4, 8, 16], trucks);
        let choices = Choices { truck, ..Choices::default() };
        let lesson = lesson::lesson(&problem, Answer::of(&problem), &needs(problem.clone()), choices);
        (lesson.trivial_reason, lesson.suggested_truck)
    };
    let trucks = [[1, 2, 1, 3], [1, 5, 1, 0], [1, 3, 1, 5], [1, 5, 1, 2]];
    assert_eq!(suggestion(&trucks, 1), (Some(TrivialReason::OneGap), Some(4)));
    assert_eq!(suggestion(&trucks, 2), (Some(TrivialReason::NoRefuel), Some(4)));
    assert_eq!(suggestion(&trucks, 3), (None, None));
    assert_eq!(suggestion(&trucks[..2], 2), (Some(TrivialReason::NoRefuel), None));
}
