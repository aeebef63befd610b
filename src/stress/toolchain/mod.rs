//! Builds the user's source file as the judge would, and returns the command that runs it. This file chooses the
//! language by the file's extension, and each language has a module: `c_family`, `rust`, `java` and `python`.

mod c_family;
mod executable;
mod java;
mod python;
mod rust;
mod source_file;
mod tool;

use std::ffi::OsString;
use std::io::{self, Write};
use std::process::Output;

pub use source_file::SourceFile;
use tool::CommandLine;
pub use tool::environment as tool_environment;

use crate::stress::{Caution, Check, FallbackStandard};

/// A program that is ready to run, and what was learned from building it.
#[derive(Default)]
pub struct BuiltProgram {
    pub command: CommandLine,
    /// These variables must be added to the command's environment.
    pub environment: Vec<(&'static str, OsString)>,
    /// This is set if the source did not build with the default standard of its language.
    pub fallback_standard: Option<FallbackStandard>,
    /// This is set if `command` applies the memory limit itself, as the size of Java's heap.
    pub command_with_judges_heap: Option<CommandLine>,
    /// The size of the global and static variables.
    pub static_bytes: u64,
    /// Whether the program sets the size of its own stack, so that the system's limit does not matter.
    pub sets_own_stack_size: bool,
    pub cautions: Vec<Caution>,
    /// The ways to build the program with runtime checks. The one with the most checks comes first.
    pub checked_builds: Vec<CheckedBuild>,
}

/// The commands that compile and run a second build with runtime checks. That build is not finished yet.
pub struct CheckedBuild {
    pub checks: &'static [Check],
    /// These commands remain to be run, in order, in the temporary folder.
    pub steps: Vec<CommandLine>,
    pub command: CommandLine,
}

/// Builds the source. The compiler's messages go to standard error. `memory` is the memory limit in bytes.
pub fn build(source: &mut SourceFile, memory: u64) -> io::Result<BuiltProgram> {
    let extension = source.name.rsplit_once('.').map_or("", |(_, extension)| extension);
    match extension.to_ascii_lowercase().as_str() {
        "cpp" | "cc" | "cxx" | "c++" => c_family::build(source, c_family::CPP),
        // A capital ".C" means C on Windows and C++ on Unix, so both languages are tried.
        "c" if extension == "C" => c_family::build(source, &[c_family::C, c_family::CPP].concat()),
        "c" => c_family::build(source, c_family::C),
        "rs" => rust::build(source),
        "py" => python::build(source),
        "java" => java::build(source, memory),
        _ => Err(io::Error::other(format!(
            "{:?} is not a .cpp, .c, .java, .py or .rs file. If it is a source in another language, build it first. \
             Then give the command that runs the program: trucks stress -- COMMAND...",
            source.name
        ))),
    }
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
