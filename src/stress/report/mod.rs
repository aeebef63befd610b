//! Writes the report that `trucks stress` prints. `failure` describes what went wrong, `proof` shows why a number
//! cannot be the answer, and `build_notes` adds what is known from building the program.
//!
//! A user can paste a whole report on the web page, which must find the input in it. So the input reader must be able
//! to skip every other line: those lines are mostly words, and text from the program comes after a `#`.

mod build_notes;
mod exit_status;
mod failure;
mod proof;

use std::time::Duration;

pub(super) use failure::{CutShort, Failure, Repeatability};

use super::BuildInfo;
use super::inputs::gen_command;
use super::judge::{Limits, Run, Verdict};
use super::runtime_error::RuntimeError;
use super::test_case::{Origin, TestCase};
use crate::explain::LAST_LINE;
use crate::input::read;

/// An input is printed only if it has at most this many bytes and this many trucks.
const MAX_PRINTED_BYTES: usize = 2000;
const MAX_PRINTED_TRUCKS: usize = 30;
/// At most this many lines of the program's output are quoted, with at most this many characters of each.
const MAX_QUOTED_LINES: usize = 8;
const MAX_QUOTED_CHARACTERS: usize = 160;

/// The result of a stress test.
pub struct StressReport {
    /// The text to show to the user.
    pub text: String,
    /// The input that the program failed on, or `None` if it passed every test.
    pub failing_input: Option<String>,
}

/// A summary of the tests that the program has passed so far.
#[derive(Default)]
pub(super) struct PassedTests {
    pub tests: u32,
    /// How many small tests were not run, because their time was over.
    pub left_out: u32,
    /// An error that only the build with checks found.
    pub hidden_error: Option<RuntimeError>,
    /// Whether a Java program runs out of memory with the judge's heap.
    pub fills_judges_heap: bool,
    /// The longest time of a run, and a description of its test.
    slowest: (Duration, String),
    /// The most bytes of memory that a run used, and a description of its test.
    largest: Option<(u64, String)>,
}

impl PassedTests {
    /// Counts a test, and notes the memory of its run.
    pub fn add(&mut self, run: &Run, test: &TestCase, origin: Origin) {
        self.tests += 1;
        if run.memory > self.largest.as_ref().map(|&(bytes, _)| bytes) {
            self.largest = run.memory.map(|bytes| (bytes, describe_test(test, origin)));
        }
    }

    /// Notes the time of a run. No other test may have run at the same time.
    pub fn add_time(&mut self, run: &Run, test: &TestCase, origin: Origin) {
        if run.time >= self.slowest.0 {
            self.slowest = (run.time, describe_test(test, origin));
        }
    }
}

fn describe_test(test: &TestCase, origin: Origin) -> String {
    match origin {
        Origin::Given => format!("your input of {}", test.size()),
        Origin::Sample => "the problem's sample".into(),
        Origin::Small => format!("an input of {}", test.size()),
        Origin::FullSize { shape, seed } => format!("the input from `{}`", gen_command(shape, seed)),
    }
}

fn mebibytes(bytes: u64) -> u64 {
    bytes.div_ceil(1 << 20)
}

/// Writes a count with its noun, such as "1 test" or "7 tests".
fn counted(count: impl Into<u64>, thing: &str) -> String {
    let count = count.into();
    format!("{count} {thing}{}", if count == 1 { "" } else { "s" })
}

