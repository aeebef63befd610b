//! Tests the module `explain` and the page's list of trucks. Most tests compare them with the brute-force solver in
//! `common` on random problems.
#![cfg(not(target_arch = "wasm32"))]

use crate::common::brute;
use crate::common::strategies::{problems, seeded};
use proptest::prelude::*;
use proptest::sample::Index;
use trucks_and_cities::explain::{self, Change, Trial, edit};
use trucks_and_cities::internal::{Answer, Field};
use trucks_and_cities::wasm::page::{Filter, Order, TruckList};
use trucks_and_cities::{Problem, Reading, Truck, read, read_strict};

fn reading(problem: &Problem) -> Reading {
    read(crate::common::text(&crate::common::rows(problem)).as_bytes()).unwrap()
}

fn try_tank(problem: &Problem, text: &str) -> Trial {
    let needs = needs(problem);
    explain::trial(problem, tank_and_decider(&needs).0, text, || &needs)
}

fn needs(problem: &Problem) -> Vec<u64> {
    problem.trucks().iter().map(|truck| brute::need(problem, truck)).collect()
}

/// Returns the largest need, and the number of the first truck that has it.
fn tank_and_decider(needs: &[u64]) -> (u64, u32) {
    let tank = *needs.iter().max().unwrap();
    (tank, needs.iter().position(|&need| need == tank).unwrap() as u32 + 1)
}

