//! Reads what a C or C++ program prints just before it aborts: an uncaught exception, or a failed assertion. Each
//! standard library has its own wording, and the test at the end has an example of each.

use super::{RuntimeError, line_after};

/// The words before the type of an uncaught exception, in GCC's library and in Clang's.
const BEFORE_EXCEPTION_TYPE: [&str; 2] = ["after throwing an instance of '", "uncaught exception of type "];

/// The words before and after the condition of a failed assertion. The first pair that matches is used.
const AROUND_CONDITION: [(&str, &str); 6] = [
    ("Assertion failed: (", "), function "),
    ("Assertion failed: ", ", file "),
    ("Expression: ", "\n"),
    ("Assertion `", "' failed"),
    ("Assertion '", "' failed"),
    ("assertion ", " failed: "),
];

pub fn find(stderr: &str, source_name: &str) -> Option<RuntimeError> {
    uncaught_exception(stderr).or_else(|| failed_assertion(stderr, source_name))
}

fn uncaught_exception(stderr: &str) -> Option<RuntimeError> {
    let (_, from_type) = BEFORE_EXCEPTION_TYPE.iter().find_map(|words| stderr.rsplit_once(words))?;
    let type_name = from_type.lines().next()?.split(": ").next()?.trim_end_matches('\'');
    Some(RuntimeError::new(None, format!("it throws {type_name}")))
}

fn failed_assertion(stderr: &str, source_name: &str) -> Option<RuntimeError> {
    // The program's own output comes before the message, and must not be taken for a part of it.
    let word = stderr.rfind("ssertion ")?;
    let message = &stderr[stderr[..word].rfind('\n').map_or(0, |at| at + 1)..];
    let between = |&(before, after): &(&str, &str)| Some(message.split_once(before)?.1.split_once(after)?.0.trim());
    let condition = AROUND_CONDITION.iter().find_map(between)?;
    // Names inside the standard library begin with two underscores, so a condition without them is the user's.
    let description = match condition {
        _ if !condition.contains("__") => format!("the assertion {condition} fails"),
        _ if condition.contains("size()") => "an index is outside its vector, array or string".into(),
        _ => format!("the standard library's check {condition} fails"),
    };
    let line_after_name = |separator| line_after(message, &format!("{source_name}{separator}"));
    Some(RuntimeError::new([":", ", line ", ", Line "].into_iter().find_map(line_after_name), description))
}

#[test]
fn each_librarys_wording_is_understood() {
    let (own, index) = ("the assertion f(n) < 7 fails", "an index is outside its vector, array or string");
    let throws = "it throws std::out_of_range";
    for (stderr, line, description) in [
        // GNU/Linux, macOS, and the two C libraries of MinGW.
        ("program: a.cpp:6: int main(): Assertion `f(n) < 7' failed.\n", Some(6), own),
        ("Assertion failed: (f(n) < 7), function main, file a.cpp, line 6.\n", Some(6), own),
        ("Assertion failed: f(n) < 7, file a.cpp, line 6\r\n", Some(6), own),
        ("Assertion failed!\r\n\r\nFile: a.cpp, Line 6\r\n\r\nExpression: f(n) < 7\r\n", Some(6), own),
        // GCC's C++ library, and then Clang's.
        ("stl_vector.h:1123: reference operator[](size_type): Assertion '__n < this->size()' failed.\n", None, index),
        ("terminate called after throwing an instance of 'std::out_of_range'\r\n  what():  vector\r\n", None, throws),
        ("vector.h:406: libc++ Hardening assertion __n < size() failed: vector[] index out of bounds\n", None, index),
        ("libc++abi: terminating due to uncaught exception of type std::out_of_range: vector\n", None, throws),
    ] {
        assert_eq!(find(&format!("a.cpp:2 debug\n{stderr}"), "a.cpp"), Some(RuntimeError::new(line, description)));
    }
}
