//! Cuts a text into blocks. A block is a run of lines of numbers that belong together, and so may be one test.
//!
//! For example, in a judge's log the lines under "Input" are one block, and the number under "Output" is another.
//! `BlockStats::continues_with` decides where a block ends.

use super::block_stats::BlockStats;
use crate::input::parser::StatedAnswers;
use crate::input::tokens::{Line, MIN_NUMBERS_AFTER_LABEL, Scanner, Span};

/// A run of lines of numbers that may be one test.
pub struct Block<'a> {
    /// A scanner over the block's lines, starting at the title just above them.
    pub scanner: Scanner<'a>,
    /// A scanner over the text below the block.
    pub below: Scanner<'a>,
    pub first_line: Span<'a>,
    pub stats: BlockStats,
    /// Whether it comes directly after the previous block, with no word between them.
    pub follows_block_directly: bool,
}

impl Block<'_> {
    /// The output and the answer that a judge's log gives below the block.
    pub fn stated_answers(&self) -> StatedAnswers {
        StatedAnswers::read_labelled(&mut { self.below })
    }
}

/// Returns the blocks of a text in order. Each line is scanned at most three times, so this takes linear time.
pub fn blocks(mut scanner: Scanner<'_>) -> impl Iterator<Item = Block<'_>> {
    let mut is_first = true;
    std::iter::from_fn(move || {
        let (start, first, after_text) = find_first_line(&mut scanner)?;
        let mut stats = BlockStats::new(&first);
        let mut ahead = scanner;
        while let Some((line, labels)) = next_line_and_labels(&mut ahead)
            && let width = line.tokens().count()
            && stats.continues_with(&line, width, labels)
        {
            stats.add(&line, width);
            scanner = ahead;
        }
        // The next block may use other separators.
        scanner.separator_style = None;
        let follows_block_directly = !is_first && !after_text;
        is_first = false;
        Some(Block {
            scanner: start.until(&scanner),
            below: scanner,
            first_line: first.full_span(),
            stats,
            follows_block_directly,
        })
    })
}

/// Moves past the first line of the next block. Returns a scanner that starts at the title just above that line, the
/// line itself, and whether there was any word before its numbers.
fn find_first_line<'a>(scanner: &mut Scanner<'a>) -> Option<(Scanner<'a>, Line<'a>, bool)> {
    let (mut start, mut after_text) = (*scanner, false);
    loop {
        let before = *scanner;
        let (mut line, separator_style) = scanner.next_nonblank_line()?;
        after_text |= line.has_a_letter();
        line.blank_leading_label(MIN_NUMBERS_AFTER_LABEL);
        if !line.is_title() {
            scanner.separator_style = Some(separator_style);
            return Some((start, line, after_text));
        }
        start = before;
    }
}

/// Moves past the next line of numbers. Returns it, and how many labels come before it. A line
/// without a letter, such as the `+` between two string literals, is not counted as a label.
fn next_line_and_labels<'a>(scanner: &mut Scanner<'a>) -> Option<(Line<'a>, usize)> {
    let mut labels = 0;
    loop {
        let (mut line, _) = scanner.next_nonblank_line()?;
        if line.is_digits_and_spaces() {
            return Some((line, labels));
        }
        let has_a_letter = line.has_a_letter();
        line.blank_leading_label(MIN_NUMBERS_AFTER_LABEL);
        if !line.is_label() && !is_code(&line) {
            let had_leading_label = has_a_letter && !line.has_a_letter();
            return Some((line, labels + usize::from(had_leading_label)));
        }
        labels += usize::from(has_a_letter);
    }
}

/// Whether the line is code such as "int a[400][400];". That looks like a line of numbers with a typo, but it has fewer
/// than the three numbers that a truck with one typo would have.
fn is_code(line: &Line) -> bool {
    line.normalized.trim_ascii_start()[0].is_ascii_alphabetic() && line.values().nth(2).is_none()
}
