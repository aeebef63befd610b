//! `trucks stress` tests a user's program: it finds an input that the program gets wrong, makes that input small, and
//! explains the failure.
//!
//! This file runs the steps in order:
//!
//! 1. `inputs` chooses the tests, and `judge` gives each run a verdict.
//! 2. `shrink` makes the first failing test smaller.
//! 3. `experiments` runs similar tests to learn the cause, and `runtime_error` finds the line where it happened.
//! 4. `report` writes the text that the user reads.
//!
//! These steps see the program only as a function, so they can be tested without starting a process. `user_program`
//! makes that function for a real program: it builds the source with `toolchain`, and runs it with `process`.

mod build_info;
mod experiments;
mod inputs;
mod judge;
mod process;
mod report;
mod runtime_error;
mod shrink;
mod test_case;
mod toolchain;
mod user_program;

use std::io;
use std::time::{Duration, Instant};

use build_info::{BuildInfo, Caution, FallbackStandard, JUDGE_STACK_BYTES};
use judge::RunProgram;
pub use judge::{Ending, Limits, Run, Stage};
use judge::{Judge, JudgedRun, Verdict};
pub use process::interrupt::was_interrupted;
pub use process::supervisor::supervise_if_asked;
pub use report::StressReport;
use report::{Failure, PassedTests, Repeatability};
use runtime_error::RuntimeError;
use test_case::Origin;
pub use test_case::TestCase;
pub use user_program::{UserProgram, stress_user_program};

/// A failing test is run this many more times, before and after shrinking, to see whether it always fails.
const RERUNS: u32 = 2;

/// The settings of one stress test.
pub struct Options {
    pub limits: Limits,
    /// The time that is spent on small tests. Shrinking gets the same time again.
    pub time_per_phase: Duration,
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
    let mut judge = Judge::new(program, options.limits);
    let tests: Box<dyn Iterator<Item = (TestCase, Origin)>> = match options.only_test.clone() {
        Some(test) => Box::new([(test, Origin::Given)].into_iter()),
        None => Box::new(inputs::tests(options.seed, start_timer(options.time_per_phase))),
    };
    let mut passed = PassedTests::default();
    for (test, origin) in tests {
        let stage = Stage::Finding { test: passed.tests + 1 };
        let mut judged = judge.run(&test, stage)?;
        // A slow run gets a second chance, because the machine may have been busy.
        if judged.verdict == Verdict::TooSlow {
            judged = judge.run(&test, stage)?;
        }
        if judged.verdict != Verdict::Passed {
            let mut failure = investigate(&mut judge, test, origin, judged, options.time_per_phase, options.seed)?;
            failure.runtime_error = find_runtime_error(&failure, build)?;
            return Ok(StressReport::failed(failure, build, options.limits));
        }
        passed.add(&judged.run, &test, origin);
    }
    let hidden_error = build.check_after_pass(options.only_test, options.seed)?;
    Ok(StressReport::passed(&passed, hidden_error, build, options.limits))
}

/// Finds the runtime error behind a failure. The build with checks is asked first, because it stops at the cause. The
/// standard error of the normal run may show only a later effect.
fn find_runtime_error(Failure { test, judged, .. }: &Failure, build: &BuildInfo) -> io::Result<Option<RuntimeError>> {
    // Checks make each call use more stack, so the checked build may overflow its stack where the normal build does
    // not. Its overflow is believed only if the normal run crashed or used too much memory.
    let may_have_overflowed_stack = matches!(judged.verdict, Verdict::Crashed(_) | Verdict::TooMuchMemory);
    let checked = build.check(test)?.filter(|error| may_have_overflowed_stack || !error.is_stack_overflow);
    Ok(checked.or_else(|| RuntimeError::find(&judged.run.stderr, &build.source_name)))
}

/// Returns a function that says whether less than the given time has passed since this call.
fn start_timer(duration: Duration) -> impl Fn() -> bool {
    let began = Instant::now();
    move || began.elapsed() < duration
}

/// Checks that a failure repeats, shrinks its test, and looks for its cause.
fn investigate(
    judge: &mut Judge,
    test: TestCase,
    origin: Origin,
    judged: JudgedRun,
    time_per_phase: Duration,
    seed: u64,
) -> io::Result<Failure> {
    let mut failure = Failure {
        test,
        origin,
        judged,
        shrunk_from: None,
        repeatability: Repeatability::Always,
        observations: Vec::new(),
        runtime_error: None,
    };
    // These failures are not shrunk. The result would be just at the limit, where a run passes or fails by luck.
    if matches!(failure.judged.verdict, Verdict::TooSlow | Verdict::TooMuchMemory) {
        return Ok(failure);
    }
    failure.repeatability = check_repeatability(judge, &failure)?;
    if failure.repeatability != Repeatability::Always {
        return Ok(failure);
    }
    let (smaller, judged) = shrink::shrink(judge, &failure.test, &failure.judged, &start_timer(time_per_phase))?;
    if smaller != failure.test {
        failure.shrunk_from = Some(failure.test.size());
        (failure.test, failure.judged) = (smaller, judged);
        failure.repeatability = check_repeatability(judge, &failure)?;
    }
    if failure.repeatability == Repeatability::Always {
        failure.observations = experiments::observe(judge, &failure.test, &failure.judged, seed)?;
    }
    Ok(failure)
}

/// Runs the failing test again, and counts how often it gets the same verdict.
fn check_repeatability(judge: &mut Judge, failure: &Failure) -> io::Result<Repeatability> {
    let mut failed = 1;
    for _ in 0..RERUNS {
        failed += u32::from(judge.run(&failure.test, Stage::Explaining)?.verdict == failure.judged.verdict);
    }
    Ok(if failed > RERUNS { Repeatability::Always } else { Repeatability::Sometimes { failed, runs: RERUNS + 1 } })
}
