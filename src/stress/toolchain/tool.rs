//! Finds and runs the tools that build a program, such as a compiler.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::{env, io};

use crate::stress::process;

/// This environment variable tells a tool where to keep its temporary files.
const TEMP_FOLDER_VARIABLE: &str = if cfg!(windows) { "TMP" } else { "TMPDIR" };

/// A compiler searches the folders in these variables for headers and libraries.
const SEARCH_PATH_VARIABLES: [&str; 4] = ["CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH", "LIBRARY_PATH"];
/// A path may follow one of these flags without a space. It may also be a word of its own, which is the empty flag.
const PATH_FLAGS: [&str; 10] =
    ["-I", "-L", "-B", "-isystem", "-iquote", "-idirafter", "-include", "--sysroot=", "@", ""];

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
    // A program's name without a folder is looked up on PATH, even if the current folder has such a file.
    let program = if parts[0].contains(std::path::is_separator) { absolute(parts[0]).into() } else { parts[0].into() };
    Some([program].into_iter().chain(parts[1..].iter().map(|word| with_absolute_path(word))).collect())
}

/// A tool runs in another folder, so each path that the user gave must be made absolute.
fn absolute(path: impl AsRef<Path>) -> PathBuf {
    env::current_dir().unwrap_or_default().join(path)
}

/// Makes the path in an argument such as "-Ilib" absolute, if that path exists.
fn with_absolute_path(argument: &str) -> OsString {
    let split_off =
        |flag: &&'static str| Some((*flag, argument.strip_prefix(flag).filter(|path| Path::new(path).exists())?));
    let Some((flag, path)) = PATH_FLAGS.iter().find_map(split_off) else { return argument.into() };
    [OsStr::new(flag), absolute(path).as_os_str()].into_iter().collect()
}

/// Returns the folders that a variable such as `CPATH` lists, as absolute paths.
pub fn folders_in(variable: &str) -> Vec<PathBuf> {
    let value = env::var_os(variable).filter(|value| !value.is_empty());
    value.iter().flat_map(env::split_paths).map(absolute).collect()
}

/// Runs a tool in `folder`, and makes it keep its temporary files there too. Ctrl-C ends it at once.
pub fn run(arguments: &[OsString], folder: &Path) -> io::Result<Output> {
    let mut command = Command::new(&arguments[0]);
    command.args(&arguments[1..]).current_dir(folder).envs(environment(folder));
    process::run_until_interrupted(command).map_err(|error| {
        let is_missing = error.kind() == io::ErrorKind::NotFound;
        let why = if is_missing { "it is not installed, or not on PATH".into() } else { error.to_string() };
        io::Error::other(format!("this program needs {}, but {why}", arguments[0].display()))
    })
}

/// Returns the variables to set for a tool that runs in `folder`.
pub fn environment(folder: &Path) -> Vec<(&'static str, OsString)> {
    let search_paths = SEARCH_PATH_VARIABLES.into_iter().filter_map(|variable| {
        let folders = env::join_paths(folders_in(variable)).ok()?;
        (!folders.is_empty()).then_some((variable, folders))
    });
    search_paths
        .chain([TEMP_FOLDER_VARIABLE, "PYTHONPYCACHEPREFIX"].map(|variable| (variable, folder.into())))
        .collect()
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
