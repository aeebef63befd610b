//! What C, C++ and Rust have in common: each is built to an executable file.

use std::path::Path;
use std::{env, fs};

use object::{Object, ObjectSection, SectionKind};

use super::BuiltProgram;
use crate::stress::JUDGE_STACK_BYTES;

/// Returns the file name of an executable. On Windows it ends in ".exe".
pub fn file_name(stem: &str) -> String {
    format!("{stem}{}", env::consts::EXE_SUFFIX)
}

/// Describes an executable that has been built.
pub fn describe(program: &Path) -> BuiltProgram {
    BuiltProgram {
        command: vec![program.into()],
        sets_own_stack_size: stack_flag().is_some(),
        static_bytes: static_data_bytes(program).unwrap_or(0),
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
pub fn stack_flag() -> Option<String> {
    match env::consts::OS {
        "windows" => Some(format!("-Wl,--stack={JUDGE_STACK_BYTES}")),
        "macos" => Some(format!("-Wl,-stack_size,{JUDGE_STACK_BYTES:#x}")),
        _ => None,
    }
}
