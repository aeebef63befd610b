//! The functions that the page calls without a loaded problem. They generate, decode, classify and edit
//! inputs.
//!
//! When one of them rejects what the user gave it, it throws a `Refusal`.

use std::io::Cursor;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::Refusal;
use crate::explain::{self, Change, Edit, Fix};
use crate::generator::{Recipe, Shape};
use crate::input;
use crate::input::Field;
use crate::model::{MAX_CITIES, MAX_TRUCKS};
use crate::wasm::js;

/// A shape, which is a kind of input that the generator can make, as the Generate dialog lists it.
#[derive(Serialize, Tsify)]
pub struct ShapeInfo {
    /// The name that `generate` takes.
    name: String,
    /// A short description for the user.
    about: String,
    /// The default number of cities.
    cities: u32,
    /// The default number of trucks.
    trucks: u32,
}

/// Lists every shape that the generator can make.
#[wasm_bindgen]
pub fn shapes() -> Result<Vec<Ts<ShapeInfo>>, JsError> {
    let info = |shape: &Shape| {
        let (cities, trucks) = shape.usual_size();
        js(ShapeInfo { name: shape.name().into(), about: shape.about().into(), cities, trucks })
    };
    Shape::ALL.iter().map(info).collect()
}

/// Generates an input, or only its first `limit` bytes. The other arguments are the flags of `trucks gen`. They are
/// strings, because they come unchecked from a form or a link.
#[wasm_bindgen]
pub fn generate(shape: &str, cities: &str, trucks: &str, seed: &str, limit: Option<usize>) -> Result<Vec<u8>, JsValue> {
    let (recipe, _) = parse_recipe(shape, cities, trucks, seed)?;
    let Some(limit) = limit else {
        let mut bytes = Vec::new();
        recipe.write(&mut bytes).map_err(JsError::from)?;
        return Ok(bytes);
    };
    let mut prefix = Cursor::new(vec![0; limit].into_boxed_slice());
    // Writing fails only when the buffer is full, and the buffer then holds all that was asked for.
    _ = recipe.write(&mut prefix);
    Ok(prefix.get_ref()[..prefix.position() as usize].to_vec())
}

/// The flags of `trucks gen`, with their numbers in plain digits.
#[derive(Serialize, Tsify)]
pub struct RecipeFlags {
    shape: String,
    cities: String,
    trucks: String,
    seed: String,
}

/// Returns the flags as the command takes them. A form's field may spell a number in other ways, such as `1e3`.
#[wasm_bindgen(js_name = checkRecipe)]
pub fn check_recipe(shape: &str, cities: &str, trucks: &str, seed: &str) -> Result<Ts<RecipeFlags>, JsValue> {
    let (_, flags) = parse_recipe(shape, cities, trucks, seed)?;
    Ok(js(flags)?)
}

fn parse_recipe(shape: &str, cities: &str, trucks: &str, seed: &str) -> Result<(Recipe, RecipeFlags), JsValue> {
    let refusal = |message: String| JsValue::from(Refusal { message, ..Refusal::default() });
    let parse_flag = |text: &str, what: &str, min: u64, max: u64| {
        let number = input::read_number(text).ok().and_then(|number| u64::try_from(number).ok());
        let error = || refusal(format!("{what} must be a whole number from {min} to our limit of {max}."));
        number.filter(|number| (min..=max).contains(number)).ok_or_else(error)
    };
    let known_shape = Shape::named(shape).ok_or_else(|| refusal("This page's generator has no such shape.".into()))?;
    let cities = parse_flag(cities, "The number of cities", 2, MAX_CITIES.into())? as u32;
    let trucks = parse_flag(trucks, "The number of trucks", 1, MAX_TRUCKS.into())? as u32;
    let seed = parse_flag(seed, "The seed", 0, u64::MAX)?;
    let recipe = Recipe::new(known_shape, cities, trucks, seed).map_err(|error| refusal(error.to_string()))?;
    let [cities, trucks, seed] = [cities.to_string(), trucks.to_string(), seed.to_string()];
    Ok((recipe, RecipeFlags { shape: shape.into(), cities, trucks, seed }))
}

/// Throws a `Refusal` if an input of this many bytes is too large, so that such a file need not be read at all.
#[wasm_bindgen(js_name = checkSize)]
pub fn check_size(bytes: f64) -> Result<(), JsValue> {
    Ok(input::check_size(bytes as u64).map_err(Refusal::from)?)
}

/// Decodes a file's bytes to text, in the same way as the input reader does.
#[wasm_bindgen]
pub fn decode(bytes: &[u8]) -> String {
    input::decode(bytes).into_owned()
}

/// Whether a text is meant as a whole input. When such a text is pasted in the editor, it replaces what is there.
#[wasm_bindgen(js_name = isAnInput)]
pub fn is_an_input(text: &str) -> bool {
    input::is_an_input(text)
}

/// Returns the number in a file that holds one number and nothing else, such as a test's answer file.
#[wasm_bindgen(js_name = loneNumber)]
pub fn lone_number(bytes: &[u8]) -> Option<i128> {
    input::read_lone_number(&input::decode(bytes)).ok()
}

/// Whether a text is one number and nothing else. When such a text is pasted, it goes to the field "Try a tank".
#[wasm_bindgen(js_name = isLoneNumber)]
pub fn is_lone_number(text: &str) -> bool {
    input::is_lone_number(text)
}

/// Reads the text of a form field as a whole number from 1 to `last`. Any other text gives `undefined`.
#[wasm_bindgen(js_name = numberUpTo)]
pub fn number_up_to(text: &str, last: u32) -> Option<u32> {
    // These fields never hold a fraction, so a comma can only separate thousands.
    let number = input::read_number(&text.replace(',', "")).ok()?;
    number.try_into().ok().filter(|number| (1..=last).contains(number))
}

/// Which kind of number `edit` changes: a city's position, or a truck's consumption or refuels.
#[wasm_bindgen]
pub enum FieldKind {
    Position = "position",
    Consumption = "consumption",
    Refuels = "refuels",
}

/// Returns the edits that change one number in the `text` of an input, or an empty list if nothing would change.
/// `owner` is the number of the city or the truck. If `relative` is set, `value` is added to the old value.
#[wasm_bindgen]
pub fn edit(text: &str, kind: FieldKind, owner: u32, value: f64, relative: bool) -> Result<Vec<Ts<Edit>>, JsError> {
    let field = match kind {
        FieldKind::Position => Field::Position(owner),
        FieldKind::Consumption => Field::Consumption(owner),
        _ => Field::Refuels(owner),
    };
    explain::edit(text, Change { field, value, relative }).into_iter().flatten().map(js).collect()
}

/// Returns the edit that makes a refused `text` valid, if it has one slip.
#[wasm_bindgen]
pub fn fix(text: &str) -> Result<Option<Ts<Fix>>, JsError> {
    explain::fix(text).map(js).transpose()
}
