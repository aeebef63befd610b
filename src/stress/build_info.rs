//! What is known of a program besides its runs. None of it changes the verdict.

use std::io;

use super::runtime_error::RuntimeError;
use super::{Run, TestCase, inputs};
use crate::input::CONTEST_TRUCKS;
use crate::parallel;

/// Runs a build with checks on an input, if there is such a build. Several of its runs may overlap.
pub type RunWithChecks<'a> = &'a (dyn Fn(&str) -> io::Result<Option<Run>> + Sync);

#[derive(Default)]
pub struct BuildInfo<'a> {
    /// The source's name, as a run's errors give it. A command has none.
    pub source_name: String,
    /// The standard that it was built with and the default, if that would not do.
    pub fallback_standard: Option<[String; 2]>,
    /// Whether the limit of memory is Java's heap, and not measured.
    pub has_heap_limit: bool,
    pub cautions: Vec<Caution>,
    pub run_with_checks: Option<RunWithChecks<'a>>,
}

/// What the judge may see, and a run here does not.
#[derive(Clone, Debug, PartialEq)]
pub enum Caution {
    PlainLong {
        line: usize,
    },
    /// Past the limit of memory.
    StaticData {
        bytes: u64,
    },
    /// Less than the judge's.
    SmallStack {
        bytes: u64,
    },
}

/// The judge's stack, in bytes.
pub const JUDGE_STACK_BYTES: u64 = 256 << 20;

impl BuildInfo<'_> {
    /// What the checks find on this test.
    pub(super) fn check(&self, test: &TestCase) -> io::Result<Option<RuntimeError>> {
        let Some(run_with_checks) = self.run_with_checks else { return Ok(None) };
        Ok(run_with_checks(&test.text())?.and_then(|run| RuntimeError::find(&run.stderr, &self.source_name)))
    }

    /// The first fault that the checks find in a program that passed: on the `given` test, or else on the edges and
    /// at full size.
    pub(super) fn check_after_pass(&self, given: Option<TestCase>, seed: u64) -> io::Result<Option<RuntimeError>> {
        if self.run_with_checks.is_none() {
            return Ok(None);
        }
        let tests: Box<dyn Iterator<Item = TestCase> + Send> = match given {
            Some(test) => Box::new([test].into_iter()),
            None => Box::new(inputs::extreme_tests(seed)),
        };
        // Checks make every call's frame larger, so a stack that overflows only with them shows nothing.
        let stop_at_first_error = |found: io::Result<Option<RuntimeError>>| match found {
            Ok(None | Some(RuntimeError { is_stack_overflow: true, .. })) => Ok(()),
            found => Err(found),
        };
        let cores = parallel::thread_count(CONTEST_TRUCKS as usize).min(4);
        parallel::map_in_order(cores, tests, |test| self.check(&test), stop_at_first_error).err().unwrap_or(Ok(None))
    }
}
