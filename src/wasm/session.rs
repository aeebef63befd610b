//! What the page's worker calls.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::timing::timed;
use super::{Js, js};
use crate::page::{self, Lane, Summary};

/// The problem on the page. It stays here, and only what is on screen crosses to JavaScript.
#[wasm_bindgen]
pub struct Session(page::Session);

#[wasm_bindgen]
impl Session {
    /// Reads an input and finds the tank. Throws a `Refusal`.
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: Vec<u8>) -> Result<Session, JsValue> {
        match timed("read", || crate::read(&bytes)) {
            Ok(reading) => Ok(Self(timed("tank", || page::Session::new(reading)))),
            Err(error) => Err(js(page::Refusal::new(&error))?.into()),
        }
    }

    /// The answer and the road.
    pub fn summary(&self) -> Js<Summary> {
        js(self.0.summary())
    }

    /// The lanes of some rows of the list.
    pub fn lanes(&self, first: u32, count: u32) -> Result<Vec<Ts<Lane>>, JsError> {
        self.0.lanes(first, count).map(js).collect()
    }
}
