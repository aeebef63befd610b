//! What `trucks stress` prints. A report with an input in it must paste on the page, so the reader has to take its
//! other lines as labels: they are mostly words, and whatever the program wrote stands behind a `#`.

mod build_notes;
mod proof;

use std::time::Duration;

use super::Build;
use super::experiments::Evidence;
use super::inputs::gen_call;
use super::judge::{Ending, Judged, Limits, Run, Verdict};
use super::runtime_error::Fault;
use super::test_case::{Number, Origin, Row, Size, Test};
use crate::explain::{LAST_LINE, VERDICTS};
use crate::input::{CONTEST_TRUCKS, read};

/// An input is printed up to this many bytes and trucks.
const PRINTED: (usize, usize) = (2000, 30);
/// How many lines of what the program wrote are quoted, and how much of each.
const QUOTED: (usize, usize) = (8, 160);

const UNREAD: &str = "It never read standard input, which is where the judge gives the test.\n\
                      If it opens a file instead, as with freopen, take that out.";

pub struct Findings {
    pub text: String,
    /// The input that the program failed on, if it failed.
    pub failing_input: Option<String>,
}

pub(super) struct Failure {
    pub test: Test,
    pub origin: Origin,
    pub judged: Judged,
    pub shrunk_from: Option<Size>,
    pub repeats: Repeats,
    pub evidence: Vec<Evidence>,
    pub fault: Option<Fault>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Repeats {
    Always,
    Sometimes { failed: u32, runs: u32 },
}

/// Of the tests that were passed.
#[derive(Default)]
pub(super) struct Records {
    pub tests: u32,
    slowest: (Duration, String),
    largest: Option<(u64, String)>,
}

impl Records {
    pub fn add(&mut self, run: &Run, test: &Test, origin: Origin) {
        self.tests += 1;
        if run.time >= self.slowest.0 {
            self.slowest = (run.time, name(test, origin));
        }
        if run.memory > self.largest.as_ref().map(|&(bytes, _)| bytes) {
            self.largest = run.memory.map(|bytes| (bytes, name(test, origin)));
        }
    }
}

fn name(test: &Test, origin: Origin) -> String {
    match origin {
        Origin::Given => format!("your input of {}", test.size()),
        Origin::Sample => "the problem's sample".into(),
        Origin::Small => format!("an input of {}", test.size()),
        Origin::FullSize { shape, seed } => format!("the input from `{}`", gen_call(shape, seed)),
    }
}

fn mebibytes(bytes: u64) -> u64 {
    bytes.div_ceil(1 << 20)
}

fn counted(count: impl Into<u64>, thing: &str) -> String {
    let count = count.into();
    format!("{count} {thing}{}", if count == 1 { "" } else { "s" })
}

impl Findings {
    pub(super) fn passed(
        Records { tests, slowest, largest }: &Records,
        fault: Option<Fault>,
        build: &Build,
        limits: Limits,
    ) -> Self {
        let (time, allowed) = (slowest.0.as_secs_f64(), limits.time.as_secs_f64());
        let memory = match largest {
            Some((bytes, test)) => {
                format!("The largest run used {} MiB of {}, on {test}.", mebibytes(*bytes), mebibytes(limits.memory))
            }
            None if build.limits_its_heap => {
                format!("What it held in Java's heap stayed within the limit of {} MiB.", mebibytes(limits.memory))
            }
            None => "Memory is not measured on this system, so its limit was not applied.".into(),
        };
        let time = format!("The slowest run took {time:.3} s of {allowed}, on {}.", slowest.1);
        let mut lines = vec![format!("Passed {}.", counted(*tests, "test")), time, memory];
        lines.extend(build_notes::remarks(build, limits));
        lines.extend(fault.map(|fault| build_notes::hidden_fault(&fault, build)));
        Self { text: lines.join("\n") + "\n", failing_input: None }
    }

    pub(super) fn failed(failure: Failure, build: &Build, limits: Limits) -> Self {
        let input = failure.test.text();
        let is_printed = input.len() <= PRINTED.0 && failure.test.trucks.len() <= PRINTED.1;
        let (printed, answer) = (failure.judged.run.number(), failure.judged.answer);
        let printed = printed.filter(|_| failure.judged.verdict == Verdict::WrongNumber);

        let mut lines = vec![failure.headline(), String::new()];
        if is_printed {
            let output = printed.map_or(String::new(), |number| format!("Output\n{number}\n"));
            lines.push(format!("Input\n{input}{output}Answer\n{answer}\n"));
            lines.extend(failure.the_truck());
        } else {
            lines.extend(printed.map(|number| format!("It printed {number}, and the answer is {answer}.")));
        }
        lines.extend(failure.what_was_seen(limits));
        lines.extend(failure.fault.iter().map(|fault| as_a_label(build_notes::fault(fault, build))));
        lines.extend(failure.evidence.iter().map(|evidence| failure.tell(evidence)));
        if failure.judged.run.left_input_unread {
            lines.push(UNREAD.into());
        } else if let (Some(printed), Some(problem), false) = (printed, failure.test.problem(), failure.has_a_cause()) {
            lines.extend(proof::proof(&problem, printed));
        }
        lines.extend(build_notes::remarks(build, limits));
        lines.push(match failure.origin {
            _ if is_printed => LAST_LINE.into(),
            Origin::FullSize { shape, seed } if failure.shrunk_from.is_none() => {
                format!("The input is too large to print. This makes it:\n{}", gen_call(shape, seed))
            }
            _ => format!("With {}, the input is too large to print. Add --save FILE to keep it.", failure.test.size()),
        });
        Self { text: lines.join("\n") + "\n", failing_input: Some(input) }
    }
}

impl Failure {
    fn has_a_cause(&self) -> bool {
        self.fault.is_some() || self.evidence.iter().any(|evidence| !matches!(evidence, Evidence::PassesWith(..)))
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
            (None, origin) => format!("{verdict}, on {}.", name(&self.test, origin)),
        }
    }

