//! For a text that is refused as it stands: looking for the test inside it.
//!
//! The text's wrapping is undone and it is cut into `passage`s, each of which goes to the ordinary reader. One that
//! fails is passed over only if its `form` is plainly no test's, because a refusal is better than a guess.

mod block;
mod block_stats;

use std::ops::Range;

use block::{Block, blocks};

use super::parser::{self, Field, StatedAnswers};
use super::text::{INNER_BREAK, Layer, blank_wrapping, is_line_break};
use super::tokens::{Scanner, Span};
use super::{Cause, Notice, ReadError, Reading};
use crate::model::ModelError;

/// The search ends at so many different tests, which keeps comparing them linear.
pub const MAX_EMBEDDED_TESTS: usize = 100;

/// The layers of a text, without their wrapping.
pub struct TestFinder<'t> {
    text: &'t str,
    layers: [String; 2],
}

/// A test, and where it stands.
pub struct EmbeddedTest<'a> {
    pub reading: Reading,
    pub first_line: Span<'a>,
    /// Its lines with any answer below them, and those of each copy of it.
    copies: Vec<Scanner<'a>>,
}

/// A passage that seems meant as a test, and is refused.
struct BrokenTest {
    error: ReadError,
    /// Whether it begins as a test does. If not, it may be only a piece of one, with a misleading error.
    starts_like_a_test: bool,
}

impl<'t> TestFinder<'t> {
    /// It copies the text once for each layer.
    pub fn new(text: &'t str) -> Self {
        Self { text, layers: [Layer::Body, Layer::Comments].map(|layer| blank_wrapping(text, layer)) }
    }

    /// The one test in the text. If there is no sign of any, the text's own `refusal` stands.
    pub fn read(&self, whole_text_error: ReadError) -> Result<Reading, ReadError> {
        let (mut tests, broken) = self.search();
        match (broken, &tests[..]) {
            (Some(BrokenTest { starts_like_a_test: false, .. }) | None, []) => Err(whole_text_error),
            (Some(BrokenTest { error, .. }), _) => Err(error),
            (None, [_]) => Ok(self.reading_with_notice(tests.remove(0))),
            (None, [first, ..]) => {
                let lines = tests.iter().map(|test| test.first_line.line).collect();
                Err(first.first_line.error(Cause::SeveralTests { lines }))
            }
        }
    }

    /// The different whole tests, in the text's order.
    pub fn tests(&self) -> Vec<EmbeddedTest<'_>> {
        self.search().0
    }

    /// Whether it has a test's first line with more below, whole or not.
    pub fn has_a_header(&self) -> bool {
        self.blocks().any(|block| block.stats.has_a_header() && block.stats.lines > 2)
    }

    fn blocks(&self) -> impl Iterator<Item = Block<'_>> {
        self.layers.iter().flat_map(|layer| blocks(Scanner::with_inner_breaks(layer)))
    }

    fn search(&self) -> (Vec<EmbeddedTest<'_>>, Option<BrokenTest>) {
        let (mut tests, mut broken) = (Vec::new(), None);
        let mut last_test = None;
        for block in self.blocks() {
            let test_above = last_test.take().filter(|_| block.follows_block_directly);
            match parser::parse(block.scanner) {
                Ok(reading) => {
                    last_test = Some(block.scanner);
                    add_or_merge(&mut tests, EmbeddedTest::new(reading, &block));
                }
                Err(error) => broken = broken.or_else(|| BrokenTest::new(error, &block, test_above)),
            }
            if tests.len() == MAX_EMBEDDED_TESTS {
                break;
            }
        }
        (tests, broken)
    }

    fn reading_with_notice(&self, EmbeddedTest { mut reading, first_line, copies }: EmbeddedTest) -> Reading {
        // "/*" and "*/" on lines of their own are skipped with no notice, so one that touches a number is too.
        let inside = self.text.trim().strip_prefix("/*").and_then(|rest| rest.strip_suffix("*/"));
        let is_one_comment = inside.is_some_and(|inside| inside.bytes().all(|byte| b"0123456789 \r\n".contains(&byte)));
        if !is_one_comment {
            reading.notices.insert(0, Notice::Found { line: first_line.line, copies: copies.len() as u32 });
        }
        reading
    }
}

fn add_or_merge<'a>(tests: &mut Vec<EmbeddedTest<'a>>, new: EmbeddedTest<'a>) {
    match tests.iter_mut().find(|test| test.reading.problem == new.reading.problem) {
        Some(same) => {
            same.reading.stated_answers = same.reading.stated_answers.or(new.reading.stated_answers);
            same.copies.extend(new.copies);
        }
        None => tests.insert(tests.partition_point(|test| test.first_line.line <= new.first_line.line), new),
    }
}

impl<'a> EmbeddedTest<'a> {
    fn new(mut reading: Reading, block: &Block<'a>) -> Self {
        let mut below = block.below;
        reading.stated_answers = reading.stated_answers.or(StatedAnswers::read_labelled(&mut below));
        Self { reading, first_line: block.first_line, copies: vec![block.scanner.until(&below)] }
    }

    /// The test alone, as an input.
    pub fn text(&self) -> String {
        let lines =
            self.copies[0].rest().split(|character| is_line_break(character) || character == INNER_BREAK.into());
        let is_only_punctuation =
            |line: &&str| !line.bytes().any(|byte| byte.is_ascii_alphanumeric() || !byte.is_ascii());
        lines.filter(|line| !is_only_punctuation(line)).flat_map(|line| [line.trim(), "\n"]).collect()
    }

    /// The field's bytes in each copy.
    pub fn locate(&self, field: Field) -> impl Iterator<Item = Range<usize>> {
        self.copies.iter().filter_map(move |&copy| parser::locate(copy, field))
    }
}

impl BrokenTest {
    /// Nothing, if the passage is only an aside. `test_above` is the test that it adjoins.
    fn new(error: ReadError, block: &Block, test_above: Option<Scanner>) -> Option<Self> {
        let starts_like_a_test = block.stats.has_a_header() || arose_after_first_truck(&error.cause);
        match test_above {
            // Numbers straight after a test that begin no other are that test's fault.
            Some(test) if !starts_like_a_test => {
                Some(Self { error: parser::parse(test.until(&block.below)).err()?, starts_like_a_test: true })
            }
            _ => (starts_like_a_test || !block.stats.is_clearly_not_a_test())
                .then_some(Self { error, starts_like_a_test }),
        }
    }
}

/// Whether the reader took the first line, the road and a truck before it met this.
fn arose_after_first_truck(cause: &Cause) -> bool {
    match *cause {
        Cause::TooFewTrucks { found, .. } => found > 0,
        Cause::TruckLength { truck, .. } | Cause::Model(ModelError::Truck { truck, .. }) => truck > 1,
        Cause::TooManyTrucks { .. } | Cause::TwoReadings { .. } => true,
        _ => false,
    }
}
