//! This module makes random problems for the property tests, which use the `proptest` crate.
//!
//! Uniform random numbers would seldom give a tie or an overflow, so the problems are drawn to provoke both.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use trucks_and_cities::Problem;

/// Returns settings that run this many `cases` from a fixed seed, so that every run tests the same ones.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(1101), failure_persistence: None, ..ProptestConfig::default() }
}

/// Generates problems with 2 to `cities` cities and 1 to `trucks` trucks.
///
/// A road's gaps are all equal, or small and often equal, or of any size, or mostly tiny with a few huge ones. The
/// trucks' consumptions are all 1, or small, or of any size, or close to the largest possible.
pub fn problems(cities: u32, trucks: usize) -> impl Strategy<Value = Problem> {
    // Even if every gap is this long, the last position fits in a `u32`.
    let huge_gap = u32::MAX / cities;
    let gaps = prop_oneof![
        vec(Just(3), 2..=cities as usize),
        vec(1..=4u32, 2..=cities as usize),
        vec(1..=huge_gap, 2..=cities as usize),
        vec(prop_oneof![4 => 1..=2u32, 1 => Just(huge_gap)], 2..=cities as usize),
    ];
    let consumption_ranges = prop_oneof![Just(1..=1), Just(1..=12), Just(1..=u32::MAX), Just(u32::MAX - 3..=u32::MAX)];
    (gaps, consumption_ranges).prop_flat_map(move |(gaps, consumption_range)| {
        let city_count = gaps.len() as u32;
        let positions: Vec<u32> = (1..=gaps.len()).map(|city| gaps[..city].iter().sum::<u32>() - 1).collect();
        let refuels = prop_oneof![4 => 0..=3u32, 4 => 0..=city_count, 1 => Just(u32::MAX)];
        let truck = (1..city_count, 1..city_count, consumption_range, refuels)
            .prop_map(|(a, b, consumption, refuels)| [a.min(b), a.max(b) + 1, consumption, refuels]);
        vec(truck, 1..=trucks).prop_map(move |trucks| super::problem(&positions, &trucks))
    })
}
