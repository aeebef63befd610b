//! `trucks stress`, but for its processes: `find` an input that a program gets wrong, `shrink` it, gather `evidence`
//! of the cause and the line of the `fault`, and write the `findings`. The program is a function, so all of this is
//! tested without starting any.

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

use build_info::{BuildInfo, Caution, JUDGE_STACK_BYTES};
pub use judge::{Ending, Limits, Run, RunProgram, Stage};
use judge::{Judge, JudgedRun, Verdict};
pub use process::interrupt::was_interrupted;
pub use process::supervisor::supervise_if_asked;
pub use report::StressReport;
use report::{Failure, PassedTests, Repeatability};
use runtime_error::RuntimeError;
use test_case::Origin;
pub use test_case::TestCase;
pub use user_program::{UserProgram, stress_user_program};

/// How often a failure is tried again, before it is shrunk and after.
const RERUNS: u32 = 2;

pub struct Options {
    pub limits: Limits,
    /// How long to go on with small tests, and then with shrinking.
    pub time_per_phase: Duration,
    pub seed: u64,
    /// The one test to try, in place of ours.
    pub only_test: Option<TestCase>,
}

/// Tests a program of which nothing is known but its runs.
///
/// # Errors
/// Those of the program: it could not be run.
pub fn stress(program: RunProgram, options: Options) -> io::Result<StressReport> {
    stress_with_build_info(program, &BuildInfo::default(), options)
}

/// Tests the program until it fails.
///
/// # Errors
/// Those of the program: it could not be run.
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
        // The machine may have been busy.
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
    Ok(StressReport::passed(&passed, build.check_after_pass(options.only_test, options.seed)?, build, options.limits))
}

/// The checks come first: they stop at the cause, where the run's own trace may show only what followed.
fn find_runtime_error(Failure { test, judged, .. }: &Failure, build: &BuildInfo) -> io::Result<Option<RuntimeError>> {
    // Checks make every call's frame larger, so their stack may overflow where the real one did not.
    let may_be_too_deep = matches!(judged.verdict, Verdict::Crashed(_) | Verdict::TooMuchMemory);
    let checked = build.check(test)?.filter(|runtime_error| may_be_too_deep || !runtime_error.is_stack_overflow);
    Ok(checked.or_else(|| RuntimeError::find(&judged.run.stderr, &build.source_name)))
}

/// Says whether there is time left, counted from now.
fn start_timer(time_per_phase: Duration) -> impl Fn() -> bool {
    let began = Instant::now();
    move || began.elapsed() < time_per_phase
}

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
    // Shrunk to the edge of a limit, an input would pass or fail by luck.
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

fn check_repeatability(judge: &mut Judge, failure: &Failure) -> io::Result<Repeatability> {
    let mut failed = 1;
    for _ in 0..RERUNS {
        failed += u32::from(judge.run(&failure.test, Stage::Explaining)?.verdict == failure.judged.verdict);
    }
    Ok(if failed > RERUNS { Repeatability::Always } else { Repeatability::Sometimes { failed, runs: RERUNS + 1 } })
}
