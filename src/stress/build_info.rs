//! What we know about a program from building it: its file name, its language standard, warnings, and a second build
//! with runtime checks. This information adds lines to the report, but never changes the verdict.

use std::io;

use super::runtime_error::RuntimeError;
use super::{Run, TestCase, inputs};
use crate::input::CONTEST_TRUCKS;
use crate::parallel;

/// A function that runs the build with checks on an input. It returns `None` if that build could not be made. Several
/// threads may call it at once.
pub type RunWithChecks<'a> = &'a (dyn Fn(&str) -> io::Result<Option<Run>> + Sync);

/// The default value describes a plain command, about which nothing is known.
#[derive(Default)]
pub struct BuildInfo<'a> {
    /// The name of the source file, as error messages give it. It is empty for a command.
    pub source_name: String,
    /// This is set if the source did not build with the default standard of its language.
    pub fallback_standard: Option<FallbackStandard>,
    /// Whether the memory limit is applied as the size of Java's heap. If so, we do not measure memory ourselves.
    pub has_heap_limit: bool,
    pub cautions: Vec<Caution>,
    pub run_with_checks: Option<RunWithChecks<'a>>,
}

/// The language standard that a source was built with, after the default standard failed.
pub struct FallbackStandard {
    pub used: String,
    pub default: String,
}

/// A reason why the program may behave differently on the judge than it does here.
#[derive(Clone, Debug, PartialEq)]
pub enum Caution {
    /// This line uses `long`, which has 32 bits on the judge and 64 bits here.
    PlainLong { line: usize },
    /// The global and static variables are larger than the memory limit. The judge counts them even if unused.
    StaticData { bytes: u64 },
    /// This system allows only a smaller stack than the judge gives.
    SmallStack { bytes: u64 },
}

/// The size of the stack that the judge gives to a program.
pub const JUDGE_STACK_BYTES: u64 = 256 << 20;

impl BuildInfo<'_> {
    /// Runs the build with checks on a test, and returns the error that it reports, if any.
    pub(super) fn check(&self, test: &TestCase) -> io::Result<Option<RuntimeError>> {
        let Some(run_with_checks) = self.run_with_checks else { return Ok(None) };
        let run = run_with_checks(&test.text())?;
        Ok(run.and_then(|run| RuntimeError::find(&run.stderr, &self.source_name)))
    }

    /// Looks for a runtime error in a program that passed every test, and returns the first one. It uses the `given`
    /// test if there is one, and otherwise the edge cases and the full-size tests.
    pub(super) fn check_after_pass(&self, given: Option<TestCase>, seed: u64) -> io::Result<Option<RuntimeError>> {
        if self.run_with_checks.is_none() {
            return Ok(None);
        }
        let tests: Box<dyn Iterator<Item = TestCase> + Send> = match given {
            Some(test) => Box::new([test].into_iter()),
            None => Box::new(inputs::extreme_tests(seed)),
        };
        // An `Err` makes `map_in_order` stop, so a result that we want is returned as one. A stack overflow is ignored:
        // checks make each call use more stack, and the normal build did not overflow.
        let stop_at_first_error = |found: io::Result<Option<RuntimeError>>| match found {
            Ok(None | Some(RuntimeError { is_stack_overflow: true, .. })) => Ok(()),
            found => Err(found),
        };
        let cores = parallel::thread_count(CONTEST_TRUCKS as usize).min(4);
        match parallel::map_in_order(cores, tests, |test| self.check(&test), stop_at_first_error) {
            Ok(()) => Ok(None),
            Err(found) => found,
        }
    }
}
