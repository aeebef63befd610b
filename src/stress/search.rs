//! Runs the tests in order, until the program fails one.
//!
//! Small tests run several at a time, to shorten the wait. Runs at the same time slow each other down, so a verdict on
//! time never comes from them.

use std::io;

use super::judge::{Judge, Stage, Verdict};
use super::report::{Failure, PassedTests};
use super::test_case::{Origin, TestCase};
use super::{Options, inputs, start_timer};
use crate::generator::Shape;
use crate::parallel;

/// Returns the first failure, if there is one. The tests before it are added to `passed`.
pub fn first_failure(judge: &Judge, options: &Options, passed: &mut PassedTests) -> io::Result<Option<Failure>> {
    if let Some(test) = &options.only_test {
        return run_one_at_a_time(judge, [(test.clone(), Origin::Given)], passed);
    }
    let has_time = start_timer(options.time_per_phase);
    if let Some(failure) = run_one_at_a_time(judge, [(inputs::sample(), Origin::Sample)], passed)? {
        return Ok(Some(failure));
    }

    let mut small_tests = inputs::small_tests(options.seed);
    let all_tests = (1 + small_tests.len() + Shape::ALL.len()) as u32;
    let mut slow_test = None;
    if options.parallel_runs > 1 {
        let passed_before = passed.tests;
        let tests = small_tests.iter().take_while(|_| has_time());
        let failure = run_in_parallel(judge, tests, options.parallel_runs, passed)?;
        small_tests.drain(..(passed.tests - passed_before) as usize);
        match failure {
            // The other runs may be the cause. So this test and all later ones run one at a time.
            Some(failure) if failure.judged.verdict == Verdict::TooSlow => slow_test = Some(small_tests.remove(0)),
            Some(failure) => return Ok(Some(failure)),
            None => {}
        }
    }
    let small_tests = slow_test.into_iter().chain(small_tests.into_iter().take_while(|_| has_time()));
    let tests = small_tests.map(|test| (test, Origin::Small)).chain(inputs::full_size_tests(options.seed));
    let failure = run_one_at_a_time(judge, tests, passed);
    passed.left_out = all_tests - passed.tests;
    failure
}

fn run_one_at_a_time(
    judge: &Judge,
    tests: impl IntoIterator<Item = (TestCase, Origin)>,
    passed: &mut PassedTests,
) -> io::Result<Option<Failure>> {
    for (test, origin) in tests {
        let stage = Stage::Finding { test: passed.tests + 1 };
        let mut judged = judge.run(&test, stage)?;
        // A slow run gets a second chance, because the machine may have been busy.
        if judged.verdict == Verdict::TooSlow {
            judged = judge.run(&test, stage)?;
        }
        if judged.verdict != Verdict::Passed {
            return Ok(Some(Failure::new(test, origin, judged)));
        }
        passed.add(&judged.run, &test, origin);
        passed.add_time(&judged.run, &test, origin);
    }
    Ok(None)
}

/// The failure that this returns is the first in the order of the tests, whichever run ends first.
fn run_in_parallel<'t>(
    judge: &Judge,
    tests: impl Iterator<Item = &'t TestCase> + Send,
    threads: usize,
    passed: &mut PassedTests,
) -> io::Result<Option<Failure>> {
    let numbered_tests = tests.zip(passed.tests + 1..);
    let run = |(test, number)| (test, judge.run(test, Stage::Finding { test: number }));
    // An `Err` makes `map_in_order` stop, so the run that did not pass is returned as one.
    let stopped = parallel::map_in_order(threads, numbered_tests, run, |(test, judged)| match judged {
        Ok(judged) if judged.verdict == Verdict::Passed => {
            passed.add(&judged.run, test, Origin::Small);
            Ok(())
        }
        _ => Err(judged.map(|judged| Box::new(Failure::new(test.clone(), Origin::Small, judged)))),
    });
    Ok(stopped.err().transpose()?.map(|failure| *failure))
}
