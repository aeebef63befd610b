//! Holds what is known about a failing test, and writes the sentences of the report that describe the failure.

use super::{MAX_QUOTED_LINES, counted, describe_test, exit_status, mebibytes, quote};
use crate::explain::VERDICTS;
use crate::explain::mistakes::advice;
use crate::input::CONTEST_TRUCKS;
use crate::stress::judge::{Ending, JudgedRun, Limits, Verdict};
use crate::stress::observation::Observation;
use crate::stress::runtime_error::RuntimeError;
use crate::stress::test_case::{Field, Origin, Size, TestCase, TruckRow};

/// Everything that is known about a failing test.
pub struct Failure {
    pub test: TestCase,
    pub origin: Origin,
    pub judged: JudgedRun,
    /// The size of the test before shrinking, if shrinking changed it.
    pub shrunk_from: Option<Size>,
    pub cut_short: Option<CutShort>,
    pub repeatability: Repeatability,
    pub observations: Vec<Observation>,
    pub runtime_error: Option<RuntimeError>,
}

/// Why the work on a failure was not finished.
#[derive(Clone, Copy)]
pub enum CutShort {
    /// The time for shrinking was over.
    ByTime,
    /// The user pressed Ctrl-C.
    ByUser,
}

/// Whether the program fails every time it is run on the same test.
#[derive(Clone, Copy, PartialEq)]
pub enum Repeatability {
    Always,
    Sometimes { failed: u32, runs: u32 },
}

impl Failure {
    /// Makes a failure that has not been looked into yet.
    pub fn new(test: TestCase, origin: Origin, judged: JudgedRun) -> Self {
        Self {
            test,
            origin,
            judged,
            shrunk_from: None,
            cut_short: None,
            repeatability: Repeatability::Always,
            observations: Vec::new(),
            runtime_error: None,
        }
    }

    /// Says whether the report can name a cause. A similar test that passes is a hint, but not a cause.
    pub(super) fn has_a_cause(&self) -> bool {
        self.runtime_error.is_some()
            || self.observations.iter().any(|observation| !matches!(observation, Observation::PassesWith(..)))
    }

