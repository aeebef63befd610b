//! The reports of the address and undefined-behaviour checks of GCC and Clang, in plainer words.

use super::{Fault, line_after};

/// "a.cpp:25:41: runtime error: signed integer overflow: 3 * 715827883 cannot be represented in type 'int'"
pub fn undefined(errors: &str, name: &str) -> Option<Fault> {
    let (above, below) = errors.split_once(": runtime error: ")?;
    let report = &errors[above.rfind('\n').map_or(0, |at| at + 1)..];
    let message = below.lines().next()?;
    Some(Fault::new(line_after(report, &format!("{name}:")), plainly(message).unwrap_or_else(|| message.into())))
}

fn plainly(message: &str) -> Option<String> {
    let of_type = message.split('\'').nth(1);
    if let Some((sum, _)) = message.strip_prefix("signed integer overflow: ").and_then(|it| it.split_once(" cannot ")) {
        let article = if of_type?.starts_with(['i', '_']) { "an" } else { "a" };
        Some(format!("{sum} does not fit {article} {}", of_type?.trim_end_matches(" int")))
    } else if let Some((index, _)) = message.split_once(" out of bounds for type") {
        Some(format!("{index} is outside an array of type {}", of_type?))
    } else {
        message.contains("without returning a value").then(|| "this function ends without returning a value".into())
    }
}

/// "==7==ERROR: AddressSanitizer: global-buffer-overflow on address …", and then its stack, innermost first.
pub fn address(errors: &str, name: &str) -> Option<Fault> {
    let (above, report) = errors.split_once("ERROR: AddressSanitizer: ")?;
    let kind = report.split_whitespace().next()?;
    let verb = if report.contains("\nWRITE of size") { "writes" } else { "reads" };
    let what = match kind {
        _ if kind.ends_with("buffer-overflow") || kind.ends_with("buffer-underflow") => {
            format!(
                "it {verb} outside {}",
                overrun_global(report).map_or("an array".into(), |array| format!("the array {array}"))
            )
        }
        _ if kind.contains("use-after") => format!("it {verb} memory that no longer belongs to it"),
        "stack-overflow" => "the calls go too deep, or their arrays are too large, for the stack".into(),
        "SEGV" => "it uses an address that is not its own".into(),
        "FPE" => "it divides by zero".into(),
        "ABRT" => why_it_aborted(above).unwrap_or_else(|| "it aborts".into()),
        _ => format!("the address check reports {kind}"),
    };
    let own_stack = report.split("\n\n").next()?;
    Some(Fault { line: line_after(own_stack, &format!("{name}:")), what, is_too_deep: kind == "stack-overflow" })
}

/// The address lies between two globals, and both are named. It is mostly the one before that is too short.
fn overrun_global(report: &str) -> Option<&str> {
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
