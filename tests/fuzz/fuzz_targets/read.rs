//! The fuzz target for the reader. libFuzzer generates the bytes, and `any_bytes::check` asserts what must hold for any
//! input. `scripts/fuzz` runs it; see "Fuzzing" in `docs/input.md`.
#![no_main]

#[path = "../../rust/common/any_bytes.rs"]
mod any_bytes;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| any_bytes::check(bytes));
