//! Builds a Rust source. The optimised build decides the verdict, and a second build has overflow checks.

use std::io;

use super::source_file::COPY_STEM;
use super::tool::{self, CommandLine, command_line};
use super::{BuiltProgram, CheckedBuild, SourceFile, executable, first_that_builds};
use crate::stress::{Check, FallbackStandard, JUDGE_STACK_BYTES};

/// Builds the source as edition 2021, or as edition 2024 if that fails.
pub fn build(source: &mut SourceFile) -> io::Result<BuiltProgram> {
    // The file is copied only if it must be converted to UTF-8, because in its own folder it can find its modules.
    // rustc opens any path, and always prints it in UTF-8.
    if !source.is_utf8 {
        source.copy_as(&format!("{COPY_STEM}.rs"), &source.text.clone())?;
    }
    let [program, checked] = ["program", "checked"].map(executable::file_name);
    let attempt = |edition: &&str| tool::run(&rustc(source, edition, "-Coverflow-checks=off", &program), source.folder);
    let edition = first_that_builds(source, &["2021", "2024"], attempt)?;
    let checked_build = CheckedBuild {
        checks: &[Check::Overflow],
        steps: vec![rustc(source, edition, "-Coverflow-checks=on", &checked)],
        command: vec![source.folder.join(checked).into()],
    };
    Ok(BuiltProgram {
        fallback_standard: FallbackStandard::after_failure("Rust 2021", &format!("Rust {edition}")),
        checked_builds: vec![checked_build],
        ..executable::describe(&source.folder.join(program))
    })
}

fn rustc(source: &SourceFile, edition: &str, overflow_flag: &str, program: &str) -> CommandLine {
    let mut arguments = command_line([&"rustc", &"-O", &overflow_flag, &"--cfg", &"ONLINE_JUDGE"]);
    arguments.extend(stack_flag(source).map(|flag| format!("-Clink-arg={flag}").into()));
    arguments.extend(command_line([
        &"--edition",
        &edition,
        &"--crate-name",
        &"program",
        &"-o",
        &program,
        &source.path,
    ]));
    arguments
}

/// On Windows, the user's rustc may use Microsoft's linker or MinGW's. Each has its own flag for the stack size.
fn stack_flag(source: &SourceFile) -> Option<String> {
    let print_settings = command_line([&"rustc", &"--print", &"cfg"]);
    let is_msvc = |settings: &[u8]| String::from_utf8_lossy(settings).contains("target_env=\"msvc\"");
    if cfg!(windows) && tool::run(&print_settings, source.folder).is_ok_and(|output| is_msvc(&output.stdout)) {
        return Some(format!("/STACK:{JUDGE_STACK_BYTES}"));
    }
    executable::stack_flag()
}
