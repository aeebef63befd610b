//! Tests the search for a test that is embedded in other text, such as a chat, a program or a judge's log. The reader
//! must find the test when it is clear which one is meant, and must refuse the text when it is not.
#![cfg(not(target_arch = "wasm32"))]

use crate::common::SAMPLE;
use crate::common::strategies::{problems, seeded};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use trucks_and_cities::internal::{TestFinder, is_an_input};
use trucks_and_cities::{Cause, read, tank};

/// Ways to embed a test. Each gives the text before the test's first line, between its lines, and after its last line.
const WRAPPINGS: [[&str; 3]; 22] = [
    ["[09:12, 03/02/2021] A: ", "\n", "\n[09:13, 03/02/2021] B: thanks\n"],
    ["03/02/2021, 9:12 - +1 555 0100: ", "\n", "\n"],
    ["[09:12] <Ая> ", "\n[09:12] <Ая> ", "\n"],
    ["standard input standard output ", " ", "\n"],
    ["Пример 1 стандартный ввод стандартный вывод ", " ", " Замечание\n"],
    ["inputCopy ", " ", " outputCopy 24\n"],
    ["int main() {}\n// ", "\n// ", "\n"],
    ["x = 1\n# ", "\r\n# ", "\nprint(1, 2)\n"],
    ["/*", "\n", "*/\nint a[400][400];\n"],
    ["/* ", " */\n/* ", " */\n"],
    ["String s = \"", "\\n\" +\n    \"", "\";\n"],
    ["out.append(\"", "\\n\");\nout.append(\"", "\");\n"],
    ["s = '", "\\r\\n", "'\n"],
    ["s = \"\"\"", "\n", "\"\"\"\n"],
    ["auto s = R\"(", "\n", ")\";\n"],
    ["{\"timeLimit\":2000,\"tests\":[{\"input\":\"", "\\n", "\\n\"}],\"memoryLimit\":256}"],
    ["{\"json\":\"{\\\"input\\\":\\\"", "\\\\n", "\\\"}\"}"],
    ["<p>Example</p><pre>", "<br />", "</pre>"],
    ["<div class=\"line-0\">", "</div><div class=\"line-1\">", "</div>"],
    ["12\nTime: 31 ms, memory: 8 KB\nInput\n", "\n", "\nChecker Log\nok 1 number(s): \"24\"\n"],
    ["time limit\n2\nseconds\n10\n9\nExample\n", " ", "\nNote\nthe\n1\nst truck goes from\n2\nto\n7\n"],
    ["```\n", "\n", "\n```\n\n| Truck | Need |\n|---|---|\n| 1 | 50 |\n| 2 | 48 |\n| 3 | 52 |\n| 4 | 40 |\n"],
];

fn wrapped(test: &str, [before, between, after]: [&str; 3]) -> String {
    format!("{before}{}{after}", test.trim_end().replace('\n', between))
}

fn notices(text: &str) -> Vec<String> {
    let reading = read(text.as_bytes()).unwrap();
    reading.notices(tank(reading.problem())).iter().map(ToString::to_string).collect()
}

fn error_message(text: &str) -> String {
    read(text.as_bytes()).unwrap_err().to_string()
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn a_wrapped_test_and_its_copies_give_the_same_problem(
        problem in problems(8, 6),
        wrappings in prop::collection::vec(select(&WRAPPINGS[..]), 1..4),
    ) {
        let test = crate::common::text(&crate::common::rows(&problem));
        let text: String = wrappings.iter().map(|&wrapping| wrapped(&test, wrapping) + "\nAnd then\n").collect();
        prop_assert_eq!(read(text.as_bytes()).map(|it| it.into_problem()), Ok(problem), "{}", text);
    }

    #[test]
    fn a_truck_too_many_or_too_few_is_refused_beside_a_whole_test(
        (problem, truck, extra) in (problems(8, 6), any::<Index>(), any::<bool>()),
        (wrapping, other, whole_first) in (select(&WRAPPINGS[..]), select(&WRAPPINGS[..]), any::<bool>()),
    ) {
        // On one line, a test of one truck that lacks it is only a list of numbers.
        prop_assume!(extra || problem.trucks().len() > 1 || wrapping[1] != " ");
        let mut rows = crate::common::rows(&problem);
        let row = 2 + truck.index(problem.trucks().len());
        if extra { rows.push(rows[row].clone()) } else { _ = rows.remove(row) }
        let mut parts = [wrapped(&crate::common::text(&rows), wrapping), wrapped(SAMPLE, other)];
        parts.rotate_left(whole_first.into());
        // The single numbers at the top make the whole text invalid, so that the search runs.
        let text = format!("Problem\n1\nof\n1\n\nText\n{}", parts.join("\nAnd then\n"));
        let cause = read(text.as_bytes()).err().map(|error| error.cause);
        let is_the_right_cause = match cause {
            Some(Cause::TooManyTrucks { .. }) => extra,
            Some(Cause::TooFewTrucks { .. }) => !extra,
            _ => false,
        };
        prop_assert!(is_the_right_cause, "{:?} in\n{}", cause, text);
    }
}

