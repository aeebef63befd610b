//! What a build adds under the verdict: a fault's line, the standard that was used, and cautions.

use super::{mebibytes, printable};
use crate::stress::runtime_error::RuntimeError;
use crate::stress::{BuildInfo, Caution, JUDGE_STACK_BYTES, Limits};

/// "solution.cpp:25: 3 * 715827883 does not fit an int."
pub fn describe_error(RuntimeError { line, description, .. }: &RuntimeError, build: &BuildInfo) -> String {
    let description = printable(description.trim_end_matches('.'));
    match (printable(&build.source_name), line) {
        (name, _) if name.is_empty() => format!("It reported {description}."),
        (name, Some(line)) => format!("{name}:{line}: {description}."),
        (name, None) => format!("{name}: {description}."),
    }
}

/// Under a pass, what the checks found.
pub fn hidden_error_caution(found: &RuntimeError, build: &BuildInfo) -> String {
    format!("Caution: {} That did no harm here, but may on the judge.", describe_error(found, build))
}

pub fn notes(build: &BuildInfo, limits: Limits) -> Vec<String> {
    let caution = |caution: &Caution| match *caution {
        Caution::PlainLong { line } => {
            format!(
                "Caution: {}:{line} has a long, which is 32 bits on the judge and 64 here.",
                printable(&build.source_name)
            )
        }
        Caution::StaticData { bytes } => format!(
            "Caution: its static data is {} MiB, and the limit is {} MiB. The judge counts all of it, touched or not.",
            (bytes >> 20).max(mebibytes(limits.memory) + 1),
            mebibytes(limits.memory)
        ),
        Caution::SmallStack { bytes } => format!(
            "Caution: the stack here is {} MiB, and could not be raised to the judge's {} MiB. \
             A deep recursion may crash here alone.",
            mebibytes(bytes),
            mebibytes(JUDGE_STACK_BYTES)
        ),
    };
    let standard = |[used, default]: &[String; 2]| {
        format!("It does not build as {default}, so it was built as {used}. Choose that on the judge too.")
    };
    build.fallback_standard.iter().map(standard).chain(build.cautions.iter().map(caution)).collect()
}
