//! Reads the reports of the address sanitizer and the undefined-behaviour sanitizer of GCC and Clang, and rewrites them
//! in words that a beginner can understand.

use super::{RuntimeError, abort, line_after};

/// Reads a report such as "a.cpp:25:41: runtime error: signed integer overflow: 3 * 715827883 cannot be represented in
/// type 'int'".
pub fn undefined_behaviour(stderr: &str, source_name: &str) -> Option<RuntimeError> {
    let (above, below) = stderr.split_once(": runtime error: ")?;
    let report = &stderr[above.rfind('\n').map_or(0, |at| at + 1)..];
    let message = below.lines().next()?;
    let line = line_after(report, &format!("{source_name}:"));
    let description = in_plain_words(message).unwrap_or_else(|| message.into());
    Some(RuntimeError::new(line, description))
}

/// Rewrites the most common messages. Returns `None` for any other message.
fn in_plain_words(message: &str) -> Option<String> {
    let type_name = message.split('\'').nth(1);
    if let Some((expression, _)) =
        message.strip_prefix("signed integer overflow: ").and_then(|it| it.split_once(" cannot "))
    {
        let article = if type_name?.starts_with(['i', '_']) { "an" } else { "a" };
        Some(format!("{expression} does not fit {article} {}", type_name?.trim_end_matches(" int")))
    } else if let Some((index, _)) = message.split_once(" out of bounds for type") {
        Some(format!("{index} is outside an array of type {}", type_name?))
    } else if message == "division by zero" {
        Some("it divides by zero".into())
    } else {
        message.contains("without returning a value").then(|| "this function ends without returning a value".into())
    }
}

/// Reads a report that starts like "==7==ERROR: AddressSanitizer: global-buffer-overflow on address …". A stack trace
/// follows that line, with the innermost call first.
pub fn address(stderr: &str, source_name: &str) -> Option<RuntimeError> {
    let (above, report) = stderr.split_once("ERROR: AddressSanitizer: ")?;
    let kind = report.split_whitespace().next()?;
    let verb = if report.contains("\nWRITE of size") { "writes" } else { "reads" };
    let description = match kind {
        _ if kind.ends_with("buffer-overflow") || kind.ends_with("buffer-underflow") => {
            let array = overrun_global_array(report).map_or("an array".into(), |array| format!("the array {array}"));
            format!("it {verb} outside {array}")
        }
        _ if kind.contains("use-after") => format!("it {verb} memory that no longer belongs to it"),
        "stack-overflow" => "the calls go too deep, or their arrays are too large, for the stack".into(),
        "SEGV" => "it uses an address that is not its own".into(),
        "FPE" => "it divides by zero".into(),
        "ABRT" => abort::find(above, source_name).map_or("it aborts".into(), |error| error.description),
        _ => format!("the address check reports {kind}"),
    };
    let first_stack_trace = report.split("\n\n").next()?;
    Some(RuntimeError {
        line: line_after(first_stack_trace, &format!("{source_name}:")),
        description,
        is_stack_overflow: kind == "stack-overflow",
    })
}

/// Returns the name of the global array that the program went past. The report names the variables on both sides of the
/// bad address, and usually the one before the address is too short.
fn overrun_global_array(report: &str) -> Option<&str> {
    let sides = ["right of global variable '", "after global variable '"];
    let (_, from_name) = sides.iter().find_map(|side| report.split_once(side))?;
    from_name.split('\'').next()
}
