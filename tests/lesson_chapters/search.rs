//! Tests the numbers in src/explain/lesson/search.rs.

use crate::*;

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
}
