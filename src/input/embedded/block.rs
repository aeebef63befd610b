//! Cutting a text into passages: runs of numbers that belong together, each of which may be a test.

use super::block_stats::BlockStats;
use crate::input::tokens::{Line, MIN_NUMBERS_AFTER_LABEL, Scanner, Span};

pub struct Block<'a> {
    /// Its lines, from the title just above them.
    pub scanner: Scanner<'a>,
    /// The text below it.
    pub below: Scanner<'a>,
    pub first_line: Span<'a>,
    pub stats: BlockStats,
    /// Whether it comes straight after the passage before, with not a word between.
    pub follows_block_directly: bool,
}

/// Each line is looked at no more than three times, so this is linear.
pub fn blocks(mut scanner: Scanner<'_>) -> impl Iterator<Item = Block<'_>> {
    let mut is_first = true;
    std::iter::from_fn(move || {
        let (start, first, after_text) = find_first_line(&mut scanner)?;
        let mut stats = BlockStats::new(&first);
        let mut ahead = scanner;
        while let Some((width, labels)) = next_line_width_and_labels(&mut ahead)
            && stats.continues_with(width, labels)
        {
            stats.add(width);
            scanner = ahead;
        }
        scanner.separator_style = None;
        let follows_block_directly = !std::mem::take(&mut is_first) && !after_text;
        Some(Block {
            scanner: start.until(&scanner),
            below: scanner,
            first_line: first.full_span(),
            stats,
            follows_block_directly,
        })
    })
}

/// Goes past the next line that is all numbers. Also gives a scanner from the title just above it, and whether any
/// words came first.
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

/// How many words the next line of numbers has, and how many labels stand above it. The `+` between two string
/// literals is no label, as it has no letter.
fn next_line_width_and_labels(scanner: &mut Scanner) -> Option<(usize, usize)> {
    let mut labels = 0;
    loop {
        let (mut line, _) = scanner.next_nonblank_line()?;
        if line.is_digits_and_spaces() {
            return Some((line.tokens().count(), labels));
        }
        let has_a_letter = line.has_a_letter();
        line.blank_leading_label(MIN_NUMBERS_AFTER_LABEL);
        if !line.is_label() && !is_code(&line) {
            let had_leading_label = has_a_letter && !line.has_a_letter();
            return Some((line.tokens().count(), labels + usize::from(had_leading_label)));
        }
        labels += usize::from(has_a_letter);
    }
}

/// "int a[400][400];" would pass for a damaged line of numbers, but has too few of them to be a truck with a slip.
fn is_code(line: &Line) -> bool {
    line.normalized.trim_ascii_start()[0].is_ascii_alphabetic() && line.values().nth(2).is_none()
}
