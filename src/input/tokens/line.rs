//! One line's words, and whether they are numbers or a label.

use std::borrow::Cow;
use std::ops::Range;

use super::number::{self, NumberError};
use super::span::Span;
use super::time_of_day::is_in_a_time;

#[derive(Clone)]
pub struct Line<'a> {
    pub number: u32,
    /// How many characters stand before it, where one line of the text holds several of the test.
    pub indent: u32,
    /// Where it starts in the text, in bytes.
    pub offset: usize,
    pub raw: &'a str,
    /// A byte for each character of `raw`, with spaces between the words.
    pub normalized: Cow<'a, [u8]>,
}

impl<'a> Line<'a> {
    /// The columns of each word from column `at` on, counted from 0.
    pub fn tokens_from(&self, mut at: usize) -> impl Iterator<Item = Range<usize>> {
        std::iter::from_fn(move || self.token_from(at).inspect(|token| at = token.end))
    }

    // Copied into each of its many callers, this would add kilobytes to the page.
    #[cfg_attr(target_family = "wasm", inline(never))]
    fn token_from(&self, at: usize) -> Option<Range<usize>> {
        let start = at + self.normalized[at..].iter().position(|&byte| byte != b' ')?;
        Some(start..start + self.normalized[start..].iter().take_while(|&&byte| byte != b' ').count())
    }

    pub fn tokens(&self) -> impl Iterator<Item = &[u8]> {
        self.tokens_from(0).map(|columns| &self.normalized[columns])
    }

    /// Counts no further than it must: a line may hold a whole input.
    pub fn has_four_tokens(&self) -> bool {
        self.tokens().take(5).count() == 4
    }

    pub fn span(&self, columns: Range<usize>) -> Span<'a> {
        Span { line: self.number, indent: self.indent, raw: self.raw, start: columns.start, end: columns.end }
    }

    /// From its first word to its last.
    pub fn full_span(&self) -> Span<'a> {
        self.span(
            self.normalized.len() - self.normalized.trim_ascii_start().len()..self.normalized.trim_ascii_end().len(),
        )
    }

    /// The values of those of its words that are numbers.
    pub fn values(&self) -> impl Iterator<Item = i128> {
        self.tokens().filter_map(|token| Some(number::parse(token).ok()?.value))
    }

    /// Whether it has only digits and spaces.
    pub fn is_digits_and_spaces(&self) -> bool {
        matches!(self.normalized, Cow::Borrowed(_))
    }

    pub fn has_a_letter(&self) -> bool {
        self.normalized.iter().any(u8::is_ascii_alphabetic)
    }

    /// Blanks the label in "Truck 1: 1 3 10 0", if `least` numbers and nothing else follow it.
    pub fn blank_leading_label(&mut self, min_numbers: usize) {
        let Cow::Owned(normalized) = &self.normalized else { return };
        let Some(end) = normalized.iter().rposition(|byte| b":=".contains(byte)).map(|at| at + 1) else { return };
        let values = || self.tokens_from(end).map(|columns| number::parse(&normalized[columns]));
        let starts_with_letter = normalized.trim_ascii_start()[0].is_ascii_alphabetic();
        // "Today at 16:07" has no number after a label.
        let min_numbers = if is_in_a_time(normalized, end - 1) { min_numbers.max(2) } else { min_numbers };
        if starts_with_letter && values().count() >= min_numbers && values().all(|value| value.is_ok()) {
            self.normalized.to_mut()[..end].fill(b' ');
        }
    }

    /// Below the first line, words are a label unless they look like a damaged line of numbers.
    pub fn is_label(&self) -> bool {
        let is_number = |token: &[u8]| {
            // A time, as "16:07", or a program's line, as "1101F.cpp:25".
            let is_time_or_source_line = token.windows(2).any(|pair| pair[0] == b':' && pair[1].is_ascii_digit());
            !token[0].is_ascii_alphabetic() && token.iter().any(u8::is_ascii_digit) && !is_time_or_source_line
        };
        let numbers = self.tokens().filter(|token| is_number(token)).count();
        let others = self.tokens().count() - numbers;
        let mut first = self.tokens().map(is_number);
        match (first.next(), first.next()) {
            // "Trucks" and "|---|" are labels, but "..." is where a judge cut the test off.
            (Some(false), None) if numbers == 0 => {
                self.has_a_letter() || !number::is_cut_off(self.normalized.trim_ascii())
            }
            // "Test 3" is a label, but "l 3 10 0" is a truck with a slip.
            (Some(false), _) => numbers <= 1 || others > numbers,
            // "6 trucks" is a label, but "1 x y 0" has a truck's four words.
            (Some(true), Some(false)) => others >= numbers && others + numbers != 4,
            _ => false,
        }
    }

    /// Above it, any word makes a title, as in "1101F Trucks". A line such as "3 1 2 5 x 1 3 10 1" is a damaged input.
    pub fn is_title(&self) -> bool {
        let is_number =
            |token: &&[u8]| !matches!(number::parse(token), Err(NumberError::NotANumber | NumberError::CutOff));
        let leading_numbers = self.tokens().take(8).take_while(is_number).count();
        let damaged_long_line = leading_numbers > 0 && self.tokens().filter(is_number).nth(7).is_some();
        leading_numbers < self.tokens().take(8).count() && !damaged_long_line
    }
}
