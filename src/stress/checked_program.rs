//! Compiles and runs a second build of the program, which has runtime checks such as the address sanitizer. The checks
//! tell on which line an error happens. They also make the program slower, so these runs never decide a verdict.
//!
//! Not every compiler has every check. So the toolchain lists several builds, and the first one that works is used.

use std::io;
use std::sync::OnceLock;
use std::time::Duration;

use indicatif::ProgressBar;

use super::process::Runner;
use super::runtime_error::RuntimeError;
use super::toolchain::{CheckedBuild, SourceFile, tool_environment};
use super::{Check, Ending, Limits, Options, Run, TestCase, inputs};
use crate::parallel;

const COMPILER_LIMITS: Limits = Limits { time: Duration::from_secs(120), memory: u64::MAX };
/// A build with checks must finish the sample in this time. On some versions of macOS, the address sanitizer hangs
/// before the program starts (llvm/llvm-project#200447). On a slow machine, a longer `--time-limit` raises this too.
const SAMPLE_TIME_LIMIT: Duration = Duration::from_secs(5);

/// The environment of a checked run. Leaks are not reported, because they do no harm in a contest. The other options
/// make an abort, or an error inside a library, print a stack trace that has the user's line.
const CHECK_OPTIONS: [(&str, &str); 3] = [
    ("ASAN_OPTIONS", "detect_leaks=0:alloc_dealloc_mismatch=0:handle_abort=1:verify_asan_link_order=0:color=never"),
    ("UBSAN_OPTIONS", "print_stacktrace=1:color=never"),
    ("RUST_BACKTRACE", "0"),
];

/// A build with checks, which is compiled when it is first needed.
pub struct CheckedProgram<'a> {
    /// The build with the most checks comes first.
    builds: &'a [CheckedBuild],
    source: &'a SourceFile<'a>,
    /// This runs the optimised build.
    optimised: &'a Runner<'a>,
    progress: &'a ProgressBar,
    working_build: OnceLock<Option<&'a CheckedBuild>>,
}

impl<'a> CheckedProgram<'a> {
    /// Returns `None` if the language has no build with checks.
    pub fn new(
        builds: &'a [CheckedBuild],
        source: &'a SourceFile,
        optimised: &'a Runner,
        progress: &'a ProgressBar,
    ) -> Option<Self> {
        (!builds.is_empty()).then(|| Self { builds, source, optimised, progress, working_build: OnceLock::new() })
    }

    /// Compiles the builds in turn until one works, or waits for the thread that is doing that.
    pub fn working_build(&self) -> Option<&'a CheckedBuild> {
        let works = |build: &&CheckedBuild| self.compile(build) && self.can_start(build).unwrap_or(false);
        *self.working_build.get_or_init(|| self.builds.iter().find(works))
    }

    /// Returns the checks that the language has, but that cannot be run on this computer.
    pub fn missing_checks(&self) -> Vec<Check> {
        let working = self.working_build().map_or(&[][..], |build| build.checks);
        self.builds[0].checks.iter().copied().filter(|check| !working.contains(check)).collect()
    }

    /// Runs the program on a test, and returns the error that it reports, if any.
    pub fn find_error(&self, test: &TestCase) -> io::Result<Option<RuntimeError>> {
        self.progress.set_message("Running it with checks");
        let Some(build) = self.working_build() else { return Ok(None) };
        // Checks cost time, so the limit is raised. The extra time is at most 8 seconds, so that a program that never
        // ends does not delay its report for long.
        let limit = self.optimised.limits.time;
        let extra_time = limit.saturating_mul(4).min(Duration::from_secs(8));
        let run = self.runner(build, limit.saturating_add(extra_time)).run(&test.text())?;
        Ok(self.error_in(&run))
    }

    /// Looks for a runtime error in a program that passed every test, and returns the first one. It uses the user's test
    /// if there is one, and otherwise the edge cases and the full-size tests.
    pub fn find_error_after_pass(&self, options: &Options) -> io::Result<Option<RuntimeError>> {
        let tests: Box<dyn Iterator<Item = TestCase> + Send> = match options.only_test.clone() {
            Some(test) => Box::new([test].into_iter()),
            None => Box::new(inputs::extreme_tests(options.seed)),
        };
        // An `Err` makes `map_in_order` stop, so a result that we want is returned as one. A stack overflow is ignored:
        // checks make each call use more stack, and the normal build did not overflow.
        let stop_at_first_error = |found: io::Result<Option<RuntimeError>>| match found {
            Ok(None | Some(RuntimeError { is_stack_overflow: true, .. })) => Ok(()),
            found => Err(found),
        };
        match parallel::map_in_order(options.parallel_runs, tests, |test| self.find_error(&test), stop_at_first_error) {
            Ok(()) => Ok(None),
            Err(found) => found,
        }
    }

    /// The steps run under a supervisor, so that Ctrl-C ends them.
    fn compile(&self, build: &CheckedBuild) -> bool {
        build.steps.iter().all(|step| {
            let environment = tool_environment(self.source.folder);
            let compiler = Runner { command: step.clone(), environment, limits: COMPILER_LIMITS, ..*self.optimised };
            compiler.run("").is_ok_and(|run| run.ending == Ending::Normal)
        })
    }

    /// Says whether the build can start on this computer. If it hangs or crashes on the sample, and no check says why,
    /// the build is at fault unless the optimised build does the same.
    fn can_start(&self, build: &CheckedBuild) -> io::Result<bool> {
        let checked = self.runner(build, SAMPLE_TIME_LIMIT.max(self.optimised.limits.time));
        let run = checked.run(inputs::SAMPLE)?;
        if run.ending == Ending::Normal || self.error_in(&run).is_some() {
            return Ok(true);
        }
        let optimised = Runner { command: self.optimised.command.clone(), ..checked }.run(inputs::SAMPLE)?;
        Ok(optimised.ending == run.ending)
    }

    fn runner(&self, build: &CheckedBuild, time: Duration) -> Runner<'a> {
        Runner {
            command: build.command.clone(),
            environment: CHECK_OPTIONS.map(|(name, value)| (name, value.into())).into(),
            // Checks cost memory too.
            limits: Limits { time, memory: 2 * self.optimised.limits.memory + (1 << 30) },
            ..*self.optimised
        }
    }

    fn error_in(&self, run: &Run) -> Option<RuntimeError> {
        RuntimeError::find(&self.source.with_original_name(&run.stderr), &self.source.name)
    }
}
