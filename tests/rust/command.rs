//! Tests solving and `trucks gen` by running the real command, and checking its output and its exit status.
#![cfg(all(feature = "cli", not(target_arch = "wasm32")))]

use std::io::Write;
use std::process::{Child, Command, Stdio};

use crate::common::SAMPLE;

fn start(args: &[&str], input: &str, stdout: impl Into<Stdio>) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_trucks"));
    let mut child = command.args(args).stdin(Stdio::piped()).stdout(stdout).stderr(Stdio::piped()).spawn().unwrap();
    // The write may fail, because with a wrong flag the command exits before it reads its input.
    _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    child
}

/// Waits for the command, and returns its exit status, standard output and standard error.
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

#[test]
fn an_error_shows_its_line_with_a_mark_under_the_place() {
    let (status, stdout, stderr) = run(&[], &SAMPLE.replace("1 3 10 0", "１ 3 1O\x1b 0"));
    assert_eq!((status, stdout.as_str()), (1, ""));
    let expected = [
        "error: line 3: \"1O\u{fffd}\" is not a number. Write a whole number, such as 1500.",
        " 3 | １ 3 1O\u{fffd} 0",
        "   |      ^^^ column 5",
    ];
    assert_eq!(stderr.lines().collect::<Vec<_>>(), expected);
}

#[test]
fn notices_go_to_standard_error_and_strict_refuses_them() {
    let input = format!("{SAMPLE}55\n");
    assert_eq!(
        run(&[], &input),
        (0, "55\n".into(), "notice: The expected answer below the trucks, 55, agrees with ours.\n".into())
    );
    assert_eq!(run(&["--strict"], &input).0, 1);
    assert_eq!(run(&["--strict"], SAMPLE).1, "55\n");
}

#[test]
fn exit_statuses_tell_bad_input_from_wrong_usage() {
    for args in [&["--format", "xml"][..], &["--truck", "1"], &["--format", "csv", "--truck", "7"], &["--what"]] {
        assert_eq!(run(args, SAMPLE).0, 2, "{args:?}");
    }
    for path in ["no such file", env!("CARGO_TARGET_TMPDIR")] {
        let (status, _, stderr) = run(&[path], "");
        assert!(status == 1 && stderr.starts_with("error: cannot read"), "{stderr}");
    }
    assert!(run(&["--help"], "").1.contains("Example:"));
    assert_eq!(run(&["--version"], "").1, concat!("trucks ", env!("CARGO_PKG_VERSION"), "\n"));
}

fn many_trucks() -> String {
    format!("2 200000\n1 9\n{}", "1 2 3 0\n".repeat(200_000))
}

#[test]
fn a_large_file_is_read_and_one_past_the_limit_is_not() {
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/large.txt");
    std::fs::write(path, many_trucks()).unwrap();
    assert_eq!(run(&[path], "").1, "24\n");
    std::fs::File::create(path).unwrap().set_len(1 << 33).unwrap();
    assert_eq!(run(&[path], "").2, "error: The input is larger than our limit of 128 MiB.\n");
    std::fs::remove_file(path).unwrap();
}

#[test]
fn a_file_that_is_rewritten_meanwhile_is_solved_or_refused() {
    let (path, text) = (concat!(env!("CARGO_TARGET_TMPDIR"), "/rewritten.txt"), many_trucks());
    std::fs::write(path, &text).unwrap();
    for _ in 0..20 {
        let mut child = start(&[path], "", Stdio::piped());
        while child.try_wait().unwrap().is_none() {
            std::fs::write(path, &text).unwrap();
        }
        // If a signal killed the command, it has no exit status, and `finish` fails the test.
        let (status, stdout, stderr) = finish(child);
        assert!(stdout == "24\n" || (status == 1 && stderr.starts_with("error: ")), "{stdout}{stderr}");
    }
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let mut child = start(&["--format", "csv"], &many_trucks(), Stdio::piped());
    drop(child.stdout.take());
    assert_eq!(finish(child), (0, String::new(), String::new()));
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    for args in [&[][..], &["--format", "json"]] {
        let (status, _, stderr) = finish(start(args, SAMPLE, std::fs::File::create("/dev/full").unwrap()));
        assert!(status == 1 && stderr.starts_with("error: cannot write the result"), "{stderr}");
    }
}

#[test]
fn gen_writes_a_contest_test_and_refuses_sizes_past_our_limits() {
    let (status, input, _) = run(&["gen", "--shape", "rising", "--cities", "2", "--trucks", "3", "--seed", "9"], "");
    assert_eq!((status, input.lines().last()), (0, Some("1 2 1000000000 1")));
    assert_eq!(run(&["--strict"], &input).0, 0);
    assert!(run(&["gen", "--shape", "small"], "").1.starts_with("8 6\n"));
    for args in [["gen", "--cities", "5001"], ["gen", "--trucks", "0"], ["gen", "--shape", "round"]] {
        assert_eq!(run(&args, "").0, 2, "{args:?}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn when_memory_runs_out_the_command_says_so() {
    let script = r#"ulimit -v 100000; exec "$0" /dev/zero"#;
    let output = Command::new("sh").args(["-c", script, env!("CARGO_BIN_EXE_trucks")]).output().unwrap();
    assert_eq!(output.status.code(), Some(3));
    assert!(output.stderr.starts_with(b"error: There is not enough memory"));
}

#[test]
#[cfg(target_os = "linux")]
fn a_pipe_past_the_limit_is_refused_in_little_memory() {
    let script = r#"ulimit -v 400000; yes | "$0""#;
    let output = Command::new("sh").args(["-c", script, env!("CARGO_BIN_EXE_trucks")]).output().unwrap();
    assert!(output.stderr.starts_with(b"error: The input is larger than our limit"), "{output:?}");
}
