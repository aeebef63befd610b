//! Builds the user's source file as the judge would, and returns the command that runs it. This file chooses the
//! language by the file's extension, and has the helpers that `native`, `java` and `python` share.

mod java;
mod long_type;
mod native;
mod python;
mod source_file;

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::Path;
use std::process::{Command, Output, Stdio};

pub use source_file::SourceFile;

use crate::stress::{Caution, FallbackStandard};

/// A program and its arguments.
pub type CommandLine = Vec<OsString>;

/// A program that is ready to run, and what was learned from building it.
#[derive(Default)]
pub struct BuiltProgram {
    pub command: CommandLine,
    /// These variables must be added to the command's environment.
    pub environment: Vec<(&'static str, OsString)>,
    /// This is set if the source did not build with the default standard of its language.
    pub fallback_standard: Option<FallbackStandard>,
    /// Whether the command applies the memory limit itself, as the size of Java's heap.
    pub has_heap_limit: bool,
    /// Whether the program sets the size of its own stack, so that the system's limit does not matter.
    pub sets_own_stack_size: bool,
    pub cautions: Vec<Caution>,
    pub checked: Option<CheckedBuild>,
}

/// The commands that compile and run a second build with runtime checks. That build has not been compiled yet.
pub struct CheckedBuild {
    pub compile: CommandLine,
    pub command: CommandLine,
}

/// Builds the source. The compiler's messages go to standard error. `memory` is the memory limit in bytes.
pub fn build(source: &mut SourceFile, memory: u64) -> io::Result<BuiltProgram> {
    let extension = source.name.rsplit_once('.').map_or("", |(_, extension)| extension);
    match extension.to_ascii_lowercase().as_str() {
        "cpp" | "cc" | "cxx" | "c++" => native::c_family(source, native::CPP, memory),
        // A capital ".C" means C on Windows and C++ on Unix, so both languages are tried.
        "c" if extension == "C" => native::c_family(source, &[native::C, native::CPP].concat(), memory),
        "c" => native::c_family(source, native::C, memory),
        "rs" => native::rust(source, memory),
        "py" => python::build(source),
        "java" => java::build(source, memory),
        _ => Err(io::Error::other(format!(
            "{:?} is not a .cpp, .c, .java, .py or .rs file; to run anything else, put -- before it: \
             trucks stress -- COMMAND...",
            source.name
        ))),
    }
}

/// Makes a command line from a mix of strings and paths.
fn command_line<const N: usize>(parts: [&dyn AsRef<std::ffi::OsStr>; N]) -> CommandLine {
    parts.map(|part| part.as_ref().to_owned()).into()
}

/// Runs a compiler in `folder`, and makes it keep its temporary files there too.
fn compile(arguments: &[OsString], folder: &Path) -> io::Result<Output> {
    let mut command = Command::new(&arguments[0]);
    command.args(&arguments[1..]).current_dir(folder).env("TMPDIR", folder).env("PYTHONPYCACHEPREFIX", folder);
    command.stdin(Stdio::null()).output().map_err(|error| {
        let is_missing = error.kind() == io::ErrorKind::NotFound;
        let why = if is_missing { "it is not installed, or not on PATH".into() } else { error.to_string() };
        io::Error::other(format!("this program needs {}, but {why}", arguments[0].display()))
    })
}

/// Calls `attempt` with each variant, such as each language standard, and returns the first one that builds. If none
/// builds, the errors of the first variant are shown, because that is the default.
fn first_that_builds<'w, Variant>(
    source: &SourceFile,
    variants: &'w [Variant],
    mut attempt: impl FnMut(&Variant) -> io::Result<Output>,
) -> io::Result<&'w Variant> {
    let mut first_failure = None;
    for variant in variants {
        let output = attempt(variant)?;
        if output.status.success() {
            print_messages(source, &output);
            return Ok(variant);
        }
        first_failure.get_or_insert(output);
    }
    first_failure.inspect(|output| print_messages(source, output));
    Err(io::Error::other("the program does not build"))
}

/// Prints the compiler's errors and warnings to standard error.
fn print_messages(source: &SourceFile, output: &Output) {
    let messages = [&output.stdout[..], &output.stderr].concat();
    _ = io::stderr().write_all(source.with_original_name(&String::from_utf8_lossy(&messages)).as_bytes());
}
