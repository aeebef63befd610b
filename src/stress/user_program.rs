//! Runs the stress test on a real program. It builds the user's source in a temporary folder, wraps the resulting
//! command in the function that the rest of `stress` calls, and shows progress on the terminal.

use std::ffi::OsString;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::{io, thread};

use indicatif::ProgressBar;

use super::checked_program::CheckedProgram;
use super::file_use::FileUse;
use super::judge::RunProgram;
use super::process::{self, Runner, interrupt};
use super::toolchain::{self, BuiltProgram, SourceFile};
use super::{BuildInfo, Caution, Limits, Options, Run, Stage, StressReport, clock, stress_with_build_info};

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
        UserProgram::Command(command) => {
            let built = BuiltProgram { command: command.into(), ..BuiltProgram::default() };
            // A command may use files in the user's folder, so two of its runs could disturb each other.
            stress_built_program(built, None, folder.path(), Options { parallel_runs: 1, ..options })
        }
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
        command_with_judges_heap,
        static_bytes,
        sets_own_stack_size,
        mut cautions,
        checked_builds,
    } = built;
    if !sets_own_stack_size && let Some(bytes) = process::stack_limit_if_too_small() {
        cautions.push(Caution::SmallStack { bytes });
    }
    // Java's process also holds the virtual machine and garbage, which should not count. Its heap is limited instead.
    let has_heap_limit = command_with_judges_heap.is_some();
    let limits = Limits { memory: if has_heap_limit { u64::MAX } else { options.limits.memory }, ..options.limits };
    // A built source runs in the temporary folder, so any files that it writes are deleted. A command runs in the
    // user's current folder, because its arguments may name files there.
    let runner = Runner { command, environment, folder, works_in_folder: source.is_some(), limits };
    // The spinner draws nothing unless standard error is a terminal.
    let progress = ProgressBar::new_spinner();
    let checked = source.and_then(|source| CheckedProgram::new(&checked_builds, source, &runner, &progress));
    // The first call compiles the checked build, and a later call waits for that.
    let finish_checked_build = || checked.as_ref().and_then(CheckedProgram::working_build);
    let may_read_clock = source.is_none_or(|source| clock::may_be_read_by(&source.text));
    // A command may be a script that starts the real program. Only these systems count that program's time too.
    let counts_all_processor_time = source.is_some() || cfg!(any(target_os = "linux", windows));

    let was_slow = AtomicBool::new(false);
    let program = |input: &str, stage| {
        progress.set_message(progress_message(stage));
        // The compiler of the checked build must not slow down a run whose time may decide the verdict.
        if was_slow.load(Ordering::Relaxed) || input.len() > SMALL_INPUT_BYTES {
            finish_checked_build();
        }
        if stage == Stage::Repeating && may_read_clock {
            clock::wait_for_next_second();
        }
        let run = runner.run(input)?;
        was_slow.fetch_or(run.time > limits.time, Ordering::Relaxed);
        Ok(Run {
            stderr: source.map(|source| source.with_original_name(&run.stderr)).unwrap_or(run.stderr),
            // The judge counts all static data, even what the program never touches.
            memory: run.memory.filter(|_| !has_heap_limit).max((static_bytes > limits.memory).then_some(static_bytes)),
            processor_time: run.processor_time.filter(|_| counts_all_processor_time),
            ..run
        })
    };
    let with_judges_heap = command_with_judges_heap.map(|command| {
        let runner = Runner { command, environment: Vec::new(), ..runner };
        move |input: &str, _| runner.run(input).map(|run| Run { memory: None, ..run })
    });
    let source_name = source.map(|source| source.name.clone()).unwrap_or_default();
    let file_use = source.map(|source| FileUse::of(&source.text)).unwrap_or_default();
    let with_judges_heap = with_judges_heap.as_ref().map(|program| program as RunProgram);
    let checked = checked.as_ref();
    let build =
        BuildInfo { source_name, fallback_standard, with_judges_heap, static_bytes, cautions, file_use, checked };
    let report = thread::scope(|scope| {
        // The checked build is finished in the background while the small tests run.
        scope.spawn(finish_checked_build);
        stress_with_build_info(&program, &build, options)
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
        Stage::Repeating => "Found a failure. Checking that it happens every time".into(),
        Stage::Explaining => "Found a failure. Looking into it".into(),
    }
}
