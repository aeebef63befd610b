//! The bindings: they convert, and leave the thinking to the rest of the crate.

pub mod api;
#[cfg(feature = "page")]
pub mod session;
mod timing;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::JsError;

/// A structured result, as serde-wasm-bindgen makes it and with its TypeScript type.
type Js<T> = Result<Ts<T>, JsError>;

fn js<T: Tsify + Serialize>(value: T) -> Js<T> {
    Ok(value.into_ts()?)
}
