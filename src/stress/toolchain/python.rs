//! Prepares a Python source to be run. Nothing needs to be built, but the syntax is checked first, so that a syntax
//! error is reported like a compiler's error and not as a crash.

use std::ffi::OsString;
use std::path::Path;
use std::{env, io};

use super::source_file::COPY_STEM;
use super::tool::{self, CommandLine, command_line};
use super::{BuiltProgram, SourceFile, first_that_builds};

/// The names under which Python is usually installed.
const PYTHON_NAMES: [&str; 3] = ["py", "python3", "python"];

/// Finds Python, and checks the syntax of the source.
pub fn build(source: &mut SourceFile) -> io::Result<BuiltProgram> {
    let python = find_python(source.folder)?;
    source.copy_as(&format!("{COPY_STEM}.py"), &without_a_declared_encoding(&source.text))?;
    let check_syntax = [python.clone(), command_line([&"-m", &"py_compile", &source.path])].concat();
    first_that_builds(source, &[()], |()| tool::run(&check_syntax, source.folder))?;
    Ok(BuiltProgram {
        command: [python, command_line([&"-B", &source.path])].concat(),
        environment: vec![("PYTHONPATH", module_search_path(source)?)],
        ..BuiltProgram::default()
    })
}

/// Returns the command in `PYTHON`, or else the first usual name that really runs Python. Being on PATH is not enough:
/// on Windows, `python` is often a stub that only points to the Microsoft Store.
fn find_python(folder: &Path) -> io::Result<CommandLine> {
    let runs_python = |python: &CommandLine| {
        let multiply = [python.clone(), command_line([&"-c", &"print(6*7)"])].concat();
        tool::run(&multiply, folder).is_ok_and(|output| output.stdout.trim_ascii() == b"42")
    };
    let error = |why: &str| io::Error::other(format!("this program needs Python, but {why}"));
    match tool::from_variable("PYTHON") {
        Some(python) if runs_python(&python) => Ok(python),
        Some(python) => Err(error(&format!("the variable PYTHON names {:?}, which does not run it", python[0]))),
        None => PYTHON_NAMES.iter().map(|name| command_line([name])).find(runs_python).ok_or_else(|| {
            error("none of py, python3 and python runs it. Install Python, or set the variable PYTHON to its path")
        }),
    }
}

/// Returns a `PYTHONPATH` that starts with the user's folder. Python looks for modules next to the file that it runs,
/// and the user's modules are not next to our copy.
fn module_search_path(source: &SourceFile) -> io::Result<OsString> {
    env::join_paths([source.original_folder.clone()].into_iter().chain(tool::folders_in("PYTHONPATH")))
        .map_err(io::Error::other)
}

/// Empties a comment such as "# coding: gbk" in the first two lines, because our copy is in UTF-8.
fn without_a_declared_encoding(text: &str) -> String {
    let declares =
        |index: usize, line: &str| index < 2 && line.trim_start().starts_with('#') && line.contains("coding");
    text.split_inclusive('\n')
        .enumerate()
        .map(|(index, line)| if declares(index, line) { "\n" } else { line })
        .collect()
}
