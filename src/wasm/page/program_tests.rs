//! The functions behind the page's "Test your program".

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::explain::{self, TestResults, problem_text};
use crate::generator::{Recipe, Shape};
use crate::input::{CONTEST_CITIES, read};
use crate::solver::tank;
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

/// Judges what a program printed. There is one output for each test, and a blank one has not been entered.
#[wasm_bindgen(js_name = judgeOutputs)]
pub fn judge_outputs(outputs: Vec<String>) -> Js<TestResults> {
    js(explain::judge_outputs(&outputs))
}

/// Returns the answer to the speed test, which is the full-size input of the shape "rising" with the seed 1.
#[wasm_bindgen(js_name = speedTestAnswer)]
pub fn speed_test_answer() -> Result<u64, JsError> {
    // The last truck of that shape decides, and neither it nor the road depends on the number of trucks.
    let mut text = Vec::new();
    Recipe::new(Shape::Rising, CONTEST_CITIES, 1, 1)?.write(&mut text)?;
    Ok(tank(read(&text)?.problem()))
}
