//! The WebAssembly bindings, through which JavaScript calls this crate.
//!
//! `library` is the public JavaScript library, and `page` is the private interface of the page's worker. They convert
//! values and hold state, and leave the algorithms to the rest of the crate.

#[cfg(feature = "wasm")]
pub mod library;
#[cfg(feature = "page")]
pub mod page;
mod timing;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::JsError;

/// A Rust value that has been converted to a plain JavaScript object, and keeps its TypeScript type.
type Js<T> = Result<Ts<T>, JsError>;

/// Converts a value to a plain JavaScript object, in which 64-bit and larger integers are BigInts.
fn js<T: Tsify + Serialize>(value: T) -> Js<T> {
    // Litres must become BigInts. That is set here for every type, because Tsify's own setting skips nested types.
    let serializer = serde_wasm_bindgen::Serializer::new().serialize_large_number_types_as_bigints(true);
    Ok(Ts::new_unchecked(value.serialize(&serializer)?))
}
