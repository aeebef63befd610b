//! Builds a C or C++ source. The optimised build decides the verdict. The source also gets the commands for builds with
//! runtime checks, which can tell on which line an error happens.

mod checked_builds;
mod compiler;
mod judge_dialect;
mod long_type;

use std::path::Path;
use std::{io, thread};

use checked_builds::checked_builds;
use compiler::Compiler;
use long_type::first_plain_long;

use super::source_file::COPY_STEM;
use super::{BuiltProgram, CheckedBuild, SourceFile, executable, first_that_builds, tool};
use crate::stress::{Caution, FallbackStandard};

/// A version of C or C++.
#[derive(Clone, Copy, PartialEq)]
pub struct Standard {
    /// The name that the user sees.
    name: &'static str,
    /// The value for the compiler's `-std` flag.
    flag: &'static str,
}

/// The standards that are tried, in order. Each rejects some programs that another accepts.
/// C++23 is written as "2b", because more compilers know that name.
pub const CPP: &[Standard] = &[
    Standard { name: "C++20", flag: "c++20" },
    Standard { name: "C++23", flag: "c++2b" },
    Standard { name: "C++17", flag: "c++17" },
    Standard { name: "C++20 with GNU extensions", flag: "gnu++20" },
    Standard { name: "C++14", flag: "gnu++14" },
];
pub const C: &[Standard] = &[Standard { name: "C11", flag: "gnu11" }];

impl Standard {
    fn is_cpp(self) -> bool {
        self.flag.contains("++")
    }

    fn is_on_judge(self) -> bool {
        !self.flag.starts_with("gnu++")
    }
}

/// Builds the source with the first of the `standards` that the compiler has, and that accepts the source.
pub fn build(source: &mut SourceFile, standards: &[Standard]) -> io::Result<BuiltProgram> {
    let extension = if standards[0].is_cpp() { "cpp" } else { "c" };
    source.copy_as(&format!("{COPY_STEM}.{extension}"), &judge_dialect::with_long_long_formats(&source.text))?;
    compiler::write_support_files(source)?;
    let source = &*source;
    let (available, missing) = split_by_support(source, standards);

    let program = executable::file_name("program");
    let mut checked = Vec::new();
    let mut first_error = None;
    let attempt = |&standard: &Standard| {
        let compiler = Compiler { source, standard };
        let steps = [compiler.compile(&["-O2"], "program.o"), compiler.link(&["program.o"], &program)];
        checked = checked_builds(&compiler);
        // A compiler uses one core for seconds, so the source is compiled with checks at the same time.
        thread::scope(|scope| {
            scope.spawn(|| run_first_step(&mut checked[0], source.folder));
            tool::run_steps(&steps, source.folder)
        })
        .inspect(|output| _ = first_error.get_or_insert_with(|| first_error_in(source, &output.stderr)))
    };
    let used = *first_that_builds(source, &available, attempt).map_err(|error| mention_missing(error, &missing))?;

    let mut built = executable::describe(&source.folder.join(&program));
    built.checked_builds = checked;
    built.fallback_standard = if used == available[0] && used != standards[0] {
        Some(FallbackStandard::CompilerLacks { default: standards[0].name, used: used.name })
    } else if !used.is_on_judge() {
        first_error.map(|error| FallbackStandard::NotOnJudge { tried: available[0].name, used: used.name, error })
    } else {
        FallbackStandard::after_failure(available[0].name, used.name)
    };
    if size_of::<std::ffi::c_long>() == 8 {
        built.cautions.extend(first_plain_long(&source.text).map(|line| Caution::PlainLong { line }));
    }
    Ok(built)
}

fn first_error_in(source: &SourceFile, messages: &[u8]) -> String {
    let messages = source.with_original_name(&String::from_utf8_lossy(messages));
    messages.lines().find(|line| line.contains("error")).or(messages.lines().next()).unwrap_or_default().into()
}

/// Runs the first step of a build ahead of time, and removes it from the steps that are still to run if it succeeds.
fn run_first_step(build: &mut CheckedBuild, folder: &Path) {
    if tool::run(&build.steps[0], folder).is_ok_and(|output| output.status.success()) {
        build.steps.remove(0);
    }
}

/// Returns the standards that the compiler has, and those that it does not have.
fn split_by_support(source: &SourceFile, standards: &[Standard]) -> (Vec<Standard>, Vec<Standard>) {
    let (available, missing): (Vec<_>, Vec<_>) =
        standards.iter().partition(|&&standard| Compiler { source, standard }.has_standard());
    // A compiler without any standard is broken or not installed. It is still tried, so that the user sees why.
    if available.is_empty() { (missing, Vec::new()) } else { (available, missing) }
}

/// Adds the standards that could not be tried to an error, because the source may need one of them.
fn mention_missing(error: io::Error, missing: &[Standard]) -> io::Error {
    let names: Vec<&str> =
        missing.iter().filter(|standard| standard.is_on_judge()).map(|standard| standard.name).collect();
    if names.is_empty() {
        return error;
    }
    io::Error::other(format!("{error}. Your compiler does not have {}.", names.join(" or ")))
}
