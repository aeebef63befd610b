//! These tests compare the solver with the naive solvers of `common/brute.rs`, and the reports with the solver.
//!
//! The problems are random, but the seed is fixed, so every run tests the same ones. `problems(11, 12)` gives
//! problems with up to 11 cities and up to 12 trucks.
#![cfg(not(target_arch = "wasm32"))]

use crate::common::brute;
use crate::common::strategies::{problems, seeded};
use proptest::prelude::*;
use serde_json::{Value, json};
use trucks_and_cities::internal::Answer;
use trucks_and_cities::{Format, Problem, Truck, solve, tank, write_report};

fn report(problem: &Problem, format: Format) -> String {
    let mut out = Vec::new();
    write_report(problem, format, None, &mut out).unwrap();
    String::from_utf8(out).unwrap()
}

fn with_nearly_equal_needs(problem: &Problem) -> Problem {
    let reach = |truck: &Truck| brute::need_by_table(problem, truck) / u64::from(truck.consumption());
    // Each truck gets the consumption that brings its need as close as possible to this target.
    let target_need = problem.trucks().iter().map(reach).min().unwrap() * u64::from(u32::MAX);
    let equalised = problem.trucks().iter().map(|truck| {
        Truck::new(truck.start(), truck.finish(), (target_need / reach(truck)) as u32, truck.refuels()).unwrap()
    });
    Problem::new(problem.road().clone(), equalised.collect()).unwrap()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn plans_match_a_brute_force_over_all_sets_of_stops(problem in problems(11, 12)) {
        let solution = solve(problem.clone());
        for (truck, number) in problem.trucks().iter().zip(1..) {
            brute::check_plan(&problem, truck, &solution.plan(number).unwrap());
        }
    }

    #[test]
    fn many_needs_and_the_tank_match_dynamic_programming(problem in problems(40, 600)) {
        let needs: Vec<u64> = problem.trucks().iter().map(|truck| brute::need_by_table(&problem, truck)).collect();
        let largest = *needs.iter().max().unwrap();
        prop_assert_eq!(tank(&problem), largest);
        let solution = solve(problem);
        let numbers = 1..=needs.len() as u32;
        prop_assert_eq!(solution.tank(), largest);
        prop_assert!(solution.deciding().eq(numbers.clone().filter(|&truck| needs[truck as usize - 1] == largest)));
        prop_assert_eq!(numbers.flat_map(|truck| solution.need(truck)).collect::<Vec<_>>(), needs);
    }

    /// When needs are this close, no bound rules a truck out. So this tests the part of `tank` that drives the trucks.
    #[test]
    fn the_tank_of_nearly_equal_needs_matches_dynamic_programming(problem in problems(40, 600)) {
        let problem = with_nearly_equal_needs(&problem);
        let needs: Vec<u64> = problem.trucks().iter().map(|truck| brute::need_by_table(&problem, truck)).collect();
        let largest = *needs.iter().max().unwrap();
        let decider = needs.iter().position(|&need| need == largest).unwrap() as u32 + 1;
        prop_assert_eq!(Answer::of(&problem), Answer { tank: largest, decider });
    }

    #[test]
    fn json_and_csv_reports_match_the_plans(problem in problems(60, 800)) {
        let solution = solve(problem.clone());
        let (mut rows, mut objects) = (Vec::new(), Vec::new());
        for (truck, number) in problem.trucks().iter().zip(1..) {
            let plan = solution.plan(number).unwrap();
            let [from, to] = plan.binding;
            let input = format!("{},{},{},{}", truck.start(), truck.finish(), truck.consumption(), truck.refuels());
            rows.push(format!("{number},{input},{},{from},{to},{},{}", plan.stops.len(), plan.reach, plan.need));
            objects.push(json!({
                "truck": number, "need": plan.need.to_string(), "stops": plan.stops, "windows": plan.windows,
                "binding": plan.binding,
            }));
        }
        let deciding: Vec<u32> = solution.deciding().collect();
        let json = json!({ "tank": solution.tank().to_string(), "deciding": deciding, "trucks": objects });
        prop_assert_eq!(serde_json::from_str::<Value>(&report(&problem, Format::Json)).unwrap(), json);
        prop_assert_eq!(report(&problem, Format::Csv).lines().skip(1).map(String::from).collect::<Vec<_>>(), rows);
    }
}

proptest! {
    #![proptest_config(seeded(6))]

    /// The truck that decides is put at each end of the list and of a thread's share, among trucks that need less.
    #[test]
    fn several_threads_find_the_one_deciding_truck(few in problems(60, 300)) {
        let few = with_nearly_equal_needs(&few);
        let need = |truck: &&Truck| brute::need_by_table(&few, truck);
        let decider = few.trucks().iter().max_by_key(need).unwrap();
        let tank = need(&decider);
        let others: Vec<Truck> = few.trucks().iter().filter(|truck| need(truck) < tank).copied().collect();
        prop_assume!(!others.is_empty());
        for index in [0, 1, 22_499, 22_500, 44_999] {
            let mut trucks: Vec<Truck> = others.iter().copied().cycle().take(45_000).collect();
            trucks[index] = *decider;
            let many = Problem::new(few.road().clone(), trucks).unwrap();
            prop_assert_eq!(Answer::of(&many), Answer { tank, decider: index as u32 + 1 });
        }
    }

    /// A few trucks are solved on one thread, and 45,000 on several. So the report on many copies of a few trucks must
    /// repeat the report on those few, apart from the trucks' numbers.
    #[test]
    fn several_threads_give_the_same_rows_as_one_thread(few in problems(60, 300)) {
        let copies = 45_000 / few.trucks().len();
        let many = Problem::new(few.road().clone(), few.trucks().repeat(copies)).unwrap();
        for format in [Format::Csv, Format::Text] {
            let (short, long) = (report(&few, format), report(&many, format));
            let (header, rows) = short.split_once('\n').unwrap();
            let renumbered = rows.lines().cycle().zip(1..=many.trucks().len()).map(|(row, number)| {
                let old_number = row.split(|c: char| !c.is_ascii_digit()).find(|digits| !digits.is_empty()).unwrap();
                row.replacen(old_number, &number.to_string(), 1) + "\n"
            });
            prop_assert!(long == format!("{header}\n{}", renumbered.collect::<String>()), "{format:?}");
        }
        let json: Value = serde_json::from_str(&report(&many, Format::Json)).unwrap();
        let numbers = json["trucks"].as_array().unwrap().iter().map(|truck| truck["truck"].as_u64().unwrap());
        prop_assert!(numbers.eq(1..=many.trucks().len() as u64));
    }
}
