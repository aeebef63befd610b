//! What the page's worker needs before there is a problem. Whatever fails here throws a `Refusal`.

use std::io::Cursor;

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::js;
use crate::page::Refusal;
use crate::{Shape, input};

/// The flags of `trucks gen`, as typed or as a link holds them.
#[derive(Deserialize, Tsify)]
pub struct Recipe {
    shape: String,
    cities: String,
    trucks: String,
    seed: String,
}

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

/// A generated input, or its first `limit` bytes.
#[wasm_bindgen]
pub fn generate(recipe: Ts<Recipe>, limit: Option<usize>) -> Result<Vec<u8>, JsValue> {
    let recipe = checked(recipe).map_err(|message| Refusal { message, place: None })?;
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

fn checked(recipe: Ts<Recipe>) -> Result<crate::Recipe, String> {
    fn whole<T: TryFrom<i128>>(text: &str, what: &str) -> Result<T, String> {
        let number = input::read_number(text).ok().and_then(|number| number.try_into().ok());
        number.ok_or_else(|| format!("{what} is not a whole number within our limits"))
    }
    let Recipe { shape, cities, trucks, seed } =
        recipe.to_rust().map_err(|_| "the generator's flags are incomplete")?;
    let shape = Shape::named(&shape).ok_or("this page's generator has no such shape")?;
    let (cities, trucks) = (whole(&cities, "the number of cities")?, whole(&trucks, "the number of trucks")?);
    crate::Recipe::new(shape, cities, trucks, whole(&seed, "the seed")?).map_err(|error| error.to_string())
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

impl From<Refusal> for JsValue {
    fn from(refusal: Refusal) -> Self {
        js(refusal).map_or_else(Self::from, Self::from)
    }
}
