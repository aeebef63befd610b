//! Tests the fixed tests of "Test your program", their verdicts, and the advice on a log that is cut off.
//! `mistakes.test.js` checks that the tests catch mistaken programs.
#![cfg(not(target_arch = "wasm32"))]

use crate::common::brute;
use trucks_and_cities::explain::{
    OutputCheck, TestResults, cut_off_advice, judge_outputs, problem_text, program_tests,
};
use trucks_and_cities::{read, read_strict, solve, tank};

#[test]
fn the_tests_are_contest_tests_and_most_are_small() {
    let tests = program_tests();
    assert_eq!(tests.len(), 11);
    for test in &tests {
        assert_eq!(read_strict(problem_text(&test.problem).as_bytes()).unwrap().problem(), &test.problem);
        assert_eq!(test.answer, tank(&test.problem));
    }
    let small = tests.iter().map(|test| &test.problem).filter(|it| it.road().cities() < 10 && it.trucks().len() < 5);
    for problem in small.clone() {
        assert_eq!(problem.trucks().iter().map(|truck| brute::need(problem, truck)).max(), Some(tank(problem)));
    }
    assert_eq!(small.count(), 9);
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

/// Enters these outputs for the tests with these numbers, and none for the others.
fn enter(outputs: &[(usize, &str)]) -> TestResults {
    let output_for = |number| outputs.iter().find(|entered| entered.0 == number).map_or("", |entered| entered.1);
    judge_outputs(&(1..=program_tests().len()).map(output_for).collect::<Vec<_>>())
}

/// Enters what `program` prints for each test, given its answer.
fn diagnosis_of(program: fn(u64) -> u64) -> String {
    judge_outputs(&program_tests().iter().map(|test| program(test.answer).to_string()).collect::<Vec<_>>()).diagnosis
}

#[test]
fn the_number_is_read_from_what_a_console_shows() {
    let with_input = format!("{} 1000", problem_text(&program_tests()[0].problem));
    for shown in [
        " 1000\n",
        "1000%",
        "1000⏎",
        "\u{feff}1000\u{200b}",
        "１０００",
        "1000 Process returned 0 (0x0) execution time : 0.031 s Press any key to continue.",
        "1000 -------------------------------- Process exited after 0.02 seconds with return value 0",
        "1000 Process finished with exit code 0",
        "1000 ...Program finished with exit code 0 Press ENTER to exit console.",
        "1000 [Finished in 0.3s]",
        "1000 [Done] exited with code=0 in 0.5 seconds",
        "1000 === Code Execution Successful ===",
        "1000 ===== Used: 15 ms, 0 KB",
        "1000little@laptop:~$",
        "1000 PS C:\\Users\\a1>",
        "1000 real 0m0.003s user 0m0.001s",
        &with_input,
    ] {
        assert_eq!(enter(&[(1, shown)]).checks[0], OutputCheck::Right, "{shown}");
    }
    assert_eq!(enter(&[(1, "none")]).checks[0], OutputCheck::NotANumber);
}

#[test]
fn an_output_that_is_no_plain_number_is_wrong_and_has_its_own_cause() {
    for (shown, words, suggests_speed_test) in [
        ("Segmentation fault (core dumped)", "crashed", false),
        ("1000 Process returned -1073741819 (0xC0000005)", "crashed", false),
        ("IndexError: list index out of range", "crashed", false),
        ("TLE", "too long", true),
        ("Memory limit exceeded on test 7", "too much memory", true),
        ("mid 5 mid 7 1000", "debugging lines", false),
        ("Answer: 1000", "debugging lines", false),
        ("1e+03", "prints a double", false),
        ("1000.000000", "prints a double", false),
        ("+1000", "only digits", false),
    ] {
        let results = enter(&[(1, shown)]);
        assert!(matches!(results.checks[0], OutputCheck::Wrong { answer: 1000, cause: Some(_), .. }), "{shown}");
        assert!(results.diagnosis.contains(words), "{shown}: {}", results.diagnosis);
        assert_eq!(results.suggests_speed_test, suggests_speed_test, "{shown}");
    }
}

#[test]
fn a_mistake_is_a_fact_only_with_two_wrong_outputs_and_no_other_output_against_it() {
    // With one refuel too few, the first three tests give 1620, 12036 and 30.
    let one_wrong = enter(&[(1, "1620")]).diagnosis;
    assert!(one_wrong.starts_with("The cause may be") && one_wrong.ends_with("Test 2 will tell more."), "{one_wrong}");
    let two_wrong = enter(&[(1, "1620"), (2, "12036")]).diagnosis;
    assert!(two_wrong.starts_with("A program that gives every truck one refuel too few prints exactly"), "{two_wrong}");
    for against in ["28", "Segmentation fault"] {
        let diagnosis = enter(&[(1, "1620"), (2, "12036"), (3, against)]).diagnosis;
        assert!(diagnosis.contains("2 numbers are wrong, and each is too large") && !diagnosis.contains("too few"));
    }
}

#[test]
fn if_no_mistake_fits_only_what_is_seen_is_said() {
    assert!(diagnosis_of(|answer| answer + 2).starts_with("11 numbers are wrong, and each is exactly 2 too large."));
    let large_only = diagnosis_of(|answer| answer % 1_000_000_007);
    assert!(large_only.starts_with("Right on every test with small numbers, and wrong on both"), "{large_only}");
    assert!(diagnosis_of(|answer| answer).contains("cannot show that your program is correct"));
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
        ("731442089106553216", "in a double"),
        ("640207521216429761", "too small"),
        ("840207521216429761", "too large"),
        ("-5", "overflow"),
    ] {
        let advice = advice("400 250000\n1 4 9 1...", output);
        assert!(advice.whole_part.is_none() && advice.about_output.unwrap().contains(words), "{output}");
    }
}
