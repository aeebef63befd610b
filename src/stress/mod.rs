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

use build_info::{Build, Caution, STACK};
pub use judge::{Ending, Limits, Program, Run, Stage};
use judge::{Judge, Judged, Verdict};
pub use process::interrupt::has_come;
pub use process::supervisor::serve_if_asked;
pub use report::Findings;
use report::{Failure, Records, Repeats};
use runtime_error::Fault;
use test_case::Origin;
pub use test_case::Test;
pub use user_program::{UserProgram, stress_user_program};

/// How often a failure is tried again, before it is shrunk and after.
const RERUNS: u32 = 2;

pub struct Options {
    pub limits: Limits,
    /// How long to go on with small tests, and then with shrinking.
    pub patience: Duration,
    pub seed: u64,
    /// The one test to try, in place of ours.
    pub only: Option<Test>,
}

/// Tests a program of which nothing is known but its runs.
///
/// # Errors
/// Those of the program: it could not be run.
pub fn stress(program: Program, options: Options) -> io::Result<Findings> {
    stress_build(program, &Build::default(), options)
}

/// Tests the program until it fails.
///
/// # Errors
/// Those of the program: it could not be run.
fn stress_build(program: Program, build: &Build, options: Options) -> io::Result<Findings> {
    let mut judge = Judge::new(program, options.limits);
    let tests: Box<dyn Iterator<Item = (Test, Origin)>> = match options.only.clone() {
        Some(test) => Box::new([(test, Origin::Given)].into_iter()),
        None => Box::new(inputs::tests(options.seed, within(options.patience))),
    };
    let mut records = Records::default();
    for (test, origin) in tests {
        let stage = Stage::Finding { test: records.tests + 1 };
        let mut judged = judge.run(&test, stage)?;
        // The machine may have been busy.
        if judged.verdict == Verdict::TooSlow {
            judged = judge.run(&test, stage)?;
        }
        if judged.verdict != Verdict::Passed {
            let mut failure = look_into(&mut judge, test, origin, judged, options.patience, options.seed)?;
            failure.fault = find_fault(&failure, build)?;
            return Ok(Findings::failed(failure, build, options.limits));
        }
        records.add(&judged.run, &test, origin);
    }
    Ok(Findings::passed(&records, build.check_a_pass(options.only, options.seed)?, build, options.limits))
}

/// The checks come first: they stop at the cause, where the run's own trace may show only what followed.
fn find_fault(Failure { test, judged, .. }: &Failure, build: &Build) -> io::Result<Option<Fault>> {
    // Checks make every call's frame larger, so their stack may overflow where the real one did not.
    let may_be_too_deep = matches!(judged.verdict, Verdict::Crashed(_) | Verdict::TooMuchMemory);
    let checked = build.check(test)?.filter(|fault| may_be_too_deep || !fault.is_too_deep);
    Ok(checked.or_else(|| Fault::find(&judged.run.errors, &build.name)))
}

/// Says whether there is time left, counted from now.
fn within(patience: Duration) -> impl Fn() -> bool {
    let began = Instant::now();
    move || began.elapsed() < patience
}

fn look_into(
    judge: &mut Judge,
    test: Test,
    origin: Origin,
    judged: Judged,
    patience: Duration,
    seed: u64,
) -> io::Result<Failure> {
    let mut failure = Failure {
        test,
        origin,
        judged,
        shrunk_from: None,
        repeats: Repeats::Always,
        evidence: Vec::new(),
        fault: None,
    };
    // Shrunk to the edge of a limit, an input would pass or fail by luck.
    if matches!(failure.judged.verdict, Verdict::TooSlow | Verdict::TooMuchMemory) {
        return Ok(failure);
    }
    failure.repeats = rerun(judge, &failure)?;
    if failure.repeats != Repeats::Always {
        return Ok(failure);
    }
    let (smaller, judged) = shrink::shrink(judge, &failure.test, &failure.judged, &within(patience))?;
    if smaller != failure.test {
        failure.shrunk_from = Some(failure.test.size());
        (failure.test, failure.judged) = (smaller, judged);
        failure.repeats = rerun(judge, &failure)?;
    }
    if failure.repeats == Repeats::Always {
        failure.evidence = experiments::gather(judge, &failure.test, &failure.judged, seed)?;
    }
    Ok(failure)
}

fn rerun(judge: &mut Judge, failure: &Failure) -> io::Result<Repeats> {
    let mut failed = 1;
    for _ in 0..RERUNS {
        failed += u32::from(judge.run(&failure.test, Stage::Explaining)?.verdict == failure.judged.verdict);
    }
    Ok(if failed > RERUNS { Repeats::Always } else { Repeats::Sometimes { failed, runs: RERUNS + 1 } })
}
