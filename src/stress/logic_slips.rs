//! Recognises two slips of logic that a shrunk test often shows.
//!
//! A shrunk test is so small that it may fit a slip by chance. So the slip is named only if the program also fails new
//! tests that have the same feature, and passes similar ones that lack it.

use std::io;

use super::judge::{Judge, JudgedRun, Stage, Verdict};
use super::observation::Observation;
use super::test_case::{Field, TestCase, TruckRow};
use crate::generator::SeededRng;

const CITIES: u32 = 12;
const CONFIRMATIONS: usize = 3;

/// Returns the slip that explains the failure of `test`, if there is one.
pub fn find(judge: &Judge, test: &TestCase, judged: &JudgedRun, seed: u64) -> io::Result<Option<Observation>> {
    let run = |test: &TestCase| judge.run(test, Stage::Explaining);
    let passes = |test: &TestCase| run(test).map(|judged| judged.verdict == Verdict::Passed);
    let mut rng = SeededRng::new(seed);
    let mut has_most_refuels = test.trucks.iter().any(|truck| truck.refuels as usize == test.gaps.len());
    let mut crosses_gap = is_too_small_for_a_gap(test, judged);

    for _ in 0..CONFIRMATIONS {
        let even = nearly_even_test(&mut rng);
        let with_refuels = |refuels| even.with(Field::Refuels(0), refuels);
        has_most_refuels = has_most_refuels && !passes(&with_refuels(CITIES))? && passes(&with_refuels(CITIES - 1))?;

        let with_long_gap = with_refuels(CITIES - 2).with(Field::Gap(CITIES as usize / 2), rng.between(500, 900));
        crosses_gap = crosses_gap && is_too_small_for_a_gap(&with_long_gap, &run(&with_long_gap)?) && passes(&even)?;
    }
    let most_refuels = has_most_refuels.then_some(Observation::FailsWithMostRefuels);
    Ok(most_refuels.or(crosses_gap.then_some(Observation::CrossesTooLongGap)))
}

/// Makes a test of one truck with two refuels, whose legs are all much longer than any gap.
fn nearly_even_test(rng: &mut SeededRng) -> TestCase {
    let gaps = (0..CITIES).map(|_| rng.between(50, 70)).collect();
    TestCase { gaps, trucks: vec![TruckRow { start: 1, finish: CITIES, consumption: rng.between(2, 9), refuels: 2 }] }
}

/// Whether the program printed a tank with which the deciding truck cannot cross one of the gaps on its route.
fn is_too_small_for_a_gap(test: &TestCase, judged: &JudgedRun) -> bool {
    let TruckRow { start, finish, consumption, .. } = test.trucks[test.deciding_truck_index()];
    let longest_gap = test.gaps[start as usize..finish as usize].iter().copied().fold(0, u32::max);
    let litres_for_gap = i128::from(longest_gap) * i128::from(consumption);
    judged.verdict == Verdict::WrongNumber && judged.run.printed_number().is_some_and(|tank| tank < litres_for_gap)
}
