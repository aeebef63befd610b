//! Runs the stress test on a real program. It builds the user's source in a temporary folder, wraps the resulting
//! command in the function that the rest of `stress` calls, and shows progress on the terminal.

use std::ffi::OsString;
use std::path::Path;
use std::{io, thread};

use indicatif::ProgressBar;

use super::process::{CheckedProgram, Runner, interrupt, supervisor};
use super::toolchain::{self, BuiltProgram, SourceFile};
use super::{BuildInfo, Caution, Limits, Options, Run, Stage, StressReport, stress_with_build_info};

/// On a larger input than this the program's speed matters, so the run waits until the compiler has finished.
const SMALL_INPUT_BYTES: usize = 1 << 16;

/// The program to test, as the user named it.
pub enum UserProgram<'a> {
    /// A source file, which must be built first.
    SourceFile(&'a Path),
    /// A command and its arguments, which are run as they are.
    Command(&'a [OsString]),
}

/// Builds the program if it is a source file, and tests it. A compiler's messages go to standard error.
///
/// The calling executable must call [`supervise_if_asked`](super::supervise_if_asked) first in its `main`, because each
/// run starts a second copy of that executable.
///
/// # Errors
/// Fails if the program cannot be read, built or started, or if the user interrupts the test.
pub fn stress_user_program(program: UserProgram, options: Options) -> io::Result<StressReport> {
    interrupt::install_handler()?;
    let folder = tempfile::Builder::new().prefix("trucks-stress-").tempdir()?;
    match program {
        UserProgram::SourceFile(path) => {
            let mut source = SourceFile::read(path, folder.path())?;
            let built = toolchain::build(&mut source, options.limits.memory)?;
            stress_built_program(built, Some(&source), folder.path(), options)
        }
        UserProgram::Command(command) => stress_built_program(
            BuiltProgram { command: command.into(), ..BuiltProgram::default() },
            None,
            folder.path(),
            options,
        ),
    }
}

/// Tests a program that is ready to run. `source` is `None` if the user gave a command.
fn stress_built_program(
    built: BuiltProgram,
    source: Option<&SourceFile>,
    folder: &Path,
    options: Options,
) -> io::Result<StressReport> {
    let BuiltProgram {
        command,
        environment,
        fallback_standard,
        has_heap_limit,
        sets_own_stack_size,
        mut cautions,
        checked,
    } = built;
    if !sets_own_stack_size && let Some(bytes) = supervisor::stack_limit_if_too_small() {
        cautions.push(Caution::SmallStack { bytes });
    }
    // Java's process also holds the virtual machine and garbage, which should not count. Its heap is limited instead.
    let limits = Limits { memory: if has_heap_limit { u64::MAX } else { options.limits.memory }, ..options.limits };
    // A built source runs in the temporary folder, so any files that it writes are deleted. A command runs in the
    // user's current folder, because its arguments may name files there.
    let runner = Runner { command, environment, folder, works_in_folder: source.is_some(), limits };
    let checked = checked.map(|build| CheckedProgram::new(build, folder, limits));
    let wait_for_checked = || checked.as_ref().is_some_and(CheckedProgram::is_built);
    let adjust_for_report = |run: Run| Run {
        stderr: source.map(|source| source.with_original_name(&run.stderr)).unwrap_or(run.stderr),
        memory: run.memory.filter(|_| !has_heap_limit),
        ..run
    };

    // The spinner draws nothing unless standard error is a terminal.
    let progress = ProgressBar::new_spinner();
    let mut was_slow = false;
    let mut program = |input: &str, stage| {
        progress.set_message(progress_message(stage));
        // The compiler of the checked build must not slow down a run whose time may decide the verdict.
        if was_slow || input.len() > SMALL_INPUT_BYTES {
            wait_for_checked();
        }
        let run = adjust_for_report(runner.run(input)?);
        was_slow = run.time > limits.time;
        Ok(run)
    };
    let run_checked = |input: &str| {
        progress.set_message("Running it with checks");
        let Some(checked) = &checked else { return Ok(None) };
        Ok(checked.run(input)?.map(adjust_for_report))
    };
    let source_name = source.map(|source| source.name.clone()).unwrap_or_default();
    let build = BuildInfo {
        source_name,
        fallback_standard,
        has_heap_limit,
        cautions,
        run_with_checks: checked.is_some().then_some(&run_checked),
    };
    let report = thread::scope(|scope| {
        // The checked build is compiled in the background while the small tests run.
        scope.spawn(wait_for_checked);
        stress_with_build_info(&mut program, &build, options)
    });
    progress.finish_and_clear();
    report
}

fn progress_message(stage: Stage) -> String {
    match stage {
        Stage::Finding { test } => format!("Running test {test}"),
        Stage::Shrinking { cities, trucks } => {
            format!("Found a failure. Shrinking it: cities {cities}, trucks {trucks}")
        }
        Stage::Explaining => "Found a failure. Looking into it".into(),
    }
}
