//! Tests the WebAssembly bindings in a real browser: what JavaScript receives from the library and from the page's
//! `Session`.
#![cfg(target_arch = "wasm32")]

use js_sys::{Function, Uint8Array};
use trucks_and_cities::wasm::library::solve;
use trucks_and_cities::wasm::page::Session;
use wasm_bindgen::JsValue;
use wasm_bindgen_test::wasm_bindgen_test as test;

const INPUT_WITH_HUGE_ANSWER: &str = "2 1\n1 1000000000\n1 2 999999999 0\n";

/// Evaluates a JavaScript `expression` in which the variable `it` has the given value. Returns the result as a string.
fn eval_js(it: impl Into<JsValue>, expression: &str) -> String {
    let function = Function::new_with_args("it", &format!("return String({expression})"));
    function.call1(&JsValue::NULL, &it.into()).unwrap().as_string().unwrap()
}

#[test]
fn litres_above_two_to_the_53_arrive_exactly() {
    let solution = solve(INPUT_WITH_HUGE_ANSWER.into()).unwrap();
    assert_eq!(
        eval_js(solution, "[typeof it.tank, it.tank, it.plan(1).need === it.tank]"),
        "bigint,999999998000000001,true"
    );
    let summary = Session::new(INPUT_WITH_HUGE_ANSWER.into()).unwrap().summary(false).unwrap();
    assert_eq!(eval_js(summary, "[it.tank === 999999998000000001n, it.decider.need === it.tank]"), "true,true");
}

#[test]
fn a_plan_is_a_plain_object_and_only_a_truck_has_one() {
    let sample = || solve(Uint8Array::from(crate::common::SAMPLE.as_bytes()).into()).unwrap();
    assert_eq!(
        eval_js(sample(), "JSON.stringify({ ...it.plan(6), need: undefined })"),
        r#"{"reach":5,"stops":[3,4],"windows":[[2,3],[4,4]],"binding":[1,3]}"#
    );
    assert_eq!(eval_js(sample(), "[0, 7, -1, 1.5, 2 ** 32 + 1, NaN].some((truck) => it.plan(truck))"), "false");
}

#[test]
fn a_refused_input_throws_its_line_and_cause() {
    let error = solve("2 1\n1 2\n2 1 1 0\n".into()).err().unwrap();
    assert_eq!(
        eval_js(error, "it"),
        "Error: line 3: Truck 1 starts in city 2 and finishes in city 1. \
         The start must be a smaller number than the finish."
    );
}

#[test]
fn each_phase_leaves_one_timing_measure() {
    for _ in 0..2 {
        Session::new(crate::common::SAMPLE.into()).unwrap();
    }
    assert_eq!(
        eval_js(0, "['read', 'tank'].map((n) => performance.getEntriesByName('trucks:' + n, 'measure').length)"),
        "1,1"
    );
}
