//! The build with checks. It is made while the small tests run, and its runs count towards no verdict.

use std::io;
use std::path::Path;
use std::sync::OnceLock;
use std::time::Duration;

use crate::stress::{Ending, Limits, Run};

use super::runner::Runner;
use crate::stress::toolchain::CheckedBuild;

const COMPILER_LIMITS: Limits = Limits { time: Duration::from_secs(120), memory: u64::MAX };

/// A leak is no fault in a contest. With the rest, an abort and a fault inside a library give the user's line too.
const CHECK_OPTIONS: [(&str, &str); 3] = [
    ("ASAN_OPTIONS", "detect_leaks=0:alloc_dealloc_mismatch=0:handle_abort=1:verify_asan_link_order=0:color=never"),
    ("UBSAN_OPTIONS", "print_stacktrace=1:color=never"),
    ("RUST_BACKTRACE", "0"),
];

pub struct CheckedProgram<'a> {
    compiler: Runner<'a>,
    program: Runner<'a>,
    is_built: OnceLock<bool>,
}

impl<'a> CheckedProgram<'a> {
    pub fn new(CheckedBuild { compile, command }: CheckedBuild, folder: &'a Path, limits: Limits) -> Self {
        // Checks cost time and memory. But a program that never ends should not keep its report waiting for long.
        let time = limits.time.saturating_add(limits.time.saturating_mul(4).min(Duration::from_secs(8)));
        let limits = Limits { time, memory: 2 * limits.memory + (1 << 30) };
        let runner =
            |command, limits, environment| Runner { command, environment, folder, works_in_folder: true, limits };
        let environment = CHECK_OPTIONS.map(|(name, value)| (name, value.into())).into();
        Self {
            compiler: runner(compile, COMPILER_LIMITS, vec![("TMPDIR", folder.into())]),
            program: runner(command, limits, environment),
            is_built: OnceLock::new(),
        }
    }

    /// Builds it, or waits for the thread that does. Not every compiler has the checks.
    pub fn is_built(&self) -> bool {
        *self.is_built.get_or_init(|| self.compiler.run("").is_ok_and(|run| run.ending == Ending::Normal))
    }

    pub fn run(&self, input: &str) -> io::Result<Option<Run>> {
        self.is_built().then(|| self.program.run(input)).transpose()
    }
}