/// Lines that may be copied together with a test. Each `#` is replaced with a small number, which the reader could
/// mistake for one of the test's.
const STRAY_LINES: [&str; 16] = [
    "#",
    "#",
    "#",
    "# #",
    "# # #",
    "Input",
    "Output",
    "Answer",
    "Example",
    "Test #",
    "Test: #",
    "Case #: # #",
    "Time: # ms, memory: # KB",
    "B Today at 16:0#",
    "[0#:1#] B: #",
    "",
];

/// Generates up to three stray lines.
fn stray_lines() -> impl Strategy<Value = String> {
    let line = (select(&STRAY_LINES[..]), [1..6u8, 1..6, 1..6]).prop_map(|(line, numbers)| {
        numbers.iter().fold(line.to_string(), |line, number| line.replacen('#', &number.to_string(), 1)) + "\n"
    });
    prop::collection::vec(line, 0..4).prop_map(|lines| lines.concat())
}

/// Generates the rows of a test whose numbers are all small. Such a number is valid in almost any place, which makes a
/// wrong reading as likely as it can be.
fn tiny_tests() -> impl Strategy<Value = Vec<Vec<u32>>> {
    (prop::collection::vec(1..3u32, 2..5), prop::collection::vec([0..9u32, 0..9, 1..5, 0..4], 1..4)).prop_map(
        |(gaps, trucks)| {
            let cities = gaps.len() as u32;
            let positions = (1..=gaps.len()).map(|city| gaps[..city].iter().sum::<u32>() + gaps[0] - 1).collect();
            let truck = |&[start, length, consumption, refuels]: &[u32; 4]| {
                let start = 1 + start % (cities - 1);
                vec![start, start + 1 + length % (cities - start), consumption, refuels]
            };
            [vec![cities, trucks.len() as u32], positions].into_iter().chain(trucks.iter().map(truck)).collect()
        },
    )
}

proptest! {
    #![proptest_config(seeded(30_000))]

    #[test]
    fn stray_lines_around_a_test_never_turn_it_into_another_test(
        (above, rows, below) in (stray_lines(), tiny_tests(), stray_lines()),
        line_break in select(&["\n", "\n", " "][..]),
    ) {
        let test = crate::common::text(&rows);
        let text = format!("{above}{}\n{below}", test.trim_end().replace('\n', line_break));
        if let Ok(reading) = read(text.as_bytes()) {
            prop_assert_eq!(reading.into_problem(), read(test.as_bytes()).unwrap().into_problem(), "{}", text);
        }
    }
}

#[test]
fn labels_and_the_shape_of_the_lines_decide_between_two_readings() {
    let trucks = "1 2 3 0\n1 2 4 0\n";
    for (text, cities) in [
        (format!("3\nExample\n2 2\n3 5\n{trucks}8\n"), 2),
        (format!("3\nInput\n2\n2\n3\n5\n{trucks}Output\n8\n"), 2),
        (format!("Cities\n3\nTrucks\n2\n2 3 5\n{trucks}"), 3),
        (format!("3\n2\n2 3 5\n{trucks}"), 3),
    ] {
        assert_eq!(read(text.as_bytes()).unwrap().problem().road().cities(), cities, "{text}");
    }
}

#[test]
fn a_refusal_gives_both_readings_or_says_that_the_breaks_are_lost() {
    let both = "From line 1, it has 3 cities and 2 trucks. From line 2, it has 2 cities and 2 trucks.";
    assert!(error_message(include_str!("../../data/pasted/test-number-fits-no-labels.txt")).contains(both));
    for joined in [SAMPLE.replace('\n', ""), SAMPLE.replace('\n', "") + " 55", "2 11 21 2 1 0".into()] {
        assert!(error_message(&joined).starts_with("line 1: The line breaks seem to have been lost"), "{joined}");
    }
}

#[test]
fn a_time_of_day_is_not_read_as_an_answer() {
    for below in ["B Today at 16:07", "B, [03.02.21 9:07]", "16:07", "[16:07] B: thanks", "B — 4:07 PM", "at 16:07:33"]
    {
        assert_eq!(notices(&format!("{SAMPLE}{below}\n")), [""; 0], "{below}");
    }
}

#[test]
fn a_notice_says_where_the_test_was_found() {
    let text = format!("Example\n{}\nOutput\n55\nSample\n{SAMPLE}", SAMPLE.replace('\n', " "));
    assert_eq!(
        notices(&text),
        [
            "The test was found inside other text. It starts on line 2. The same test appears 2 times.",
            "The expected answer below the trucks, 55, agrees with ours."
        ]
    );
}

