//! What we know about a program from building it: its file name, its language standard, warnings, and a second build
//! with runtime checks. This information adds lines to the report.

use super::checked_program::CheckedProgram;
use super::file_use::FileUse;
use super::judge::RunProgram;

/// The size of the stack that the judge gives to a program.
pub const JUDGE_STACK_BYTES: u64 = 256 << 20;

/// The default value describes a plain command, about which nothing is known.
#[derive(Default)]
pub struct BuildInfo<'a> {
    /// The name of the source file, as error messages give it. It is empty for a command.
    pub source_name: String,
    /// This is set if the source was not built with the default standard of its language.
    pub fallback_standard: Option<FallbackStandard>,
    /// This runs a Java program with the judge's smaller heap. If it is set, the heap's size is the only limit on memory.
    pub with_judges_heap: Option<RunProgram<'a>>,
    /// The size of the global and static variables.
    pub static_bytes: u64,
    pub cautions: Vec<Caution>,
    pub file_use: FileUse,
    pub checked: Option<&'a CheckedProgram<'a>>,
}

/// Why a source was built with another language standard than the default.
pub enum FallbackStandard {
    /// The source has errors in the first standard that was tried.
    SourceFails { tried: String, used: String },
    /// The source builds only with a standard that the judge does not offer. `error` is the first one in `tried`.
    NotOnJudge { tried: &'static str, used: &'static str, error: String },
    /// The compiler is too old for the default standard. That says nothing about the source.
    CompilerLacks { default: &'static str, used: &'static str },
}

impl FallbackStandard {
    /// Returns `None` if the first standard that was `tried` is the one that was `used`.
    pub fn after_failure(tried: &str, used: &str) -> Option<Self> {
        (used != tried).then(|| Self::SourceFails { tried: tried.into(), used: used.into() })
    }
}

/// A reason why the program may behave differently on the judge than it does here.
#[derive(Clone, Debug, PartialEq)]
pub enum Caution {
    /// This line uses `long`, which has 32 bits on the judge and 64 bits here.
    PlainLong { line: usize },
    /// This system allows only a smaller stack than the judge gives.
    SmallStack { bytes: u64 },
}

/// A kind of error that a build with checks can notice while it runs.
#[derive(Clone, Copy, PartialEq)]
pub enum Check {
    /// The program reads or writes memory that is not its own. The address sanitizer notices this.
    Address,
    /// The result of a calculation does not fit its integer type.
    Overflow,
    /// An index is outside an array of fixed size.
    ArrayIndex,
    /// An index is outside a vector, or another container of the C++ library.
    VectorIndex,
    /// A shift by too many bits, a double that does not fit its integer type, or other undefined behaviour.
    OtherUndefinedBehaviour,
}