fn with_refuels(truck: &Truck, refuels: u32) -> Truck {
    Truck::new(truck.start(), truck.finish(), truck.consumption(), refuels).unwrap()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_summary_names_the_first_deciding_truck(problem in problems(8, 400)) {
        let needs = needs(&problem);
        let (tank, first) = tank_and_decider(&needs);
        let summary = explain::summary(&reading(&problem), Answer::of(&problem));
        prop_assert_eq!((summary.tank, summary.decider.truck), (tank, first));
    }

    #[test]
    fn the_detail_gives_the_input_line_of_each_truck(problem in problems(6, 30), ends in prop::collection::vec(prop::sample::select(&["\n", "\r\n", "\n\n", "\nlabel\n"][..]), 1..4), rows_share_lines in any::<bool>()) {
        let mut text = String::new();
        let mut lines = Vec::new();
        for (index, row) in crate::common::rows(&problem).into_iter().enumerate() {
            lines.push(text.matches('\n').count() as u32 + 1);
            text += crate::common::text(&[row]).trim_end();
            text += if rows_share_lines && index % 9 < 8 { " " } else { ends[index / 6 % ends.len()] };
        }
        // If a long line is followed by a last line of four numbers, the reader expects one truck on each line. This
        // test leaves that case out.
        prop_assume!(!rows_share_lines || problem.trucks().len() % 9 != 8);
        let reading = read(text.as_bytes()).unwrap();
        let answer = Answer::of(&problem);
        for (&line, number) in lines[2..].iter().zip(1..) {
            prop_assert_eq!(explain::detail(&reading, answer, number, 1).line, line);
        }
    }

    #[test]
    fn a_partly_sorted_list_begins_like_the_fully_sorted_list(problem in problems(9, 200), rows in 1..6u32, largest in any::<bool>()) {
        let needs = needs(&problem);
        let order = if largest { Order::LargestNeed } else { Order::SmallestNeed };
        let mut sorted: Vec<u32> = (1..=needs.len() as u32).collect();
        sorted.sort_by_key(|&truck| i128::from(needs[truck as usize - 1]) * if largest { -1 } else { 1 });
        let head = TruckList::with_sorted_head(&problem, order, rows);
        prop_assume!(head.is_some());
        sorted.get_mut(rows as usize..).unwrap_or_default().sort();
        prop_assert_eq!((0..999).flat_map(|row| head.as_ref()?.truck_at(row)).collect::<Vec<_>>(), sorted);
    }

    #[test]
    fn a_tried_tank_strands_the_right_trucks_in_the_right_cities(problem in problems(9, 12), near in any::<Index>(), less in 0..2u64) {
        let needs = needs(&problem);
        let answer = Answer::of(&problem);
        let tank = near.get(&needs) - less;
        let mut stranded: Vec<u32> = (1..=needs.len() as u32).filter(|&truck| needs[truck as usize - 1] > tank).collect();
        prop_assert_eq!(try_tank(&problem, &tank.to_string()).stranded as usize, stranded.len());
        let list = TruckList::new(&problem, Order::LargestNeed, Filter::NeedAbove(tank), || Some(&needs)).unwrap();
        stranded.sort_by_key(|&truck| std::cmp::Reverse(needs[truck as usize - 1]));
        prop_assert_eq!((0..99).flat_map(|row| list.truck_at(row)).collect::<Vec<_>>(), stranded);

        for (truck, number) in problem.trucks().iter().zip(1..) {
            let detail = explain::detail(&reading(&problem), answer, number, tank);
            let farthest = brute::farthest(&problem, truck, tank);
            prop_assert_eq!(detail.lane.stall.map_or(truck.finish(), |stall| stall.city), farthest);
            prop_assert_eq!(detail.trip.legs.last().map_or(truck.start(), |leg| leg.to), farthest);
            if let Some(stall) = detail.trip.stall {
                prop_assert!(stall.fuel < stall.litres);
                prop_assert_eq!(stall.cause == explain::StallCause::TankIsFull, stall.fuel == tank);
            }
            for (index, leg) in detail.trip.legs.iter().enumerate() {
                let burnt = u64::from(brute::km(&problem, leg.from, leg.to)) * u64::from(truck.consumption());
                prop_assert_eq!((leg.litres, leg.left), (burnt, tank - burnt));
                prop_assert_eq!(explain::gauge(problem.road(), truck, tank, index, 1.0).unwrap().fuel, leg.left);
            }
        }
    }

    #[test]
    fn the_needs_with_other_numbers_of_refuels_match_brute_force(problem in problems(10, 6)) {
        let answer = Answer::of(&problem);
        for (truck, number) in problem.trucks().iter().zip(1..) {
            let detail = explain::detail(&reading(&problem), answer, number, answer.tank);
            for bar in &detail.by_refuels {
                prop_assert_eq!(bar.need, brute::need(&problem, &with_refuels(truck, bar.refuels)));
            }
            prop_assert!(detail.by_refuels.iter().filter(|bar| bar.own).map(|bar| bar.need).eq([detail.lane.need]));
        }
    }

    #[test]
    fn a_small_test_has_its_trucks_answer(problem in problems(9, 1)) {
        let test = explain::small_test(problem.road(), problem.truck(1).unwrap());
        let small = read(test.text.as_bytes()).unwrap().into_problem();
        let truck = problem.truck(1).unwrap();
        prop_assert_eq!((needs(&small), needs(&problem)), (vec![test.answer], vec![test.answer]));
        prop_assert_eq!(small.road().cities(), truck.finish() - truck.start() + 1);
        let could_be_legal = truck.consumption().max(brute::km(&problem, truck.start(), truck.finish()) + 1) <= 1_000_000_000;
        prop_assert_eq!(read_strict(test.text.as_bytes()).is_ok(), could_be_legal);
    }
}

/// Checks that "Try a tank" says these words about each number, or nothing if there are none.
fn assert_hints(problem: &Problem, hints: &[(&str, &str)]) {
    for (text, words) in hints {
        let hint = try_tank(problem, text).known_mistake.unwrap_or_default();
        assert!(hint.contains(words) && hint.is_empty() == words.is_empty(), "{text}: {hint}");
        assert!(
            hint.is_empty() || hint.contains(" may ") || hint.starts_with("The number has a point"),
            "one number is no proof: {hint}"
        );
    }
}

#[test]
fn overflow_and_rounding_mistakes_are_named() {
    let positions = [1, 100_001, 1_000_000_000];
    let problem = crate::common::problem(&positions, &[[1, 3, 999_999_999, 0], [1, 2, 42_000, 0], [1, 2, 21_000, 0]]);
    // The needs are 999999998000000001, 4200000000 and 2100000000.
    assert_hints(
        &problem,
        &[
            ("808348673", "answer cut to 32 bits"),
            ("999999998000000000", "in a double"),
            ("9.99999998e+17", "in a double"),
            ("4200000000", "longest leg by the consumption in 32 bits"),
            ("2 100 000 000", "longest leg by the consumption in 32 bits"),
            ("1000000000", "upper bound"),
            ("999999998000000001", ""),
            ("999999998000000003", ""),
            ("5", ""),
        ],
    );
    let problem = crate::common::problem(&positions, &[[1, 2, 30_000, 0]]);
    assert_hints(&problem, &[("−1294967296", "answer cut to 32 bits"), ("-7", "overflow")]);
    assert_eq!(try_tank(&problem, "−1294967296").stranded, 1);
    assert_eq!(try_tank(&problem, "1e30").excess, 10i128.pow(30) - 3_000_000_000);
    assert!(try_tank(&problem, "many").fault.is_some());
}

