//! These tests check the solver and the types of its input on fixed inputs. `solver_properties.rs` has the random ones.
//!
//! They run both natively and, as WebAssembly, in a browser. A truck is written as `[start, finish, consumption,
//! refuels]`. `docs/algorithm.md` defines the words, such as need, reach and binding leg.

use crate::common::{SAMPLE, brute, problem};
use trucks_and_cities::{ModelError, Problem, Road, Truck, TruckError, read, solve, tank};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

#[test]
fn the_sample_needs_what_the_statement_says() {
    let solution = solve(read(SAMPLE.as_bytes()).unwrap().into_problem());
    assert_eq!((1..=6).flat_map(|truck| solution.need(truck)).collect::<Vec<_>>(), [50, 48, 52, 40, 40, 55]);
    let plan = solution.plan(6).unwrap();
    assert_eq!((plan.stops, plan.windows, plan.binding), (vec![3, 4], vec![[2, 3], [4, 4]], [1, 3]));
    assert_eq!((solution.plan(0), solution.plan(7)), (None, None));
}

/// `docs/algorithm.md` explains these three inputs.
#[test]
fn the_binding_leg_is_the_first_that_cannot_be_avoided() {
    for (input, binding) in [
        ("4 1 10 20 30 50 1 4 1 4", [3, 4]),
        ("6 1 3 9 10 15 20 22 1 6 1 2", [4, 6]),
        ("5 1 7 10 13 17 19 1 5 1 2", [1, 3]),
    ] {
        assert_eq!(solve(read(input.as_bytes()).unwrap().into_problem()).plan(1).unwrap().binding, binding, "{input}");
    }
}

#[test]
fn the_largest_numbers_stay_exact() {
    let problem = problem(&[0, 1, u32::MAX], &[[1, 3, u32::MAX, u32::MAX], [1, 3, u32::MAX, 0]]);
    assert_eq!(tank(&problem), 18_446_744_065_119_617_025);
    assert_eq!(solve(problem).need(1), Some(18_446_744_060_824_649_730));
}

#[test]
fn every_truck_on_every_small_road_matches_brute_force() {
    let routes = (1..6).flat_map(|start| (start + 1..=6).map(move |finish| (start, finish)));
    let trucks: Vec<_> =
        routes.flat_map(|(start, finish)| (0..5).map(move |refuels| [start, finish, 7, refuels])).collect();
    // A road has six cities, and so five gaps of 1 to 3 km. The digits of `road_number` in base 3 choose the gaps.
    for road_number in 0..3u32.pow(5) {
        let gap_km = |gap| road_number / 3u32.pow(gap) % 3 + 1;
        let positions: Vec<u32> = (0..6).map(|city| (0..city).map(gap_km).sum()).collect();
        let problem = problem(&positions, &trucks);
        let solution = solve(problem.clone());
        for (truck, number) in problem.trucks().iter().zip(1..) {
            brute::check_plan(&problem, truck, &solution.plan(number).unwrap());
        }
    }
}

#[test]
fn the_longest_road_is_solved_for_every_number_of_refuels() {
    let trucks: Vec<_> = (0..5000).map(|refuels| [1, 5000, 1, refuels]).collect();
    let solution = solve(problem(&(0..5000).map(|city| city * 7).collect::<Vec<_>>(), &trucks));
    // Truck number k has k legs. Its best plan shares the 4,999 gaps of 7 km between them as equally as it can.
    for legs in 1..=5000 {
        assert_eq!(solution.reach(legs), Some(4999u32.div_ceil(legs) * 7));
    }
}

#[test]
fn the_types_refuse_what_the_problem_forbids() {
    assert_eq!(Road::new([1]), Err(ModelError::CityCount(1)));
    assert_eq!(Road::new(0..5001), Err(ModelError::CityCount(5001)));
    assert_eq!(Road::new([1, 1]), Err(ModelError::SamePosition { city: 2, km: 1 }));
    assert_eq!(Truck::new(0, 2, 1, 0), Err(TruckError::CityZero));
    assert_eq!(Truck::new(2, 2, 1, 0), Err(TruckError::Backwards { start: 2, finish: 2 }));
    assert_eq!(Truck::new(1, 65_538, 1, 0), Err(TruckError::NoSuchCity { city: 65_538, last: 5000 }));
    assert_eq!(Truck::new(1, 2, 0, 0), Err(TruckError::NoConsumption));
    let error_on_two_cities = |trucks| Problem::new(Road::new([1, 2]).unwrap(), trucks).unwrap_err().to_string();
    assert_eq!(
        error_on_two_cities(vec![Truck::new(1, 3, 1, 0).unwrap()]),
        "truck 1 names city 3, but the cities end at 2"
    );
    assert!(error_on_two_cities(vec![]).starts_with("the number of trucks is 0"));
}
