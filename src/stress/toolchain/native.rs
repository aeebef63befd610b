//! Builds C, C++ and Rust. Each source gets an optimised build, which decides the verdict. It also gets the commands
//! for a build with runtime checks, which can tell on which line an error happens.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

use object::{Object, ObjectSection, SectionKind};

use super::long_type::first_plain_long;
use super::{BuiltProgram, CheckedBuild, CommandLine, SourceFile, command_line, compile, first_that_builds};
use crate::stress::{Caution, FallbackStandard, JUDGE_STACK_BYTES};

/// A language standard: the name that the user sees, and the value for the compiler's `-std` flag.
type Standard = (&'static str, &'static str);

/// The standards that are tried, in order. The judge offers all of them, and each rejects some programs that another
/// accepts. C++23 is written as "2b", because more compilers know that name.
pub const CPP: &[Standard] = &[("C++20", "gnu++20"), ("C++23", "gnu++2b"), ("C++17", "gnu++17"), ("C++14", "gnu++14")];
pub const C: &[Standard] = &[("C11", "gnu11")];

const CHECK_FLAGS: [&str; 8] = [
    "-O2",
    "-g1",
    "-w",
    "-fsanitize=address,undefined,float-cast-overflow",
    // These checks are off. They would make a run three times as slow, and the address check finds most of their
    // errors.
    "-fno-sanitize=null,alignment,pointer-overflow,object-size,vptr,nonnull-attribute",
    "-fno-sanitize-address-use-after-scope",
    "-fno-sanitize-recover=all",
    "-D_GLIBCXX_ASSERTIONS",
];

/// Builds a C or C++ source with the first of the `standards` that accepts it.
pub fn c_family(source: &mut SourceFile, standards: &[Standard], memory: u64) -> io::Result<BuiltProgram> {
    source.copy_as(&source.name.clone(), &with_long_long_formats(&source.text))?;
    // Our <bits/stdc++.h> is searched last (`-idirafter`), so it is used only if the compiler has none of its own.
    let headers = source.folder.join("headers");
    fs::create_dir_all(headers.join("bits"))?;
    fs::write(headers.join("bits/stdc++.h"), include_str!("stdc++.h"))?;

    let compile_command = |&(_, standard): &Standard, flags: &[&str], program: &Path| {
        let is_cpp = standard.contains("++");
        let (mut arguments, language) =
            if is_cpp { (compiler("CXX", "g++"), "c++") } else { (compiler("CC", "gcc"), "c") };
        arguments.extend(flags.iter().map(OsString::from));
        arguments.extend(stack_flag().map(OsString::from));
        arguments.extend(needs_int64_definition(&source.text).then(|| "-D__int64=long long".into()));
        arguments.extend(command_line([&format!("-std={standard}"), &"-DONLINE_JUDGE"]));
        arguments.extend(command_line([&"-iquote", &source.original_folder, &"-idirafter", &headers]));
        arguments.extend(command_line([&"-o", &program, &"-x", &language, &source.path, &"-lm"]));
        arguments
    };
    let [program, checked] = executable_paths(source);
    let used = first_that_builds(source, standards, |standard| {
        compile(&compile_command(standard, &["-O2"], &program), source.folder)
    })?;
    let mut built = native_program(&program, compile_command(used, &CHECK_FLAGS, &checked), &checked, memory);
    built.fallback_standard = fallback_unless_default(used.0, standards[0].0);
    if size_of::<std::ffi::c_long>() == 8 {
        built.cautions.extend(first_plain_long(&source.text).map(|line| Caution::PlainLong { line }));
    }
    Ok(built)
}

/// Builds a Rust source as edition 2021, or as edition 2024 if that fails.
pub fn rust(source: &mut SourceFile, memory: u64) -> io::Result<BuiltProgram> {
    // The file is copied only if it must be converted to UTF-8, because in its own folder it can find its modules.
    if !source.is_utf8 {
        source.copy_as("main.rs", &source.text.clone())?;
    }
    let compile_command = |edition: &str, flag: &str, program: &Path| {
        let mut arguments = command_line([&"rustc", &"-O", &flag, &"--cfg", &"ONLINE_JUDGE", &"--edition", &edition]);
        let stack = if cfg!(target_env = "msvc") { Some(format!("/STACK:{JUDGE_STACK_BYTES}")) } else { stack_flag() };
        arguments.extend(stack.map(|flag| format!("-Clink-arg={flag}").into()));
        arguments.extend(command_line([&"--crate-name", &"program", &"-o", &program, &source.path]));
        arguments
    };
    let [program, checked] = executable_paths(source);
    let attempt = |edition: &&str| compile(&compile_command(edition, "-Coverflow-checks=off", &program), source.folder);
    let edition = first_that_builds(source, &["2021", "2024"], attempt)?;
    let built = native_program(&program, compile_command(edition, "-Coverflow-checks=on", &checked), &checked, memory);
    Ok(BuiltProgram { fallback_standard: fallback_unless_default(&format!("Rust {edition}"), "Rust 2021"), ..built })
}

