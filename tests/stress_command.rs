//! `trucks stress` on real processes: what a careful judge must get right.
#![cfg(all(feature = "cli", unix))]

mod common;

use std::fs;
use std::io::Read;
use std::process::{Command, Stdio};
use std::time::UNIX_EPOCH;

use common::test_folder::{DEEP, Desk, TRUCKS, assert_says};

#[test]
fn a_right_program_passes_however_it_writes() {
    let noisy = r#"head -c 300000 /dev/zero >&2; printf '%s  \r\n' "$("$0")""#;
    assert_says(Desk::new("right").shell(&["--seconds", "0"], noisy), 0, &["Passed 7 tests", "slowest", "MiB of 256"]);
}

#[test]
fn a_wrong_one_is_shrunk_and_saved() {
    let desk = Desk::new("wrong");
    let capped = r#"tank=$("$0"); echo $((tank > 4000 ? 4000 : tank))"#;
    assert_says(desk.shell(&["--save", "found"], capped), 1, &["Wrong answer", "upper bound"]);
    assert_eq!(fs::read_to_string(desk.0.join("found")).unwrap(), "2 1\n1 2\n1 2 4001 0\n");
}

#[test]
fn reading_nothing_or_printing_without_end_hangs_nothing() {
    let desk = Desk::new("pipes");
    fs::write(desk.0.join("large"), format!("2 200000\n1 9\n{}", "1 2 3 0\n".repeat(200_000))).unwrap();
    for script in ["echo 24", "cat >/dev/null; echo 24", "sleep 1000 & echo 24"] {
        assert_says(desk.shell(&["--input", "large"], script), 0, &["Passed 1 test."]);
    }
    assert_says(desk.shell(&["--seconds", "0"], "yes"), 1, &["Wrong answer", "without end"]);
    assert_says(desk.shell(&["--seconds", "0"], "true"), 1, &["Wrong answer", "printed nothing"]);
}

#[test]
fn a_crash_gives_its_signal_or_status_and_its_last_words() {
    let desk = Desk::new("crash");
    assert_says(desk.shell(&[], "echo oops >&2; kill -SEGV $$"), 1, &["Crashed", "SIGSEGV", "# oops"]);
    assert_says(desk.shell(&[], "echo 55; exit 3"), 1, &["Crashed", "status 3"]);
}

#[test]
fn no_child_outlives_a_timeout() {
    let desk = Desk::new("timeout");
    // Opened for writing too, so that neither side waits for the other; that end is closed before reading.
    let writer = fs::File::options().read(true).write(true).open(desk.lifeline()).unwrap();
    let mut reader = fs::File::open(desk.0.join("lifeline")).unwrap();
    let verdict = desk.shell(&["--time-limit", "0.3"], "sleep 1000 >lifeline & wait");
    assert_says(verdict, 1, &["Too slow", "0.3 s twice"]);
    drop(writer);
    assert_eq!(reader.read(&mut [0]).unwrap(), 0);
}

#[test]
fn no_child_outlives_an_interrupt() {
    let desk = Desk::new("interrupt");
    let lifeline = desk.lifeline();
    let mut tester =
        desk.command(&["--", "sh", "-c", "sleep 1000 >lifeline & wait"]).stdout(Stdio::null()).spawn().unwrap();
    // This waits until the program's child has opened its end.
    let mut reader = fs::File::open(lifeline).unwrap();
    Command::new("sh").args(["-c", &format!("kill -INT {}", tester.id())]).status().unwrap();
    assert_eq!(tester.wait().unwrap().code(), Some(130));
    assert_eq!((reader.read(&mut [0]).unwrap(), fs::read_dir(desk.0.join("tmp")).unwrap().count()), (0, 0));
}

#[test]
fn under_nohup_a_hang_up_is_ignored() {
    let desk = Desk::new("nohup");
    let tester = r#"echo $$ > tester; exec nohup "$0" stress --time-limit 60 --seconds 0 -- sh -c "$1" "$0""#;
    let hangs_up = r#"kill -HUP "$(cat tester)"; "$0""#;
    let mut command = desk.program("sh");
    assert_says(desk.run(command.args(["-c", tester, TRUCKS, hangs_up]).stdin(Stdio::null())), 0, &["Passed 7 tests"]);
}

#[test]
fn the_wait_for_a_run_has_a_deadline_of_its_own() {
    // With the warden stopped, nothing else would end it.
    let verdict = Desk::new("deadline").shell(&["--time-limit", "0.1"], "kill -STOP $PPID; sleep 1000");
    assert_says(verdict, 1, &["Too slow"]);
}

