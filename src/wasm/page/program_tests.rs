//! The functions behind the page's "Test your program".

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::explain::{self, OutputCheck, problem_text};
use crate::wasm::{Js, js};

/// One test, as the dialog lists it.
#[derive(Serialize, Tsify)]
pub struct ListedTest {
    /// What is special about the test, in a few words.
    aim: String,
    /// The input, in the contest's format.
    text: String,
}

/// Lists the tests.
#[wasm_bindgen(js_name = programTests)]
pub fn program_tests() -> Result<Vec<Ts<ListedTest>>, JsError> {
    let listed =
        |test: &explain::ProgramTest| js(ListedTest { aim: test.aim.into(), text: problem_text(&test.problem) });
    explain::program_tests().iter().map(listed).collect()
}

/// Judges what a program printed for the test at this `index` of the list.
#[wasm_bindgen(js_name = checkOutput)]
pub fn check_output(index: usize, output: &str) -> Js<OutputCheck> {
    js(explain::program_tests()[index].check(output))
}
