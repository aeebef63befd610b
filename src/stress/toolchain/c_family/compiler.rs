//! Writes the command lines that compile and link a C or C++ source.
//!
//! They run in the temporary folder, and name its files by relative ASCII paths. MinGW's linker cannot open a path with
//! other letters, and on Windows the temporary folder's path contains the user's name (msys2/MINGW-packages#17812).
//! For the same reason, compiling and linking are separate steps: a single step would pass its object file through the
//! system's temporary folder.

use std::ffi::OsString;
use std::{fs, io};

use super::{Standard, judge_dialect};
use crate::stress::toolchain::tool::{self, CommandLine, command_line};
use crate::stress::toolchain::{SourceFile, executable};

/// The files that a build may need beside the source, each with its path in the temporary folder.
const SUPPORT_FILES: [(&str, &str); 5] = [
    ("headers/bits/stdc++.h", include_str!("stdc++.h")),
    (CLANG_HEADER, include_str!("clang_as_gcc.h")),
    (CHECKS_HEADER, include_str!("checks_to_stderr.h")),
    (CHECK_HANDLERS, include_str!("check_handlers.c")),
    (EMPTY_SOURCE, ""),
];
const CLANG_HEADER: &str = "clang_as_gcc.h";
pub const CHECKS_HEADER: &str = "checks_to_stderr.h";
const CHECK_HANDLERS: &str = "check_handlers.c";
const EMPTY_SOURCE: &str = "empty.txt";

pub fn write_support_files(source: &SourceFile) -> io::Result<()> {
    fs::create_dir_all(source.folder.join("headers/bits"))?;
    SUPPORT_FILES.iter().try_for_each(|(path, text)| fs::write(source.folder.join(path), text))
}

/// The user's compiler, set up for one source and one language standard.
pub struct Compiler<'a> {
    pub source: &'a SourceFile<'a>,
    pub standard: Standard,
}

impl Compiler<'_> {
    /// Says whether the compiler knows the standard at all, by trying it on an empty file.
    pub fn has_standard(&self) -> bool {
        let flags = command_line([&self.standard_flag(), &"-E", &"-x", &self.language(), &EMPTY_SOURCE]);
        tool::run(&[self.program(), flags].concat(), self.source.folder).is_ok_and(|output| output.status.success())
    }

    /// Returns the command that compiles the source to an object file.
    pub fn compile(&self, flags: &[&str], object: &str) -> CommandLine {
        let mut arguments = self.program();
        arguments.extend(flags.iter().map(OsString::from));
        arguments.extend(command_line([&self.standard_flag(), &"-DONLINE_JUDGE"]));
        if judge_dialect::needs_int64_definition(&self.source.text) {
            arguments.push("-D__int64=long long".into());
        }
        if self.standard.is_cpp() {
            // Our <bits/stdc++.h> is searched last (`-idirafter`), so it is used only if the compiler has none.
            arguments.extend(command_line([&"-idirafter", &"headers", &"-include", &CLANG_HEADER]));
        }
        // This is the only path of the user's own. It does not reach the linker.
        if self.may_include_own_header() {
            arguments.extend(command_line([&"-iquote", &self.source.original_folder]));
        }
        arguments.extend(command_line([&"-pipe", &"-c", &"-o", &object, &"-x", &self.language(), &self.source.path]));
        arguments
    }

    /// Returns the command that compiles `check_handlers.c` to an object file.
    pub fn compile_check_handlers(&self, object: &str) -> CommandLine {
        [self.program(), command_line([&"-w", &"-pipe", &"-c", &"-o", &object, &"-x", &"c", &CHECK_HANDLERS])].concat()
    }

    /// Returns the command that links object files to an executable. `inputs` has those files, and any flags.
    pub fn link(&self, inputs: &[&str], program: &str) -> CommandLine {
        let mut arguments = self.program();
        arguments.extend(inputs.iter().map(OsString::from));
        // On Windows, PATH often leads to another compiler's DLLs. The sanitizers cannot be linked statically.
        if cfg!(windows) && !inputs.iter().any(|input| input.starts_with("-fsanitize")) {
            arguments.push("-static".into());
        }
        arguments.extend(executable::stack_flag().map(OsString::from));
        arguments.extend(command_line([&"-o", &program, &"-lm"]));
        arguments
    }

    fn program(&self) -> CommandLine {
        let (variable, default) = if self.standard.is_cpp() { ("CXX", "g++") } else { ("CC", "gcc") };
        tool::from_variable(variable).unwrap_or_else(|| command_line([&default]))
    }

    fn language(&self) -> &'static str {
        if self.standard.is_cpp() { "c++" } else { "c" }
    }

    fn standard_flag(&self) -> String {
        format!("-std={}", self.standard.flag)
    }

    /// Says whether any `#include` may name a file in the user's folder.
    fn may_include_own_header(&self) -> bool {
        let directives = self.source.text.lines().filter_map(|line| line.trim_start().strip_prefix('#'));
        let mut headers = directives.filter_map(|directive| directive.trim_start().strip_prefix("include"));
        headers.any(|header| match header.split('"').nth(1) {
            Some(quoted_name) => self.source.original_folder.join(quoted_name).exists(),
            // Without quotes or angle brackets, a macro gives the name.
            None => !header.contains('<'),
        })
    }
}
