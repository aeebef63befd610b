//! Prepares a Python source to be run. Nothing needs to be built, but the syntax is checked first, so that a syntax
//! error is reported like a compiler's error and not as a crash.

use std::ffi::OsString;
use std::{env, io};

use super::{BuiltProgram, SourceFile, command_line, compile, first_that_builds};

const PYTHON: &str = if cfg!(windows) { "python" } else { "python3" };

/// Checks the syntax. A file that is not in UTF-8 is run from a converted copy.
pub fn build(source: &mut SourceFile) -> io::Result<BuiltProgram> {
    let mut environment = Vec::new();
    if !source.is_utf8 {
        source.copy_as("__main__.py", &without_a_declared_encoding(&source.text))?;
        environment.push(("PYTHONPATH", module_search_path(source)?));
    }
    first_that_builds(source, &[()], |()| {
        compile(&command_line([&PYTHON, &"-m", &"py_compile", &source.path]), source.folder)
    })?;
    Ok(BuiltProgram { command: command_line([&PYTHON, &"-B", &source.path]), environment, ..BuiltProgram::default() })
}

/// Returns a `PYTHONPATH` that starts with the user's folder. Python looks for modules next to the file that it runs,
/// and the user's modules are not next to our copy.
fn module_search_path(source: &SourceFile) -> io::Result<OsString> {
    let existing = env::var_os("PYTHONPATH").unwrap_or_default();
    env::join_paths([source.original_folder.clone()].into_iter().chain(env::split_paths(&existing)))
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
