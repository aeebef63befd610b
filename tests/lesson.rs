//! Tests the numbers that the lesson shows, mostly against naive implementations. The page's browser tests also compare
//! those numbers with the lesson's C++ programs.
#![cfg(not(target_arch = "wasm32"))]

mod common;

use common::brute;
use common::strategies::{problems, seeded};
use proptest::prelude::*;
use trucks_and_cities::explain::Answer;
use trucks_and_cities::explain::lesson::{self, Cell, Choices, Costs, TrivialReason};
use trucks_and_cities::{Problem, Recipe, Shape, read, solve};

/// Fills the table exactly as `dynamic-programming.cpp` does. Each cell has its value and its best last stop. Cities
/// count from 1.
fn table_of_cpp_program(problem: &Problem, start: usize) -> Vec<Vec<(u32, u32)>> {
    let a = [&[0], problem.road().positions()].concat();
    let n = a.len() - 1;
    let mut best = vec![vec![(0, 0); n + 1]; n + 1];
    for city in start..=n {
        best[0][city].0 = a[city] - a[start];
    }
    for r in 1..=n {
        let mut stop = start;
        for city in start + 1..=n {
            let cost = |j: usize| best[r - 1][j].0.max(a[city] - a[j]);
            while cost(stop + 1) < cost(stop) {
                stop += 1;
            }
            best[r][city] = (cost(stop), stop as u32);
        }
    }
    best
}

fn generated(shape: Shape, cities: u32, trucks: u32) -> Problem {
    let mut input = Vec::new();
    Recipe::new(shape, cities, trucks, 1).unwrap().write(&mut input).unwrap();
    read(&input).unwrap().into_problem()
}

fn needs(problem: Problem) -> Vec<u64> {
    let solution = solve(problem);
    (1..).map_while(|truck| solution.need(truck)).collect()
}

fn cells(limit: u32) -> impl Strategy<Value = Cell> {
    (0..limit, 0..limit).prop_map(|(refuels, city)| Cell { refuels, city })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_binary_search_finds_the_reach(problem in problems(11, 1)) {
        let truck = problem.truck(1).unwrap();
        let reach = brute::reach(&problem, truck.start(), truck.finish(), truck.refuels());
        let search = lesson::search(problem.road(), truck);
        for round in &search.rounds {
            prop_assert!((round.low..=round.high).contains(&reach));
            prop_assert_eq!(round.drive.arrives, round.drive.limit >= reach);
            let litres = u64::from(round.drive.limit) * u64::from(truck.consumption());
            prop_assert_eq!(round.drive.path.last(), Some(&brute::farthest(&problem, truck, litres)));
        }
        prop_assert!(search.rounds.len() <= Costs::of(&problem).rounds as usize && search.equal_share <= reach);
        prop_assert_eq!((search.best.limit, brute::longest_leg(&problem, &search.best.path)), (reach, reach));
        prop_assert!(brute::paths(truck.start(), truck.finish(), truck.refuels()).contains(&search.earliest_stops));
        if let Some(with_earlier_stop) = search.with_earlier_stop {
            prop_assert!(with_earlier_stop != search.example.path && brute::longest_leg(&problem, &with_earlier_stop) <= search.example.limit);
            prop_assert!(with_earlier_stop.iter().zip(&search.example.path).all(|(with_earlier_stop, greedy)| with_earlier_stop <= greedy));
        }
    }

    #[test]
    fn each_cell_is_the_best_of_every_set_of_stops(problem in problems(10, 1), chosen in cells(13), corner in cells(13)) {
        let truck = &problem.trucks()[0];
        let table = lesson::table(problem.road(), truck, Some(chosen), corner);
        let best = |refuels, city| {
            if city == truck.start() { 0 } else { brute::reach(&problem, truck.start(), city, refuels) }
        };
        for (refuels, row) in (table.corner.refuels..).zip(&table.rows) {
            for (city, &km) in (table.corner.city..).zip(row) {
                prop_assert_eq!(km, best(refuels, city));
            }
        }
        let Cell { refuels, city } = table.chosen;
        let km = table.rows[(refuels - table.corner.refuels) as usize][(city - table.corner.city) as usize];
        prop_assert_eq!((table.path[0], table.path.last()), (truck.start(), Some(&city)));
        prop_assert!(table.path.len() - 2 <= refuels as usize && brute::longest_leg(&problem, &table.path) == km);

        for origin in table.origins.iter().chain(&table.tie) {
            let Cell { refuels, city } = origin.cell;
            let cost = |&stop: &u32| best(refuels - 1, stop).max(brute::km(&problem, stop, city));
            prop_assert_eq!(Some(origin.stop), (truck.start()..city).min_by_key(cost));
            prop_assert_eq!(origin.km, cost(&origin.stop));
            prop_assert!(origin.options.iter().any(|option| option.city == origin.stop));
            for option in origin.options.iter().chain(&origin.first_compared) {
                let expected = (best(refuels - 1, option.city), brute::km(&problem, option.city, city));
                prop_assert_eq!((option.before, option.last_leg), expected);
                prop_assert_eq!(option.cost, cost(&option.city));
            }
        }
        if let Some(tie) = table.tie {
            prop_assert!(tie.options.iter().any(|option| option.city == tie.stop + 1 && option.cost == tie.km));
        }
    }

    #[test]
    fn the_cpp_programs_algorithm_gives_the_same_cells_and_stops(problem in problems(40, 1), chosen in cells(42)) {
        let truck = &problem.trucks()[0];
        let expected = table_of_cpp_program(&problem, truck.start() as usize);
        let table = lesson::table(problem.road(), truck, Some(chosen), Cell::default());
        for origin in &table.origins {
            prop_assert_eq!((origin.km, origin.stop), expected[origin.cell.refuels as usize][origin.cell.city as usize]);
        }
        let (own, _) = expected[table.own.refuels as usize][table.own.city as usize];
        prop_assert_eq!(u64::from(own) * u64::from(truck.consumption()), brute::need_by_table(&problem, truck));
    }

    #[test]
    fn a_truck_is_searched_when_the_tank_so_far_strands_it(problem in problems(8, 20), seed: u32) {
        let shuffle = lesson::shuffle(&needs(problem.clone()), seed);
        prop_assert!(shuffle.in_order.turns.iter().all(|turn| turn.truck == turn.place));
        for pass in [shuffle.in_order, shuffle.shuffled] {
            let mut tank = 0;
            let mut searches = 0;
            for turn in &pass.turns {
                let truck = problem.truck(turn.truck).unwrap();
                let stranded = brute::farthest(&problem, truck, tank) < truck.finish();
                prop_assert_eq!((turn.searched, turn.tank, turn.need), (stranded, tank, brute::need(&problem, truck)));
                if stranded {
                    tank = turn.need;
                    searches += 1;
                }
            }
            prop_assert_eq!(pass.searches, searches);
            let mut order: Vec<u32> = pass.turns.iter().map(|turn| turn.truck).collect();
            order.sort_unstable();
            prop_assert!(order.into_iter().eq(1..=problem.trucks().len() as u32));
        }
    }
}

