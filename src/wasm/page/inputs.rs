//! What the page's worker needs before there is a problem. Whatever fails here throws a `Refusal`.

use std::io::Cursor;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::Refusal;
use crate::explain::{self, Change, Edit, Field};
use crate::generator::{Recipe, Shape};
use crate::input;
use crate::wasm::js;

/// A shape, for the Generate panel.
#[derive(Serialize, Tsify)]
pub struct ShapeInfo {
    name: String,
    about: String,
    cities: u32,
    trucks: u32,
}

/// Every shape.
#[wasm_bindgen]
pub fn shapes() -> Result<Vec<Ts<ShapeInfo>>, JsError> {
    let info = |shape: &Shape| {
        let (cities, trucks) = shape.usual_size();
        js(ShapeInfo { name: shape.name().into(), about: shape.about().into(), cities, trucks })
    };
    Shape::ALL.iter().map(info).collect()
}

/// A generated input, or its first `limit` bytes. The flags are those of `trucks gen`, as typed or as a link holds them.
#[wasm_bindgen]
pub fn generate(shape: &str, cities: &str, trucks: &str, seed: &str, limit: Option<usize>) -> Result<Vec<u8>, JsValue> {
    let recipe =
        recipe(shape, cities, trucks, seed).map_err(|message| Refusal { message, place: None, tests: Vec::new() })?;
    let Some(limit) = limit else {
        let mut bytes = Vec::new();
        recipe.write(&mut bytes).map_err(JsError::from)?;
        return Ok(bytes);
    };
    let mut start = Cursor::new(vec![0; limit].into_boxed_slice());
    // Its only error is that the start is full.
    _ = recipe.write(&mut start);
    Ok(start.get_ref()[..start.position() as usize].to_vec())
}

fn recipe(shape: &str, cities: &str, trucks: &str, seed: &str) -> Result<Recipe, String> {
    fn whole<T: TryFrom<i128>>(text: &str, what: &str) -> Result<T, String> {
        let number = input::read_number(text).ok().and_then(|number| number.try_into().ok());
        number.ok_or_else(|| format!("{what} is not a whole number within our limits"))
    }
    let shape = Shape::named(shape).ok_or("this page's generator has no such shape")?;
    let (cities, trucks) = (whole(cities, "the number of cities")?, whole(trucks, "the number of trucks")?);
    Recipe::new(shape, cities, trucks, whole(seed, "the seed")?).map_err(|error| error.to_string())
}

/// Refuses a size past the limit, so that such a file or link need not be read.
#[wasm_bindgen(js_name = checkSize)]
pub fn check_size(bytes: f64) -> Result<(), JsValue> {
    Ok(input::check_size(bytes as u64).map_err(Refusal::from)?)
}

/// A file's text, as the reader sees it.
#[wasm_bindgen]
pub fn decode(bytes: &[u8]) -> String {
    input::decode(bytes).into_owned()
}

/// Whether a text that is pasted in the editor should replace what is there.
#[wasm_bindgen(js_name = isAnInput)]
pub fn is_an_input(text: &str) -> bool {
    input::is_an_input(text)
}

/// The number in a file that holds nothing else, such as a test's answer.
#[wasm_bindgen(js_name = loneNumber)]
pub fn lone_number(bytes: &[u8]) -> Option<i128> {
    input::read_lone_number(&input::decode(bytes)).ok()
}

/// Whether a pasted text should go to "Try a tank".
#[wasm_bindgen(js_name = isLoneNumber)]
pub fn is_lone_number(text: &str) -> bool {
    input::is_lone_number(text)
}

/// The whole number in a field, if it is from 1 to `last`.
#[wasm_bindgen(js_name = numberUpTo)]
pub fn number_up_to(text: &str, last: u32) -> Option<u32> {
    // Nobody means a fraction of a truck, so here "1,000" is not ambiguous.
    let number = input::read_number(&text.replace(',', "")).ok()?;
    number.try_into().ok().filter(|number| (1..=last).contains(number))
}

/// The kind of number that a what-if changes.
#[wasm_bindgen]
pub enum FieldKind {
    Position = "position",
    Consumption = "consumption",
    Refuels = "refuels",
}

/// How to change that number `of` a city or a truck in a text.
#[wasm_bindgen]
pub fn edit(text: &str, kind: FieldKind, of: u32, value: f64, relative: bool) -> Result<Vec<Ts<Edit>>, JsError> {
    let field = match kind {
        FieldKind::Position => Field::Position(of),
        FieldKind::Consumption => Field::Consumption(of),
        _ => Field::Refuels(of),
    };
    explain::edit(text, Change { field, value, relative }).into_iter().flatten().map(js).collect()
}
