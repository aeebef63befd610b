//! One line of an input. This file cuts it into tokens, and decides whether it holds numbers or is text to skip.
//!
//! Text above the first line of numbers is called a title, and text below that line is called a label. Both are
//! skipped. A line of numbers with a typo, such as "l 3 10 0", must not be skipped, so that its error names the typo.

use std::borrow::Cow;
use std::ops::Range;

use super::MIN_NUMBERS_IN_TEST;
use super::number::{self, NumberError};
use super::span::Span;
use super::time_of_day::is_in_a_time;

/// A line that is not blank.
#[derive(Clone)]
pub struct Line<'a> {
    /// Its line number in the text, counted from 1.
    pub number: u32,
    /// How many characters come before it on that line of the text. This is 0 unless one line of the text holds several
    /// lines of a test, as a string literal does.
    pub indent: u32,
    /// The byte offset in the text at which it starts.
    pub offset: usize,
    /// The byte offset just after its line break.
    pub end: usize,
    /// The line as the user wrote it.
    pub raw: &'a str,
    /// One ASCII byte for each character of `raw` before any comment, with spaces between the tokens. It is borrowed
    /// from `raw` exactly when that has only digits and spaces.
    pub normalized: Cow<'a, [u8]>,
}

impl<'a> Line<'a> {
    /// The columns of each token from column `at` on. Columns count from 0.
    pub fn tokens_from(&self, mut at: usize) -> impl Iterator<Item = Range<usize>> + Clone {
        std::iter::from_fn(move || self.token_from(at).inspect(|token| at = token.end))
    }

    // This has many callers, and inlining it in each would add kilobytes to the page.
    #[cfg_attr(target_family = "wasm", inline(never))]
    fn token_from(&self, at: usize) -> Option<Range<usize>> {
        let start = at + self.normalized[at..].iter().position(|&byte| byte != b' ')?;
        Some(start..start + self.normalized[start..].iter().take_while(|&&byte| byte != b' ').count())
    }

    pub fn tokens(&self) -> impl Iterator<Item = &[u8]> + Clone {
        self.tokens_from(0).map(|columns| &self.normalized[columns])
    }

    /// Whether it has as many tokens as a truck. Counting stops at five, because one line may hold a whole input.
    pub fn has_four_tokens(&self) -> bool {
        self.tokens().take(5).count() == 4
    }

    pub fn span(&self, columns: Range<usize>) -> Span<'a> {
        Span { line: self.number, indent: self.indent, raw: self.raw, start: columns.start, end: columns.end }
    }

    /// The span from its first token to its last.
    pub fn full_span(&self) -> Span<'a> {
        let start = self.normalized.len() - self.normalized.trim_ascii_start().len();
        let end = self.normalized.trim_ascii_end().len();
        self.span(start..end)
    }

    /// The values of its tokens, leaving out those that are not numbers.
    pub fn values(&self) -> impl Iterator<Item = i128> {
        self.tokens().filter_map(|token| Some(number::parse(token).ok()?.value))
    }

    /// Whether the line was written with only digits and spaces.
    pub fn is_digits_and_spaces(&self) -> bool {
        matches!(self.normalized, Cow::Borrowed(_))
    }

    pub fn has_a_letter(&self) -> bool {
        self.normalized.iter().any(u8::is_ascii_alphabetic)
    }

    /// Replaces the label in "Truck 1: 1 3 10 0" with spaces. A label starts with a letter and ends at the last `:` or
    /// `=`. It is replaced only if at least `min_numbers` numbers follow it, and nothing else does.
    pub fn blank_leading_label(&mut self, min_numbers: usize) {
        let Cow::Owned(normalized) = &self.normalized else { return };
        let Some(end) = normalized.iter().rposition(|byte| b":=".contains(byte)).map(|at| at + 1) else { return };
        let values = || self.tokens_from(end).map(|columns| number::parse(&normalized[columns]));
        let starts_with_letter = normalized.trim_ascii_start()[0].is_ascii_alphabetic();
        // In "Today at 16:07" the colon belongs to a time, so "07" alone does not count as a number after a label.
        let min_numbers = if is_in_a_time(normalized, end - 1) { min_numbers.max(2) } else { min_numbers };
        if starts_with_letter && values().count() >= min_numbers && values().all(|value| value.is_ok()) {
            self.normalized.to_mut()[..end].fill(b' ');
        }
    }

    /// Whether to skip this line, when it is below the first line of numbers. A line with words is skipped unless it
    /// looks like a line of numbers with a typo.
    pub fn is_label(&self) -> bool {
        let is_number = |token: &[u8]| {
            // A time such as "16:07" is not a number, and neither is a place in a program such as "1101F.cpp:25".
            let is_time_or_source_line = token.windows(2).any(|pair| pair[0] == b':' && pair[1].is_ascii_digit());
            !token[0].is_ascii_alphabetic() && token.iter().any(u8::is_ascii_digit) && !is_time_or_source_line
        };
        let numbers = self.tokens().filter(|token| is_number(token)).count();
        let others = self.tokens().count() - numbers;
        let mut are_numbers = self.tokens().map(is_number);
        // The first two tokens decide which rule applies.
        match (are_numbers.next(), are_numbers.next()) {
            // "Trucks" and "|---|" are labels, but "..." is where a judge cut the test off.
            (Some(false), None) if numbers == 0 => {
                self.has_a_letter() || !number::is_cut_off(self.normalized.trim_ascii())
            }
            // "Test 3" is a label, but "l 3 10 0" is a truck with a typo.
            (Some(false), _) => numbers <= 1 || others > numbers,
            // "6 trucks" is a label, but "1 x y 0" has four tokens, as a truck does.
            (Some(true), Some(false)) => others >= numbers && others + numbers != 4,
            _ => false,
        }
    }

    /// Whether to skip this line, when the first line of numbers has not been found yet. Any word makes a line a title,
    /// as in "1101F Trucks". The exception is a line such as "3 1 2 5 x 1 3 10 1", which starts with a number and has
    /// enough numbers for a test: that is a test with a typo.
    pub fn is_title(&self) -> bool {
        let is_number =
            |token: &&[u8]| !matches!(number::parse(token), Err(NumberError::NotANumber | NumberError::CutOff));
        let first_tokens = || self.tokens().take(MIN_NUMBERS_IN_TEST);
        let leading_numbers = first_tokens().take_while(is_number).count();
        let has_a_word = leading_numbers < first_tokens().count();
        let is_test_with_typo =
            leading_numbers > 0 && self.tokens().filter(is_number).nth(MIN_NUMBERS_IN_TEST - 1).is_some();
        has_a_word && !is_test_with_typo
    }
}
