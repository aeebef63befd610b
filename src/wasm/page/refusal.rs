use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::JsValue;

use crate::input::{self, Cause, ReadError, TestFinder};
use crate::wasm::js;

/// Why an input was refused.
#[derive(Serialize, Tsify)]
pub struct Refusal {
    pub message: String,
    pub place: Option<ErrorLocation>,
    /// To choose from, if that is the trouble.
    pub tests: Vec<FoundTest>,
}

/// One of several tests in a text.
#[derive(Serialize, Tsify)]
pub struct FoundTest {
    line: u32,
    cities: u32,
    trucks: u32,
    text: String,
}

/// The reader's [`input::Place`].
#[derive(Serialize, Tsify)]
pub struct ErrorLocation {
    line: u32,
    column: u32,
    length: u32,
    excerpt: [String; 3],
}

impl Refusal {
    /// Of these `bytes`.
    pub fn with_choices(error: ReadError, bytes: &[u8]) -> Self {
        if !matches!(error.cause, Cause::SeveralTests { .. }) {
            return error.into();
        }
        let text = input::decode(bytes);
        let finder = TestFinder::new(&text);
        let tests = finder.tests().into_iter().map(|test| {
            let problem = test.reading.problem();
            let (cities, trucks) = (problem.road().cities(), problem.trucks().len() as u32);
            FoundTest { line: test.first_line.line, cities, trucks, text: test.text() }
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
        Self { message, place, tests: Vec::new() }
    }
}

impl From<Refusal> for JsValue {
    fn from(refusal: Refusal) -> Self {
        js(refusal).map_or_else(Self::from, Self::from)
    }
}
