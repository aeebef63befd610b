//! Python: only its syntax is checked.

use std::ffi::OsString;
use std::{env, io};

use super::{BuiltProgram, SourceFile, command_line, compile, first_that_builds};

const PYTHON: &str = if cfg!(windows) { "python" } else { "python3" };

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

/// Python looks beside the file that it runs, and the user's modules are not beside the copy.
fn module_search_path(source: &SourceFile) -> io::Result<OsString> {
    let existing = env::var_os("PYTHONPATH").unwrap_or_default();
    env::join_paths([source.original_folder.clone()].into_iter().chain(env::split_paths(&existing)))
        .map_err(io::Error::other)
}

/// A comment such as "# coding: gbk" in the first two lines is no longer true of the copy.
fn without_a_declared_encoding(text: &str) -> String {
    let declares =
        |index: usize, line: &str| index < 2 && line.trim_start().starts_with('#') && line.contains("coding");
    text.split_inclusive('\n')
        .enumerate()
        .map(|(index, line)| if declares(index, line) { "\n" } else { line })
        .collect()
}
