//! The command, run as a user runs it.
#![cfg(all(feature = "cli", not(target_arch = "wasm32")))]

mod common;

use std::io::Write;
use std::process::{Child, Command, Stdio};

use common::SAMPLE;

fn start(args: &[&str], input: &str, stdout: impl Into<Stdio>) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_trucks"));
    let mut child = command.args(args).stdin(Stdio::piped()).stdout(stdout).stderr(Stdio::piped()).spawn().unwrap();
    // A wrong flag ends it before it reads.
    _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    child
}

/// The exit status, standard output and standard error.
fn finish(child: Child) -> (i32, String, String) {
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

fn run(args: &[&str], input: &str) -> (i32, String, String) {
    finish(start(args, input, Stdio::piped()))
}

#[test]
fn prints_the_tank_from_standard_input_or_a_file() {
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/sample.txt");
    std::fs::write(path, SAMPLE).unwrap();
    for (args, input) in [(&[][..], SAMPLE), (&["-"], SAMPLE), (&[path], "")] {
        assert_eq!(run(args, input), (0, "55\n".into(), String::new()));
    }
}

#[test]
fn each_format_is_exact() {
    let report = |format| run(&["--format", format, "--truck", "6"], SAMPLE).1;
    let truck = r#"{"truck": 6, "need": "55", "stops": [3, 4], "windows": [[2, 3], [4, 4]], "binding": [1, 3]}"#;
    assert_eq!(report("json"), format!("{{\"tank\": \"55\", \"deciding\": [6], \"trucks\": [{truck}]}}\n"));
    assert_eq!(
        report("csv"),
        "truck,start,finish,consumption,refuels_allowed,refuels_used,binding_from,binding_to,binding_km,need\n\
         6,1,5,11,2,2,1,3,5,55\n"
    );
    assert_eq!(
        report("text"),
        "55\nTruck 6 drives from city 1 to 5 and refuels in cities 3, 4; \
         its binding leg, city 1 to 3, is 5 km, so it needs 55 litres.\n"
    );
    assert_eq!(run(&["--format", "text"], SAMPLE).1.lines().count(), 7);
}
