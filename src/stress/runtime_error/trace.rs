//! The traces that Rust, Java and Python print by themselves, from any thread.

use super::{RuntimeError, line_after};

/// "thread 'main' panicked at a.rs:25:9:", and the message on the next line.
pub fn rust(stderr: &str, source_name: &str) -> Option<RuntimeError> {
    let mut lines = stderr.split_once(" panicked at ")?.1.lines();
    Some(RuntimeError::new(line_after(lines.next()?, &format!("{source_name}:")), lines.next()?))
}

/// The exception, and then its frames, innermost first. One that it was "Caused by" says more.
pub fn java(stderr: &str, source_name: &str) -> Option<RuntimeError> {
    let after_thread = stderr.split_once("Exception in thread \"").and_then(|(_, rest)| rest.split_once("\" "));
    // Without those words, the program caught it and printed it.
    let caught = || Some(&stderr[stderr[..stderr.find("\n\tat ")?].rfind('\n').map_or(0, |at| at + 1)..]);
    let trace = after_thread.map(|(_, trace)| trace).or_else(caught)?.split("Exception in thread \"").next()?;
    let prefix = format!("{source_name}:");
    let runtime_error = |part: &str| {
        // The platform's frames name their module, as "java.base/".
        let mut frames = part.lines().filter(|line| line.starts_with("\tat ") && !line.contains('/'));
        let exception = part.lines().next()?.trim_start_matches("java.lang.");
        Some(RuntimeError::new(frames.find_map(|frame| line_after(frame, &prefix)), exception))
    };
    trace.split("\nCaused by: ").filter_map(runtime_error).max_by_key(|runtime_error| runtime_error.line.is_some())
}

/// The frames, innermost last, and then the exception. The start of a long trace may be lost.
pub fn python(stderr: &str, source_name: &str) -> Option<RuntimeError> {
    let (above, last_frame) = stderr.rsplit_once("\n  File \"")?;
    let exception = last_frame.lines().skip(1).find(|line| !line.starts_with(' '))?;
    let prefix = format!("{source_name}\", line ");
    let mut frames = last_frame.lines().take(1).chain(above.lines().rev());
    Some(RuntimeError::new(frames.find_map(|frame| line_after(frame, &prefix)), exception))
}
