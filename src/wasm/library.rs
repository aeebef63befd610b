//! The public JavaScript library: the function `solve`, and the `Solution` that it returns.
//!
//! The doc comments in this file are copied into the package's TypeScript declarations.

use js_sys::Uint8Array;
use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::js;
use super::timing::timed;
use crate::input::read;
use crate::solver::{self, Plan};

/// A solved problem. Trucks are numbered from 1; another number gives `undefined`.
#[wasm_bindgen]
pub struct Solution {
    solution: solver::Solution,
    notices: Vec<String>,
}

/// Reads an input and solves every truck. Throws an `Error` with the line and the cause if the input is refused.
#[wasm_bindgen]
pub fn solve(
    #[wasm_bindgen(unchecked_param_type = "string | Uint8Array")] input: JsValue,
) -> Result<Solution, JsError> {
    let bytes = match input.as_string() {
        Some(text) => text.into_bytes(),
        None => {
            input.dyn_ref::<Uint8Array>().ok_or_else(|| JsError::new("expected a string or a Uint8Array"))?.to_vec()
        }
    };
    let reading = timed("read", || read(&bytes))?;
    let road = reading.problem().road();
    let trucks = reading.problem().trucks();
    let reaches = timed("needs", || solver::reaches(road, trucks));
    let tank = solver::largest_need(trucks, reaches.iter().copied());
    let notices = reading.notices(tank).iter().map(ToString::to_string).collect();
    Ok(Solution { solution: solver::Solution::new(reading.into_problem(), reaches, tank), notices })
}

#[wasm_bindgen]
impl Solution {
    /// The largest need, in litres: the answer.
    #[wasm_bindgen(getter)]
    pub fn tank(&self) -> u64 {
        self.solution.tank()
    }

    /// How many trucks there are.
    #[wasm_bindgen(getter)]
    pub fn trucks(&self) -> u32 {
        self.solution.problem().trucks().len() as u32
    }

    /// What to show beside the answer, such as a value outside the contest's limits.
    #[wasm_bindgen(getter)]
    pub fn notices(&self) -> Vec<String> {
        self.notices.clone()
    }

    /// The numbers of the trucks whose need equals the tank.
    pub fn deciding(&self) -> Vec<u32> {
        self.solution.deciding().collect()
    }

    /// A truck's reach, need, stops, windows and binding leg.
    pub fn plan(&self, truck: f64) -> Result<Option<Ts<Plan>>, JsError> {
        // The argument is an f64, because as a u32 both 1.5 and 2^32 + 1 would arrive as truck 1.
        let whole_number = (truck.fract() == 0.0).then_some(truck as u32);
        whole_number.and_then(|truck| self.solution.plan(truck)).map(js).transpose()
    }
}
