//! Where a program went wrong, from its standard error: a `sanitizer`'s report, or a language's own `trace`.

mod sanitizer;
mod trace;

#[derive(Debug, PartialEq)]
pub struct RuntimeError {
    /// In the user's file: where it happened, or the call that led there.
    pub line: Option<u32>,
    /// A sentence, without its full stop.
    pub description: String,
    /// Whether it is a native stack's overflow.
    pub is_stack_overflow: bool,
}

impl RuntimeError {
    /// `name` is the user's file, as the errors call it.
    pub fn find(stderr: &str, source_name: &str) -> Option<Self> {
        [sanitizer::undefined_behaviour, sanitizer::address, trace::rust, trace::java, trace::python]
            .iter()
            .find_map(|parse| parse(stderr, source_name))
    }

    fn new(line: Option<u32>, description: impl Into<String>) -> Self {
        Self { line, description: description.into(), is_stack_overflow: false }
    }
}

/// The number after the first mention of a file in `text`, as the 25 in "main a.cpp:25:7".
fn line_after(text: &str, prefix: &str) -> Option<u32> {
    // Someone's "thread.py" is not the library's ".../thread.py".
    let starts_a_name = |at: usize| text[..at].chars().next_back().is_none_or(|before| " \n(\"".contains(before));
    text.match_indices(prefix).filter(|&(at, _)| starts_a_name(at)).find_map(|(at, _)| {
        text[at + prefix.len()..].split(|character: char| !character.is_ascii_digit()).next()?.parse().ok()
    })
}
