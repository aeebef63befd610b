//! One line's words, and whether they are numbers or a label.

use std::borrow::Cow;
use std::ops::Range;

use super::clock::is_in_a_time;
use super::number::{self, NumberError};
use super::span::Span;

#[derive(Clone)]
pub struct Line<'a> {
    pub number: u32,
    /// How many characters stand before it, where one line of the text holds several of the test.
    pub indent: u32,
    /// Where it starts in the text, in bytes.
    pub offset: usize,
    pub raw: &'a str,
    /// A byte for each character of `raw`, with spaces between the words.
    pub folded: Cow<'a, [u8]>,
}

impl<'a> Line<'a> {
    /// The columns of each word from column `at` on, counted from 0.
    pub fn words_from(&self, mut at: usize) -> impl Iterator<Item = Range<usize>> {
        std::iter::from_fn(move || self.word_from(at).inspect(|word| at = word.end))
    }

    // Copied into each of its many callers, this would add kilobytes to the page.
    #[cfg_attr(target_family = "wasm", inline(never))]
    fn word_from(&self, at: usize) -> Option<Range<usize>> {
        let start = at + self.folded[at..].iter().position(|&byte| byte != b' ')?;
        Some(start..start + self.folded[start..].iter().take_while(|&&byte| byte != b' ').count())
    }

    pub fn words(&self) -> impl Iterator<Item = &[u8]> {
        self.words_from(0).map(|columns| &self.folded[columns])
    }

    /// Counts no further than it must: a line may hold a whole input.
    pub fn has_four_words(&self) -> bool {
        self.words().take(5).count() == 4
    }

    pub fn span(&self, columns: Range<usize>) -> Span<'a> {
        Span { line: self.number, indent: self.indent, raw: self.raw, start: columns.start, end: columns.end }
    }

    /// From its first word to its last.
    pub fn whole(&self) -> Span<'a> {
        self.span(self.folded.len() - self.folded.trim_ascii_start().len()..self.folded.trim_ascii_end().len())
    }

    /// The values of those of its words that are numbers.
    pub fn values(&self) -> impl Iterator<Item = i128> {
        self.words().filter_map(|word| Some(number::parse(word).ok()?.value))
    }

    /// Whether it has only digits and spaces.
    pub fn is_plain(&self) -> bool {
        matches!(self.folded, Cow::Borrowed(_))
    }

    pub fn has_a_letter(&self) -> bool {
        self.folded.iter().any(u8::is_ascii_alphabetic)
    }

    /// Blanks the label in "Truck 1: 1 3 10 0", if `least` numbers and nothing else follow it.
    pub fn drop_prefix(&mut self, least: usize) {
        let Cow::Owned(folded) = &self.folded else { return };
        let Some(end) = folded.iter().rposition(|byte| b":=".contains(byte)).map(|at| at + 1) else { return };
        let values = || self.words_from(end).map(|columns| number::parse(&folded[columns]));
        let named = folded.trim_ascii_start()[0].is_ascii_alphabetic();
        // "Today at 16:07" has no number after a label.
        let least = if is_in_a_time(folded, end - 1) { least.max(2) } else { least };
        if named && values().count() >= least && values().all(|value| value.is_ok()) {
            self.folded.to_mut()[..end].fill(b' ');
        }
    }

    /// Below the first line, words are a label unless they look like a damaged line of numbers.
    pub fn is_label(&self) -> bool {
        let is_number = |word: &[u8]| {
            // A time, as "16:07", or a program's line, as "1101F.cpp:25".
            let is_a_time_or_place = word.windows(2).any(|pair| pair[0] == b':' && pair[1].is_ascii_digit());
            !word[0].is_ascii_alphabetic() && word.iter().any(u8::is_ascii_digit) && !is_a_time_or_place
        };
        let numbers = self.words().filter(|word| is_number(word)).count();
        let others = self.words().count() - numbers;
        let mut first = self.words().map(is_number);
        match (first.next(), first.next()) {
            // "Trucks" and "|---|" are labels, but "..." is where a judge cut the test off.
            (Some(false), None) if numbers == 0 => self.has_a_letter() || !number::is_cut_off(self.folded.trim_ascii()),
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
            |word: &&[u8]| !matches!(number::parse(word), Err(NumberError::NotANumber | NumberError::CutOff));
        let leading = self.words().take(8).take_while(is_number).count();
        let damaged_long_line = leading > 0 && self.words().filter(is_number).nth(7).is_some();
        leading < self.words().take(8).count() && !damaged_long_line
    }
}