    /// Returns the first line of the report, which gives the verdict and says where the input came from.
    pub(super) fn headline(&self) -> String {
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

    /// Describes the input in words, if it has exactly one truck.
    pub(super) fn describe_only_truck(&self) -> Option<String> {
        let &[TruckRow { start, finish, consumption, refuels }] = &self.test.trucks[..] else { return None };
        let km: u32 = self.test.gaps[start as usize..finish as usize].iter().sum();
        let refuels = if refuels == 0 { "no refuel".into() } else { format!("up to {}", counted(refuels, "refuel")) };
        Some(format!("The truck drives {km} km with {refuels}, at {} a km.", counted(consumption, "litre")))
    }

    /// Describes how the run ended, what it printed, and whether the failure repeats.
    pub(super) fn describe_run(&self, limits: Limits, static_bytes: u64) -> Vec<String> {
        let JudgedRun { run, verdict, .. } = &self.judged;
        let mut lines = vec![match (verdict, &run.ending) {
            (Verdict::TooSlow, _) => {
                format!("It ran past the limit of {} s twice, with no other test running.", limits.time.as_secs_f64())
            }
            (Verdict::TooMuchMemory, _) if static_bytes > limits.memory => format!(
                "Its global and static variables take {} MiB, and the limit is {} MiB. The judge counts all of them, \
                 even what the program never touches.",
                (static_bytes >> 20).max(mebibytes(limits.memory) + 1),
                mebibytes(limits.memory)
            ),
            (Verdict::TooMuchMemory, _) => match run.memory.filter(|&bytes| bytes > limits.memory) {
                Some(bytes) => {
                    format!("It reached {} MiB, and the limit is {} MiB.", mebibytes(bytes), mebibytes(limits.memory))
                }
                None => format!("What it held in Java's heap went past the limit of {} MiB.", mebibytes(limits.memory)),
            },
            (_, Ending::Signal(name)) => format!("It was ended by the signal {name}."),
            (_, Ending::Status(status)) => exit_status::describe(*status),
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
        lines.extend((*verdict == Verdict::TooMuchMemory).then(|| advice::KEEP_ONE_TABLE.into()));
        if let Some(used) = run.processor_time.filter(|&used| *verdict == Verdict::TooSlow && used < limits.time / 2) {
            lines.push(format!("But it used only {:.2} s of processor time.", used.as_secs_f64()));
            lines.push("So the machine was busy with other work, unless your program sleeps or waits.".into());
            lines.push("Close other programs, and test it again.".into());
        }
        let has_line_number = self.runtime_error.as_ref().is_some_and(|runtime_error| runtime_error.line.is_some());
        if matches!(verdict, Verdict::Crashed(_)) && !has_line_number && !run.stderr.trim().is_empty() {
            let all = run.stderr.trim_end().lines();
            let earlier = all.clone().count().saturating_sub(MAX_QUOTED_LINES);
            lines.push(format!("Its standard error ends with:\n{}", quote(all.skip(earlier))));
        }
        if let Repeatability::Sometimes { failed, runs } = self.repeatability {
            lines.push(format!(
                "The failure does not repeat every time: it came in only {failed} of {runs} runs on this input."
            ));
            lines.push("It comes by chance, so your program may pass when you run this input yourself.".into());
            lines.push("Look for a shuffle, a clock, or memory that is read before it is set.".into());
        }
        lines
    }

    pub(super) fn describe_cut_short(&self) -> Option<&'static str> {
        Some(match self.cut_short? {
            CutShort::ByTime => {
                "Shrinking was cut short, so a smaller input may fail too. To give it more time, raise --seconds."
            }
            CutShort::ByUser => {
                "You stopped the test, so the work was cut short. This is the smallest failing input so far."
            }
        })
    }

    /// Describes what the experiments showed, and then gives each piece of advice once.
    pub(super) fn describe_observations(&self) -> Vec<String> {
        let mut advice: Vec<&str> = self.observations.iter().filter_map(Observation::advice).collect();
        advice.dedup();
        let seen = self.observations.iter().map(|observation| self.describe_observation(observation));
        seen.chain(advice.into_iter().map(String::from)).collect()
    }

    fn describe_observation(&self, observation: &Observation) -> String {
        match *observation {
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
                "That answer fits {} 32-bit integer, and this one is past it.",
                if signed { "a signed" } else { "an unsigned" }
            ),
            Observation::RoundedLikeDouble => {
                "A double cannot hold this answer, and your number is within its rounding.".into()
            }
            Observation::AnswerIsCapped(passed) => format!(
                "It is right up to an answer of {passed} and not past it, where it keeps printing the same number."
            ),
            Observation::PassesEachTruckAlone => "Your program is right on each truck alone.\n\
                 Look for something that one truck leaves behind for the next, at how the maximum is kept,\n\
                 or at the test that spares a truck its search."
                .into(),
            Observation::PassesWithOneTruckFewer => format!(
                "With one truck fewer your program is right.\n\
                 Look for an array or a counter that is too small: there may be {CONTEST_TRUCKS} trucks."
            ),
            Observation::FailsWithMostRefuels => {
                "It fails when a truck has as many refuels as there are cities, and is right with one fewer.".into()
            }
            Observation::CrossesTooLongGap => "It lets a truck cross a gap that is longer than its tank allows.".into(),
            Observation::HasMistake(mistake) => format!(
                "A program that {} prints exactly your numbers, on this test and on the page's fixed tests.",
                mistake.does
            ),
            Observation::AboutOutput(ref sentence) => sentence.clone(),
            Observation::AnswerInWrongFormat => {
                "The right number is in there. A judge takes its digits alone, and nothing around them.".into()
            }
        }
    }
}
