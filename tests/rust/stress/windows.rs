//! Tests the command on Windows, with MinGW's g++ on PATH. `scripts/test windows` runs these tests under Wine,
//! except those whose names begin with `on_real_windows`.
#![cfg(all(feature = "cli", windows))]

use std::fs;
use std::io::Write;
use std::process::Stdio;

use crate::common::test_folder::{
    DEEP_RECURSION, TRUCKS, TestFolder, assert_failure_pastes, assert_outcome, cpp_program,
};

const RIGHT_CPP: &str = include_str!("../../data/programs/right.cpp");

#[test]
fn it_solves_a_file_and_a_pipe() {
    let folder = TestFolder::new("solve");
    assert_eq!(folder.run(folder.program(TRUCKS).arg("sample")), (0, "55\n".into()));
    let mut child = folder.program(TRUCKS).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(crate::common::SAMPLE.replace('\n', "\r\n").as_bytes()).unwrap();
    assert_eq!(child.wait_with_output().unwrap().stdout, b"55\n");
}

#[test]
fn a_right_program_passes_and_the_missing_check_is_named() {
    let folder = TestFolder::new("right");
    fs::write(folder.path.join("a.cpp"), RIGHT_CPP).unwrap();
    let outcome = folder.run(&mut folder.stress_command(&["--seconds", "3", "a.cpp"]));
    assert_outcome(outcome, 0, &["Passed", "could not be run on this computer: memory addresses"]);
    assert_outcome(folder.stress_source("deep.cpp", DEEP_RECURSION, &[]), 0, &["Passed"]);
}

#[test]
fn an_overflow_is_shrunk_and_gets_its_line_whatever_the_names_are() {
    let folder = TestFolder::new("Иван 图腾");
    fs::write(folder.path.join("решение.cpp"), RIGHT_CPP.replace("1LL * ", "")).unwrap();
    assert_outcome(
        folder.run(&mut folder.stress_command(&["решение.cpp"])),
        1,
        &["Wrong answer", "\nрешение.cpp:25: 3 * 715827883 does not fit an int.\n"],
    );
}

#[test]
fn a_harmless_index_past_a_vectors_end_gets_a_caution() {
    let outcome =
        TestFolder::new("index").stress_source("a.cpp", cpp_program("v.reserve(99); v[n] = 1; puts(\"55\");"), &[]);
    assert_outcome(outcome, 0, &["Passed", "Caution: a.cpp: an index is outside its vector"]);
}

#[test]
fn each_common_crash_is_named() {
    let folder = TestFolder::new("crashes");
    for (statement, words) in [
        ("*(volatile int *)(long long)n = 1;", ["an access violation", "0xC0000005"]),
        ("printf(\"%d\", 55 / (n - 7));", ["a division by zero", "\na.cpp:6: it divides by zero.\n"]),
        ("assert(n < 7);", ["an abort", "\na.cpp:6: the assertion n < 7 fails.\n"]),
        ("printf(\"%d\", v.at(n));", ["an abort", "\na.cpp: it throws std::out_of_range.\n"]),
    ] {
        let outcome = folder.stress_source("a.cpp", cpp_program(statement), &[]);
        assert_failure_pastes(outcome, &["Crashed", words[0], words[1]]);
    }
}

#[test]
fn a_recursion_without_end_is_named_as_a_stack_overflow() {
    // Wine 8 raises the exception, but then runs out of stack itself, and the program seems to end normally. So this
    // handler does what Windows does: it ends the program with the exception's code.
    let handler = "#include <windows.h>\n\
                   LONG WINAPI end(EXCEPTION_POINTERS *e) { TerminateProcess(GetCurrentProcess(), e->ExceptionRecord->ExceptionCode); return 0; }\n";
    let program = cpp_program("AddVectoredExceptionHandler(1, end); return down(n);");
    let outcome = TestFolder::new("recursion").stress_source("a.cpp", [handler, &program].concat(), &[]);
    assert_outcome(outcome, 1, &["Crashed", "a stack overflow", "0xC00000FD"]);
}

#[test]
fn on_real_windows_python_java_and_rust_sources_pass() {
    let folder = TestFolder::new("languages");
    for (name, code) in [
        ("a.py", "print(55)"),
        ("Main.java", "class Main { public static void main(String[] s) { System.out.println(55); } }"),
        ("a.rs", "fn main() { println!(\"55\") }"),
    ] {
        assert_outcome(folder.stress_source(name, code, &[]), 0, &["Passed"]);
    }
}

#[test]
fn on_real_windows_the_crash_handler_is_off_for_the_program() {
    let code = "#include <cstdio>\nextern \"C\" unsigned __stdcall GetErrorMode();\n\
                int main() { const unsigned NO_CRASH_DIALOG = 2; puts(GetErrorMode() & NO_CRASH_DIALOG ? \"55\" : \"0\"); }";
    assert_outcome(TestFolder::new("handler").stress_source("a.cpp", code, &[]), 0, &["Passed"]);
}

#[test]
fn a_program_that_hangs_or_prints_without_end_is_stopped() {
    let folder = TestFolder::new("endless");
    let sleeps = format!("extern \"C\" void __stdcall Sleep(unsigned);\n{}", cpp_program("for (;;) Sleep(1000);"));
    assert_outcome(folder.stress_source("a.cpp", sleeps, &["--time-limit", "1"]), 1, &["Too slow", "processor time"]);
    let loops = cpp_program("for (volatile unsigned i = 0;;) i = i + 1;");
    assert_outcome(folder.stress_source("a.cpp", loops, &["--time-limit", "0.3"]), 1, &["Too slow"]);
    assert_outcome(
        folder.stress_source("a.cpp", cpp_program("for (;;) puts(\"55\");"), &[]),
        1,
        &["Wrong answer", "without end"],
    );
}
