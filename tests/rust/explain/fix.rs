//! Tests the offer to undo a slip: what it changes, and when it must not be made.
#![cfg(not(target_arch = "wasm32"))]

use crate::common::SAMPLE;
use crate::common::strategies::{problems, seeded};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use trucks_and_cities::explain::fix;

/// Applies the offered fix as the page's editor does, in UTF-16 units.
fn fixed(text: &str) -> Option<String> {
    let edit = fix(text)?.edit;
    let mut units: Vec<u16> = text.encode_utf16().collect();
    units.splice(edit.from as usize..edit.to as usize, edit.insert.encode_utf16());
    Some(String::from_utf16(&units).unwrap())
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn the_fix_restores_the_text_whose_count_was_changed(
        problem in problems(8, 12),
        (which, change) in (0..2usize, select(&[-9, -2, -1, 1, 2, 5][..])),
        (title, space) in (select(&["", "🚚 Test 3\n"][..]), select(&[" ", "\t", ";", "\u{3000}"][..])),
        answer in select(&["", "55\n"][..]),
    ) {
        let write = |rows: &[Vec<u32>]| format!("{title}{}{answer}", crate::common::text(rows).replace(' ', space));
        let mut rows = crate::common::rows(&problem);
        let original = write(&rows);
        prop_assert_eq!(fixed(&original), None);

        rows[0][which] = rows[0][which].saturating_add_signed(change);
        let positions_may_be_a_truck = matches!(rows[1][..], [1..=3, 2..=4, _, _]);
        let has_two_readings = which == 1 && change == 1 && positions_may_be_a_truck;
        prop_assert_eq!(fixed(&write(&rows)), (!has_two_readings).then_some(original));

        rows[0][1 - which] += 1;
        let are_swapped = rows[0] == [problem.trucks().len() as u32, problem.road().cities()];
        prop_assert_eq!(fixed(&write(&rows)).is_some(), are_swapped && rows[0][0] != rows[0][1], "both counts are wrong");
    }

    #[test]
    fn a_test_that_was_cut_off_gets_no_fix(problem in problems(8, 30), at in any::<Index>()) {
        let text = crate::common::text(&crate::common::rows(&problem));
        let (kept, lost) = text.split_at(at.index(text.len()));
        prop_assert_eq!(fixed(&format!("{kept}...")), None);
        if lost.trim().lines().count() > 6 {
            prop_assert_eq!(fixed(kept), None);
        }
    }
}

#[test]
fn the_label_says_what_the_fix_does() {
    for (text, label) in [
        (include_str!("../../data/inputs/too-few-trucks.txt"), "Fix: set the number of trucks to 5"),
        (include_str!("../../data/inputs/too-many-trucks.txt"), "Fix: set the number of trucks to 7"),
        (&SAMPLE.replace("15 17", "15 17 20"), "Fix: set the number of cities to 8"),
    ] {
        assert_eq!(fix(text).unwrap().label, label);
    }
}

#[test]
fn there_is_no_fix_if_something_else_may_be_wrong() {
    for text in [
        include_str!("../../data/inputs/cut-off.txt"),
        &SAMPLE.replace("7 6\n", "7 250000\n"),
        &SAMPLE.replace("7 6\n", "7 12\n"),
        &SAMPLE.replace("1 5 11 2", "(truncated)"),
        &SAMPLE.replace("1 5 11 2", "# …"),
        &SAMPLE.replace("1 3 10 0", "one three ten 0"),
        &SAMPLE.replace("4 5 13 3", "four five thirteen three"),
        &SAMPLE.replace(" 17", ""),
        &format!("{SAMPLE}1 9 1 0\n"),
        &format!("{SAMPLE}Output\n1 2 3 4\n"),
        &SAMPLE.repeat(2),
        "4 2\n1 2 3 4\n1 3 5 0\n",
    ] {
        assert_eq!(fixed(text), None, "{text}");
    }
}

#[test]
fn each_kind_of_fix_gives_the_input_back() {
    let numbered: String = SAMPLE.lines().zip(9..).map(|(line, number)| format!("{number:>4}\t{line}\n")).collect();
    for (text, label) in [
        (SAMPLE.replace("7 6\n", "6 7\n"), "set the first line to \"7 6\""),
        (SAMPLE.replace("7 6\n", "76\n"), "set the first line to \"7 6\""),
        (SAMPLE.replace("7 6\n", ""), "add the first line \"7 6\""),
        (format!("7 6\n{SAMPLE}"), "remove line 3"),
        (format!("1\n{SAMPLE}"), "remove line 2"),
        (SAMPLE.replace("14 15", "14 14 15"), "remove the second 14"),
        (numbered, "remove the line numbers"),
        (format!("1\n2\n3\n{SAMPLE}"), "remove the line numbers"),
    ] {
        let [text, original] = [&text, SAMPLE].map(|text| format!("🚚 Test\n{text}"));
        assert_eq!(fix(&text).map(|fix| fix.label), Some(format!("Fix: {label}")), "{text}");
        assert_eq!(fixed(&text), Some(original));
    }
}
