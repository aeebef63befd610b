//! Tests how `trucks stress` handles real processes: limits, crashes, signals, pipes, and cleaning up afterwards.
#![cfg(all(feature = "cli", unix))]

use std::fs;
use std::io::Read;
use std::process::{Command, Stdio};
use std::time::UNIX_EPOCH;

use crate::common::test_folder::{DEEP_RECURSION, TRUCKS, TestFolder, assert_outcome};

#[test]
fn a_right_program_passes_with_extra_white_space_and_a_long_standard_error() {
    let noisy = r#"head -c 300000 /dev/zero >&2; printf '%s  \r\n' "$("$0")""#;
    assert_outcome(
        TestFolder::new("right script").stress_script(&["--seconds", "0"], noisy),
        0,
        &["Passed 7 tests", "slowest", "MiB of 256"],
    );
}

#[test]
fn the_input_of_a_wrong_program_is_shrunk_and_saved() {
    let folder = TestFolder::new("wrong");
    let capped = r#"tank=$("$0"); echo $((tank > 4000 ? 4000 : tank))"#;
    assert_outcome(folder.stress_script(&["--save", "found"], capped), 1, &["Wrong answer", "upper bound"]);
    assert_eq!(fs::read_to_string(folder.path.join("found")).unwrap(), "2 1\n1 5\n1 2 1001 0\n");
}

#[test]
fn a_program_that_reads_nothing_or_prints_without_end_causes_no_hang() {
    let folder = TestFolder::new("pipes");
    fs::write(folder.path.join("large"), format!("2 200000\n1 9\n{}", "1 2 3 0\n".repeat(200_000))).unwrap();
    for script in ["echo 24", "cat >/dev/null; echo 24", "sleep 1000 & echo 24"] {
        assert_outcome(folder.stress_script(&["--input", "large"], script), 0, &["Passed 1 test."]);
    }
    assert_outcome(folder.stress_script(&["--seconds", "0"], "yes"), 1, &["Wrong answer", "without end"]);
    assert_outcome(folder.stress_script(&["--seconds", "0"], "true"), 1, &["Wrong answer", "printed nothing"]);
}

#[test]
fn a_crash_is_reported_with_its_signal_or_status_and_its_standard_error() {
    let folder = TestFolder::new("crash");
    assert_outcome(folder.stress_script(&[], "echo oops >&2; kill -SEGV $$"), 1, &["Crashed", "SIGSEGV", "# oops"]);
    assert_outcome(folder.stress_script(&[], "echo 55; exit 3"), 1, &["Crashed", "status 3"]);
}

#[test]
fn no_child_outlives_a_timeout() {
    let folder = TestFolder::new("timeout");
    // Opening one end of a named pipe waits for the other end. So the test opens both, and closes its writing end
    // before it reads.
    let writer = fs::File::options().read(true).write(true).open(folder.make_fifo()).unwrap();
    let mut reader = fs::File::open(folder.path.join("fifo")).unwrap();
    let outcome = folder.stress_script(&["--time-limit", "0.3"], "sleep 1000 >fifo & wait");
    assert_outcome(outcome, 1, &["Too slow", "0.3 s twice"]);
    drop(writer);
    assert_eq!(reader.read(&mut [0]).unwrap(), 0);
}

#[test]
#[cfg(target_os = "linux")]
fn a_slow_run_that_had_little_processor_time_may_be_due_to_a_busy_machine() {
    let outcome = TestFolder::new("busy").stress_script(&["--time-limit", "1"], "sleep 1000");
    assert_outcome(outcome, 1, &["Too slow", "processor time", "the machine was busy"]);
}

#[test]
fn each_repeat_of_a_failure_starts_in_a_new_second() {
    let folder = TestFolder::new("clock");
    // The script is wrong only in the second in which it first runs.
    let script = r#"now=$(date +%s); echo "$now" >> seconds; [ "$now" = "$(head -1 seconds)" ] && echo 0 || "$0""#;
    let outcome = folder.stress_script(&["--input", "sample", "--seconds", "0"], script);
    assert_outcome(outcome, 1, &["Wrong answer", "only 1 of 8 runs", "by chance", "right on each truck alone"]);
    let seconds = fs::read_to_string(folder.path.join("seconds")).unwrap();
    assert!(seconds.lines().take(8).is_sorted_by(|earlier, later| earlier < later), "{seconds}");
}

