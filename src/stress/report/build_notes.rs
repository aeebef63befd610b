//! What a build adds under the verdict: a fault's line, the standard that was used, and cautions.

use super::{mebibytes, printable};
use crate::stress::runtime_error::Fault;
use crate::stress::{Build, Caution, Limits, STACK};

/// "solution.cpp:25: 3 * 715827883 does not fit an int."
pub fn fault(Fault { line, what, .. }: &Fault, build: &Build) -> String {
    let what = printable(what.trim_end_matches('.'));
    match (printable(&build.name), line) {
        (name, _) if name.is_empty() => format!("It reported {what}."),
        (name, Some(line)) => format!("{name}:{line}: {what}."),
        (name, None) => format!("{name}: {what}."),
    }
}

/// Under a pass, what the checks found.
pub fn hidden_fault(found: &Fault, build: &Build) -> String {
    format!("Caution: {} That did no harm here, but may on the judge.", fault(found, build))
}

pub fn remarks(build: &Build, limits: Limits) -> Vec<String> {
    let caution = |caution: &Caution| match *caution {
        Caution::PlainLong { line } => {
            format!("Caution: {}:{line} has a long, which is 32 bits on the judge and 64 here.", printable(&build.name))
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
            mebibytes(STACK)
        ),
    };
    let standard = |[used, default]: &[String; 2]| {
        format!("It does not build as {default}, so it was built as {used}. Choose that on the judge too.")
    };
    build.standard.iter().map(standard).chain(build.cautions.iter().map(caution)).collect()
}
