//! Tests the numbers in src/explain/lesson/shuffle.rs.

use super::*;

proptest! {
    #![proptest_config(seeded(300))]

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

    #[test]
    fn the_first_turns_drive_as_far_as_the_brute_force(problem in problems(8, 20), seed: u32) {
        let choices = Choices { truck: 1, seed, ..Choices::default() };
        let lesson = lesson::lesson(&problem, Answer::of(&problem), &needs(problem.clone()), choices);
        prop_assert_eq!(lesson.first_turns.len(), problem.trucks().len().min(6));
        let km = |from: u32, to: u32| lesson.positions[to as usize - 1] - lesson.positions[from as usize - 1];
        let mut tank = 0;
        for lesson::TurnDetail { turn, lane, route, limit, drive } in &lesson.first_turns {
            let truck = problem.truck(turn.truck).unwrap();
            let consumption = u64::from(truck.consumption());
            let need = brute::need(&problem, truck);
            prop_assert_eq!((turn.tank, lane.truck, u64::from(lane.reach) * consumption), (tank, turn.truck, need));
            prop_assert_eq!(*route, km(truck.start(), truck.finish()));
            prop_assert!(limit * consumption <= tank && tank < (limit + 1) * consumption);
            prop_assert_eq!(drive.arrives, need <= tank);
            prop_assert_eq!(drive.path[0], truck.start());
            prop_assert_eq!(drive.path.last(), Some(&brute::farthest(&problem, truck, tank)));
            prop_assert!(drive.path.len() as u64 <= u64::from(truck.refuels()) + 2);
            prop_assert!(drive.path.windows(2).all(|leg| u64::from(km(leg[0], leg[1])) <= *limit));
            tank = tank.max(need);
        }
    }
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