#[test]
fn only_a_program_that_never_read_its_input_is_told_so() {
    let desk = Desk::new("unread");
    let sample = fs::File::open(desk.0.join("sample")).unwrap();
    sample.set_times(fs::FileTimes::new().set_accessed(UNIX_EPOCH)).unwrap();
    fs::read(desk.0.join("sample")).unwrap();
    let keeps_access_times = sample.metadata().unwrap().accessed().unwrap() != UNIX_EPOCH;
    let reopens = keeps_access_times.then_some(("cat /dev/stdin >&2; echo 7", false));
    for (script, is_told) in [("echo 7", true), ("read line; echo 7", false)].into_iter().chain(reopens) {
        let (_, text) = desk.shell(&["--seconds", "0"], script);
        assert_eq!(text.contains("never read standard input"), is_told, "{text}");
    }
    assert!(!desk.shell(&["--seconds", "0"], r#"yes "$("$0")""#).1.contains("right number"));
}

#[test]
fn c_and_cpp_get_the_judges_flags_its_stack_and_its_memory() {
    let desk = Desk::new("native");
    for name in ["my file.c", "my file.cpp"] {
        assert_says(desk.source(name, DEEP, &[]), 0, &["Passed"]);
    }
    assert_says(desk.source("deep.c", DEEP, &["--memory-limit", "30"]), 1, &["Too much memory", "limit is 30 MiB"]);
    assert_says(desk.source("broken.cpp", "int main() { nonsense; }", &[]), 2, &["", "nonsense", "does not build"]);
}

#[test]
fn rust_and_python_are_built_or_checked() {
    let desk = Desk::new("others");
    assert_says(desk.source("a b.rs", "#[cfg(ONLINE_JUDGE)] fn main() { println!(\"55\") }", &[]), 0, &["Passed"]);
    assert_says(desk.source("a b.py", "open('litter', 'w'); print(55)", &[]), 0, &["Passed"]);
    assert_says(desk.source("broken.py", "print(", &[]), 2, &["", "SyntaxError"]);
    assert!(!desk.0.join("litter").exists() && !desk.0.join("__pycache__").exists());
}

#[test]
fn java_starts_under_the_limit_whatever_its_class_is_called() {
    let desk = Desk::new("java");
    let program = |class: &str, body: &str| {
        format!("package a.b; class Helper {{}} {class} {{ public static void main(String[] args) {{ {body} }} }}")
    };
    let right = r#"if (Boolean.getBoolean("ONLINE_JUDGE")) System.out.println(55);"#;
    for class in ["public class Solver", "class Quiet"] {
        assert_says(desk.source("1101 F.java", program(class, right), &[]), 0, &["Passed"]);
    }
    let greedy = program("class Greedy", "System.out.println(new long[400][400][401].length);");
    assert_says(desk.source("F.java", &greedy, &[]), 1, &["Too much memory"]);
}

#[test]
fn what_cannot_be_judged_is_named() {
    let desk = Desk::new("unjudged");
    fs::write(desk.0.join("a.cpp"), "").unwrap();
    fs::write(desk.0.join("outside"), "2 1\n0 5\n1 2 1 0\n").unwrap();
    assert_says(desk.run(desk.command(&["a.cpp"]).env("PATH", "").env_remove("CXX")), 2, &["error", "needs g++"]);
    for (args, words) in [
        (&["--", "./nothing"][..], "cannot start \"./nothing\""),
        (&["sample"], "trucks stress -- COMMAND"),
        (&["--input", "a.cpp", "--", "true"], "no line of numbers"),
        (&["--input", "outside", "--", "true"], "the contest allows 1 to"),
        (&["--save", "a.cpp", "a.cpp"], "overwritten"),
        (&["--seed", "2"], "SOURCE"),
    ] {
        assert_says(desk.run(&mut desk.command(args)), 2, &["error", words]);
    }
    assert_says(desk.run(&mut desk.command(&["--help"])), 0, &["Find", "with your own rights"]);
}

#[test]
fn with_no_program_it_is_the_name_of_a_file() {
    let desk = Desk::new("file");
    fs::write(desk.0.join("stress"), common::SAMPLE).unwrap();
    for args in [&["stress"][..], &["stress", "--strict"], &["--format", "text", "stress"]] {
        assert_says(desk.run(Command::new(TRUCKS).current_dir(&desk.0).args(args)), 0, &["55\n"]);
    }
}
