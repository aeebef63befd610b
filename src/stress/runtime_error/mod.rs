//! Finds a runtime error in what a program wrote to standard error, so that the report can give it as one sentence with
//! the user's file and line. `sanitizer` reads the reports of C and C++ checks, `abort` reads their failed assertions
//! and exceptions, and `trace` reads the stack traces of Rust, Java and Python.

mod abort;
mod sanitizer;
mod trace;

/// An error that a program or its checks reported while it ran.
#[derive(Debug, PartialEq)]
pub struct RuntimeError {
    /// The line of the user's file where the error happened, or where the call that led to it is.
    pub line: Option<u32>,
    /// A sentence that says what went wrong, without a full stop.
    pub description: String,
    /// Whether the address sanitizer reported a stack overflow.
    pub is_stack_overflow: bool,
}

impl RuntimeError {
    /// Tries each known format in turn. `source_name` is the name of the user's file in the error messages.
    pub fn find(stderr: &str, source_name: &str) -> Option<Self> {
        [sanitizer::undefined_behaviour, sanitizer::address, trace::rust, trace::java, trace::python, abort::find]
            .iter()
            .find_map(|parse| parse(stderr, source_name))
    }

    fn new(line: Option<u32>, description: impl Into<String>) -> Self {
        Self { line, description: description.into(), is_stack_overflow: false }
    }
}

/// Returns the first line number that follows `prefix` in `text`. For example, the prefix "a.cpp:" gives 25 in "main
/// a.cpp:25:7".
fn line_after(text: &str, prefix: &str) -> Option<u32> {
    // The name must not be the end of a longer path: the user's "thread.py" is not the library's ".../thread.py".
    let starts_a_name = |at: usize| text[..at].chars().next_back().is_none_or(|before| " \n(\"".contains(before));
    let number_at = |at: usize| text[at..].split(|character: char| !character.is_ascii_digit()).next()?.parse().ok();
    text.match_indices(prefix).filter(|&(at, _)| starts_a_name(at)).find_map(|(at, _)| number_at(at + prefix.len()))
}
