//! Random problems for the property tests.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use trucks_and_cities::Problem;

/// The same cases on every run.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(1101), failure_persistence: None, ..ProptestConfig::default() }
}

/// Roads that are even, full of ties, huge or lopsided, with trucks that are alike or wildly different.
pub fn problems(cities: u32, trucks: usize) -> impl Strategy<Value = Problem> {
    let huge = u32::MAX / cities;
    let gaps = prop_oneof![
        vec(Just(3), 2..=cities as usize),
        vec(1..=4u32, 2..=cities as usize),
        vec(1..=huge, 2..=cities as usize),
        vec(prop_oneof![4 => 1..=2u32, 1 => Just(huge)], 2..=cities as usize),
    ];
    let thirsts = prop_oneof![Just(1..=1), Just(1..=12), Just(1..=u32::MAX), Just(u32::MAX - 3..=u32::MAX)];
    (gaps, thirsts).prop_flat_map(move |(gaps, thirst)| {
        let n = gaps.len() as u32;
        let positions: Vec<u32> = (1..=gaps.len()).map(|city| gaps[..city].iter().sum::<u32>() - 1).collect();
        let refuels = prop_oneof![4 => 0..=3u32, 4 => 0..=n, 1 => Just(u32::MAX)];
        let truck = (1..n, 1..n, thirst, refuels).prop_map(|(a, b, c, r)| [a.min(b), a.max(b) + 1, c, r]);
        vec(truck, 1..=trucks).prop_map(move |trucks| super::problem(&positions, &trucks))
    })
}
