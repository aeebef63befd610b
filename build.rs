//! Makes a plain `wasm-pack build` write the JavaScript library.
//!
//! wasm-pack builds with the default features. `wasm` cannot be one of them, because every native build would then
//! compile wasm-bindgen. So this script compiles the library's code in, and Cargo.toml supplies its dependencies.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");

    let is_for_javascript = env::var("TARGET").is_ok_and(|target| target == "wasm32-unknown-unknown");
    let has_default_features = env::var_os("CARGO_FEATURE_DEFAULT").is_some();
    let has_chosen_bindings = env::var_os("CARGO_FEATURE_BINDINGS").is_some();
    // A crate that depends on this one may export a `solve` of its own, which ours would clash with.
    let is_dependency = option_env!("CARGO_PRIMARY_PACKAGE").is_none();

    if is_for_javascript && has_default_features && !has_chosen_bindings && !is_dependency {
        println!(r#"cargo::rustc-cfg=feature="bindings""#);
        println!(r#"cargo::rustc-cfg=feature="wasm""#);
    }
}