fn fallback_unless_default(used: &str, default: &str) -> Option<FallbackStandard> {
    (used != default).then(|| FallbackStandard { used: used.into(), default: default.into() })
}

/// Returns the paths of the optimised executable and of the one with checks.
fn executable_paths(source: &SourceFile) -> [PathBuf; 2] {
    ["program", "checked"].map(|name| source.folder.join(name).with_extension(env::consts::EXE_EXTENSION))
}

/// Describes a built executable. `compile` is the command that will make the `checked` executable.
fn native_program(program: &Path, compile: CommandLine, checked: &Path, memory: u64) -> BuiltProgram {
    let too_much = static_data_bytes(program).filter(|&bytes| bytes > memory);
    BuiltProgram {
        command: vec![program.into()],
        sets_own_stack_size: stack_flag().is_some(),
        cautions: too_much.map(|bytes| Caution::StaticData { bytes }).into_iter().collect(),
        checked: Some(CheckedBuild { compile, command: vec![checked.into()] }),
        ..BuiltProgram::default()
    }
}

/// Returns the total size of an executable's global and static variables.
fn static_data_bytes(program: &Path) -> Option<u64> {
    use SectionKind::{Data, ReadOnlyData, UninitializedData};
    let bytes = fs::read(program).ok()?;
    let file = object::File::parse(&*bytes).ok()?;
    let data = file.sections().filter(|section| matches!(section.kind(), Data | ReadOnlyData | UninitializedData));
    Some(data.map(|section| section.size()).sum())
}

/// Returns the linker flag that gives a program the judge's stack size. Other systems than Windows and macOS need none,
/// because there the supervisor sets the size when it starts the program.
fn stack_flag() -> Option<String> {
    match env::consts::OS {
        "windows" => Some(format!("-Wl,--stack={JUDGE_STACK_BYTES}")),
        "macos" => Some(format!("-Wl,-stack_size,{JUDGE_STACK_BYTES:#x}")),
        _ => None,
    }
}

/// Returns the compiler that an environment variable names, or the default. As with make, the variable may hold several
/// words, such as "ccache g++".
fn compiler(variable: &str, default: &str) -> CommandLine {
    let value = env::var(variable).ok().filter(|value| !value.trim().is_empty()).unwrap_or(default.into());
    let is_one_path = Path::new(&value).is_file();
    let parts = if is_one_path { vec![value.as_str()] } else { value.split_whitespace().collect() };
    let mut arguments: CommandLine = parts.iter().map(OsString::from).collect();
    // A relative path is made absolute, because the compiler runs in another folder.
    if parts[0].contains(std::path::is_separator)
        && let Ok(path) = std::path::absolute(parts[0])
    {
        arguments[0] = path.into();
    }
    arguments
}

/// Replaces formats such as `%I64d` with `%lld`. On the judge `%I64d` means a 64-bit number, but elsewhere it means an
/// int that is printed 64 columns wide.
fn with_long_long_formats(text: &str) -> String {
    let mut pieces = text.split("I64");
    let mut changed = String::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        let before_flags =
            changed.trim_end_matches(|character: char| character.is_ascii_digit() || "-+#*.".contains(character));
        let is_a_format = before_flags.ends_with(['%', '"']) && piece.starts_with(['d', 'i', 'u', 'o', 'x', 'X']);
        changed.extend([if is_a_format { "ll" } else { "I64" }, piece]);
    }
    changed
}

/// Says whether the source uses the type `__int64` without defining it. The judge's compiler has that type built in,
/// and other compilers do not.
fn needs_int64_definition(text: &str) -> bool {
    text.contains("__int64") && !text.contains("__int64;") && !text.contains("define __int64")
}
