//! The reports of the address and undefined-behaviour checks of GCC and Clang, in plainer words.

use super::{RuntimeError, line_after};

/// "a.cpp:25:41: runtime error: signed integer overflow: 3 * 715827883 cannot be represented in type 'int'"
pub fn undefined_behaviour(stderr: &str, source_name: &str) -> Option<RuntimeError> {
    let (above, below) = stderr.split_once(": runtime error: ")?;
    let report = &stderr[above.rfind('\n').map_or(0, |at| at + 1)..];
    let message = below.lines().next()?;
    Some(RuntimeError::new(
        line_after(report, &format!("{source_name}:")),
        in_plain_words(message).unwrap_or_else(|| message.into()),
    ))
}

fn in_plain_words(message: &str) -> Option<String> {
    let type_name = message.split('\'').nth(1);
    if let Some((expression, _)) =
        message.strip_prefix("signed integer overflow: ").and_then(|it| it.split_once(" cannot "))
    {
        let article = if type_name?.starts_with(['i', '_']) { "an" } else { "a" };
        Some(format!("{expression} does not fit {article} {}", type_name?.trim_end_matches(" int")))
    } else if let Some((index, _)) = message.split_once(" out of bounds for type") {
        Some(format!("{index} is outside an array of type {}", type_name?))
    } else {
        message.contains("without returning a value").then(|| "this function ends without returning a value".into())
    }
}

/// "==7==ERROR: AddressSanitizer: global-buffer-overflow on address …", and then its stack, innermost first.
pub fn address(stderr: &str, source_name: &str) -> Option<RuntimeError> {
    let (above, report) = stderr.split_once("ERROR: AddressSanitizer: ")?;
    let kind = report.split_whitespace().next()?;
    let verb = if report.contains("\nWRITE of size") { "writes" } else { "reads" };
    let description = match kind {
        _ if kind.ends_with("buffer-overflow") || kind.ends_with("buffer-underflow") => {
            format!(
                "it {verb} outside {}",
                overrun_global_array(report).map_or("an array".into(), |array| format!("the array {array}"))
            )
        }
        _ if kind.contains("use-after") => format!("it {verb} memory that no longer belongs to it"),
        "stack-overflow" => "the calls go too deep, or their arrays are too large, for the stack".into(),
        "SEGV" => "it uses an address that is not its own".into(),
        "FPE" => "it divides by zero".into(),
        "ABRT" => why_it_aborted(above).unwrap_or_else(|| "it aborts".into()),
        _ => format!("the address check reports {kind}"),
    };
    let first_stack_trace = report.split("\n\n").next()?;
    Some(RuntimeError {
        line: line_after(first_stack_trace, &format!("{source_name}:")),
        description,
        is_stack_overflow: kind == "stack-overflow",
    })
}

/// The address lies between two globals, and both are named. It is mostly the one before that is too short.
fn overrun_global_array(report: &str) -> Option<&str> {
    let sides = ["right of global variable '", "after global variable '"];
    sides.iter().find_map(|side| report.split_once(side))?.1.split('\'').next()
}

/// What the library printed before it gave up.
fn why_it_aborted(above: &str) -> Option<String> {
    if let Some((_, rest)) = above.rsplit_once("after throwing an instance of '") {
        return Some(format!("it throws {}", rest.split('\'').next()?));
    }
    let condition = above.rsplit_once("Assertion ")?.1.split(" failed").next()?.trim_matches(['\'', '`']);
    // The library's own names begin with two underscores.
    Some(match condition {
        _ if !condition.contains("__") => format!("the assertion {condition} fails"),
        _ if condition.contains("size()") => "an index is outside its vector, array or string".into(),
        _ => format!("the standard library's check {condition} fails"),
    })
}
