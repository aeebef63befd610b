//! For a text that is refused as it stands: looking for the test inside it.
//!
//! The text's wrapping is undone and it is cut into `passage`s, each of which goes to the ordinary reader. One that
//! fails is passed over only if its `form` is plainly no test's, because a refusal is better than a guess.

mod form;
mod passage;

use std::ops::Range;

use passage::{Passage, passages};

use super::problem::{self, Field, StatedAnswers};
use super::text::{INNER_BREAK, Layer, is_line_break, unwrap};
use super::words::{Scanner, Span};
use super::{Cause, Notice, ReadError, Reading};
use crate::model::ModelError;

/// The search ends at so many different tests, which keeps comparing them linear.
pub const MOST_TESTS: usize = 100;

/// The layers of a text, without their wrapping.
pub struct TestFinder<'t> {
    text: &'t str,
    layers: [String; 2],
}

/// A test, and where it stands.
pub struct Found<'a> {
    pub reading: Reading,
    pub first_line: Span<'a>,
    /// Its lines with any answer below them, and those of each copy of it.
    copies: Vec<Scanner<'a>>,
}

/// A passage that seems meant as a test, and is refused.
struct Broken {
    error: ReadError,
    /// Whether it begins as a test does. If not, it may be only a piece of one, with a misleading error.
    begins_well: bool,
}

impl<'t> TestFinder<'t> {
    /// It copies the text once for each layer.
    pub fn new(text: &'t str) -> Self {
        Self { text, layers: [Layer::Body, Layer::Comments].map(|layer| unwrap(text, layer)) }
    }

    /// The one test in the text. If there is no sign of any, the text's own `refusal` stands.
    pub fn read(&self, refusal: ReadError) -> Result<Reading, ReadError> {
        let (mut tests, broken) = self.sift();
        match (broken, &tests[..]) {
            (Some(Broken { begins_well: false, .. }) | None, []) => Err(refusal),
            (Some(Broken { error, .. }), _) => Err(error),
            (None, [_]) => Ok(self.with_notice(tests.remove(0))),
            (None, [first, ..]) => {
                let lines = tests.iter().map(|test| test.first_line.line).collect();
                Err(first.first_line.refuse(Cause::SeveralTests { lines }))
            }
        }
    }

    /// The different whole tests, in the text's order.
    pub fn tests(&self) -> Vec<Found<'_>> {
        self.sift().0
    }

    /// Whether it has a test's first line with more below, whole or not.
    pub fn has_a_header(&self) -> bool {
        self.passages().any(|passage| passage.form.has_a_header() && passage.form.lines > 2)
    }

    fn passages(&self) -> impl Iterator<Item = Passage<'_>> {
        self.layers.iter().flat_map(|layer| passages(Scanner::unwrapped(layer)))
    }

    fn sift(&self) -> (Vec<Found<'_>>, Option<Broken>) {
        let (mut tests, mut broken) = (Vec::new(), None);
        let mut last_test = None;
        for passage in self.passages() {
            let test_above = last_test.take().filter(|_| passage.adjoins);
            match problem::parse(passage.scanner) {
                Ok(reading) => {
                    last_test = Some(passage.scanner);
                    add(&mut tests, Found::new(reading, &passage));
                }
                Err(error) => broken = broken.or_else(|| Broken::new(error, &passage, test_above)),
            }
            if tests.len() == MOST_TESTS {
                break;
            }
        }
        (tests, broken)
    }

    fn with_notice(&self, Found { mut reading, first_line, copies }: Found) -> Reading {
        // "/*" and "*/" on lines of their own are skipped with no notice, so one that touches a number is too.
        let inside = self.text.trim().strip_prefix("/*").and_then(|rest| rest.strip_suffix("*/"));
        let is_one_comment = inside.is_some_and(|inside| inside.bytes().all(|byte| b"0123456789 \r\n".contains(&byte)));
        if !is_one_comment {
            reading.notices.insert(0, Notice::Found { line: first_line.line, copies: copies.len() as u32 });
        }
        reading
    }
}

fn add<'a>(tests: &mut Vec<Found<'a>>, new: Found<'a>) {
    match tests.iter_mut().find(|test| test.reading.problem == new.reading.problem) {
        Some(same) => {
            same.reading.stated_answers = same.reading.stated_answers.or(new.reading.stated_answers);
            same.copies.extend(new.copies);
        }
        None => tests.insert(tests.partition_point(|test| test.first_line.line <= new.first_line.line), new),
    }
}

impl<'a> Found<'a> {
    fn new(mut reading: Reading, passage: &Passage<'a>) -> Self {
        let mut below = passage.below;
        reading.stated_answers = reading.stated_answers.or(StatedAnswers::labelled(&mut below));
        Self { reading, first_line: passage.first_line, copies: vec![passage.scanner.until(&below)] }
    }

    /// The test alone, as an input.
    pub fn text(&self) -> String {
        let lines =
            self.copies[0].rest().split(|character| is_line_break(character) || character == INNER_BREAK.into());
        let is_glue = |line: &&str| !line.bytes().any(|byte| byte.is_ascii_alphanumeric() || !byte.is_ascii());
        lines.filter(|line| !is_glue(line)).flat_map(|line| [line.trim(), "\n"]).collect()
    }

    /// The field's bytes in each copy.
    pub fn locate(&self, field: Field) -> impl Iterator<Item = Range<usize>> {
        self.copies.iter().filter_map(move |&copy| problem::locate(copy, field))
    }
}

impl Broken {
    /// Nothing, if the passage is only an aside. `test_above` is the test that it adjoins.
    fn new(error: ReadError, passage: &Passage, test_above: Option<Scanner>) -> Option<Self> {
        let begins_well = passage.form.has_a_header() || is_past_a_truck(&error.cause);
        match test_above {
            // Numbers straight after a test that begin no other are that test's fault.
            Some(test) if !begins_well => {
                Some(Self { error: problem::parse(test.until(&passage.below)).err()?, begins_well: true })
            }
            _ => (begins_well || !passage.form.is_an_aside()).then_some(Self { error, begins_well }),
        }
    }
}

/// Whether the reader took the first line, the road and a truck before it met this.
fn is_past_a_truck(cause: &Cause) -> bool {
    match *cause {
        Cause::TooFewTrucks { found, .. } => found > 0,
        Cause::TruckLength { truck, .. } | Cause::Model(ModelError::Truck { truck, .. }) => truck > 1,
        Cause::TooManyTrucks { .. } | Cause::TwoReadings { .. } => true,
        _ => false,
    }
}
