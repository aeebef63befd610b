//! Searches for a test that is embedded in other text, such as a problem statement, a judge's log or a program. The
//! reader tries this when the text as a whole is not a test.
//!
//! The marks around the test are hidden first (see `text/wrapping.rs`). The text is then cut into blocks of numbers,
//! and each block goes to the ordinary parser. A block that fails to parse is ignored only if it is clearly not a test.
//! Otherwise its error is reported, because refusing is better than solving the wrong test.

mod block;
mod block_stats;

use std::ops::Range;

use block::{Block, blocks};

use super::parser::{self, Field, StatedAnswers};
use super::text::{INNER_BREAK, Layer, blank_wrapping, is_line_break};
use super::tokens::{Scanner, Span};
use super::{Cause, Notice, ReadError, Reading, is_cut_off};
use crate::model::ModelError;

/// The search stops after this many different tests. Each new test is compared with all the earlier ones, so without a
/// limit the time would be quadratic.
pub const MAX_EMBEDDED_TESTS: usize = 100;

/// Finds the tests that are embedded in a text.
pub struct TestFinder<'t> {
    text: &'t str,
    /// Two copies of the text with its marks hidden. One keeps only the comment lines, and the other keeps the rest.
    layers: [String; 2],
}

/// A valid test that was found, and where it is in the text.
pub struct EmbeddedTest<'a> {
    pub reading: Reading,
    pub first_line: Span<'a>,
    /// One scanner for each time that the test appears. It covers the test's lines and any answer below them.
    copies: Vec<Scanner<'a>>,
}

/// A block that seems to be meant as a test, but that the parser refuses.
struct BrokenTest<'a> {
    scanner: Scanner<'a>,
    error: ReadError,
    /// Whether the block starts as a test does. If not, it may be only a piece of a test, and its error may mislead.
    starts_like_a_test: bool,
}

impl<'t> TestFinder<'t> {
    /// Prepares to search `text`. This makes two copies of it.
    pub fn new(text: &'t str) -> Self {
        Self { text, layers: [Layer::Body, Layer::Comments].map(|layer| blank_wrapping(text, layer)) }
    }

    /// Reads the text's only test. It fails if there is a broken test, or if there are several different ones. If
    /// nothing looks like a test, it returns `whole_text_error`, which is the error from parsing the text as a whole.
    pub fn read(&self, whole_text_error: ReadError) -> Result<Reading, ReadError> {
        let (mut tests, broken) = self.search();
        match (broken, &tests[..]) {
            (Some(BrokenTest { starts_like_a_test: false, .. }) | None, []) => {
                Err(parser::with_cause(Scanner::new(self.text), whole_text_error))
            }
            // A block does not hold the label below it, so only the whole text's error can name that line.
            (Some(_), _) if matches!(whole_text_error.cause, Cause::TooFewTrucks { skipped: Some(_), .. }) => {
                Err(whole_text_error)
            }
            (Some(BrokenTest { scanner, error, .. }), _) => Err(parser::with_cause(scanner, error)),
            (None, [_]) => Ok(self.reading_with_notice(tests.remove(0))),
            (None, [first, second, ..]) => {
                let lines: Vec<u32> = tests.iter().map(|test| test.first_line.line).collect();
                let marked = if lines.first() == lines.last() { second } else { first };
                Err(marked.first_line.error(Cause::SeveralTests { lines }))
            }
        }
    }

