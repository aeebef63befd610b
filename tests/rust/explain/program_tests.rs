//! Tests the fixed tests of "Test your program", their verdicts, and the advice on a log that is cut off.
//! `programs.test.js` checks that the tests catch mistaken programs.
#![cfg(not(target_arch = "wasm32"))]

use crate::common::brute;
use trucks_and_cities::explain::{OutputCheck, cut_off_advice, problem_text, program_tests};
use trucks_and_cities::{read, read_strict, solve, tank};

#[test]
fn the_tests_are_contest_tests_and_most_are_small() {
    let tests = program_tests();
    assert_eq!(tests.len(), 10);
    for test in &tests {
        assert_eq!(read_strict(problem_text(&test.problem).as_bytes()).unwrap().problem(), &test.problem);
        assert!(matches!(test.check(&format!(" {}\n", tank(&test.problem))), OutputCheck::Right));
    }
    let small = tests.iter().map(|test| &test.problem).filter(|it| it.road().cities() < 10 && it.trucks().len() < 5);
    for problem in small.clone() {
        assert_eq!(problem.trucks().iter().map(|truck| brute::need(problem, truck)).max(), Some(tank(problem)));
    }
    assert_eq!(small.count(), 8);
}

#[test]
fn the_first_a_middle_and_the_last_truck_each_decide_a_test_and_thirty_tie() {
    let deciding = |problem: &trucks_and_cities::Problem| {
        let solution = solve(problem.clone());
        let trucks = 1..=problem.trucks().len() as u32;
        (trucks.clone().filter(|&truck| solution.need(truck) == Some(solution.tank())).collect(), *trucks.end())
    };
    let all: Vec<(Vec<u32>, u32)> = program_tests().iter().map(|test| deciding(&test.problem)).collect();
    for wanted in [(vec![1], 2), (vec![2], 3), (vec![3], 3), ((1..=30).collect(), 30)] {
        assert!(all.contains(&wanted), "{wanted:?}");
    }
}

#[test]
fn a_wrong_output_gets_a_known_mistake_or_a_hint() {
    let tests = program_tests();
    let largest = tests.iter().find(|test| test.aim == "The largest numbers, with no refuel").unwrap();
    for (output, words) in [
        ("808348673", "cut to 32 bits"),
        ("999999998000000000", "rounded to a double"),
        ("1e+18", "double"),
        ("1000000000", "that is too small"),
        ("2000000000000000000", "never lowers"),
        ("+999999998000000001", "only plain digits"),
        ("7", "may not be your mistake"),
    ] {
        let OutputCheck::Wrong { answer, advice } = largest.check(output) else { panic!("{output} is wrong") };
        assert_eq!(answer, 999_999_998_000_000_001);
        assert!(advice.contains(words), "{output}: {advice}");
    }
    for output in ["Answer: 5", "5 5", "1.5", "nan"] {
        assert!(matches!(largest.check(output), OutputCheck::NotANumber { .. }), "{output}");
    }
}

#[test]
fn a_log_that_is_cut_off_gives_its_whole_trucks_and_what_its_numbers_show() {
    let advice = |test: &str, output: &str| {
        let log =
            format!("Test: #7, verdict: WRONG_ANSWER\nInput\n{test}\nOutput\n{output}\nAnswer\n731442089106553217\n");
        cut_off_advice(log.as_bytes(), &read(log.as_bytes()).unwrap_err()).unwrap()
    };
    for end in ["1 3 7 1...", "1 3 7 ...", "1 3...", "...", "…", ""] {
        let advice = advice(&format!("3 1000\n1 4 9\n1 2 5 0\n2 3 6 1\n{end}"), "5");
        assert_eq!(advice.whole_part.unwrap().text, "3 2\n1 4 9\n1 2 5 0\n2 3 6 1\n", "{end}");
        assert!(advice.about_output.is_some(), "{end}");
    }
    for (output, words) in [
        ("1727478145", "cut to 32 bits"),
        ("731442089106553216", "rounded to a double"),
        ("640207521216429761", "too small"),
        ("840207521216429761", "too large"),
        ("-5", "overflow"),
    ] {
        let advice = advice("400 250000\n1 4 9 1...", output);
        assert!(advice.whole_part.is_none() && advice.about_output.unwrap().contains(words), "{output}");
    }
}
