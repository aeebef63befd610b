//! Finds and runs the tools that build a program, such as a compiler.

use std::ffi::{OsStr, OsString};
use std::path::Path;
use std::process::{Command, Output, Stdio};
use std::{env, io};

/// This environment variable tells a tool where to keep its temporary files.
pub const TEMP_FOLDER_VARIABLE: &str = if cfg!(windows) { "TMP" } else { "TMPDIR" };

/// A program and its arguments.
pub type CommandLine = Vec<OsString>;

/// Makes a command line from a mix of strings and paths.
pub fn command_line<const N: usize>(parts: [&dyn AsRef<OsStr>; N]) -> CommandLine {
    parts.map(|part| part.as_ref().to_owned()).into()
}

/// Returns the tool that an environment variable names, if it is set. As with make, the variable may hold several
/// words, such as "ccache g++".
pub fn from_variable(variable: &str) -> Option<CommandLine> {
    let value = env::var(variable).ok().filter(|value| !value.trim().is_empty())?;
    let is_one_path = Path::new(&value).is_file();
    let parts = if is_one_path { vec![value.as_str()] } else { value.split_whitespace().collect() };
    let mut arguments: CommandLine = parts.iter().map(OsString::from).collect();
    // A relative path is made absolute, because the tool runs in another folder.
    if parts[0].contains(std::path::is_separator)
        && let Ok(path) = std::path::absolute(parts[0])
    {
        arguments[0] = path.into();
    }
    Some(arguments)
}

/// Runs a tool in `folder`, and makes it keep its temporary files there too.
pub fn run(arguments: &[OsString], folder: &Path) -> io::Result<Output> {
    let mut command = Command::new(&arguments[0]);
    command
        .args(&arguments[1..])
        .current_dir(folder)
        .env(TEMP_FOLDER_VARIABLE, folder)
        .env("PYTHONPYCACHEPREFIX", folder);
    command.stdin(Stdio::null()).output().map_err(|error| {
        let is_missing = error.kind() == io::ErrorKind::NotFound;
        let why = if is_missing { "it is not installed, or not on PATH".into() } else { error.to_string() };
        io::Error::other(format!("this program needs {}, but {why}", arguments[0].display()))
    })
}

/// Runs the steps in order, until one fails. Returns the last exit status, with the messages of all steps that ran.
pub fn run_steps(steps: &[CommandLine], folder: &Path) -> io::Result<Output> {
    let mut total = run(&steps[0], folder)?;
    for step in &steps[1..] {
        if !total.status.success() {
            break;
        }
        let output = run(step, folder)?;
        total.status = output.status;
        total.stdout.extend(output.stdout);
        total.stderr.extend(output.stderr);
    }
    Ok(total)
}
