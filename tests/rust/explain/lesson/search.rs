//! Tests the numbers in src/explain/lesson/search.rs.

use super::*;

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
    fn the_example_drive_does_not_give_the_reach_away(problem in problems(11, 1)) {
        let truck = problem.truck(1).unwrap();
        let reach = brute::reach(&problem, truck.start(), truck.finish(), truck.refuels());
        prop_assert_ne!(lesson::search(problem.road(), truck).example.limit, reach);
    }

    #[test]
    fn every_choice_of_the_offered_stops_has_its_outcome(problem in problems(11, 1)) {
        let truck = problem.truck(1).unwrap();
        let choices = lesson::search(problem.road(), truck).stop_choices;
        let mut expected = Vec::new();
        for path in brute::paths(truck.start(), truck.finish(), choices.max_stops) {
            let stops = path[1..path.len() - 1].to_vec();
            if stops.iter().all(|city| choices.cities.contains(city)) {
                let km = brute::longest_leg(&problem, &path);
                expected.push((km, u64::from(km) * u64::from(truck.consumption()), stops));
            }
        }
        expected.sort();
        let mut outcomes: Vec<_> = choices.outcomes.iter().map(|each| (each.longest_leg, each.litres, each.stops.clone())).collect();
        prop_assert_eq!(outcomes[0].0, expected[0].0);
        outcomes.sort();
        prop_assert_eq!(&outcomes, &expected);
        prop_assert!(choices.max_stops <= truck.refuels() && choices.cities.len() <= 6);
        if truck.finish() - truck.start() <= 7 {
            prop_assert_eq!(outcomes[0].1, brute::need(&problem, truck));
        }
    }

    #[test]
    fn the_offered_limits_include_the_reach(problem in problems(11, 1)) {
        let truck = problem.truck(1).unwrap();
        let reach = brute::reach(&problem, truck.start(), truck.finish(), truck.refuels());
        let search = lesson::search(problem.road(), truck);
        let choices = search.limit_choices;
        let limits: Vec<u32> = choices.drives.iter().map(|drive| drive.limit).collect();
        prop_assert!(limits.contains(&reach) && limits.is_sorted_by(|a, b| a < b));
        prop_assert!(limits[0] >= 1 && limits.len() <= 18 && limits.last() > Some(&reach));
        prop_assert!(limits.last() <= Some(&search.route) || reach == search.route);
        prop_assert_eq!(f64::from(choices.binary_search_tries), (limits.len() as f64).log2().ceil());
        for drive in &choices.drives {
            let litres = u64::from(drive.limit) * u64::from(truck.consumption());
            prop_assert_eq!(drive.path.last(), Some(&brute::farthest(&problem, truck, litres)));
            prop_assert_eq!(drive.arrives, drive.limit >= reach);
        }
    }
}