#[test]
fn no_child_outlives_an_interrupt() {
    let folder = TestFolder::new("interrupt");
    let fifo = folder.make_fifo();
    let mut tester =
        folder.stress_command(&["--", "sh", "-c", "sleep 1000 >fifo & wait"]).stdout(Stdio::null()).spawn().unwrap();
    // This call waits until the program's child has opened the pipe for writing.
    let mut reader = fs::File::open(fifo).unwrap();
    Command::new("sh").args(["-c", &format!("kill -INT {}", tester.id())]).status().unwrap();
    assert_eq!(tester.wait().unwrap().code(), Some(130));
    assert_eq!((reader.read(&mut [0]).unwrap(), fs::read_dir(folder.path.join("tmp")).unwrap().count()), (0, 0));
}

#[test]
fn under_nohup_a_hang_up_is_ignored() {
    let folder = TestFolder::new("nohup");
    let tester = r#"echo $$ > tester; exec nohup "$0" stress --time-limit 60 --seconds 0 -- sh -c "$1" "$0""#;
    let hangs_up = r#"kill -HUP "$(cat tester)"; "$0""#;
    let mut command = folder.program("sh");
    assert_outcome(
        folder.run(command.args(["-c", tester, TRUCKS, hangs_up]).stdin(Stdio::null())),
        0,
        &["Passed 7 tests"],
    );
}

#[test]
fn a_run_ends_even_if_its_supervisor_hangs() {
    // The script pauses its supervisor, so only the runner's own timeout can end the run.
    let outcome = TestFolder::new("deadline").stress_script(&["--time-limit", "0.1"], "kill -STOP $PPID; sleep 1000");
    assert_outcome(outcome, 1, &["Too slow"]);
}

