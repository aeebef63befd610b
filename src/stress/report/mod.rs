//! What `trucks stress` prints. A report with an input in it must paste on the page, so the reader has to take its
//! other lines as labels: they are mostly words, and whatever the program wrote stands behind a `#`.

mod build_notes;
mod proof;

use std::time::Duration;

use super::BuildInfo;
use super::experiments::Observation;
use super::inputs::gen_command;
use super::judge::{Ending, JudgedRun, Limits, Run, Verdict};
use super::runtime_error::RuntimeError;
use super::test_case::{Field, Origin, Size, TestCase, TruckRow};
use crate::explain::{LAST_LINE, VERDICTS};
use crate::input::{CONTEST_TRUCKS, read};

/// An input is printed up to this many bytes and trucks.
const PRINTED: (usize, usize) = (2000, 30);
/// How many lines of what the program wrote are quoted, and how much of each.
const QUOTED: (usize, usize) = (8, 160);

const INPUT_NOT_READ: &str = "It never read standard input, which is where the judge gives the test.\n\
                      If it opens a file instead, as with freopen, take that out.";

pub struct StressReport {
    pub text: String,
    /// The input that the program failed on, if it failed.
    pub failing_input: Option<String>,
}

pub(super) struct Failure {
    pub test: TestCase,
    pub origin: Origin,
    pub judged: JudgedRun,
    pub shrunk_from: Option<Size>,
    pub repeatability: Repeatability,
    pub observations: Vec<Observation>,
    pub runtime_error: Option<RuntimeError>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Repeatability {
    Always,
    Sometimes { failed: u32, runs: u32 },
}

/// Of the tests that were passed.
#[derive(Default)]
pub(super) struct PassedTests {
    pub tests: u32,
    slowest: (Duration, String),
    largest: Option<(u64, String)>,
}

impl PassedTests {
    pub fn add(&mut self, run: &Run, test: &TestCase, origin: Origin) {
        self.tests += 1;
        if run.time >= self.slowest.0 {
            self.slowest = (run.time, describe_test(test, origin));
        }
        if run.memory > self.largest.as_ref().map(|&(bytes, _)| bytes) {
            self.largest = run.memory.map(|bytes| (bytes, describe_test(test, origin)));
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

fn counted(count: impl Into<u64>, thing: &str) -> String {
    let count = count.into();
    format!("{count} {thing}{}", if count == 1 { "" } else { "s" })
}

impl StressReport {
    pub(super) fn passed(
        PassedTests { tests, slowest, largest }: &PassedTests,
        runtime_error: Option<RuntimeError>,
        build: &BuildInfo,
        limits: Limits,
    ) -> Self {
        let (time, allowed) = (slowest.0.as_secs_f64(), limits.time.as_secs_f64());
        let memory = match largest {
            Some((bytes, test)) => {
                format!("The largest run used {} MiB of {}, on {test}.", mebibytes(*bytes), mebibytes(limits.memory))
            }
            None if build.has_heap_limit => {
                format!("What it held in Java's heap stayed within the limit of {} MiB.", mebibytes(limits.memory))
            }
            None => "Memory is not measured on this system, so its limit was not applied.".into(),
        };
        let time = format!("The slowest run took {time:.3} s of {allowed}, on {}.", slowest.1);
        let mut lines = vec![format!("Passed {}.", counted(*tests, "test")), time, memory];
        lines.extend(build_notes::notes(build, limits));
        lines.extend(runtime_error.map(|runtime_error| build_notes::hidden_error_caution(&runtime_error, build)));
        Self { text: lines.join("\n") + "\n", failing_input: None }
    }

    pub(super) fn failed(failure: Failure, build: &BuildInfo, limits: Limits) -> Self {
        let input = failure.test.text();
        let is_printed = input.len() <= PRINTED.0 && failure.test.trucks.len() <= PRINTED.1;
        let (printed, answer) = (failure.judged.run.printed_number(), failure.judged.answer);
        let printed = printed.filter(|_| failure.judged.verdict == Verdict::WrongNumber);

        let mut lines = vec![failure.headline(), String::new()];
        if is_printed {
            let stdout = printed.map_or(String::new(), |number| format!("Output\n{number}\n"));
            lines.push(format!("Input\n{input}{stdout}Answer\n{answer}\n"));
            lines.extend(failure.describe_only_truck());
        } else {
            lines.extend(printed.map(|number| format!("It printed {number}, and the answer is {answer}.")));
        }
        lines.extend(failure.describe_run(limits));
        lines.extend(
            failure
                .runtime_error
                .iter()
                .map(|runtime_error| protect_from_reader(build_notes::describe_error(runtime_error, build))),
        );
        lines.extend(failure.observations.iter().map(|observations| failure.describe_observation(observations)));
        if failure.judged.run.left_input_unread {
            lines.push(INPUT_NOT_READ.into());
        } else if let (Some(printed), Some(problem), false) = (printed, failure.test.problem(), failure.has_a_cause()) {
            lines.extend(proof::proof(&problem, printed));
        }
        lines.extend(build_notes::notes(build, limits));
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

impl Failure {
    fn has_a_cause(&self) -> bool {
        self.runtime_error.is_some()
            || self.observations.iter().any(|observations| !matches!(observations, Observation::PassesWith(..)))
    }

    fn headline(&self) -> String {
        let [wrong_answer, crashed, too_slow, too_much_memory] = VERDICTS;
        let verdict = match self.judged.verdict {
            Verdict::Crashed(_) => crashed,
            Verdict::TooSlow => too_slow,
            Verdict::TooMuchMemory => too_much_memory,
            _ => wrong_answer,
        };
        match (self.shrunk_from, self.origin) {
            (Some(size), _) if size == self.test.size() => {
                format!("{verdict}, on an input whose numbers we lowered for as long as your program still failed.")
            }
            (Some(size), _) => format!("{verdict}, on an input shrunk from {size}."),
            (None, Origin::FullSize { .. }) => format!("{verdict}, on an input of {}.", self.test.size()),
            (None, origin) => format!("{verdict}, on {}.", describe_test(&self.test, origin)),
        }
    }

    /// The input in words, if it has one truck.
    fn describe_only_truck(&self) -> Option<String> {
        let &[TruckRow { start, finish, consumption, refuels }] = &self.test.trucks[..] else { return None };
        let km: u32 = self.test.gaps[start as usize..finish as usize].iter().sum();
        let refuels = if refuels == 0 { "no refuel".into() } else { format!("up to {}", counted(refuels, "refuel")) };
        Some(format!("The truck drives {km} km with {refuels}, at {} a km.", counted(consumption, "litre")))
    }

    fn describe_run(&self, limits: Limits) -> Vec<String> {
        let JudgedRun { run, verdict, .. } = &self.judged;
        let mut lines = vec![match (verdict, &run.ending) {
            (Verdict::TooSlow, _) => {
                format!("It ran past the limit of {} s twice, with no other test running.", limits.time.as_secs_f64())
            }
            (Verdict::TooMuchMemory, _) => match run.memory.filter(|&bytes| bytes > limits.memory) {
                Some(bytes) => {
                    format!("It reached {} MiB, and the limit is {} MiB.", mebibytes(bytes), mebibytes(limits.memory))
                }
                None => format!("What it held in Java's heap went past the limit of {} MiB.", mebibytes(limits.memory)),
            },
            (_, Ending::Signal(describe_test)) => format!("It was ended by the signal {describe_test}."),
            (_, Ending::Status(status)) => format!("It ended with the exit status {status}."),
            (_, Ending::TooMuchOutput) => {
                format!("It printed without end, and was stopped. It began:\n{}", quote(run.stdout.lines()))
            }
            (Verdict::WrongFormat, _) if run.stdout.trim().is_empty() => "It printed nothing.".into(),
            (Verdict::WrongFormat, _) => {
                format!("It did not print one plain whole number, but:\n{}", quote(run.stdout.lines()))
            }
            _ => String::new(),
        }];
        lines.retain(|line| !line.is_empty());
        let has_line_number = self.runtime_error.as_ref().is_some_and(|runtime_error| runtime_error.line.is_some());
        if matches!(verdict, Verdict::Crashed(_)) && !has_line_number && !run.stderr.trim().is_empty() {
            let all = run.stderr.trim_end().lines();
            let earlier = all.clone().count().saturating_sub(QUOTED.0);
            lines.push(format!("Its standard error ends with:\n{}", quote(all.skip(earlier))));
        }
        if let Repeatability::Sometimes { failed, runs } = self.repeatability {
            lines.push(format!("The failure does not repeat: it came in only {failed} of {runs} runs on this input."));
            lines.push("Look for chance, a clock, or memory that is read before it is set.".into());
        }
        lines
    }

    fn describe_observation(&self, observations: &Observation) -> String {
        match *observations {
            Observation::PassesWith(number, value) => {
                let whose = |index: usize| {
                    if self.test.trucks.len() > 1 { format!(" for truck {}", index + 1) } else { String::new() }
                };
                let change = match number {
                    Field::Consumption(index) => format!("a consumption of {value}{}", whose(index)),
                    Field::Refuels(index) => format!("{}{}", counted(value, "refuel"), whose(index)),
                    Field::Gap(index) => format!("{value} km between cities {index} and {}", index + 1),
                };
                format!("With {change} your program is right.")
            }
            Observation::Exceeds32Bits { signed } => format!(
                "That answer fits {} 32-bit integer, and this one is past it.\n\
                 Look for an overflow where litres are kept, or where km and consumption are multiplied.",
                if signed { "a signed" } else { "an unsigned" }
            ),
            Observation::RoundedLikeDouble => {
                "A double cannot hold this answer, and your number is within its rounding.\n\
                 Look for litres in a double or a float, or passed through pow, ceil or the like."
                    .into()
            }
            Observation::AnswerIsCapped(passed) => format!(
                "It is right up to an answer of {passed} and not past it, where it keeps printing the same number.\n\
                 Look at the upper bound of your search, or at your infinity: a leg can be almost 10^9 km, and a tank 10^18 litres."
            ),
            Observation::PassesEachTruckAlone => "Your program is right on each truck alone.\n\
                 Look for something that one truck leaves behind for the next, at how the maximum is kept,\n\
                 or at the test that spares a truck its search."
                .into(),
            Observation::PassesWithOneTruckFewer => format!(
                "With one truck fewer your program is right.\n\
                 Look for an array or a counter that is too small: there may be {CONTEST_TRUCKS} trucks."
            ),
            Observation::Slip(slip, false) => format!("Your number has a known cause. {slip}"),
            Observation::Slip(slip, true) => format!("On three other inputs your number has one cause.\n{slip}"),
            Observation::AnswerInWrongFormat => {
                "The right number is in there. A judge takes its digits alone, and nothing around them.".into()
            }
        }
    }
}

/// The first few lines.
fn quote<'a>(lines: impl Iterator<Item = &'a str>) -> String {
    lines.take(QUOTED.0).map(|line| format!("# {}", printable(line))).collect::<Vec<_>>().join("\n")
}

/// The user's text, cut short, and without the control characters that would act on a terminal.
fn printable(text: &str) -> String {
    let printable = |character: char| match character {
        _ if character.is_whitespace() => ' ',
        _ if character.is_control() => char::REPLACEMENT_CHARACTER,
        _ => character,
    };
    text.chars().take(QUOTED.1).map(printable).collect()
}

/// A line with the user's text in it, behind a `#` if the reader would take numbers from it.
fn protect_from_reader(line: String) -> String {
    let reading_after_a_test = read(format!("2 1\n1 2\n1 2 1 0\n{line}").as_bytes());
    if reading_after_a_test.is_ok_and(|reading| reading.notices(1).is_empty()) { line } else { format!("# {line}") }
}
