//! From a source file to the command that runs it, as the judge builds it.

mod java;
mod long_type;
mod native;
mod python;
mod source_file;

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::Path;
use std::process::{Command, Output, Stdio};

use crate::stress::Caution;
pub use source_file::SourceFile;

/// A program and its arguments.
pub type CommandLine = Vec<OsString>;

#[derive(Default)]
pub struct BuiltProgram {
    pub command: CommandLine,
    /// For its environment.
    pub environment: Vec<(&'static str, OsString)>,
    /// The standard that was used and the default, if they differ.
    pub fallback_standard: Option<[String; 2]>,
    pub has_heap_limit: bool,
    /// Whether the program asks for its stack itself, so that the system's limit does not matter.
    pub sets_own_stack_size: bool,
    pub cautions: Vec<Caution>,
    pub checked: Option<CheckedBuild>,
}

/// A second build, with checks. It is not made yet.
pub struct CheckedBuild {
    pub compile: CommandLine,
    pub command: CommandLine,
}

/// The compiler's messages go to standard error. `memory` is the limit, in bytes.
pub fn build(source: &mut SourceFile, memory: u64) -> io::Result<BuiltProgram> {
    let extension = source.name.rsplit_once('.').map_or("", |(_, extension)| extension);
    match extension.to_ascii_lowercase().as_str() {
        "cpp" | "cc" | "cxx" | "c++" => native::c_family(source, native::CPP, memory),
        // On Windows that is C, and by Unix's custom C++.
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

fn command_line<const N: usize>(command_line: [&dyn AsRef<std::ffi::OsStr>; N]) -> CommandLine {
    command_line.map(|word| word.as_ref().to_owned()).into()
}

/// Runs a compiler, which leaves nothing outside `folder`.
fn compile(arguments: &[OsString], folder: &Path) -> io::Result<Output> {
    let mut command = Command::new(&arguments[0]);
    command.args(&arguments[1..]).current_dir(folder).env("TMPDIR", folder).env("PYTHONPYCACHEPREFIX", folder);
    command.stdin(Stdio::null()).output().map_err(|error| {
        let is_missing = error.kind() == io::ErrorKind::NotFound;
        let why = if is_missing { "it is not installed, or not on PATH".into() } else { error.to_string() };
        io::Error::other(format!("this program needs {}, but {why}", arguments[0].display()))
    })
}

/// The first of these ways in which the source builds. If there is none, the first one's errors are shown.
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

/// Passes on what the compiler said, warnings too.
fn print_messages(source: &SourceFile, output: &Output) {
    let messages = [&output.stdout[..], &output.stderr].concat();
    _ = io::stderr().write_all(source.with_original_name(&String::from_utf8_lossy(&messages)).as_bytes());
}
