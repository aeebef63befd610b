//! The solver and the reports against naive solvers, on seeded random problems.
#![cfg(not(target_arch = "wasm32"))]

mod common;

use common::brute;
use common::strategies::{problems, seeded};
use proptest::prelude::*;
use serde_json::{Value, json};
use trucks_and_cities::{Format, Problem, solve, tank, write_report};

fn report(problem: &Problem, format: Format) -> String {
    let mut out = Vec::new();
    write_report(problem, format, None, &mut out).unwrap();
    String::from_utf8(out).unwrap()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn plans_match_every_set_of_stops(problem in problems(11, 12)) {
        let solution = solve(problem.clone());
        for (truck, number) in problem.trucks().iter().zip(1..) {
            brute::check_plan(&problem, truck, &solution.plan(number).unwrap());
        }
    }

    #[test]
    fn many_needs_and_the_tank_match_a_table(problem in problems(40, 600)) {
        let needs: Vec<u64> = problem.trucks().iter().map(|truck| brute::need_by_table(&problem, truck)).collect();
        let largest = *needs.iter().max().unwrap();
        prop_assert_eq!(tank(&problem), largest);
        let solution = solve(problem);
        let numbers = 1..=needs.len() as u32;
        prop_assert_eq!(solution.tank(), largest);
        prop_assert!(solution.deciding().eq(numbers.clone().filter(|&truck| needs[truck as usize - 1] == largest)));
        prop_assert_eq!(numbers.flat_map(|truck| solution.need(truck)).collect::<Vec<_>>(), needs);
    }

    #[test]
    fn reports_say_what_the_plans_say(problem in problems(60, 800)) {
        let solution = solve(problem.clone());
        let (mut rows, mut objects) = (Vec::new(), Vec::new());
        for (t, number) in problem.trucks().iter().zip(1..) {
            let plan = solution.plan(number).unwrap();
            let [from, to] = plan.binding;
            let given = format!("{number},{},{},{},{}", t.start(), t.finish(), t.consumption(), t.refuels());
            rows.push(format!("{given},{},{from},{to},{},{}", plan.stops.len(), plan.reach, plan.need));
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
