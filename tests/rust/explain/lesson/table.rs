//! Tests the numbers in src/explain/lesson/table.rs.

use super::*;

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

fn cells(limit: u32) -> impl Strategy<Value = Cell> {
    (0..limit, 0..limit).prop_map(|(refuels, city)| Cell { refuels, city })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn each_cell_is_the_best_of_every_set_of_stops(problem in problems(10, 1), chosen in cells(13), corner in cells(13)) {
        let truck = &problem.trucks()[0];
        let table = lesson::table(problem.road(), truck, Some(chosen), corner);
        let best = |refuels, city| {
            if city == truck.start() { 0 } else { brute::reach(&problem, truck.start(), city, refuels) }
        };
        for part in &table.parts {
            for (refuels, row) in (part.corner.refuels..).zip(&part.rows) {
                for (city, &km) in (part.corner.city..).zip(row) {
                    prop_assert_eq!(km, best(refuels, city));
                }
            }
        }
        let Cell { refuels, city } = table.chosen;
        let part = &table.parts[0];
        let km = part.rows[(refuels - part.corner.refuels) as usize][(city - part.corner.city) as usize];
        prop_assert_eq!((table.path[0], table.path.last()), (truck.start(), Some(&city)));
        prop_assert!(table.path.len() - 2 <= refuels as usize && brute::longest_leg(&problem, &table.path) == km);

        for origin in table.origins.iter().chain(&table.tie).chain([&table.exercise, &table.in_row_one]) {
            let Cell { refuels, city } = origin.cell;
            let cost = |&stop: &u32| best(refuels - 1, stop).max(brute::km(&problem, stop, city));
            prop_assert_eq!(Some(origin.stop), (truck.start()..city).min_by_key(cost));
            prop_assert_eq!(origin.km, cost(&origin.stop));
            prop_assert!(origin.options.iter().any(|option| option.city == origin.stop));
            for option in origin.options.iter().chain(&origin.first_compared) {
                let expected = (best(refuels - 1, option.city), brute::km(&problem, option.city, city));
                prop_assert_eq!((option.before, option.last_leg), expected);
                prop_assert_eq!(option.cost, cost(&option.city));
                prop_assert_eq!(option.legs_before.iter().max().unwrap_or(&0), &option.before);
                prop_assert!(option.legs_before.len() <= refuels as usize);
                if refuels <= 6 {
                    prop_assert_eq!(option.legs_before.iter().sum::<u32>(), brute::km(&problem, truck.start(), option.city));
                }
            }
        }
        if let Some(tie) = table.tie {
            prop_assert!(tie.options.iter().any(|option| option.city == tie.stop + 1 && option.cost == tie.km));
        }
    }

    #[test]
    fn the_exercise_offers_every_last_stop_of_a_cell_not_yet_seen(problem in problems(12, 1), chosen in cells(8)) {
        let truck = &problem.trucks()[0];
        let after_choice = lesson::table(problem.road(), truck, Some(chosen), Cell::default());
        let lesson::Table { own, chosen, exercise, .. } = lesson::table(problem.road(), truck, None, Cell::default());
        prop_assert_eq!(after_choice.exercise.cell, exercise.cell);
        let offered: Vec<u32> = exercise.options.iter().map(|option| option.city).collect();
        prop_assert_eq!(&offered, &(truck.start()..exercise.cell.city).collect::<Vec<_>>());
        prop_assert!((1..=5).contains(&offered.len()));
        if truck.start() + 1 < problem.road().cities() {
            prop_assert!(exercise.cell != own && exercise.cell != chosen);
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
}

#[test]
fn the_visible_part_of_the_table_moves_only_when_the_chosen_cell_leaves_it() {
    let problem = generated(Shape::Rising, 5000, 1);
    let corner = Cell { refuels: 100, city: 3000 };
    let table =
        |refuels, city| lesson::table(problem.road(), &problem.trucks()[0], Some(Cell { refuels, city }), corner);
    assert_eq!(table(103, 3002).parts[0].corner, corner);
    assert_eq!(table(100, 3006).parts[0].corner, Cell { refuels: 99, city: 3001 });
    let farthest = table(u32::MAX, u32::MAX);
    assert_eq!((farthest.chosen, farthest.parts[0].rows.concat().len()), (Cell { refuels: 5000, city: 5000 }, 24));
}
