//! All tests of the crate, in one binary, because linking each file on its own is slow. A file says at its top on which
//! targets it runs.

mod bindings;
mod command;
mod common;
mod generator;

mod explain {
    mod answers;
    mod fix;
    mod lesson;
    mod program_tests;
    mod reasons;
}

mod reader {
    mod causes;
    mod embedded;
    mod fast_path;
    mod plain;
    mod properties;
    mod slips;
}

mod solver {
    mod examples;
    mod properties;
}

mod stress {
    mod processes;
    mod reports;
    mod sources;
    mod toolchains;
    mod windows;
}

#[cfg(target_arch = "wasm32")]
wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);
