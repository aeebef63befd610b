//! Python: only its syntax is checked.

use std::ffi::OsString;
use std::{env, io};

use super::{Built, Source, compile, first_that_builds, words};

const PYTHON: &str = if cfg!(windows) { "python" } else { "python3" };

pub fn build(source: &mut Source) -> io::Result<Built> {
    let mut settings = Vec::new();
    if !source.is_utf8 {
        source.copy_as("__main__.py", &without_a_declared_encoding(&source.text))?;
        settings.push(("PYTHONPATH", folders_of_modules(source)?));
    }
    first_that_builds(source, &[()], |()| {
        compile(&words([&PYTHON, &"-m", &"py_compile", &source.path]), source.folder)
    })?;
    Ok(Built { command: words([&PYTHON, &"-B", &source.path]), settings, ..Built::default() })
}

/// Python looks beside the file that it runs, and the user's modules are not beside the copy.
fn folders_of_modules(source: &Source) -> io::Result<OsString> {
    let theirs = env::var_os("PYTHONPATH").unwrap_or_default();
    env::join_paths([source.home.clone()].into_iter().chain(env::split_paths(&theirs))).map_err(io::Error::other)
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
