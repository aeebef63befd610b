//! Compiles and runs a second build of the program, which has runtime checks such as the address sanitizer. The checks
//! tell on which line an error happens. They also make the program slower, so these runs never decide a verdict.

use std::io;
use std::path::Path;
use std::sync::OnceLock;
use std::time::Duration;

use crate::stress::{Ending, Limits, Run};

use super::runner::Runner;
use crate::stress::toolchain::CheckedBuild;

const COMPILER_LIMITS: Limits = Limits { time: Duration::from_secs(120), memory: u64::MAX };

/// The environment of a checked run. Leaks are not reported, because they do no harm in a contest. The other options
/// make an abort, or an error inside a library, print a stack trace that has the user's line.
const CHECK_OPTIONS: [(&str, &str); 3] = [
    ("ASAN_OPTIONS", "detect_leaks=0:alloc_dealloc_mismatch=0:handle_abort=1:verify_asan_link_order=0:color=never"),
    ("UBSAN_OPTIONS", "print_stacktrace=1:color=never"),
    ("RUST_BACKTRACE", "0"),
];

/// A build with checks, which is compiled when it is first needed.
pub struct CheckedProgram<'a> {
    compiler: Runner<'a>,
    program: Runner<'a>,
    is_built: OnceLock<bool>,
}

impl<'a> CheckedProgram<'a> {
    pub fn new(CheckedBuild { compile, command }: CheckedBuild, folder: &'a Path, limits: Limits) -> Self {
        // Checks cost time and memory, so the limits are raised. The extra time is at most 8 seconds, so that a program
        // that never ends does not delay its report for long.
        let extra_time = limits.time.saturating_mul(4).min(Duration::from_secs(8));
        let time = limits.time.saturating_add(extra_time);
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

    /// Compiles the program, or waits for the thread that is compiling it. Returns whether that worked, since some
    /// compilers do not have the checks.
    pub fn is_built(&self) -> bool {
        *self.is_built.get_or_init(|| self.compiler.run("").is_ok_and(|run| run.ending == Ending::Normal))
    }

    /// Runs the program on an input, or returns `None` if it could not be compiled with checks.
    pub fn run(&self, input: &str) -> io::Result<Option<Run>> {
        self.is_built().then(|| self.program.run(input)).transpose()
    }
}
