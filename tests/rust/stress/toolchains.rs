//! Tests `trucks stress` with tools that are old, limited or broken. Each such tool is a small script in front of the
//! real one.
#![cfg(all(feature = "cli", unix))]

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::common::test_folder::{TestFolder, assert_outcome, cpp_program};

const PRINTS_55: &str = "#include <stdio.h>\nint main() { puts(\"55\"); }";
const OVERFLOWS: &str = "printf(\"%d\", n * 1000000000);";
const PAST_VECTOR: &str = "v.reserve(99); v[n] = 1; puts(\"55\");";

/// Writes a compiler that runs `script` first, and then g++.
fn write_compiler(folder: &TestFolder, script: &str) -> PathBuf {
    folder.write_tool("compiler", &format!("{script}\nexec g++ \"$@\""))
}

/// Tests a C++ source with the compiler that `write_compiler` makes from `script`.
fn stress_with_compiler(folder: &TestFolder, script: &str, code: &str) -> (i32, String) {
    folder.run(folder.source_command("a.cpp", code, &[]).env("CXX", write_compiler(folder, script)))
}

/// Returns the path of a program on this machine's PATH.
fn real(name: &str) -> String {
    let output = Command::new("sh").args(["-c", r#"command -v "$0""#, name]).output().unwrap();
    String::from_utf8(output.stdout).unwrap().trim().into()
}

/// Returns a PATH that has `folder` before all other folders.
fn path_starting_with(folder: &Path) -> String {
    format!("{}:{}", folder.display(), env::var("PATH").unwrap())
}

#[test]
fn the_users_compiler_is_used_even_without_the_header() {
    let folder = TestFolder::new("compiler");
    // This compiler finds our <bits/stdc++.h> before its own, and has no sanitizers.
    let script = r#"for word; do shift; case $word in -fsanitize*) exit 1;; -idirafter) word=-I;; esac
                    set -- "$@" "$word"; done; exec g++ "$@""#;
    folder.write_tool("other", script);
    fs::write(folder.path.join("own.h"), "#define TANK (50 + MORE)").unwrap();
    let cpp = format!(
        "#include \"own.h\"\n{}",
        include_str!("../../data/programs/right.cpp").replace(", tank);", ", 0LL + TANK);")
    );
    for (name, code) in [("a.cpp", &*cpp), ("a.c", "#include <stdio.h>\nint main() { printf(\"%d\", TANK); }")] {
        let mut command = folder.source_command(name, code, &[]);
        assert_outcome(folder.run(command.env("CXX", "./other -DMORE=5").env("CC", "gcc -DTANK=55")), 0, &["Passed"]);
    }
}

#[test]
fn without_the_sanitizer_libraries_an_error_still_gets_its_line() {
    let folder = TestFolder::new("own handlers");
    let cannot_link_sanitizers = r#"case "$*" in *" -c "*) ;; *-fsanitize*) exit 1;; esac"#;
    let missing = "\nThese checks could not be run on this computer: memory addresses (the address sanitizer), shifts and casts.\n";
    for (statement, sentence) in [
        (OVERFLOWS, "a.cpp:6: 7 * 1000000000 does not fit an int."),
        (
            "printf(\"%lld\", -9223372036854775807LL - n);",
            "a.cpp:6: -9223372036854775807 - 7 does not fit a long long.",
        ),
        ("static int a[7]; a[n - 9] = 1; printf(\"%d\", a[0]);", "a.cpp:6: index -2 is outside an array of type int"),
        ("printf(\"%d\", 55 / (n - 7));", "a.cpp:6: it divides by zero."),
        ("auto f = []() -> int { puts(\"1\"); }; f();", "a.cpp:6: this function ends without returning a value."),
        ("assert(n < 7);", "a.cpp:6: the assertion n < 7 fails."),
        (PAST_VECTOR, "Caution: a.cpp: an index is outside its vector"),
    ] {
        let (_, text) = stress_with_compiler(&folder, cannot_link_sanitizers, &cpp_program(statement));
        assert!(text.contains(sentence) && text.contains(missing), "{text}");
    }
}

#[test]
fn with_fewer_checks_the_report_names_each_one_that_is_missing() {
    let folder = TestFolder::new("few checks");
    let refuses = |flag| format!(r#"case "$*" in *{flag}*) exit 1;; esac"#);
    let outcome = stress_with_compiler(&folder, &refuses("-fsanitize"), &cpp_program(PAST_VECTOR));
    assert_outcome(
        outcome,
        0,
        &["Passed", "outside its vector", "sanitizer), integer overflow, array indexes, shifts"],
    );
    let outcome = stress_with_compiler(&folder, &refuses("-D_GLIBCXX_ASSERTIONS"), PRINTS_55);
    assert_outcome(outcome, 0, &["Passed", "sanitizer), integer overflow, array indexes, vector indexes, shifts"]);
}

#[test]
fn a_check_that_an_old_library_prints_to_standard_output_is_understood() {
    let as_in_gcc_9 = "puts(\"55\");\n#ifdef _GLIBCXX_ASSERTIONS\n\
                       __builtin_printf(\"Assertion '%s' failed.\\n\", \"__n < this->size()\"); __builtin_abort();\n#endif\n";
    let outcome = TestFolder::new("old library").stress_source("a.cpp", cpp_program(as_in_gcc_9), &[]);
    assert_outcome(outcome, 0, &["Passed", "an index is outside its vector"]);
}

#[test]
fn an_address_check_that_hangs_or_crashes_at_its_start_is_left_out() {
    let folder = TestFolder::new("broken address check");
    for start in ["exec sleep 1000", "exit 1"] {
        let broken = folder.write_tool("broken", start);
        let links_broken_program =
            format!(r#"case "$*" in *" -c "*) ;; *-fsanitize=address*) exec cp '{}' checked;; esac"#, broken.display());
        let compiler = write_compiler(&folder, &links_broken_program);
        // The hang lasts for the whole time limit, so this test cannot use the usual long one.
        let mut command = folder.source_command("a.cpp", cpp_program(OVERFLOWS), &["--time-limit", "10"]);
        let outcome = folder.run(command.env("CXX", compiler));
        assert_outcome(outcome, 1, &["Wrong answer", "a.cpp:6: 7 * 1000000000", "could not be run"]);
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_program_that_fails_by_itself_keeps_every_check() {
    let (_, text) = TestFolder::new("own failure").stress_source("a.cpp", cpp_program("return 3;"), &[]);
    assert!(text.starts_with("Crashed") && !text.contains("could not be run"), "{text}");
}

#[test]
fn a_standard_that_the_compiler_lacks_is_not_blamed_on_the_program() {
    let folder = TestFolder::new("old compiler");
    let gcc_9 = r#"case "$*" in *-std=*++2*) echo "unrecognized command line option" >&2; exit 1;; esac"#;
    let (status, text) = stress_with_compiler(&folder, gcc_9, PRINTS_55);
    assert!(!text.contains("does not build") && !text.contains("on the judge"), "{text}");
    assert_outcome(
        (status, text),
        0,
        &["Passed", "Your compiler does not have C++20, so the program was built as C++17."],
    );

    let (status, text) = stress_with_compiler(&folder, gcc_9, &PRINTS_55.replace(';', ""));
    assert!(!text.contains("unrecognized"), "{text}");
    assert_outcome((status, text), 2, &["a.cpp", "a.cpp:2:", "Your compiler does not have C++20 or C++23."]);

    let needs_cpp_14 =
        format!("#include <vector>\nusing namespace std; int size; int get() {{ return size; }}\n{PRINTS_55}");
    let outcome = stress_with_compiler(&folder, gcc_9, &needs_cpp_14);
    assert_outcome(outcome, 0, &["Passed", "It does not build as C++17, so it was built as C++14."]);
}

#[test]
fn the_compiler_gets_only_relative_ascii_paths() {
    let folder = TestFolder::new("Иван");
    let refuses_other_paths = r#"if printf '%s\n' "$@" | LC_ALL=C grep '^/\|[^ -~]' >&2; then exit 1; fi"#;
    let compiler = write_compiler(&folder, refuses_other_paths);
    let outcome = folder.run(folder.source_command("图腾.cpp", cpp_program(OVERFLOWS), &[]).env("CXX", compiler));
    assert_outcome(outcome, 1, &["Wrong answer", "\n图腾.cpp:6: 7 * 1000000000"]);
}

#[test]
fn a_trace_in_another_encoding_still_gives_its_line() {
    let folder = TestFolder::new("Пётр");
    let mut command = folder.source_command("решение.py", "print(55)\nprint(1 // 0)", &[]);
    command.env("PYTHONIOENCODING", "cp1251");
    assert_outcome(folder.run(&mut command), 1, &["Crashed", "\nрешение.py:2: ZeroDivisionError"]);
}

#[test]
fn the_first_python_that_really_runs_is_used() {
    let folder = TestFolder::new("python");
    let store_stub =
        "echo 'Python was not found; run without arguments to install from the Microsoft Store' >&2; exit 49";
    let python = |tank| format!(r#"TANK={tank} PATH='{}' exec python3 "$@""#, env::var("PATH").unwrap());
    let run = |variable: &str| {
        let mut command = folder.source_command("a.py", "import os; print(os.environ['TANK'])", &[]);
        folder.run(command.env("PATH", folder.path.join("bin")).env("PYTHON", variable))
    };
    let names = ["bin/py", "bin/python3", "bin/python"];
    for name in names {
        folder.write_tool(name, store_stub);
    }
    assert_outcome(run(""), 2, &["error", "none of py, python3 and python runs it"]);
    assert_outcome(run("python"), 2, &["error", "PYTHON names \"python\""]);
    for name in names {
        folder.write_tool(name, &python(55));
        assert_outcome(run(""), 0, &["Passed"]);
        folder.write_tool(name, store_stub);
    }
    folder.write_tool("bin/py", &python(0));
    folder.write_tool("own python", &python(55));
    assert_outcome(run("./own python"), 0, &["Passed"]);
}

#[test]
fn an_old_javac_builds_and_its_own_java_runs_the_program() {
    let folder = TestFolder::new("jdk");
    let needs_class_folder = r#"for word; do [ "$before" != -d ] || [ -d "$word" ] || exit 2; before=$word; done"#;
    let javac = folder.write_tool("jdk/javac", &format!("{needs_class_folder}\nexec '{}' \"$@\"", real("javac")));
    folder.write_tool("jdk/java", &format!("exec '{}' \"$@\"", real("java")));
    folder.write_tool("bin/java", "echo UnsupportedClassVersionError >&2; exit 1");
    std::os::unix::fs::symlink(javac, folder.path.join("bin/javac")).unwrap();
    let mut command = folder.source_command(
        "A.java",
        "class A { public static void main(String[] s) { System.out.print(55); } }",
        &[],
    );
    assert_outcome(folder.run(command.env("PATH", path_starting_with(&folder.path.join("bin")))), 0, &["Passed"]);
}

#[test]
fn a_source_in_another_language_must_be_built_first() {
    let folder = TestFolder::new("language");
    for name in ["a.go", "a.kt"] {
        assert_outcome(
            folder.stress_source(name, "", &[]),
            2,
            &["error", "build it first", "trucks stress -- COMMAND"],
        );
    }
}

#[test]
fn a_request_to_stop_ends_a_build_and_starts_no_other() {
    for signal in ["INT", "QUIT"] {
        let folder = TestFolder::new("stopped build");
        // The build never ends by itself, so this test ends only if it is killed.
        let script = format!(r#"case "$*" in *" -c "*) echo "$*" >> "$LOG"; kill -{signal} $PPID; sleep 1000;; esac"#);
        let mut command = folder.source_command("a.cpp", PRINTS_55, &[]);
        command.env("CXX", write_compiler(&folder, &script)).env("LOG", folder.path.join("builds"));
        assert_eq!(folder.run(&mut command), (130, String::new()));
        let builds = fs::read_to_string(folder.path.join("builds")).unwrap();
        assert!(builds.lines().all(|build| build.contains("c++20")), "{builds}");
    }
}