    /// The input in words, if it has one truck.
    fn the_truck(&self) -> Option<String> {
        let &[Row { start, finish, consumption, refuels }] = &self.test.trucks[..] else { return None };
        let km: u32 = self.test.gaps[start as usize..finish as usize].iter().sum();
        let refuels = if refuels == 0 { "no refuel".into() } else { format!("up to {}", counted(refuels, "refuel")) };
        Some(format!("The truck drives {km} km with {refuels}, at {} a km.", counted(consumption, "litre")))
    }

    fn what_was_seen(&self, limits: Limits) -> Vec<String> {
        let Judged { run, verdict, .. } = &self.judged;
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
            (_, Ending::Signal(name)) => format!("It was ended by the signal {name}."),
            (_, Ending::Status(status)) => format!("It ended with the exit status {status}."),
            (_, Ending::Flooded) => {
                format!("It printed without end, and was stopped. It began:\n{}", quote(run.output.lines()))
            }
            (Verdict::WrongForm, _) if run.output.trim().is_empty() => "It printed nothing.".into(),
            (Verdict::WrongForm, _) => {
                format!("It did not print one plain whole number, but:\n{}", quote(run.output.lines()))
            }
            _ => String::new(),
        }];
        lines.retain(|line| !line.is_empty());
        let is_traced = self.fault.as_ref().is_some_and(|fault| fault.line.is_some());
        if matches!(verdict, Verdict::Crashed(_)) && !is_traced && !run.errors.trim().is_empty() {
            let all = run.errors.trim_end().lines();
            let earlier = all.clone().count().saturating_sub(QUOTED.0);
            lines.push(format!("Its standard error ends with:\n{}", quote(all.skip(earlier))));
        }
        if let Repeats::Sometimes { failed, runs } = self.repeats {
            lines.push(format!("The failure does not repeat: it came in only {failed} of {runs} runs on this input."));
            lines.push("Look for chance, a clock, or memory that is read before it is set.".into());
        }
        lines
    }

    fn tell(&self, evidence: &Evidence) -> String {
        match *evidence {
            Evidence::PassesWith(number, value) => {
                let whose = |index: usize| {
                    if self.test.trucks.len() > 1 { format!(" for truck {}", index + 1) } else { String::new() }
                };
                let change = match number {
                    Number::Consumption(index) => format!("a consumption of {value}{}", whose(index)),
                    Number::Refuels(index) => format!("{}{}", counted(value, "refuel"), whose(index)),
                    Number::Gap(index) => format!("{value} km between cities {index} and {}", index + 1),
                };
                format!("With {change} your program is right.")
            }
            Evidence::Leaves32Bits { signed } => format!(
                "That answer fits {} 32-bit integer, and this one is past it.\n\
                 Look for an overflow where litres are kept, or where km and consumption are multiplied.",
                if signed { "a signed" } else { "an unsigned" }
            ),
            Evidence::BeyondDouble => "A double cannot hold this answer, and your number is within its rounding.\n\
                 Look for litres in a double or a float, or passed through pow, ceil or the like."
                .into(),
            Evidence::Ceiling(passed) => format!(
                "It is right up to an answer of {passed} and not past it, where it keeps printing the same number.\n\
                 Look at the upper bound of your search, or at your infinity: a leg can be almost 10^9 km, and a tank 10^18 litres."
            ),
            Evidence::EachTruckAlone => "Your program is right on each truck alone.\n\
                 Look for something that one truck leaves behind for the next, at how the maximum is kept,\n\
                 or at the test that spares a truck its search."
                .into(),
            Evidence::SoManyTrucks => format!(
                "With one truck fewer your program is right.\n\
                 Look for an array or a counter that is too small: there may be {CONTEST_TRUCKS} trucks."
            ),
            Evidence::Slip(slip, false) => format!("Your number has a known cause. {slip}"),
            Evidence::Slip(slip, true) => format!("On three other inputs your number has one cause.\n{slip}"),
            Evidence::Wording => {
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
fn as_a_label(line: String) -> String {
    let below_a_test = read(format!("2 1\n1 2\n1 2 1 0\n{line}").as_bytes());
    if below_a_test.is_ok_and(|reading| reading.notices(1).is_empty()) { line } else { format!("# {line}") }
}