impl StressReport {
    /// Writes the report for a program that passed.
    pub(super) fn passed(passed: &PassedTests, build: &BuildInfo, limits: Limits) -> Self {
        let PassedTests { tests, left_out, slowest, largest, .. } = passed;
        let (time, allowed) = (slowest.0.as_secs_f64(), limits.time.as_secs_f64());
        let memory = match largest {
            Some((bytes, test)) => {
                format!("The largest run used {} MiB of {}, on {test}.", mebibytes(*bytes), mebibytes(limits.memory))
            }
            None if build.with_judges_heap.is_some() => {
                format!("What it held in Java's heap stayed within the limit of {} MiB.", mebibytes(limits.memory))
            }
            None => "Memory is not measured on this system, so its limit was not applied.".into(),
        };
        let time = format!("The slowest run took {time:.3} s of {allowed}, on {}.", slowest.1);
        let mut lines = vec![format!("Passed {}.", counted(*tests, "test"))];
        if *left_out > 0 {
            let all = tests + left_out;
            lines.push(format!("Only {tests} of {all} tests were run in the time. To run them all, raise --seconds."));
        }
        lines.extend([time, memory]);
        lines.extend(build_notes::notes(build));
        lines.extend(passed.hidden_error.as_ref().map(|error| build_notes::hidden_error_caution(error, build)));
        lines.extend(passed.fills_judges_heap.then(|| build_notes::small_heap_caution(limits)));
        Self { text: lines.join("\n") + "\n", failing_input: None }
    }

    /// Writes the report for a program that failed.
    pub(super) fn failed(failure: Failure, build: &BuildInfo, limits: Limits) -> Self {
        let input = failure.test.text();
        let is_printed = input.len() <= MAX_PRINTED_BYTES && failure.test.trucks.len() <= MAX_PRINTED_TRUCKS;
        let (printed, answer) = (failure.judged.run.printed_number(), failure.judged.answer);
        let printed = printed.filter(|_| failure.judged.verdict == Verdict::WrongNumber);

        let mut lines = vec![failure.headline(), String::new()];
        if is_printed {
            let output_section = printed.map_or(String::new(), |number| format!("Output\n{number}\n"));
            lines.push(format!("Input\n{input}{output_section}Answer\n{answer}\n"));
            lines.extend(failure.describe_only_truck());
        } else {
            lines.extend(printed.map(|number| format!("It printed {number}, and the answer is {answer}.")));
        }
        lines.extend(failure.describe_run(limits, build.static_bytes));
        lines.extend(
            failure.runtime_error.iter().map(|error| protect_from_reader(build_notes::describe_error(error, build))),
        );
        lines.extend(failure.describe_observations());
        lines.extend(build_notes::describe_input_and_output(&failure.judged.run, build));
        if let Some(printed) = printed
            && !failure.judged.run.left_input_unread
            && !failure.has_a_cause()
            && let Some(problem) = failure.test.problem()
        {
            lines.extend(proof::proof(&problem, printed));
        }
        lines.extend(failure.describe_cut_short().map(String::from));
        lines.extend(build_notes::notes(build));
        lines.push(match failure.origin {
            _ if is_printed => LAST_LINE.into(),
            Origin::FullSize { shape, seed } if failure.shrunk_from.is_none() => {
                format!("The input is too large to print. This makes it:\n{}", gen_command(shape, seed))
            }
            _ => format!("With {}, the input is too large to print. Add --save FILE to keep it.", failure.test.size()),
        });
        Self { text: lines.join("\n") + "\n", failing_input: Some(input) }
    }
}

/// Quotes the first few lines of the program's output, each after a `#`.
fn quote<'a>(lines: impl Iterator<Item = &'a str>) -> String {
    lines.take(MAX_QUOTED_LINES).map(|line| format!("# {}", printable(line))).collect::<Vec<_>>().join("\n")
}

/// Shortens text from the user's program, and replaces control characters, which a terminal would act on.
fn printable(text: &str) -> String {
    let printable = |character: char| match character {
        _ if character.is_whitespace() => ' ',
        _ if character.is_control() => char::REPLACEMENT_CHARACTER,
        _ => character,
    };
    text.chars().take(MAX_QUOTED_CHARACTERS).map(printable).collect()
}

/// Puts a `#` before a line if the input reader would otherwise take numbers from it. To find that out, it asks the
/// reader to read the line below a tiny test.
fn protect_from_reader(line: String) -> String {
    let reading_after_a_test = read(format!("2 1\n1 2\n1 2 1 0\n{line}").as_bytes());
    if reading_after_a_test.is_ok_and(|reading| reading.notices(1).is_empty()) { line } else { format!("# {line}") }
}
