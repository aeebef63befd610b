//! Reads the stack traces that Rust, Java and Python print when a program panics or throws, in any of its threads.

use super::{RuntimeError, line_after};

/// Reads a panic. Its first line is like "thread 'main' panicked at a.rs:25:9:", and its message is on the next line.
pub fn rust(stderr: &str, source_name: &str) -> Option<RuntimeError> {
    let mut lines = stderr.split_once(" panicked at ")?.1.lines();
    let (location, message) = (lines.next()?, lines.next()?);
    Some(RuntimeError::new(line_after(location, &format!("{source_name}:")), message))
}

/// Reads an exception, which is followed by its calls with the innermost first. If it has "Caused by" parts, the last
/// part with a line in the user's file is used, because that is nearest to the cause.
pub fn java(stderr: &str, source_name: &str) -> Option<RuntimeError> {
    let after_thread = stderr.split_once("Exception in thread \"").and_then(|(_, rest)| rest.split_once("\" "));
    // Without those words, the program caught the exception and printed it. It then starts one line above its calls.
    let caught = || {
        let first_frame = stderr.find("\n\tat ")?;
        let start = stderr[..first_frame].rfind('\n').map_or(0, |at| at + 1);
        Some(&stderr[start..])
    };
    let all_traces = after_thread.map(|(_, trace)| trace).or_else(caught)?;
    let trace = all_traces.split("Exception in thread \"").next()?;
    let prefix = format!("{source_name}:");
    let parse_part = |part: &str| {
        // Calls inside Java's own library are skipped. They name their module with a slash, as in "java.base/".
        let mut frames = part.lines().filter(|line| line.starts_with("\tat ") && !line.contains('/'));
        let exception = part.lines().next()?.trim_start_matches("java.lang.");
        Some(RuntimeError::new(frames.find_map(|frame| line_after(frame, &prefix)), exception))
    };
    trace.split("\nCaused by: ").filter_map(parse_part).max_by_key(|error| error.line.is_some())
}

/// Reads a traceback, which lists the calls with the innermost last and then gives the exception. It is read from the
/// end, because part of a long traceback may have been cut out.
pub fn python(stderr: &str, source_name: &str) -> Option<RuntimeError> {
    let (above, last_frame) = stderr.rsplit_once("\n  File \"")?;
    let exception = last_frame.lines().skip(1).find(|line| !line.starts_with(' '))?;
    let prefix = format!("{source_name}\", line ");
    let mut frames = last_frame.lines().take(1).chain(above.lines().rev());
    Some(RuntimeError::new(frames.find_map(|frame| line_after(frame, &prefix)), exception))
}
