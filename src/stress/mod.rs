//! `trucks stress` tests a user's program: it finds an input that the program gets wrong, makes that input small, and
//! explains the failure.
//!
//! This file runs the steps in order:
//!
//! 1. `search` runs the tests that `inputs` chooses, and `judge` gives each run a verdict.
//! 2. `shrink` makes the first failing test smaller.
//! 3. `experiments` and `logic_slips` run similar tests to learn the cause. `checked_program` and `runtime_error`
//!    find the line where it happened.
//! 4. `report` writes the text that the user reads.
//!
//! Apart from `checked_program`, these steps see the program only as a function, so they can be tested without starting
//! a process. `user_program` makes that function for a real program: it builds the source with `toolchain`, and runs it
//! with `process`.

mod build_info;
mod checked_program;
mod clock;
mod experiments;
mod file_use;
mod inputs;
mod judge;
mod logic_slips;
mod observation;
mod process;
mod report;
mod runtime_error;
mod search;
mod shrink;
mod test_case;
mod toolchain;
mod user_program;

use std::io;
use std::time::{Duration, Instant};

use build_info::{BuildInfo, Caution, Check, FallbackStandard, JUDGE_STACK_BYTES};
use judge::RunProgram;
pub use judge::{Ending, Limits, Run, Stage};
use judge::{Judge, Verdict};
pub use process::interrupt::was_interrupted;
pub use process::supervisor::supervise_if_asked;
pub use report::StressReport;
use report::{CutShort, Failure, PassedTests, Repeatability};
use runtime_error::RuntimeError;
pub use test_case::TestCase;
pub use user_program::{UserProgram, stress_user_program};

use crate::generator::Shape;

/// A failing test is run this many more times, to see whether it always fails. A program that shuffles two trucks may
/// fail in half of its runs. It then fails all of these only once in 128 times.
const REPEATS: u32 = 7;
/// Each repeat may take a second. A shuffle changes nothing for one truck, so such a test gets fewer.
const REPEATS_WITH_ONE_TRUCK: u32 = 3;

/// The settings of one stress test.
pub struct Options {
    pub limits: Limits,
    /// The time that is spent on small tests. Shrinking gets the same time again.
    pub time_per_phase: Duration,
    /// How many runs may happen at the same time.
    pub parallel_runs: usize,
    /// The same seed gives the same tests in the same order.
    pub seed: u64,
    /// If the user gave a test, only that test is tried.
    pub only_test: Option<TestCase>,
}

/// Tests a program that is given as a function, with no information about how it was built.
///
/// # Errors
/// Returns the function's error if it could not run the program.
pub fn stress(program: RunProgram, options: Options) -> io::Result<StressReport> {
    stress_with_build_info(program, &BuildInfo::default(), options)
}

/// Runs tests until the program fails one or has passed them all, and writes the report.
fn stress_with_build_info(program: RunProgram, build: &BuildInfo, options: Options) -> io::Result<StressReport> {
    let judge = Judge::new(program, options.limits);
    let mut passed = PassedTests::default();
    if let Some(mut failure) = search::first_failure(&judge, &options, &mut passed)? {
        match investigate(&judge, &mut failure, build, &options) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => failure.cut_short = Some(CutShort::ByUser),
            result => result?,
        }
        return Ok(StressReport::failed(failure, build, options.limits));
    }
    passed.hidden_error = build.checked.map_or(Ok(None), |checked| checked.find_error_after_pass(&options))?;
    if let Some(program) = build.with_judges_heap {
        let test = options.only_test.unwrap_or_else(|| inputs::full_size_test(Shape::Random, options.seed));
        let judged = Judge::new(program, options.limits).run(&test, Stage::Finding { test: passed.tests })?;
        passed.fills_judges_heap = judged.verdict == Verdict::TooMuchMemory;
    }
    Ok(StressReport::passed(&passed, build, options.limits))
}

/// Finds the runtime error behind a failure. The build with checks is asked first, because it stops at the cause. The
/// standard error of the normal run may show only a later effect.
fn find_runtime_error(Failure { test, judged, .. }: &Failure, build: &BuildInfo) -> io::Result<Option<RuntimeError>> {
    // Checks make each call use more stack, so the checked build may overflow its stack where the normal build does
    // not. Its overflow is believed only if the normal run crashed or used too much memory.
    let may_have_overflowed_stack = matches!(judged.verdict, Verdict::Crashed(_) | Verdict::TooMuchMemory);
    let checked = build.checked.map_or(Ok(None), |checked| checked.find_error(test))?;
    let checked = checked.filter(|error| may_have_overflowed_stack || !error.is_stack_overflow);
    Ok(checked.or_else(|| RuntimeError::find(&judged.run.stderr, &build.source_name)))
}

/// Returns a function that says whether less than the given time has passed since this call.
fn start_timer(duration: Duration) -> impl Fn() -> bool {
    let began = Instant::now();
    move || began.elapsed() < duration
}

/// Shrinks the failing test, checks that the failure repeats, and looks for its cause.
fn investigate(judge: &Judge, failure: &mut Failure, build: &BuildInfo, options: &Options) -> io::Result<()> {
    // These failures are not shrunk. The result would be just at the limit, where a run passes or fails by luck.
    if !matches!(failure.judged.verdict, Verdict::TooSlow | Verdict::TooMuchMemory) {
        shrink::shrink(judge, failure, &start_timer(options.time_per_phase))?;
        failure.repeatability = check_repeatability(judge, failure)?;
        failure.observations = match failure.repeatability {
            Repeatability::Always => experiments::observe(judge, &failure.test, &failure.judged, options.seed)?,
            Repeatability::Sometimes { .. } => {
                experiments::observe_chance_failure(judge, &failure.test, &failure.judged)?
            }
        };
    }
    failure.runtime_error = find_runtime_error(failure, build)?;
    Ok(())
}

/// Runs the failing test again, and counts how often it fails.
fn check_repeatability(judge: &Judge, failure: &Failure) -> io::Result<Repeatability> {
    let repeats = if failure.test.trucks.len() > 1 { REPEATS } else { REPEATS_WITH_ONE_TRUCK };
    let (mut failed, runs) = (1, 1 + repeats);
    for _ in 0..repeats {
        failed += u32::from(judge.run(&failure.test, Stage::Repeating)?.verdict != Verdict::Passed);
    }
    Ok(if failed == runs { Repeatability::Always } else { Repeatability::Sometimes { failed, runs } })
}
