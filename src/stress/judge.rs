//! Runs a program on one test, and gives the run a verdict by comparing it with the limits and the right answer.

use std::io;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

use super::{RuntimeError, TestCase};
use crate::solver::tank;

/// A function that runs the program on an input. Several threads may call it at once.
pub type RunProgram<'a> = &'a (dyn Fn(&str, Stage) -> io::Result<Run> + Sync);

/// The step of the stress test that a run belongs to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stage {
    /// No test has failed yet. `test` counts the tests from 1.
    Finding { test: u32 },
    /// A test failed and is being made smaller. The numbers give its current size.
    Shrinking { cities: usize, trucks: usize },
    /// The failing test is run again. If the program may read the clock, this run must start in a new second.
    Repeating,
    /// The cause of the failure is being looked for.
    Explaining,
}

/// The time and memory that one run may use.
#[derive(Clone, Copy)]
pub struct Limits {
    pub time: Duration,
    /// The limit is in bytes.
    pub memory: u64,
}

/// What happened when the program ran once.
#[derive(Clone, Debug, Default)]
pub struct Run {
    pub ending: Ending,
    pub stdout: String,
    /// If the standard error was very long, only its start and its end are kept.
    pub stderr: String,
    pub left_input_unread: bool,
    pub time: Duration,
    /// The time for which the program really had a processor, or `None` if it was not measured.
    pub processor_time: Option<Duration>,
    /// The peak resident memory in bytes, or `None` if it was not measured.
    pub memory: Option<u64>,
}

/// How the program's process ended.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Ending {
    #[default]
    Normal,
    /// It exited with this status, which is not 0.
    Status(i32),
    /// It was killed by the signal with this name.
    Signal(String),
    /// We killed it, because it went past the limit of time or memory.
    StoppedAtLimit,
    /// We killed it, because it printed far more than any answer needs.
    TooMuchOutput,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Verdict {
    Passed,
    WrongNumber,
    /// The output is not exactly one whole number.
    WrongFormat,
    TooMuchOutput,
    Crashed(Ending),
    TooSlow,
    TooMuchMemory,
}

/// A run, together with the right answer to its test and its verdict.
#[derive(Clone)]
pub(super) struct JudgedRun {
    pub run: Run,
    pub answer: u64,
    pub verdict: Verdict,
}

/// Runs one program on any test, always with the same limits.
pub(super) struct Judge<'a> {
    program: RunProgram<'a>,
    limits: Limits,
    largest_passed_answer: AtomicU64,
}

impl Run {
    /// Returns the number that the program printed, if the output is one whole number in its plain form. The judge
    /// compares text, so "+55" and "055" do not count.
    pub(super) fn printed_number(&self) -> Option<i128> {
        let word = self.stdout.trim_ascii();
        word.parse().ok().filter(|number: &i128| number.to_string() == word)
    }
}

impl JudgedRun {
    /// Returns the verdict and the kind of runtime error. Shrinking keeps both the same, so that it does not move on to
    /// a different bug. The verdict alone is not enough, because an exception in a thread does not change it.
    pub fn failure_kind(&self) -> (&Verdict, Option<String>) {
        // The details after a colon or a digit, such as an index, change with the test.
        let without_details = |error: RuntimeError| {
            error.description.chars().take_while(|&it| it != ':' && !it.is_ascii_digit()).collect()
        };
        let error_kind = RuntimeError::find(&self.run.stderr, "").map(without_details);
        (&self.verdict, error_kind)
    }
}

impl<'a> Judge<'a> {
    pub fn new(program: RunProgram<'a>, limits: Limits) -> Self {
        Self { program, limits, largest_passed_answer: AtomicU64::new(0) }
    }

    /// The largest answer of any test that the program has passed so far.
    pub fn largest_passed_answer(&self) -> u64 {
        self.largest_passed_answer.load(Ordering::Relaxed)
    }

    /// Runs the program on a test. Panics if the test is outside the contest's limits.
    pub fn run(&self, test: &TestCase, stage: Stage) -> io::Result<JudgedRun> {
        Ok(self.run_if_legal(test, stage)?.expect("only a changed test can be illegal"))
    }

    /// Runs the program on a test, or returns `None` if the test is outside the contest's limits.
    pub fn run_if_legal(&self, test: &TestCase, stage: Stage) -> io::Result<Option<JudgedRun>> {
        let Some(problem) = test.problem() else { return Ok(None) };
        let answer = tank(&problem);
        let run = (self.program)(&test.text(), stage)?;
        let verdict = self.verdict(&run, answer);
        if verdict == Verdict::Passed {
            self.largest_passed_answer.fetch_max(answer, Ordering::Relaxed);
        }
        Ok(Some(JudgedRun { verdict, run, answer }))
    }

    fn verdict(&self, run: &Run, answer: u64) -> Verdict {
        // Java gets the memory limit as the size of its heap, and throws an error when the heap is full. If that
        // happens in a thread, the process still ends normally, so we look for the error in its standard error.
        let is_right = run.ending == Ending::Normal && run.printed_number() == Some(answer.into());
        let heap_is_full = !is_right && run.stderr.contains("java.lang.OutOfMemoryError");
        if heap_is_full || run.memory.is_some_and(|bytes| bytes > self.limits.memory) {
            return Verdict::TooMuchMemory;
        }
        match (&run.ending, run.printed_number()) {
            (Ending::TooMuchOutput, _) => Verdict::TooMuchOutput,
            (Ending::Status(_) | Ending::Signal(_), _) => Verdict::Crashed(run.ending.clone()),
            _ if run.time > self.limits.time => Verdict::TooSlow,
            (_, Some(number)) if number == answer.into() => Verdict::Passed,
            (_, Some(_)) => Verdict::WrongNumber,
            (_, None) => Verdict::WrongFormat,
        }
    }
}
