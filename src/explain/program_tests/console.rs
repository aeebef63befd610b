//! Reads what a student has copied from a console: the program's output, with whatever the console shows around it.

use crate::input::{is_invisible, read_number};

/// What a console shows after a program's output begins with one of these, in lower case.
const CONSOLE_WORDS: [&str; 13] = [
    "process ",
    "program finished",
    "program exited",
    "press ",
    "finished in",
    "[done]",
    "code execution",
    "used: ",
    "real\t",
    "real ",
    ":\\",
    "@",
    "$",
];
/// An exit status follows one of these.
const STATUS_WORDS: [&str; 4] = ["returned", "exit code", "return value", "with code"];
const MEMORY_WORDS: [&str; 5] = ["mle", "memory limit", "bad_alloc", "outofmemory", "memoryerror"];
const TIME_WORDS: [&str; 4] = ["tle", "time limit", "timeout", "timed out"];
const CRASH_WORDS: [&str; 13] = [
    "segmentation",
    "segfault",
    "core dumped",
    "abort",
    "exception",
    "traceback",
    "error",
    "sigsegv",
    "sigfpe",
    "panicked",
    "terminate",
    "stack ",
    "crash",
];

/// What a program did on one test.
#[derive(Debug, PartialEq)]
pub enum Printed {
    /// It printed one number, as `written`. A judge takes it only if that is plain digits.
    Number {
        value: i128,
        written: String,
    },
    /// It printed several words, or one that is no whole number. `last_number` is the last of them that is one.
    MoreThanANumber {
        last_number: Option<i128>,
    },
    Crashed,
    TooSlow,
    TooMuchMemory,
    /// The text has no digit and no known message.
    Unknown,
}

impl Printed {
    /// Reads `copied`. A console also shows the `input` if that was typed or pasted, so it is skipped.
    pub fn read(copied: &str, input: &str) -> Self {
        let text: String = copied.chars().filter(|&character| !is_invisible(character)).collect();
        let text = text.to_ascii_lowercase();
        let starts_a_word = |at: usize| !text[..at].ends_with(|before: char| before.is_alphabetic());
        // A word of three letters is also a part of ordinary words, as "tle" is of "little".
        let has = |word: &&str| text.match_indices(word).any(|(at, _)| word.len() > 3 || starts_a_word(at));
        if MEMORY_WORDS.iter().any(has) {
            return Self::TooMuchMemory;
        } else if TIME_WORDS.iter().any(has) {
            return Self::TooSlow;
        } else if CRASH_WORDS.iter().any(has)
            || text.trim() == "re"
            || exit_status(&text).is_some_and(|status| status != 0)
        {
            return Self::Crashed;
        }
        let words: Vec<&str> = without_console_text(&text).split_whitespace().collect();
        let input: Vec<&str> = input.split_whitespace().collect();
        match words.strip_prefix(&input[..]).unwrap_or(&words) {
            [word] if word.contains(char::is_numeric) => match read_number(word) {
                Ok(value) => Self::Number { value, written: word.to_string() },
                Err(_) => Self::MoreThanANumber { last_number: None },
            },
            words if !words.iter().any(|word| word.contains(char::is_numeric)) => Self::Unknown,
            words => Self::MoreThanANumber { last_number: words.iter().rev().find_map(|word| read_number(word).ok()) },
        }
    }
}

fn exit_status(text: &str) -> Option<i128> {
    let (_, after) = STATUS_WORDS.iter().find_map(|words| text.split_once(words))?;
    read_number(after.split([' ', '=', '.']).find(|word| !word.is_empty())?).ok()
}

/// Cuts the text after the last digit before the console's own words. Some shells mark a missing line end with "%" or "⏎".
fn without_console_text(text: &str) -> &str {
    match CONSOLE_WORDS.iter().filter_map(|words| text.find(words)).min() {
        Some(start) => text[..start].trim_end_matches(|character: char| !character.is_numeric()),
        None => text.trim_end().trim_end_matches(['%', '⏎']),
    }
}