#[test]
fn an_error_has_its_line_and_column_in_the_original_text() {
    let error = read("{\n \"é\": \"2 1\\n1 5\\n1 2 7x 0\\n\"\n}".as_bytes()).unwrap_err();
    let place = error.place.unwrap();
    assert_eq!((place.line, place.column, place.excerpt[1].as_str()), (2, 22, "7x"));
}

#[test]
fn a_broken_test_is_refused_even_beside_a_valid_one() {
    let whole = "// 2 1\n// 1 6\n// 1 2 1 0\n";
    for (broken, message) in [
        ("3 2\n1 4 9\n1 3 7 1\n// 1 2 2 0\n", "line 6: The first line announces 2 trucks, but the input ends after 1"),
        (
            "3 1\n1 4 9\n1 3 7 1\n# one more\n1 2 2 0\n",
            "line 8: The first line announces 1 truck, but there are more numbers",
        ),
        (
            "3 1\n1 4 9\n1 3 7 1\nTruck 2: 1 2 2 0\n",
            "line 7: The first line announces 1 truck, but there are more numbers",
        ),
        ("3 1\n1 4 9\n1 3 7 1\n1 2\n", "line 7: The first line announces 1 truck, but there are more numbers"),
        ("3 1\n1 9 4\n1 3 7 1\n", "line 5: City 3"),
        ("3 1 1 9 4 1 3 7 1\n", "line 4: City 3"),
        ("4 2x\n1 4 9 12\n1 4 3 1\n2 4 2 0\n", "line 4: \"2x\" is not a number"),
        ("3 9\n1 4 9\n1 3 7 1\n1 2...\n", "line 7: The test is cut off"),
    ] {
        let found = error_message(&format!("{whole}{broken}"));
        assert!(found.starts_with(message), "{broken:?} gave: {found}");
    }
    assert!(error_message("1 3 1\n2 1 4 9\n3 1 3 7 1\n").starts_with("line 1: The lines seem to be numbered"));
}

#[test]
fn stray_trucks_are_never_ignored_however_they_are_written() {
    for trucks in ["1 3 10 0\n1 7 12 7\n", "1 3 10 0 # first\n1 7 12 7\n", "1,3,10,0\n1,7,12,7\n"] {
        assert!(read(format!("{SAMPLE}Output\n55\nSome more\n{trucks}").as_bytes()).is_err(), "{trucks}");
    }
}

#[test]
fn different_tests_are_named_and_each_can_be_extracted() {
    let log = include_str!("../../data/pasted/log-two-tests.txt");
    assert_eq!(
        error_message(log),
        "line 3: This text has 2 tests that are different. They start on lines 3 and 13. Give one test at a time."
    );
    let texts: Vec<String> = TestFinder::new(log).tests().iter().map(|test| test.text()).collect();
    assert_eq!(texts[1], "Input\n2 1\n1 6\n1 2 1 0\nOutput\n4\nAnswer\n5\n");

    let many: String = (2..5000).map(|km| format!("2 1\n1 {km}\n1 2 1 0\n")).collect();
    assert!(error_message(&many).contains("at least 100 tests"));
}

#[test]
fn in_a_log_the_output_is_the_programs_and_the_answer_the_judges() {
    let usual = "The program's output, 52, is wrong. The judge's answer, 55, agrees with ours.";
    for (below, notice) in [
        ("Output\n52\nAnswer\n55\n", usual),
        ("Output: 52\nAnswer: 55\n", usual),
        ("Expected output\n55\nYour output\n52\n", usual),
        ("Вывод\n52\nОтвет\n55\n", usual),
        ("Ausgabe\n52\nAntwort\n55\n", usual),
        ("Your output\n52\n", "The program's output, 52, is wrong."),
        (
            "Output\n55\nAnswer\n54\n",
            "The program's output, 55, is right. The judge's answer, 54, does not fit this test. The answer is 55.",
        ),
        ("Output\n55\nNote\n1\n", "The expected answer below the trucks, 55, agrees with ours."),
    ] {
        assert_eq!(notices(&format!("{SAMPLE}{below}")), [notice], "{below}");
    }
}

#[test]
fn a_whole_input_is_distinguished_from_a_piece_of_one() {
    for input in
        ["3 1 1 4 9 1 3 7 1", "3, 1\n1, 4, 9\n1, 3, 7, 1", "// 3 1\n// 1 4 9\n// 1 3 7 1", "3 2\n1 4 9\n1 3 7 1"]
    {
        assert!(is_an_input(input), "{input}");
    }
    for piece in ["10", "3 1\n1 4 9", "1 3 10 0\n1 7 12 7\n4 5 13 3\n", "2 5 7 10 14 15 17", "# a note"] {
        assert!(!is_an_input(piece), "{piece}");
    }
}
