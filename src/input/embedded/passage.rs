//! Cutting a text into passages: runs of numbers that belong together, each of which may be a test.

use super::form::Form;
use crate::input::words::{AFTER_A_LABEL, Line, Scanner, Span};

pub struct Passage<'a> {
    /// Its lines, from the title just above them.
    pub scanner: Scanner<'a>,
    /// The text below it.
    pub below: Scanner<'a>,
    pub first_line: Span<'a>,
    pub form: Form,
    /// Whether it comes straight after the passage before, with not a word between.
    pub adjoins: bool,
}

/// Each line is looked at no more than three times, so this is linear.
pub fn passages(mut scanner: Scanner<'_>) -> impl Iterator<Item = Passage<'_>> {
    let mut is_first = true;
    std::iter::from_fn(move || {
        let (start, first, after_words) = first_line(&mut scanner)?;
        let mut form = Form::new(&first);
        let mut ahead = scanner;
        while let Some((width, labels)) = next_width(&mut ahead)
            && form.goes_on(width, labels)
        {
            form.add(width);
            scanner = ahead;
        }
        scanner.dialect = None;
        let adjoins = !std::mem::take(&mut is_first) && !after_words;
        Some(Passage { scanner: start.until(&scanner), below: scanner, first_line: first.whole(), form, adjoins })
    })
}

/// Goes past the next line that is all numbers. Also gives a scanner from the title just above it, and whether any
/// words came first.
fn first_line<'a>(scanner: &mut Scanner<'a>) -> Option<(Scanner<'a>, Line<'a>, bool)> {
    let (mut start, mut after_words) = (*scanner, false);
    loop {
        let before = *scanner;
        let (mut line, dialect) = scanner.next_with_words()?;
        after_words |= line.has_a_letter();
        line.drop_prefix(AFTER_A_LABEL);
        if !line.is_title() {
            scanner.dialect = Some(dialect);
            return Some((start, line, after_words));
        }
        start = before;
    }
}

/// How many words the next line of numbers has, and how many labels stand above it. The `+` between two string
/// literals is no label, as it has no letter.
fn next_width(scanner: &mut Scanner) -> Option<(usize, usize)> {
    let mut labels = 0;
    loop {
        let (mut line, _) = scanner.next_with_words()?;
        if line.is_plain() {
            return Some((line.words().count(), labels));
        }
        let has_a_letter = line.has_a_letter();
        line.drop_prefix(AFTER_A_LABEL);
        if !line.is_label() && !is_code(&line) {
            let lost_its_prefix = has_a_letter && !line.has_a_letter();
            return Some((line.words().count(), labels + usize::from(lost_its_prefix)));
        }
        labels += usize::from(has_a_letter);
    }
}

/// "int a[400][400];" would pass for a damaged line of numbers, but has too few of them to be a truck with a slip.
fn is_code(line: &Line) -> bool {
    line.folded.trim_ascii_start()[0].is_ascii_alphabetic() && line.values().nth(2).is_none()
}
