//! Chooses the tests that a program is run on. The cheapest tests come first, so most mistakes are found quickly and on
//! an input that is already small.

use super::test_case::{MAX_VALUE, Origin, TestCase, TruckRow};
use crate::explain::program_tests;
use crate::generator::{Recipe, SeededRng, Shape};
use crate::input::{CONTEST_CITIES, CONTEST_TRUCKS, read};

pub const SAMPLE: &str = "7 6\n2 5 7 10 14 15 17\n1 3 10 0\n1 7 12 7\n4 5 13 3\n4 7 10 1\n4 7 10 1\n1 5 11 2\n";

/// In each round, the random tests grow to the largest number of cities in this many steps. The next round starts small
/// again, so even a program that is slow to start meets every size before the time is over.
const SIZES_PER_ROUND: u32 = 125;
const ROUNDS: u32 = 8;

pub fn sample() -> TestCase {
    TestCase::read(SAMPLE.as_bytes()).expect("the sample is legal")
}

/// Returns a few tiny tests, then the edge cases, and then random tests of growing size.
pub fn small_tests(seed: u64) -> Vec<TestCase> {
    let mut rng = SeededRng::new(seed);
    let tiny: Vec<TestCase> = (0..4).map(|_| random_test(&mut rng, 4, 2, false)).collect();
    let growing = (0..SIZES_PER_ROUND * ROUNDS).map(move |index| {
        let progress = f64::from(index % SIZES_PER_ROUND) / f64::from(SIZES_PER_ROUND - 1);
        // The high power gives half of the tests ten cities or fewer. Most mistakes show on such tests.
        let cities = 4 + (f64::from(CONTEST_CITIES - 4) * progress.powi(6)) as u32;
        random_test(&mut rng, cities, 2 + cities / 2, true)
    });
    tiny.into_iter().chain(edge_cases()).chain(growing).collect()
}

/// Returns every shape at full size. Each test is made only when it is needed.
pub fn full_size_tests(seed: u64) -> impl Iterator<Item = (TestCase, Origin)> {
    Shape::ALL.iter().map(move |&shape| (full_size_test(shape, seed), Origin::FullSize { shape, seed }))
}

/// Returns the tests on which an overflow or a wrong index is most likely: the edge cases and the full-size tests.
pub fn extreme_tests(seed: u64) -> impl Iterator<Item = TestCase> {
    edge_cases().into_iter().chain(full_size_tests(seed).map(|(test, _)| test))
}

/// Returns the tests of the page's "Test your program", and more for cases that random tests seldom reach.
///
/// A truck is `[start, finish, consumption, refuels]`.
fn edge_cases() -> Vec<TestCase> {
    let test = |gaps: &[u32], trucks: &[[u32; 4]]| TestCase {
        gaps: gaps.into(),
        trucks: trucks.iter().copied().map(TruckRow::new).collect(),
    };
    let n = CONTEST_CITIES;
    let others = [
        // The gaps are equal. They divide evenly into legs in the first test, and not in the second.
        test(&[5; 7], &[[1, 7, 3, 2]]),
        test(&[5; 6], &[[1, 6, 3, 1]]),
        // Huge gaps are next to tiny ones.
        test(&[1, 1, MAX_VALUE - 3, 1], &[[1, 2, MAX_VALUE, 0], [1, 4, 1, 1], [3, 4, MAX_VALUE, 3]]),
        test(&[MAX_VALUE - 2, 1, 1], &[[1, 3, MAX_VALUE, 1]]),
        // This test reaches the last cells of a table that is indexed by cities and refuels, with the largest numbers.
        test(
            &[MAX_VALUE / n; CONTEST_CITIES as usize],
            &[[1, n, MAX_VALUE, n], [n - 1, n, 1, 0], [1, n, MAX_VALUE / 2 + 1, n - 3]],
        ),
    ];
    program_tests().iter().map(|test| TestCase::from_problem(&test.problem)).chain(others).collect()
}

/// Makes a random test. Its gaps and consumptions have one digit, unless huge numbers are allowed. Then the gaps are
/// all small, all huge or mixed, and the same choice is made separately for the consumptions.
fn random_test(rng: &mut SeededRng, max_cities: u32, max_trucks: u32, allow_huge_numbers: bool) -> TestCase {
    let cities = rng.between((max_cities / 2).max(2), max_cities);
    let count = rng.between(1, max_trucks);
    let mut values = |count: u32, max: u32| {
        // On average, this many of every four values are huge.
        let huge_in_four = if allow_huge_numbers { [0, 0, 1, 4][rng.between(0, 3) as usize] } else { 0 };
        let value = |_| {
            let max = if rng.between(1, 4) <= huge_in_four { max } else { 9 };
            rng.between(1, max)
        };
        (0..count).map(value).collect::<Vec<u32>>()
    };
    let (gaps, consumptions) = (values(cities, MAX_VALUE / cities), values(count, MAX_VALUE));
    // A mistake for one truck is hidden if another truck decides the answer. So in half of the tests every truck drives
    // from the first third of the road to the last third, which makes their needs more similar.
    let end_zone = if rng.between(0, 1) == 0 { None } else { Some((cities / 3).max(1)) };
    let row = |consumption| {
        let [start, finish] = match end_zone {
            Some(end_zone) => [rng.between(1, end_zone), rng.between(cities + 1 - end_zone, cities)],
            None => rng.route(cities),
        };
        let max_refuels = if rng.between(0, 3) == 0 { cities } else { (finish - start) / 2 };
        TruckRow { start, finish, consumption, refuels: rng.between(0, max_refuels) }
    };
    TestCase { gaps, trucks: consumptions.into_iter().map(row).collect() }
}

pub fn full_size_test(shape: Shape, seed: u64) -> TestCase {
    let mut bytes = Vec::new();
    let recipe = Recipe::new(shape, CONTEST_CITIES, CONTEST_TRUCKS, seed).expect("the contest's sizes are within ours");
    recipe.write(&mut bytes).expect("a vector takes any bytes");
    TestCase::from_problem(read(&bytes).expect("the generator writes valid inputs").problem())
}

/// Returns the command with which the user can make the same full-size test.
pub fn gen_command(shape: Shape, seed: u64) -> String {
    format!("trucks gen --shape {} --cities {CONTEST_CITIES} --trucks {CONTEST_TRUCKS} --seed {seed}", shape.name())
}
