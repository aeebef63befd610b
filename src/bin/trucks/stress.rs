//! The flags, files and exit statuses of `trucks stress`. The library's `stress` module does the testing.

use std::fs;
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

use trucks_and_cities::stress::{
    Limits, Options, StressReport, TestCase, UserProgram, stress_user_program, was_interrupted,
};

use crate::args::Stress;
use crate::error::{CommandError, print_to_stderr};
use crate::input_file;

/// Shells use this exit status for a command that was ended by Ctrl-C.
const INTERRUPTED_STATUS: u8 = 130;
/// Each run may take as much memory as the limit allows, so only a few happen at the same time.
const MAX_PARALLEL_RUNS: usize = 4;

/// Returns the exit status: 0 if the program passed, 1 if it failed, and 2 if it could not be judged.
pub fn run(flags: &Stress) -> ExitCode {
    match test_program(flags).and_then(|report| print_and_save(&report, flags.save.as_deref())) {
        _ if was_interrupted() => ExitCode::from(INTERRUPTED_STATUS),
        Ok(status) => status,
        Err(error) => {
            print_to_stderr("error", error);
            ExitCode::from(2)
        }
    }
}

/// Checks the flags, reads the `--input` file, and runs the stress test.
fn test_program(flags: &Stress) -> io::Result<StressReport> {
    let canonical = |path: Option<&Path>| path?.canonicalize().ok();
    let input = flags.input.as_deref().map(|path| if path.as_os_str() == "-" { Path::new("/dev/stdin") } else { path });
    for (path, name) in [(flags.source.as_deref(), "the program itself"), (input, "the --input file")] {
        if canonical(flags.save.as_deref()).is_some_and(|save| Some(save) == canonical(path)) {
            return Err(io::Error::other(format!("--save names {name}, which would be overwritten")));
        }
    }
    let only_test = flags.input.as_deref().map(read_given_test).transpose().map_err(io::Error::other)?;
    let limits = Limits { time: flags.time_limit, memory: u64::from(flags.memory_limit) << 20 };
    let parallel_runs = std::thread::available_parallelism().map_or(1, usize::from).min(MAX_PARALLEL_RUNS);
    let options = Options { limits, time_per_phase: flags.seconds, parallel_runs, seed: flags.seed, only_test };

    let program = flags.source.as_deref().map_or(UserProgram::Command(&flags.command), UserProgram::SourceFile);
    stress_user_program(program, options)
}

fn read_given_test(path: &Path) -> Result<TestCase, CommandError> {
    let file = Some(path).filter(|path| path.as_os_str() != "-");
    let bytes = input_file::load(file).map_err(|error| CommandError::Unreadable(format!("{path:?}"), error))?;
    TestCase::read(&bytes).map_err(|error| CommandError::refused(error, &bytes))
}

/// Prints the report, saves the failing input if `--save` was given, and returns the exit status.
fn print_and_save(report: &StressReport, save: Option<&Path>) -> io::Result<ExitCode> {
    // A closed pipe, as after `| head`, is not an error. The exit status must still give the verdict.
    io::stdout()
        .write_all(report.text.as_bytes())
        .or_else(|error| if error.kind() == io::ErrorKind::BrokenPipe { Ok(()) } else { Err(error) })?;
    let Some(input) = &report.failing_input else { return Ok(ExitCode::SUCCESS) };
    if let Some(path) = save {
        match fs::write(path, input) {
            Ok(()) => print_to_stderr("notice", format!("the input is saved in {path:?}")),
            Err(error) => print_to_stderr("error", format!("cannot save the input in {path:?}: {error}")),
        }
    }
    Ok(ExitCode::FAILURE)
}
