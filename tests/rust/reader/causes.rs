//! Makes one known slip in a valid input, and checks the line and the cause that the reader gives for it.
#![cfg(not(target_arch = "wasm32"))]

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use trucks_and_cities::explain::cut_off_advice;
use trucks_and_cities::{Cause, ModelError, read, tank};

use crate::common::strategies::{problems, seeded};
use crate::common::{SAMPLE, rows, text};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Slip {
    CityCount,
    TruckCount,
    SwappedCounts,
    OneCount,
    ThreeCounts,
    TestCount,
    NoFirstLine,
    NoPositions,
    FirstLineTwice,
    PositionsTwice,
    PositionTwice,
    PositionMissing,
    PositionsOutOfOrder,
    TruckMissing,
    TruckInLetters,
    TruckNumberMissing,
    NumberedLines,
    ColumnOfNumbers,
    LostLineBreaks,
}
use Slip::*;

#[rustfmt::skip]
const SLIPS: [Slip; 19] = [
    CityCount, TruckCount, SwappedCounts, OneCount, ThreeCounts, TestCount, NoFirstLine, NoPositions, FirstLineTwice,
    PositionsTwice, PositionTwice, PositionMissing, PositionsOutOfOrder, TruckMissing, TruckInLetters,
    TruckNumberMissing, NumberedLines, ColumnOfNumbers, LostLineBreaks,
];

/// Returns the text with the slip, and the lines at which an error may point. A count that disagrees with its lines
/// shows in two places. `random` chooses the details.
fn make(slip: Slip, mut rows: Vec<Vec<u32>>, random: usize) -> (String, Vec<usize>) {
    let (city, truck_row, last_line) = (random % rows[1].len(), 2 + random % (rows.len() - 2), rows.len());
    let miscount = |count: u32| [count + 1, count - 1, count + 2, count * 11, count * 10][random % 5];
    let lines = match slip {
        CityCount => {
            rows[0][0] = miscount(rows[0][0]);
            vec![1, 2]
        }
        TruckCount => {
            rows[0][1] = miscount(rows[0][1]);
            vec![1, last_line]
        }
        SwappedCounts | OneCount | ThreeCounts | TestCount | NoFirstLine => {
            match slip {
                SwappedCounts => rows[0].reverse(),
                OneCount => _ = rows[0].remove(random % 2),
                ThreeCounts => rows[0].insert(random % 3, random as u32 % 7),
                TestCount => rows.insert(0, vec![1]),
                _ => _ = rows.remove(0),
            }
            vec![1]
        }
        NoPositions | FirstLineTwice | PositionTwice | PositionMissing | PositionsOutOfOrder => {
            let km = rows[1][city];
            match slip {
                NoPositions => _ = rows.remove(1),
                FirstLineTwice => rows.insert(1, rows[0].clone()),
                PositionTwice => rows[1].insert(city, km),
                PositionMissing => _ = rows[1].remove(city),
                _ => rows[1].swap(0, city.max(1)),
            }
            vec![2]
        }
        PositionsTwice => {
            rows.insert(2, rows[1].clone());
            vec![3]
        }
        TruckMissing => {
            rows.remove(truck_row);
            vec![last_line - 1]
        }
        TruckNumberMissing => {
            rows[truck_row].remove(random % 4);
            vec![truck_row + 1]
        }
        TruckInLetters => {
            return (text(&rows[..truck_row]) + "q w e r\n" + &text(&rows[truck_row + 1..]), vec![truck_row + 1]);
        }
        NumberedLines => {
            rows.iter_mut().zip(1..).for_each(|(row, number)| row.insert(0, number));
            vec![1]
        }
        ColumnOfNumbers => {
            rows.splice(..0, (1..=last_line as u32).map(|number| vec![number]));
            vec![1]
        }
        LostLineBreaks => return (text(&rows).replace('\n', ""), vec![1]),
    };
    (text(&rows), lines)
}

