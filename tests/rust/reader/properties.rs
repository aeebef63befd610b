//! Tests the reader on the files in `tests/data/inputs` and `tests/data/pasted`, and on seeded random inputs.
//!
//! Each of those folders has an `expected.tsv` that gives the result for each file. The random tests check that nothing
//! makes the reader panic, that every accepted way to write a problem gives that problem, and that an error names the
//! right line.
#![cfg(not(target_arch = "wasm32"))]

use crate::common::any_bytes;
use crate::common::strategies::{problems, seeded};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use trucks_and_cities::{read, tank};

#[test]
fn each_file_gives_its_expected_result() {
    let inputs = include_str!("../../data/inputs/expected.tsv").lines().skip(1).map(|row| ("inputs", row));
    let pasted = include_str!("../../data/pasted/expected.tsv").lines().skip(1).map(|row| ("pasted", row));
    for (folder, row) in inputs.chain(pasted) {
        let [file, expected, line, _] = row.split('\t').collect::<Vec<_>>()[..] else { panic!("{row}") };
        match read(&std::fs::read(format!("tests/data/{folder}/{file}")).unwrap()) {
            Ok(reading) => {
                let tank = tank(reading.problem());
                let notice = if reading.notices(tank).is_empty() { "" } else { " notice" };
                assert_eq!(format!("{tank}{notice}"), expected, "{file}");
            }
            Err(error) => {
                assert_eq!(expected, "refused", "{file}: {error}");
                assert!(line.is_empty() || error.place.unwrap().line.to_string() == line, "{file}");
            }
        }
    }
}

/// Writes a number in one of the spellings that the reader accepts. Any `spelling` above 6 gives plain digits.
fn spell(number: u32, spelling: u8) -> String {
    let digits = number.to_string();
    match spelling {
        0 => format!("+{digits}"),
        1 => format!("00{digits}"),
        2 => format!("{digits}.00"),
        3 => format!("{:e}", u64::from(number)),
        4 => digits.chars().flat_map(|digit| char::from_u32(u32::from(digit) + 0xfee0)).collect(),
        5 if digits.len() > 6 => {
            let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
            format!("\"{}\"", groups.join(","))
        }
        6 => format!("\u{200b}\"{digits}\""),
        _ => digits,
    }
}

/// Pieces of text that mean something to the reader. Random inputs made of these reach more of it than random bytes do.
const TEXT_PIECES: [&str; 30] = [
    "0",
    "1",
    "2",
    "7",
    "4294967295",
    " ",
    " ",
    "\n",
    "\n",
    "\r",
    ",",
    ";",
    "\t",
    ".",
    "e",
    "-",
    "\"",
    "#",
    ":",
    "x",
    "…",
    "\u{a0}",
    "\u{200b}",
    "\u{2028}",
    "\\n",
    "<br>",
    "//",
    "/*",
    "*/",
    "'",
];

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn no_bytes_make_the_reader_panic(
        bytes in vec(any::<u8>(), 0..80),
        pieces in vec(select(&TEXT_PIECES[..]), 0..60),
    ) {
        any_bytes::check(&bytes);
        any_bytes::check(pieces.concat().as_bytes());
    }

    #[test]
    fn no_damaged_input_makes_the_reader_panic(
        problem in problems(8, 12),
        damage in vec((any::<Index>(), select(&TEXT_PIECES[..])), 0..4),
    ) {
        let mut characters: Vec<String> = crate::common::text(&crate::common::rows(&problem)).chars().map(String::from).collect();
        for (at, piece) in damage {
            *at.get_mut(&mut characters) = piece.into();
        }
        any_bytes::check(characters.concat().as_bytes());
    }

    #[test]
    fn every_accepted_form_gives_the_same_problem(
        problem in problems(12, 20),
        spellings in prop_oneof![Just(vec![9]), vec(0..12u8, 1..40)],
        space in select(&[" ", "\t", "\u{a0}", "  ", ",", " , ", ";", "\u{3000}"][..]),
        end in select(&["\n", "\r\n", "\r", " \n\n", " # 1 2\n", "\nlabel 1\n", "\u{2029}"][..]),
        title in select(&["", "\u{feff}", "Test 3\n", "```\n"][..]),
        as_utf16 in any::<bool>(),
    ) {
        let mut spellings = spellings.into_iter().cycle();
        let mut text = title.to_string();
        for row in crate::common::rows(&problem) {
            let tokens: Vec<_> = row.iter().zip(&mut spellings).map(|(&number, how)| spell(number, how)).collect();
            text += &(tokens.join(space) + end);
        }
        let bytes: Vec<u8> = if as_utf16 {
            format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
        } else {
            text.clone().into_bytes()
        };
        prop_assert_eq!(read(&bytes).map(|reading| reading.into_problem()), Ok(problem), "{:?}", text);
    }

    #[test]
    fn a_number_too_many_or_too_few_is_blamed_on_its_line(
        problem in problems(6, 20),
        (truck, at, added) in (any::<Index>(), any::<Index>(), prop::option::of(0..7u32)),
        answer in select(&["", "2\n"][..]),
    ) {
        let mut rows = crate::common::rows(&problem);
        let line = 2 + truck.index(problem.trucks().len());
        match added {
            Some(number) => rows[line].insert(at.index(5), number),
            None => _ = rows[line].remove(at.index(4)),
        }
        let error = read((crate::common::text(&rows) + answer).as_bytes()).unwrap_err();
        prop_assert_eq!(error.place.unwrap().line as usize, line + 1);
    }
}