#[test]
fn a_doubles_notation_is_named_and_is_called_the_answer_only_if_it_is() {
    // The answer is 813291357 km × 999999999 litres = 813291356186708643.
    let input = "2 1\n1 813291358\n1 2 999999999 0\n";
    let problem = read(input.as_bytes()).unwrap().into_problem();
    assert_hints(
        &problem,
        &[
            ("8.13291e+17", "in a double"),
            ("813291000000000000", "in a double"),
            ("8.13292e+17", "how a program prints a double"),
            ("8.13291356186708643E17", "how a program prints a double"),
            ("8e3", ""),
        ],
    );
    for stated in ["8.13291e+17", "1e+06", "-2.5e+09", "813291000000000000"] {
        let reading = read(format!("{input}{stated}\n").as_bytes()).unwrap();
        assert_eq!(explain::summary(&reading, Answer::of(&problem)).wrong_answer.as_deref(), Some(stated));
    }
}

#[test]
fn other_mistakes_are_named_unless_they_may_be_chance() {
    let scaled = |scale: u32| {
        let positions = [2, 5, 7, 10, 14].map(|km| km * scale);
        crate::common::problem(&positions, &[[1, 3, 9, 0], [1, 5, 11, 2], [1, 3, 7, 0], [1, 2, 1, 0]])
    };
    assert_hints(&scaled(1), &[("44", ""), ("77", ""), ("35", ""), ("100", ""), ("1000", ""), ("1234567890", "")]);
    assert_hints(
        &scaled(1000),
        &[("44000", "refuel too many"), ("77000", "refuel too few"), ("35000", "Truck 3 needs")],
    );
    for bound in [i32::MAX as u64, u64::MAX, 2 * 10u64.pow(18), 10u64.pow(9) + 7, 0x3f3f_3f3f] {
        assert_hints(&crate::common::problem(&[1, 2], &[[1, 2, 7, 1]]), &[(&bound.to_string(), "top of your search")]);
    }
}

#[test]
fn a_change_rewrites_one_number_and_keeps_the_problem_valid() {
    let text = "\u{feff}🚚 1\n3;1\n2;５;9 # km\nTruck 1: 1;3;1e1;0\n";
    let changed = |field: fn(u32) -> Field, owner, value, relative| {
        let edit = edit(text, Change { field: field(owner), value, relative })?.remove(0);
        let mut units: Vec<u16> = text.encode_utf16().collect();
        units.splice(edit.from as usize..edit.to as usize, edit.insert.encode_utf16());
        String::from_utf16(&units).ok()
    };
    assert_eq!(changed(Field::Position, 2, 1e12, false), Some(text.replace('５', "8")));
    assert_eq!(changed(Field::Position, 1, -5.0, true), Some(text.replace("2;", "1;")));
    assert_eq!(changed(Field::Consumption, 1, 1.0, true), Some(text.replace("1e1", "11")));
    assert_eq!(changed(Field::Refuels, 1, -1.0, true), None);
    assert_eq!(changed(Field::Refuels, 2, 1.0, true), None);
}

#[test]
fn a_change_to_a_test_inside_other_text_is_made_in_every_copy() {
    let text = "s = \"2 1\\n1 5\\n1 2 7 0\";\n// 2 1\n// 1 5\n// 1 2 7 0\n";
    let mut changed = text.to_string();
    for edit in edit(text, Change { field: Field::Consumption(1), value: 1.0, relative: true }).unwrap() {
        changed.replace_range(edit.from as usize..edit.to as usize, &edit.insert);
    }
    assert_eq!(changed, text.replace('7', "8"));
}