/// Whether the cause is true of `text`, which has this slip. A cause that names a slip must name this one. A cause that
/// says what is seen must have the text's own numbers.
fn is_true(cause: &Cause, slip: Slip, text: &str) -> bool {
    let widths: Vec<usize> = text.lines().map(|line| line.split(' ').count()).collect();
    let announces = |index, count: u32| text.split_whitespace().nth(index) == Some(&count.to_string());
    let truck_lines = text.lines().skip(2).filter(|line| !line.starts_with('q')).count() as u32;
    match *cause {
        Cause::PositionCount { swapped: true, .. } => slip == SwappedCounts,
        Cause::OneCount { cities, trucks } => slip == OneCount && cities == widths[1] && trucks == widths.len() - 2,
        Cause::HeaderLength { found } => found == widths[0] && [ThreeCounts, TestCount].contains(&slip),
        Cause::NoHeader { cities } => slip == NoFirstLine && cities == widths[0],
        Cause::NoPositions => slip == NoPositions,
        Cause::RepeatedLine { first } => [(FirstLineTwice, 1), (PositionsTwice, 2)].contains(&(slip, first)),
        Cause::RepeatedPosition { .. } => slip == PositionTwice,
        Cause::NumberedLines => [NumberedLines, ColumnOfNumbers].contains(&slip),
        Cause::LostLineBreaks => slip == LostLineBreaks,
        Cause::PositionCount { announced, found, .. } => announces(0, announced) && found == widths[1],
        Cause::TooFewTrucks { announced, found, .. } => announces(1, announced) && found == truck_lines,
        Cause::TooManyTrucks { announced } => announces(1, announced) && truck_lines > announced,
        Cause::TruckLength { truck, found } => widths.get(truck as usize + 1) == Some(&found),
        Cause::Model(ModelError::CityCount(count)) => announces(0, count.try_into().unwrap()),
        Cause::Model(ModelError::TruckCount(count)) => announces(1, count.try_into().unwrap()),
        Cause::Model(ModelError::OutOfOrder { city, .. } | ModelError::SamePosition { city, .. }) => {
            widths[0] == 2 && city as usize <= widths[1]
        }
        Cause::TwoReadings { .. } => true,
        _ => false,
    }
}

#[test]
fn a_known_slip_gets_its_line_in_98_of_100_inputs_and_never_a_false_cause() {
    let mut runner = TestRunner::new(seeded(0));
    let (mut false_causes, mut wrong_lines, mut refused) = (Vec::new(), Vec::new(), 0);
    for slip in SLIPS.repeat(1000) {
        let (problem, random) = (problems(9, 6), 0..1000usize).new_tree(&mut runner).unwrap().current();
        let (text, lines) = make(slip, rows(&problem), random);
        let Err(error) = read(text.as_bytes()) else { continue };
        refused += 1;
        if !is_true(&error.cause, slip, &text) {
            false_causes.push(format!("{slip:?} in {text:?}: {error}"));
        } else if !lines.contains(&(error.place.as_ref().unwrap().line as usize)) {
            wrong_lines.push(format!("{slip:?} in {text:?}: {error}"));
        }
    }
    println!("{refused} refused, {} false, {} on another line", false_causes.len(), wrong_lines.len());
    assert!(false_causes.is_empty(), "{false_causes:#?}");
    assert!(refused > 18_000 && wrong_lines.len() * 50 < refused, "{refused} refused: {wrong_lines:#?}");
}

#[test]
fn each_stored_input_gets_its_cause() {
    for row in include_str!("../../data/causes/expected.tsv").lines().skip(1) {
        let [name, result, line, says] = row.split('\t').collect::<Vec<_>>()[..] else { panic!("{row}") };
        let (found, message) = match read(&std::fs::read(format!("tests/data/causes/{name}")).unwrap()) {
            Ok(reading) => {
                let tank = tank(reading.problem());
                (format!("{tank} "), reading.notices(tank).iter().map(ToString::to_string).collect())
            }
            Err(error) => (format!("refused {}", error.place.as_ref().unwrap().line), error.to_string()),
        };
        assert!(found == format!("{result} {line}") && message.contains(says), "{name}: {found}: {message}");
    }
}

#[test]
fn the_advice_on_a_whole_log_is_about_the_test_that_failed() {
    let log = include_bytes!("../../data/causes/whole-log-last-test-cut.txt");
    let advice = cut_off_advice(log, &read(log).unwrap_err()).unwrap();
    assert!(advice.about_output.unwrap().contains("32 bits"));
    assert!(advice.whole_part.unwrap().text.contains("370335836 508338752"));
}

#[test]
fn a_table_of_any_width_below_a_test_is_not_part_of_it() {
    for width in 1..8 {
        let row = |cell: &str| format!("|{}\n", format!(" {cell} |").repeat(width));
        let text = format!("```\n{SAMPLE}```\n{}{}{}{}", row("Name"), row("---"), row("2"), row("3"));
        assert_eq!(read(text.as_bytes()).map(|reading| tank(reading.problem())), Ok(55), "{text}");
    }
}

#[test]
fn a_test_that_touches_a_table_is_not_ignored_with_it() {
    assert!(read(format!("// 2 1\n// 1 6\n// 1 2 1 0\n| 1 | 2 | 3 |\n{SAMPLE}").as_bytes()).is_err());
}