    /// Returns the different valid tests, in the order in which they appear.
    pub fn tests(&self) -> Vec<EmbeddedTest<'_>> {
        self.search().0
    }

    /// Whether the text has a line like "n m" with at least two lines of numbers below it, even if they are not a valid
    /// test.
    pub fn has_a_header(&self) -> bool {
        self.blocks().any(|block| block.stats.has_a_header() && block.stats.lines > 2)
    }

    pub(super) fn blocks(&self) -> impl Iterator<Item = Block<'_>> {
        self.layers.iter().flat_map(|layer| blocks(Scanner::with_inner_breaks(layer)))
    }

    /// Parses every block. Returns the different valid tests, and the first broken one.
    fn search(&self) -> (Vec<EmbeddedTest<'_>>, Option<BrokenTest<'_>>) {
        let (mut tests, mut broken, mut passed_and_cut_off) = (Vec::new(), None, None);
        let mut last_test = None;
        for block in self.blocks() {
            let test_above = last_test.take().filter(|_| block.follows_block_directly);
            // A long text may have millions of stray numbers, and parsing each would only make an error to ignore.
            if test_above.is_none() && block.stats.is_too_short() && !block.stats.has_a_header() {
                continue;
            }
            match parser::parse(block.scanner) {
                Ok(reading) => {
                    last_test = Some(block.scanner);
                    add_or_merge(&mut tests, EmbeddedTest::new(reading, &block));
                }
                Err(error) if is_cut_off(&error.cause) && block.stated_answers().is_passed() => {
                    passed_and_cut_off = passed_and_cut_off.or_else(|| BrokenTest::new(error, &block, None));
                }
                Err(error) => broken = broken.or_else(|| BrokenTest::new(error, &block, test_above)),
            }
            if tests.len() == MAX_EMBEDDED_TESTS {
                break;
            }
        }
        // A judge's whole log lists the tests that passed, and then the one that failed.
        let has_failed = |test: &EmbeddedTest| !test.reading.stated_answers.is_passed();
        if passed_and_cut_off.is_some() && tests.iter().any(has_failed) {
            tests.retain(has_failed);
            return (tests, broken);
        }
        (tests, broken.or(passed_and_cut_off))
    }

    /// Returns the test's reading, with a notice that says where the test was found.
    fn reading_with_notice(&self, EmbeddedTest { mut reading, first_line, copies }: EmbeddedTest) -> Reading {
        // A plain test between "/*" and "*/" gets no notice. If those marks are on lines of their own, the ordinary
        // parser skips them without one, and it should make no difference that a mark touches a number.
        let inside = self.text.trim().strip_prefix("/*").and_then(|rest| rest.strip_suffix("*/"));
        let is_one_comment = inside.is_some_and(|inside| inside.bytes().all(|byte| b"0123456789 \r\n".contains(&byte)));
        if !is_one_comment {
            reading.notices.insert(0, Notice::Found { line: first_line.line, copies: copies.len() as u32 });
        }
        reading
    }
}

/// Adds a test to the list, which is sorted by line. If the list already has the same test, records another copy of it.
fn add_or_merge<'a>(tests: &mut Vec<EmbeddedTest<'a>>, new: EmbeddedTest<'a>) {
    match tests.iter_mut().find(|test| test.reading.problem == new.reading.problem) {
        Some(same) => {
            same.reading.stated_answers = same.reading.stated_answers.or(new.reading.stated_answers);
            same.copies.extend(new.copies);
        }
        None => {
            let index = tests.partition_point(|test| test.first_line.line <= new.first_line.line);
            tests.insert(index, new);
        }
    }
}

impl<'a> EmbeddedTest<'a> {
    fn new(mut reading: Reading, block: &Block<'a>) -> Self {
        let mut below = block.below;
        reading.stated_answers = reading.stated_answers.or(StatedAnswers::read_labelled(&mut below));
        Self { reading, first_line: block.first_line, copies: vec![block.scanner.until(&below)] }
    }

    /// Returns the test without the text around it, so that it can be used as an input of its own.
    pub fn text(&self) -> String {
        let lines =
            self.copies[0].rest().split(|character| is_line_break(character) || character == char::from(INNER_BREAK));
        // This drops what is left between string literals, such as "+".
        let is_only_punctuation =
            |line: &&str| !line.bytes().any(|byte| byte.is_ascii_alphanumeric() || !byte.is_ascii());
        lines.filter(|line| !is_only_punctuation(line)).flat_map(|line| [line.trim(), "\n"]).collect()
    }

    /// Finds the bytes where `field` is written, in each copy of the test.
    pub fn locate(&self, field: Field) -> impl Iterator<Item = Range<usize>> {
        self.copies.iter().filter_map(move |&copy| parser::locate(copy, field))
    }
}

impl<'a> BrokenTest<'a> {
    /// Decides whether a block that failed with `error` is a broken test. Returns `None` if the block can be ignored.
    /// `test_above` is the valid test that comes directly before the block, if there is one.
    fn new(error: ReadError, block: &Block<'a>, test_above: Option<Scanner<'a>>) -> Option<Self> {
        let starts_like_a_test = block.stats.has_a_header() || arose_after_first_truck(&error.cause);
        match test_above {
            // These numbers follow a test and do not start another, so they belong to it. Parsing both together gives
            // the right error.
            Some(test) if !starts_like_a_test => {
                let scanner = test.until(&block.below);
                Some(Self { scanner, error: parser::parse(scanner).err()?, starts_like_a_test: true })
            }
            _ if !starts_like_a_test && block.stats.is_clearly_not_a_test() => None,
            _ => Some(Self { scanner: block.scanner, error, starts_like_a_test }),
        }
    }
}

/// Whether the parser had read the first line, the positions and at least one truck before it met this error.
fn arose_after_first_truck(cause: &Cause) -> bool {
    match *cause {
        Cause::TooFewTrucks { found, .. } => found > 0,
        Cause::TruckLength { truck, .. } | Cause::Model(ModelError::Truck { truck, .. }) => truck > 1,
        Cause::TooManyTrucks { .. } | Cause::TwoReadings { .. } => true,
        _ => false,
    }
}
