//! Writes the JavaScript side of a wasm module: `bindgen MODULE FOLDER`.
//!
//! It does the same as `wasm-bindgen --target web --omit-default-module-path --out-name trucks`. That command comes
//! with a test runner and a web server, so it takes five times as long to build.

use std::env;
use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let [module, folder] = &arguments[..] else { return Err("usage: bindgen MODULE FOLDER".into()) };
    let mut bindgen = Bindgen::new();
    bindgen.input_path(module).web(true)?.omit_default_module_path(true).typescript(true).out_name("trucks");
    Ok(bindgen.generate(folder)?)
}
