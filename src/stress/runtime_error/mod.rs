//! Where a program went wrong, from its standard error: a `sanitizer`'s report, or a language's own `trace`.

mod sanitizer;
mod trace;

#[derive(Debug, PartialEq)]
pub struct Fault {
    /// In the user's file: where it happened, or the call that led there.
    pub line: Option<u32>,
    /// A sentence, without its full stop.
    pub what: String,
    /// Whether it is a native stack's overflow.
    pub is_too_deep: bool,
}

impl Fault {
    /// `name` is the user's file, as the errors call it.
    pub fn find(errors: &str, name: &str) -> Option<Self> {
        [sanitizer::undefined, sanitizer::address, trace::rust, trace::java, trace::python]
            .iter()
            .find_map(|read| read(errors, name))
    }

    fn new(line: Option<u32>, what: impl Into<String>) -> Self {
        Self { line, what: what.into(), is_too_deep: false }
    }
}

/// The number after the first mention of a file in `text`, as the 25 in "main a.cpp:25:7".
fn line_after(text: &str, mention: &str) -> Option<u32> {
    // Someone's "thread.py" is not the library's ".../thread.py".
    let is_whole = |at: usize| text[..at].chars().next_back().is_none_or(|before| " \n(\"".contains(before));
    text.match_indices(mention).filter(|&(at, _)| is_whole(at)).find_map(|(at, _)| {
        text[at + mention.len()..].split(|character: char| !character.is_ascii_digit()).next()?.parse().ok()
    })
}
