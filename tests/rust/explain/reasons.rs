//! Checks the facts behind the page's sentences about a truck, by trying every choice of stops.
#![cfg(not(target_arch = "wasm32"))]

use crate::common::strategies::{problems, seeded};
use crate::common::{SAMPLE, brute, rows, text};
use proptest::prelude::*;
use trucks_and_cities::explain::{self, Detail, Reason};
use trucks_and_cities::internal::Answer;
use trucks_and_cities::{Problem, read};

fn detail(input: &str, truck: u32) -> Detail {
    let reading = read(input.as_bytes()).unwrap();
    let answer = Answer::of(reading.problem());
    explain::detail(&reading, answer, truck, answer.tank)
}

/// Returns the litres that the longest leg of a path takes.
fn tank_for(problem: &Problem, path: &[u32]) -> u64 {
    u64::from(brute::longest_leg(problem, path)) * u64::from(problem.trucks()[0].consumption())
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn the_reason_is_what_goes_wrong_with_one_litre_less(problem in problems(11, 1)) {
        let lane = detail(&text(&rows(&problem)), 1).lane;
        let paths = brute::paths(lane.start, lane.finish, u32::MAX);
        let arriving = paths.iter().filter(|path| tank_for(&problem, path) < lane.need);
        let fewest_refuels = arriving.map(|path| path.len() as u32 - 2).min();
        match lane.reason {
            Reason::TooFewRefuels { needed } => {
                prop_assert_eq!(fewest_refuels, Some(needed));
                prop_assert!(needed > lane.refuels);
            }
            Reason::Gap { city } => {
                prop_assert_eq!(fewest_refuels, None);
                prop_assert!((lane.start..lane.finish).contains(&city));
                prop_assert_eq!(tank_for(&problem, &[city, city + 1]), lane.need);
            }
        }
    }

    #[test]
    fn the_other_stops_that_are_offered_work_together_and_none_is_left_out(problem in problems(11, 1)) {
        let Detail { lane, earliest_stops, .. } = detail(&text(&rows(&problem)), 1);
        let mut paths = brute::paths(lane.start, lane.finish, u32::MAX);
        paths.retain(|path| path.len() == lane.stops.len() + 2);
        let mut working_offers = 0;
        for path in paths {
            let stops = &path[1..path.len() - 1];
            let is_offered = (0..stops.len()).all(|at| (earliest_stops[at]..=lane.stops[at]).contains(&stops[at]));
            let moved_stops = stops.iter().zip(&lane.stops).filter(|(stop, planned)| stop != planned).count();
            let works = tank_for(&problem, &path) <= lane.need;
            working_offers += u32::from(is_offered && works);
            prop_assert!(is_offered || !works || moved_stops > 1, "{stops:?} is left out");
        }
        let offers: u32 = lane.stops.iter().zip(&earliest_stops).map(|(stop, earliest)| stop - earliest + 1).product();
        prop_assert_eq!(working_offers, offers);
    }

    #[test]
    fn the_curve_counts_the_trucks_that_each_tank_of_the_slider_strands(problem in problems(6, 20)) {
        let needs: Vec<u64> = problem.trucks().iter().map(|truck| brute::need(&problem, truck)).collect();
        let summary = explain::summary(&read(text(&rows(&problem)).as_bytes()).unwrap(), Answer::of(&problem));
        let count = |is_counted: &dyn Fn(u64) -> bool| needs.iter().filter(|&&need| is_counted(need)).count() as u32;
        let tanks = std::iter::successors(Some(summary.tank), |tank| tank.checked_sub(summary.litres_per_step));
        let all = explain::all_needs(&needs, summary.tank);
        prop_assert_eq!(all.stranded, tanks.map(|tank| count(&|need| need > tank)).collect::<Vec<_>>());
        prop_assert_eq!(all.deciding, count(&|need| need == summary.tank));
    }
}

#[test]
fn the_sample_has_too_few_refuels() {
    assert_eq!(detail(SAMPLE, 6).lane.reason, Reason::TooFewRefuels { needed: 3 });
}

#[test]
fn a_gap_is_the_reason_even_if_another_leg_is_the_binding_leg() {
    let lane = detail("9 1\n1 2 3 4 5 6 10 12 16\n2 8 6 2\n", 1).lane;
    assert_eq!((lane.binding, lane.reason), ([2, 6], Reason::Gap { city: 6 }));
}
