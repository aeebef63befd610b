//! Tests the reader on slips and copied forms. Each must give the right answer, or an error that names the true cause.
#![cfg(not(target_arch = "wasm32"))]

use trucks_and_cities::{read, tank};

const LINES: [&str; 4] = ["5 2", "2 6 7 15 19", "1 5 3 1", "2 4 2 0"];

fn error(text: &str) -> String {
    read(text.as_bytes()).unwrap_err().to_string()
}

/// Returns the answer, and all notices as one text.
fn outcome(text: &str) -> (u64, String) {
    let reading = read(text.as_bytes()).unwrap_or_else(|error| panic!("{text}: {error}"));
    let tank = tank(reading.problem());
    (tank, reading.notices(tank).iter().map(ToString::to_string).collect())
}

#[test]
fn each_stored_slip_has_its_expected_result() {
    for row in include_str!("../../data/slips/expected.tsv").lines().skip(1) {
        let [name, result, line, _] = row.split('\t').collect::<Vec<_>>()[..] else { panic!("{row}") };
        let text = std::fs::read_to_string(format!("tests/data/slips/{name}")).unwrap();
        match result.strip_suffix(" notice") {
            Some(answer) => {
                assert!(matches!(outcome(&text), (tank, notices) if tank.to_string() == answer && !notices.is_empty()))
            }
            None if result.ends_with('?') => assert!(error(&text).contains("seem to be numbered"), "{name}"),
            None => assert!(error(&text).starts_with(&format!("line {line}")), "{name}"),
        }
    }
}

#[test]
fn a_slip_on_the_first_line_is_blamed_on_that_line() {
    let below = LINES[1..].join("\n");
    for first in ["5", "2", "52"] {
        let message = error(&format!("{first}\n{below}"));
        assert!(message.starts_with("line 1:") && message.contains("\"5 2\""), "{message}");
    }
    // The first position happens to be the number of the positions after the second.
    assert!(error("3 6 7 15 19\n1 5 3 1\n2 4 2 0").starts_with("line 1: The first line seems to be missing"));
}

#[test]
fn a_slip_that_leaves_a_valid_input_gets_a_notice() {
    let (tank, notices) = outcome("4\n2 6 7 15 19\n1 4 3 1\n2 4 2 0");
    assert!(tank == 27 && notices.contains("the 2 on line 2 is read as the number of trucks"), "{notices}");
    let (tank, notices) = outcome("2 3 7 15\n1 2 3 1\n1 2 2 0\n1 2 1 0");
    assert!(tank == 24 && notices.contains("the first line is missing"), "{notices}");
    assert_eq!(outcome(&LINES.join("\n").replace(' ', "\n")), (36, String::new()));
}

#[test]
fn a_copied_form_is_read_with_its_answer() {
    let with = |space: &str, line_break: &str| LINES.join(line_break).replace(' ', space);
    for text in [
        format!("\x1b[1;4min:\x1b[0m\n\x1b[1m{}\x1b(B\x1b[m\nexpected:\n\x1b[32m36\x1b[0m", with(" ", "\n")),
        format!("input:\n{}\n\noutput:\n7\n\nexpected:\n36", with("_", "\n")),
        format!("input:\r\n{}\r\nexpected:\r\n36", with("\x1b[2m_\x1b[0m", "\r\n")),
        format!("<p>{}</p><p>Output</p><p>36</p>", with("&#xA0;", "<br>")),
        format!("<pre>{}&#10;36</pre>", with("&#32;", "&#13;&#10;")),
        format!("| No. | In | Out | ms |\n|-|-|-|-|\n| 1 | {} | 36 | 15 |", with(" ", "<br>")),
    ] {
        let (tank, notices) = outcome(&text);
        assert!(tank == 36 && notices.contains("36, agrees"), "{text}: {notices}");
    }
}

#[test]
fn an_underscore_that_groups_digits_still_does() {
    assert_eq!(outcome("s = '''2 1\n1 1_001\n1 2 1 0\n1_000'''").0, 1000);
}

#[test]
fn a_column_of_line_numbers_is_named() {
    let test = LINES.join("\n");
    assert!(error(&format!("1\n2\n3\n4\n{test}")).starts_with("line 1: The lines seem to be numbered"));
    assert!(error(&format!("{test}\n1\n2\n3\n4")).starts_with("line 5: The lines seem to be numbered"));
}

#[test]
fn two_tests_on_one_line_are_told_apart() {
    let error = read(br#"["2 1\n1 3\n1 2 1 0", "2 1\n1 8\n1 2 1 0"]"#).unwrap_err();
    assert!(error.to_string().contains("all on line 1, and the second starts at the marked place"), "{error}");
    assert_eq!(error.place.map(|place| place.column), Some(24));
}

#[test]
fn a_stray_underscore_is_not_a_space() {
    let text = "7 6\n2 5 7 10 14 15 17\n1 3 */ 0_\n1 ,0,,,\r\n1,, 3 ,11 2\n";
    assert!(error(text).contains("\"0_\" is not a number"));
    crate::common::any_bytes::check(text.as_bytes());
    crate::common::any_bytes::check(b"input:\n2_1\n1_5\n1_2_3_0\n");
}

#[test]
fn a_comment_that_touches_the_last_number_changes_nothing() {
    crate::common::any_bytes::check(b"output 4 2 1 4 8 4 1 1\n1\nt\n4 2\n2 4 2");
    crate::common::any_bytes::check(b"1 3 1\n2 1 4 9\n3 1 3 7 1\n4\n");
}
