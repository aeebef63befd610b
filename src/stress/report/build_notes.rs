//! Writes the lines of the report that depend on how the program was built: the place of a runtime error, the language
//! standard that was used, the checks that could not be run, and cautions about differences from the judge.

use super::{mebibytes, printable, protect_from_reader};
use crate::stress::runtime_error::RuntimeError;
use crate::stress::{
    BuildInfo, Caution, Check, Ending, FallbackStandard, JUDGE_STACK_BYTES, Limits, Run, was_interrupted,
};

/// Writes a runtime error as one sentence, such as "solution.cpp:25: 3 * 715827883 does not fit an int."
pub fn describe_error(RuntimeError { line, description, .. }: &RuntimeError, build: &BuildInfo) -> String {
    let description = printable(description.trim_end_matches('.'));
    match (printable(&build.source_name), line) {
        (name, _) if name.is_empty() => format!("It reported this error: {description}."),
        (name, Some(line)) => format!("{name}:{line}: {description}."),
        (name, None) => format!("{name}: {description}."),
    }
}

/// Warns about an error that the build with checks found in a program that passed every test.
pub fn hidden_error_caution(found: &RuntimeError, build: &BuildInfo) -> String {
    format!("Caution: {} That did no harm here, but may on the judge.", describe_error(found, build))
}

/// Warns about a Java program that passed, but that runs out of memory with the judge's heap.
pub fn small_heap_caution(limits: Limits) -> String {
    format!(
        "Caution: it is very near the memory limit. With the judge's published flags, -Xmx{}M -XX:NewRatio=5, it runs \
         out of memory.",
        mebibytes(limits.memory)
    )
}

/// Says if a failed run left standard input or output unused. A file is named as the cause only with evidence for it.
pub fn describe_input_and_output(run: &Run, build: &BuildInfo) -> Vec<String> {
    let opens_a_file =
        |line| format!("{}:{line} opens a file in its place. Take that out.", printable(&build.source_name));
    let mut lines = Vec::new();
    if run.left_input_unread {
        let missed_a_file =
            ["No such file", "FileNotFound", "NoSuchFile"].iter().any(|words| run.stderr.contains(words));
        let by_error = || missed_a_file.then(|| "It tried to open a file. Read standard input in its place.".into());
        let cause = build.file_use.reads_on_line.map(opens_a_file).or_else(by_error);
        lines.push(if cause.is_some() || run.ending == Ending::Normal {
            "It never read standard input, which is where the judge gives the test.".into()
        } else {
            "It failed before it read any input.".into()
        });
        lines.extend(cause);
    }
    if let Some(line) = build.file_use.writes_on_line.filter(|_| run.ending == Ending::Normal && run.stdout.is_empty())
    {
        lines.push("The judge reads the answer from standard output.".into());
        lines.push(opens_a_file(line));
    }
    lines
}

/// Returns a line about the language standard, if it was not the default, a line about any checks that could
/// not be run, and a line for each caution.
pub fn notes(build: &BuildInfo) -> Vec<String> {
    let caution = |caution: &Caution| match *caution {
        Caution::PlainLong { line } => {
            format!(
                "Caution: {}:{line} has a long, which is 32 bits on the judge and 64 here.",
                printable(&build.source_name)
            )
        }
        Caution::SmallStack { bytes } => format!(
            "Caution: the stack here is {} MiB, and could not be raised to the judge's {} MiB. \
             A deep recursion may crash here, but not on the judge.",
            mebibytes(bytes),
            mebibytes(JUDGE_STACK_BYTES)
        ),
    };
    let standard = build.fallback_standard.iter().map(describe_standard);
    // After Ctrl-C, the build with checks may simply be unfinished.
    let checked = build.checked.filter(|_| !was_interrupted());
    let missing_checks = checked.and_then(|checked| describe_missing_checks(&checked.missing_checks()));
    standard.chain(missing_checks).chain(build.cautions.iter().map(caution)).collect()
}

fn describe_standard(fallback: &FallbackStandard) -> String {
    match fallback {
        FallbackStandard::SourceFails { tried, used } => {
            format!("It does not build as {tried}, so it was built as {used}. Choose that on the judge too.")
        }
        FallbackStandard::NotOnJudge { tried, used, error } => format!(
            "It does not build as {tried}, so it was built as {used}.\n\
             Caution: the judge does not offer {used}, so it will not compile this program. The first error is:\n{}",
            protect_from_reader(printable(error))
        ),
        FallbackStandard::CompilerLacks { default, used } => {
            format!("Your compiler does not have {default}, so the program was built as {used}.")
        }
    }
}

fn describe_missing_checks(checks: &[Check]) -> Option<String> {
    let name = |check: &Check| match check {
        Check::Address => "memory addresses (the address sanitizer)",
        Check::Overflow => "integer overflow",
        Check::ArrayIndex => "array indexes",
        Check::VectorIndex => "vector indexes",
        Check::OtherUndefinedBehaviour => "shifts and casts",
    };
    let names: Vec<&str> = checks.iter().map(name).collect();
    (!names.is_empty()).then(|| format!("These checks could not be run on this computer: {}.", names.join(", ")))
}