#[test]
fn only_a_program_that_never_read_its_input_is_told_so() {
    let folder = TestFolder::new("unread");
    let sample = fs::File::open(folder.path.join("sample")).unwrap();
    sample.set_times(fs::FileTimes::new().set_accessed(UNIX_EPOCH)).unwrap();
    fs::read(folder.path.join("sample")).unwrap();
    let keeps_access_times = sample.metadata().unwrap().accessed().unwrap() != UNIX_EPOCH;
    let reopens = keeps_access_times.then_some(("cat /dev/stdin >&2; echo 7", false));
    for (script, is_told) in [("echo 7", true), ("read line; echo 7", false)].into_iter().chain(reopens) {
        let (_, text) = folder.stress_script(&["--seconds", "0"], script);
        assert_eq!(text.contains("never read standard input"), is_told, "{text}");
    }
    assert!(!folder.stress_script(&["--seconds", "0"], r#"yes "$("$0")""#).1.contains("right number"));
}

#[test]
fn c_and_cpp_get_the_judges_flags_its_stack_and_its_memory() {
    let folder = TestFolder::new("native");
    for name in ["my file.c", "my file.cpp"] {
        assert_outcome(folder.stress_source(name, DEEP_RECURSION, &[]), 0, &["Passed"]);
    }
    assert_outcome(
        folder.stress_source("deep.c", DEEP_RECURSION, &["--memory-limit", "30"]),
        1,
        &["Too much memory", "limit is 30 MiB"],
    );
    assert_outcome(
        folder.stress_source("broken.cpp", "int main() { nonsense; }", &[]),
        2,
        &["", "nonsense", "does not build"],
    );
}

#[test]
fn rust_and_python_are_built_or_checked() {
    let folder = TestFolder::new("others");
    assert_outcome(
        folder.stress_source("a b.rs", "#[cfg(ONLINE_JUDGE)] fn main() { println!(\"55\") }", &[]),
        0,
        &["Passed"],
    );
    assert_outcome(folder.stress_source("a b.py", "open('litter', 'w'); print(55)", &[]), 0, &["Passed"]);
    assert_outcome(folder.stress_source("broken.py", "print(", &[]), 2, &["", "SyntaxError"]);
    assert!(!folder.path.join("litter").exists() && !folder.path.join("__pycache__").exists());
}

#[test]
fn java_starts_under_the_limit_whatever_its_class_is_called() {
    let folder = TestFolder::new("java");
    let program = |class: &str, body: &str| {
        format!("package a.b; class Helper {{}} {class} {{ public static void main(String[] args) {{ {body} }} }}")
    };
    let right = r#"if (Boolean.getBoolean("ONLINE_JUDGE")) System.out.println(55);"#;
    for class in ["public class Solver", "class Quiet"] {
        assert_outcome(folder.stress_source("1101 F.java", program(class, right), &[]), 0, &["Passed"]);
    }
    let greedy = program("class Greedy", "System.out.println(new long[400][400][401].length);");
    assert_outcome(folder.stress_source("F.java", &greedy, &[]), 1, &["Too much memory"]);
}

#[test]
fn an_error_says_why_a_program_cannot_be_judged() {
    let folder = TestFolder::new("unjudged");
    fs::write(folder.path.join("a.cpp"), "").unwrap();
    fs::write(folder.path.join("outside"), "2 1\n0 5\n1 2 1 0\n").unwrap();
    assert_outcome(
        folder.run(folder.stress_command(&["a.cpp"]).env("PATH", "").env_remove("CXX")),
        2,
        &["error", "needs g++"],
    );
    for (args, words) in [
        (&["--", "./nothing"][..], "cannot start \"./nothing\""),
        (&["sample"], "trucks stress -- COMMAND"),
        (&["--input", "a.cpp", "--", "true"], "no line of numbers"),
        (&["--input", "outside", "--", "true"], "The contest allows 1 to"),
        (&["--save", "a.cpp", "a.cpp"], "overwritten"),
        (&["--seed", "2"], "SOURCE"),
    ] {
        assert_outcome(folder.run(&mut folder.stress_command(args)), 2, &["error", words]);
    }
    assert_outcome(folder.run(&mut folder.stress_command(&["--help"])), 0, &["Find", "with your own rights"]);
}

#[test]
fn stress_without_a_program_is_the_name_of_an_input_file() {
    let folder = TestFolder::new("file");
    fs::write(folder.path.join("stress"), crate::common::SAMPLE).unwrap();
    for args in [&["stress"][..], &["stress", "--strict"], &["--format", "text", "stress"]] {
        assert_outcome(folder.run(Command::new(TRUCKS).current_dir(&folder.path).args(args)), 0, &["55\n"]);
    }
}

#[test]
fn an_interrupt_while_shrinking_reports_and_saves_the_smallest_failure_so_far() {
    let folder = TestFolder::new("interrupt while shrinking");
    let tester = r#"echo $$ > tester; exec "$0" stress --time-limit 60 --save found -- sh -c "$1""#;
    // The first run is on the sample, and the second on one of its trucks.
    let script =
        r#"cat >> inputs; echo >> runs; [ $(wc -l < runs) = 3 ] && kill -INT "$(cat tester)" && sleep 1000; echo 0"#;
    let outcome = folder.run(folder.program("sh").args(["-c", tester, TRUCKS, script]));
    assert_outcome(
        outcome,
        130,
        &["Wrong answer", "shrunk from 7 cities and 6 trucks", "smallest failing input so far"],
    );
    assert_eq!(fs::read_to_string(folder.path.join("found")).unwrap(), "7 1\n2 5 7 10 14 15 17\n1 5 11 2\n");
}

#[test]
fn the_given_test_is_never_overwritten() {
    let folder = TestFolder::new("save over input");
    assert_outcome(folder.stress_script(&["--input", "sample", "--save", "./sample"], "echo 0"), 2, &["error: --save"]);
    assert_eq!(fs::read_to_string(folder.path.join("sample")).unwrap(), crate::common::SAMPLE);
}

#[test]
#[cfg(target_os = "linux")]
fn a_small_program_is_not_charged_for_the_memory_of_its_supervisor() {
    let (_, text) = TestFolder::new("small").stress_script(&["--input", "sample"], "echo 55");
    assert!(["used 1 MiB", "used 2 MiB", "used 3 MiB"].iter().any(|used| text.contains(used)), "{text}");
}
