//! C, C++ and Rust: an optimised build for the verdict, and one with checks to name a fault's line.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

use crate::stress::{Caution, JUDGE_STACK_BYTES};
use object::{Object, ObjectSection, SectionKind};

use super::long_type::first_plain_long;
use super::{BuiltProgram, CheckedBuild, CommandLine, SourceFile, command_line, compile, first_that_builds};

/// Its name, and the compiler's.
type Standard = (&'static str, &'static str);

/// The judge offers these, and each refuses some programs that another takes. More compilers know "2b" than "23".
pub const CPP: &[Standard] = &[("C++20", "gnu++20"), ("C++23", "gnu++2b"), ("C++17", "gnu++17"), ("C++14", "gnu++14")];
pub const C: &[Standard] = &[("C11", "gnu11")];

const CHECK_FLAGS: [&str; 8] = [
    "-O2",
    "-g1",
    "-w",
    "-fsanitize=address,undefined,float-cast-overflow",
    // These would make a run three times as slow, and the address check finds most of what they do.
    "-fno-sanitize=null,alignment,pointer-overflow,object-size,vptr,nonnull-attribute",
    "-fno-sanitize-address-use-after-scope",
    "-fno-sanitize-recover=all",
    "-D_GLIBCXX_ASSERTIONS",
];

pub fn c_family(source: &mut SourceFile, standards: &[Standard], memory: u64) -> io::Result<BuiltProgram> {
    source.copy_as(&source.name.clone(), &with_long_long_formats(&source.text))?;
    // Searched last, so only where the compiler has none of its own.
    let headers = source.folder.join("headers");
    fs::create_dir_all(headers.join("bits"))?;
    fs::write(headers.join("bits/stdc++.h"), include_str!("stdc++.h"))?;

    let arguments = |&(_, standard): &Standard, flags: &[&str], program: &Path| {
        let (mut arguments, language) =
            if standard.contains("++") { (compiler("CXX", "g++"), "c++") } else { (compiler("CC", "gcc"), "c") };
        arguments.extend(flags.iter().map(OsString::from));
        arguments.extend(stack_flag().map(OsString::from));
        arguments.extend(needs_int64_definition(&source.text).then(|| "-D__int64=long long".into()));
        arguments.extend(command_line([
            &format!("-std={standard}"),
            &"-DONLINE_JUDGE",
            &"-iquote",
            &source.original_folder,
        ]));
        arguments.extend(command_line([
            &"-idirafter",
            &headers,
            &"-o",
            &program,
            &"-x",
            &language,
            &source.path,
            &"-lm",
        ]));
        arguments
    };
    let [program, checked] = executable_paths(source);
    let used = first_that_builds(source, standards, |standard| {
        compile(&arguments(standard, &["-O2"], &program), source.folder)
    })?;
    let mut built = native_program(&program, arguments(used, &CHECK_FLAGS, &checked), &checked, memory);
    built.fallback_standard = fallback_unless_default(used.0, standards[0].0);
    if size_of::<std::ffi::c_long>() == 8 {
        built.cautions.extend(first_plain_long(&source.text).map(|line| Caution::PlainLong { line }));
    }
    Ok(built)
}

pub fn rust(source: &mut SourceFile, memory: u64) -> io::Result<BuiltProgram> {
    // Where it stands, it finds its modules.
    if !source.is_utf8 {
        source.copy_as("main.rs", &source.text.clone())?;
    }
    let arguments = |edition: &str, flag: &str, program: &Path| {
        let mut arguments = command_line([&"rustc", &"-O", &flag, &"--cfg", &"ONLINE_JUDGE", &"--edition", &edition]);
        let stack = if cfg!(target_env = "msvc") { Some(format!("/STACK:{JUDGE_STACK_BYTES}")) } else { stack_flag() };
        arguments.extend(stack.map(|flag| format!("-Clink-arg={flag}").into()));
        arguments.extend(command_line([&"--crate-name", &"program", &"-o", &program, &source.path]));
        arguments
    };
    let [program, checked] = executable_paths(source);
    let attempt = |edition: &&str| compile(&arguments(edition, "-Coverflow-checks=off", &program), source.folder);
    let edition = first_that_builds(source, &["2021", "2024"], attempt)?;
    let built = native_program(&program, arguments(edition, "-Coverflow-checks=on", &checked), &checked, memory);
    Ok(BuiltProgram { fallback_standard: fallback_unless_default(&format!("Rust {edition}"), "Rust 2021"), ..built })
}

fn fallback_unless_default(used: &str, default: &str) -> Option<[String; 2]> {
    (used != default).then(|| [used.into(), default.into()])
}

fn executable_paths(source: &SourceFile) -> [PathBuf; 2] {
    ["program", "checked"].map(|name| source.folder.join(name).with_extension(env::consts::EXE_EXTENSION))
}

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

/// The bytes of a program's global and static variables.
fn static_data_bytes(program: &Path) -> Option<u64> {
    use SectionKind::{Data, ReadOnlyData, UninitializedData};
    let bytes = fs::read(program).ok()?;
    let file = object::File::parse(&*bytes).ok()?;
    let data = file.sections().filter(|section| matches!(section.kind(), Data | ReadOnlyData | UninitializedData));
    Some(data.map(|section| section.size()).sum())
}

/// The linker's flag for the judge's stack. On other systems its size is set when the program is started.
fn stack_flag() -> Option<String> {
    match env::consts::OS {
        "windows" => Some(format!("-Wl,--stack={JUDGE_STACK_BYTES}")),
        "macos" => Some(format!("-Wl,-stack_size,{JUDGE_STACK_BYTES:#x}")),
        _ => None,
    }
}

/// As with make, the variable may hold several words, such as "ccache g++".
fn compiler(variable: &str, default: &str) -> CommandLine {
    let value = env::var(variable).ok().filter(|value| !value.trim().is_empty()).unwrap_or(default.into());
    let is_one_path = Path::new(&value).is_file();
    let parts = if is_one_path { vec![value.as_str()] } else { value.split_whitespace().collect() };
    let mut arguments: CommandLine = parts.iter().map(OsString::from).collect();
    // The compiler runs in another folder.
    if parts[0].contains(std::path::is_separator)
        && let Ok(path) = std::path::absolute(parts[0])
    {
        arguments[0] = path.into();
    }
    arguments
}

/// On the judge `%I64d` is a 64-bit number. Elsewhere it is an int, 64 columns wide.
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

/// The judge's compiler knows that type. A source that is meant for others too defines it itself.
fn needs_int64_definition(text: &str) -> bool {
    text.contains("__int64") && !text.contains("__int64;") && !text.contains("define __int64")
}