#[test]
fn the_visible_part_of_the_table_moves_only_when_the_chosen_cell_leaves_it() {
    let problem = generated(Shape::Rising, 5000, 1);
    let corner = Cell { refuels: 100, city: 3000 };
    let table =
        |refuels, city| lesson::table(problem.road(), &problem.trucks()[0], Some(Cell { refuels, city }), corner);
    assert_eq!(table(103, 3002).corner, corner);
    assert_eq!(table(100, 3006).corner, Cell { refuels: 99, city: 3001 });
    let farthest = table(u32::MAX, u32::MAX);
    assert_eq!((farthest.chosen, farthest.rows.concat().len()), (Cell { refuels: 5000, city: 5000 }, 24));
}

#[test]
fn rising_needs_take_a_search_each_and_about_a_dozen_when_shuffled() {
    let shuffle = lesson::shuffle(&needs(generated(Shape::Rising, 400, 250_000)), 1);
    assert_eq!(shuffle.in_order.searches, 250_000);
    assert!(shuffle.in_order.turns.len() < 300);
    let shown = shuffle.shuffled.turns.iter().filter(|turn| turn.searched).count();
    assert!((4..25).contains(&shown) && shown == shuffle.shuffled.searches as usize, "{shown}");
}

#[test]
fn the_average_number_of_searches_matches_the_estimate() {
    let needs: Vec<u64> = (1..=20).collect();
    let searches: u32 = (0..4000).map(|seed| lesson::shuffle(&needs, seed).shuffled.searches).sum();
    assert!((f64::from(searches) / 4000.0 - Costs::of(&generated(Shape::Rising, 9, 20)).searches).abs() < 0.08);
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
    let problem = common::problem(&[3, 10, 4_000_000_000], &[[1, 3, 1_000_000_000, 0]]);
    let costs = Costs::of(&problem);
    assert_eq!((vec![costs.largest_need], costs.every_stop), (needs(problem), 81));
}

#[test]
fn a_better_truck_is_suggested_for_a_trivial_one() {
    let suggestion = |trucks: &[[u32; 4]], truck| {
        let problem = common::problem(&[1, 2, 4, 8, 16], trucks);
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
