//! The flags, files and exit statuses of `trucks stress`. The library's `stress` module does the testing.

use std::fs;
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

use trucks_and_cities::stress::{Findings, Limits, Options, Test, UserProgram, has_come, stress_user_program};

use crate::args::Stress;
use crate::error::{Failure, tell};
use crate::input_file;

/// What a shell reports of a command that Ctrl-C ended.
const INTERRUPTED: u8 = 130;

pub fn run(flags: &Stress) -> ExitCode {
    match judge(flags).and_then(|findings| deliver(&findings, flags.save.as_deref())) {
        Ok(status) => status,
        Err(_) if has_come() => ExitCode::from(INTERRUPTED),
        Err(error) => {
            tell("error", error);
            ExitCode::from(2)
        }
    }
}

fn judge(flags: &Stress) -> io::Result<Findings> {
    let canonical = |path: &Option<std::path::PathBuf>| path.as_ref()?.canonicalize().ok();
    if canonical(&flags.save).is_some_and(|save| Some(save) == canonical(&flags.source)) {
        return Err(io::Error::other("--save names the program itself, which would be overwritten"));
    }
    let only = flags.input.as_deref().map(given_test).transpose().map_err(io::Error::other)?;
    let limits = Limits { time: flags.time_limit, memory: u64::from(flags.memory_limit) << 20 };
    let options = Options { limits, patience: flags.seconds, seed: flags.seed, only };

    let program = flags.source.as_deref().map_or(UserProgram::Command(&flags.command), UserProgram::SourceFile);
    stress_user_program(program, options)
}

fn given_test(path: &Path) -> Result<Test, Failure> {
    let bytes = input_file::load(Some(path).filter(|path| path.as_os_str() != "-"));
    Ok(Test::read(&bytes.map_err(|error| Failure::Unreadable(format!("{path:?}"), error))?)?)
}

fn deliver(findings: &Findings, save: Option<&Path>) -> io::Result<ExitCode> {
    // The verdict stands even if its reader has gone, as `head` does.
    io::stdout()
        .write_all(findings.text.as_bytes())
        .or_else(|error| if error.kind() == io::ErrorKind::BrokenPipe { Ok(()) } else { Err(error) })?;
    let Some(input) = &findings.failing_input else { return Ok(ExitCode::SUCCESS) };
    if let Some(path) = save {
        match fs::write(path, input) {
            Ok(()) => tell("notice", format!("the input is saved in {path:?}")),
            Err(error) => tell("error", format!("cannot save the input in {path:?}: {error}")),
        }
    }
    Ok(ExitCode::FAILURE)
}
