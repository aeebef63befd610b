//! One run of a program, and its verdict.

use std::io;
use std::time::Duration;

use super::{RuntimeError, TestCase};
use crate::solver::tank;

/// Runs the program on an input. The stage is for showing progress.
pub type RunProgram<'a> = &'a mut dyn FnMut(&str, Stage) -> io::Result<Run>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stage {
    Finding { test: u32 },
    Shrinking { cities: usize, trucks: usize },
    Explaining,
}

#[derive(Clone, Copy)]
pub struct Limits {
    pub time: Duration,
    /// In bytes.
    pub memory: u64,
}

#[derive(Clone, Debug, Default)]
pub struct Run {
    pub ending: Ending,
    pub stdout: String,
    /// Its standard error, without the middle if it is long.
    pub stderr: String,
    pub left_input_unread: bool,
    pub time: Duration,
    /// The peak resident memory in bytes, where the system tells.
    pub memory: Option<u64>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Ending {
    #[default]
    Normal,
    /// With a status other than 0.
    Status(i32),
    /// By the signal of this name.
    Signal(String),
    /// We ended it, at the limit of time or of memory.
    StoppedAtLimit,
    /// We ended it, for printing far more than any answer.
    TooMuchOutput,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Verdict {
    Passed,
    WrongNumber,
    /// Anything but one whole number.
    WrongFormat,
    TooMuchOutput,
    Crashed(Ending),
    TooSlow,
    TooMuchMemory,
}

#[derive(Clone)]
pub(super) struct JudgedRun {
    pub run: Run,
    pub answer: u64,
    pub verdict: Verdict,
}

pub(super) struct Judge<'a> {
    program: RunProgram<'a>,
    limits: Limits,
}

impl Run {
    /// What it printed, if that is one whole number as a judge would write it.
    pub(super) fn printed_number(&self) -> Option<i128> {
        let word = self.stdout.trim_ascii();
        word.parse().ok().filter(|number: &i128| number.to_string() == word)
    }
}

impl JudgedRun {
    /// Shrinking keeps this equal, so that it does not slip to another fault. An exception in a thread is in no verdict.
    pub fn failure_kind(&self) -> (&Verdict, Option<String>) {
        let kind = |runtime_error: RuntimeError| {
            runtime_error.description.chars().take_while(|&it| it != ':' && !it.is_ascii_digit()).collect()
        };
        (&self.verdict, RuntimeError::find(&self.run.stderr, "").map(kind))
    }
}

impl<'a> Judge<'a> {
    pub fn new(program: RunProgram<'a>, limits: Limits) -> Self {
        Self { program, limits }
    }

    /// `test` must be legal.
    pub fn run(&mut self, test: &TestCase, stage: Stage) -> io::Result<JudgedRun> {
        Ok(self.run_if_legal(test, stage)?.expect("only a changed test can be illegal"))
    }

    pub fn run_if_legal(&mut self, test: &TestCase, stage: Stage) -> io::Result<Option<JudgedRun>> {
        let Some(problem) = test.problem() else { return Ok(None) };
        let (answer, run) = (tank(&problem), (self.program)(&test.text(), stage)?);
        Ok(Some(JudgedRun { verdict: self.verdict(&run, answer), run, answer }))
    }

    fn verdict(&self, run: &Run, answer: u64) -> Verdict {
        // Java is given the limit as the size of its heap, so it stops itself there. In a thread it still ends normally.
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
