//! What is known of a program besides its runs. None of it changes the verdict.

use std::io;

use super::runtime_error::Fault;
use super::{Run, Test, inputs};
use crate::input::CONTEST_TRUCKS;
use crate::parallel;

/// Runs a build with checks on an input, if there is such a build. Several of its runs may overlap.
pub type Checked<'a> = &'a (dyn Fn(&str) -> io::Result<Option<Run>> + Sync);

#[derive(Default)]
pub struct Build<'a> {
    /// The source's name, as a run's errors give it. A command has none.
    pub name: String,
    /// The standard that it was built with and the default, if that would not do.
    pub standard: Option<[String; 2]>,
    /// Whether the limit of memory is Java's heap, and not measured.
    pub limits_its_heap: bool,
    pub cautions: Vec<Caution>,
    pub checked: Option<Checked<'a>>,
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
pub const STACK: u64 = 256 << 20;

impl Build<'_> {
    /// What the checks find on this test.
    pub(super) fn check(&self, test: &Test) -> io::Result<Option<Fault>> {
        let Some(checked) = self.checked else { return Ok(None) };
        Ok(checked(&test.text())?.and_then(|run| Fault::find(&run.errors, &self.name)))
    }

    /// The first fault that the checks find in a program that passed: on the `given` test, or else on the edges and
    /// at full size.
    pub(super) fn check_a_pass(&self, given: Option<Test>, seed: u64) -> io::Result<Option<Fault>> {
        if self.checked.is_none() {
            return Ok(None);
        }
        let tests: Box<dyn Iterator<Item = Test> + Send> = match given {
            Some(test) => Box::new([test].into_iter()),
            None => Box::new(inputs::extremes(seed)),
        };
        // Checks make every call's frame larger, so a stack that overflows only with them shows nothing.
        let stop_at_a_fault = |found: io::Result<Option<Fault>>| match found {
            Ok(None | Some(Fault { is_too_deep: true, .. })) => Ok(()),
            found => Err(found),
        };
        let cores = parallel::thread_count(CONTEST_TRUCKS as usize).min(4);
        parallel::map_in_order(cores, tests, |test| self.check(&test), stop_at_a_fault).err().unwrap_or(Ok(None))
    }
}
