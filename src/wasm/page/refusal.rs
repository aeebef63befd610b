//! Converts the input reader's errors into plain JavaScript objects, which the page shows to the user.
//!
//! A `Refusal` is thrown, but it is not a JavaScript `Error`. That is how the worker tells a bad input from a crash.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::JsValue;

use crate::explain::{CutOffAdvice, cut_off_advice, fix};
use crate::input::{self, Cause, ReadError, TestFinder};
use crate::wasm::js;

/// A larger input is not searched for a fix. The page could not apply one, because it does not edit such an input.
const MAX_BYTES_TO_FIX: usize = 1 << 20;

/// Why an input was refused.
#[derive(Default, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Refusal {
    /// The error message for the user.
    pub message: String,
    /// Where the error is in the input, if it has a location.
    pub place: Option<ErrorLocation>,
    /// The tests that the user can choose from, if the input was refused because it holds several. Otherwise it is
    /// empty.
    pub tests: Vec<FoundTest>,
    /// The label of the button that makes the input valid, if it has one slip.
    pub fix: Option<String>,
    /// What the user can still do, if the test was cut off.
    pub cut_off: Option<CutOffAdvice>,
}

/// One of several tests in a text.
#[derive(Serialize, Tsify)]
pub struct FoundTest {
    /// The line of the text on which the test begins.
    line: u32,
    /// The column at which it begins, from 1.
    column: u32,
    /// The number of cities in the test.
    cities: u32,
    /// The number of trucks in the test.
    trucks: u32,
    /// The test alone, as an input.
    text: String,
}

/// Where an error is in the input. It mirrors the reader's `Place`, and adds a TypeScript type.
#[derive(Serialize, Tsify)]
pub struct ErrorLocation {
    /// The line, from 1.
    line: u32,
    /// The column of the first wrong character, from 1.
    column: u32,
    /// The number of wrong characters. It is 0 where something is missing.
    length: u32,
    /// Three short pieces of the line: the text before the wrong characters, those characters, and the text after them.
    excerpt: [String; 3],
}

impl Refusal {
    /// Converts an error from reading `bytes`, and adds what the user can choose: one of several tests, a fix, or the whole
    /// part of a test that was cut off.
    pub fn with_choices(error: ReadError, bytes: &[u8]) -> Self {
        if !matches!(error.cause, Cause::SeveralTests { .. }) {
            let fix = (bytes.len() <= MAX_BYTES_TO_FIX).then(|| fix(&input::decode(bytes))).flatten();
            let cut_off = if fix.is_none() { cut_off_advice(bytes, &error) } else { None };
            return Self { fix: fix.map(|fix| fix.label), cut_off, ..error.into() };
        }
        let text = input::decode(bytes);
        let finder = TestFinder::new(&text);
        let tests = finder.tests().into_iter().map(|test| {
            let problem = test.reading.problem();
            let cities = problem.road().cities();
            let trucks = problem.trucks().len() as u32;
            let start = test.first_line;
            FoundTest {
                line: start.line,
                column: start.indent + start.start as u32 + 1,
                cities,
                trucks,
                text: test.text(),
            }
        });
        Self { tests: tests.collect(), ..error.into() }
    }
}

impl From<ReadError> for Refusal {
    fn from(error: ReadError) -> Self {
        let message = error.to_string();
        let place = error.place.map(|place| {
            let input::Place { line, column, length, excerpt } = *place;
            ErrorLocation { line, column, length, excerpt }
        });
        Self { message, place, ..Self::default() }
    }
}

impl From<Refusal> for JsValue {
    fn from(refusal: Refusal) -> Self {
        js(refusal).map_or_else(Self::from, Self::from)
    }
}
