//! Tests `trucks stress` on source files, with real compilers. A right program must pass, a failure must name its line,
//! and a pass must warn about anything that may go wrong on the judge.
#![cfg(all(feature = "cli", unix))]

use std::fs;

use crate::common::test_folder::{DEEP_RECURSION, TRUCKS, TestFolder, assert_outcome};
#[cfg(target_os = "linux")]
use crate::common::test_folder::{assert_failure_pastes, cpp_program};

const RIGHT_CPP: &str = include_str!("../../data/programs/right.cpp");
const RIGHT_JAVA: &str = include_str!("../../data/programs/Right.java");
/// These bytes are "二分答案" in GBK, followed by a character whose second byte is a backslash.
const IN_GBK: &[u8] = b"\xb6\xfe\xb7\xd6\xb4\xf0\xb0\xb8\xd5\x5c";
/// These bytes are "ответ" in Windows-1251.
const IN_1251: &[u8] = b"\xee\xf2\xe2\xe5\xf2";

/// Most of the time to compile a short program goes to `<bits/stdc++.h>`. This is the part that `RIGHT_CPP` uses.
const SHORT_HEADER: &str = "#include <array>\n#include <cstdio>\n#include <string>\n#include <vector>\n";

/// Returns the bytes of `code`, with `text` in place of each `@`.
fn with_bytes(code: &str, text: &[u8]) -> Vec<u8> {
    code.split('@').map(str::as_bytes).collect::<Vec<_>>().join(text)
}

/// Tests the right program, and each changed version of it that `programs/changes.tsv` lists for this extension. A row
/// gives a file name, the text to replace, its replacement, an encoding, the verdict, and text that the report must
/// contain. Only the unchanged C++ program gets the compiler's own `<bits/stdc++.h>`.
fn each_change_gets_its_report(extension: &str, right: &str) {
    let folder = TestFolder::new(extension);
    fs::create_dir_all(folder.path.join("short/bits")).unwrap();
    fs::write(folder.path.join("short/bits/stdc++.h"), SHORT_HEADER).unwrap();
    let rows =
        include_str!("../../data/programs/changes.tsv").lines().skip(1).map(|row| row.split('\t').collect::<Vec<_>>());
    let unchanged =
        [format!("right{extension}"), "\n".into(), "\n".into(), "utf-8".into(), "Passed".into(), String::new()];
    for row in rows.chain([unchanged.iter().map(String::as_str).collect()]).filter(|row| row[0].ends_with(extension)) {
        let [name, old, new, encoding, verdict, expected_text] = row[..] else { panic!("{row:?}") };
        let code = right.replace(old, new);
        let bytes =
            if encoding == "gbk" { with_bytes(&code.replace("二分答案", "@"), IN_GBK) } else { code.into() };
        fs::write(folder.path.join(name), bytes).unwrap();
        let mut command = folder.stress_command(&["--seconds", "0", name]);
        if old != new {
            command.env("CPLUS_INCLUDE_PATH", folder.path.join("short"));
        }
        let (_, text) = folder.run(&mut command);
        assert!(text.starts_with(verdict) && text.contains(expected_text), "{name}: {text}");
        assert!(verdict != "Passed" || text.contains("Caution") != expected_text.is_empty(), "{name}: {text}");
        assert!(!text.contains("could not be run") || !cfg!(target_os = "linux"), "{name}: {text}");
    }
}

#[test]
fn each_change_to_the_cpp_gets_its_report() {
    each_change_gets_its_report(".cpp", RIGHT_CPP);
}

#[test]
fn each_change_to_the_java_gets_its_report() {
    each_change_gets_its_report(".java", RIGHT_JAVA);
}

#[test]
fn a_source_that_reads_the_clock_is_repeated_in_later_seconds() {
    // This program is wrong only in the second in which it first runs.
    let code = "import os, time\nnow = str(int(time.time()))\nif not os.path.exists('first'): open('first', 'w').write(now)\n\
                print(0 if open('first').read() == now else 55)";
    let outcome = TestFolder::new("seconds").stress_source("a.py", code, &[]);
    assert_outcome(outcome, 1, &["Wrong answer", "only 1 of 8 runs"]);
}

#[test]
fn another_standard_is_named_and_a_failure_shows_the_defaults_errors() {
    let folder = TestFolder::new("standards");
    let old = "#include <cstdio>\n#include <vector>\nusing namespace std; int size = 55; int main() { printf(\"%d\", size); }";
    assert_outcome(
        folder.stress_source("old.cpp", old, &[]),
        0,
        &["Passed", "built as C++14", "the judge does not offer C++14", "old.cpp:3:", "ambiguous"],
    );
    let new = "fn main() { if let Some(n) = Some(55) && n > 0 { println!(\"{n}\") } }";
    assert_outcome(folder.stress_source("new.rs", new, &[]), 0, &["Passed", "built as Rust 2024"]);
    let broken = "#if __cplusplus == 202002L\n#error default\n#else\n#error other\n#endif\n";
    let (status, text) = folder.stress_source("broken.cpp", broken, &[]);
    assert!(status == 2 && text.starts_with("broken.cpp:2") && !text.contains("other"), "{text}");
}

#[test]
fn any_usual_extension_and_encoding_builds() {
    let folder = TestFolder::new("encodings");
    let c = "#include <stdio.h>\nint main() { // @\n printf(\"%I64d\", (__int64)55); }\n";
    for name in ["a.CPP", "a.cc", "a.cxx", "a.c++", "A.C"] {
        assert_outcome(folder.stress_source(name, with_bytes(c, IN_GBK), &[]), 0, &["Passed"]);
    }
    let java = "class A { public static void main(String[] s) { int @ = 55; System.out.println(@); } }";
    for (name, code) in
        [("a.c", c), ("a.rs", "fn main() { println!(\"55\") } // @"), ("a.PY", "@ = 55\nprint(@)"), ("a.java", java)]
    {
        let marked = format!("\u{feff}{}", code.replace('@', "x"));
        let utf16 = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for bytes in [with_bytes(code, IN_1251), marked.into(), utf16] {
            assert_outcome(folder.stress_source(name, bytes, &[]), 0, &["Passed"]);
        }
    }
    assert_outcome(
        folder.stress_source("b.py", with_bytes("# coding: gbk\nprint(50 + len('@'))", IN_GBK), &[]),
        0,
        &["Passed"],
    );
}

#[test]
fn a_source_in_another_encoding_finds_the_modules_beside_it() {
    let folder = TestFolder::new("modules");
    fs::write(folder.path.join("own.py"), "TANK = 55").unwrap();
    fs::write(folder.path.join("own.rs"), "pub const TANK: u32 = 55;").unwrap();
    for (name, code) in [
        ("a.py", "\u{feff}import own\nprint(own.TANK)"),
        ("b.py", "# coding: gbk\nimport own # @\nprint(own.TANK)"),
        ("a.rs", "\u{feff}mod own; fn main() { println!(\"{}\", own::TANK) }"),
    ] {
        assert_outcome(folder.stress_source(name, with_bytes(code, IN_GBK), &[]), 0, &["Passed"]);
    }
}

#[test]
fn the_java_main_class_named_like_the_file_is_run() {
    let class = |name, tank| {
        format!("class {name} {{ public static void main(String[] s) {{ System.out.println({tank}); }} }}")
    };
    assert_outcome(
        TestFolder::new("mains").stress_source("solver.java", class("Check", 0) + &class("solver", 55), &[]),
        0,
        &["Passed"],
    );
}

/// This needs a working address sanitizer, which some versions of macOS lack.
#[test]
#[cfg(target_os = "linux")]
fn a_native_runtime_error_is_one_sentence_with_its_line() {
    let folder = TestFolder::new("faults");
    for (statement, report) in [
        ("printf(\"%d\", n * 1000000000);", ["Wrong answer", "\n1101F.cpp:6: 7 * 1000000000 does not fit an int.\n"]),
        ("printf(\"%d\", v[n]);", ["Wrong answer", "\n1101F.cpp:6: an index is outside its vector"]),
        ("printf(\"%d\", v.at(n));", ["Crashed", "\n1101F.cpp:6: it throws std::out_of_range.\n"]),
        ("assert(n < 7);", ["Crashed", "\n1101F.cpp:6: the assertion n < 7 fails.\n"]),
        ("printf(\"%d\", down(n));", ["", "\n1101F.cpp:4: the calls go too deep"]),
    ] {
        assert_failure_pastes(folder.stress_source("1101F.cpp", cpp_program(statement), &[]), &report);
    }
    let harmless = cpp_program("v.data()[n] = 1; printf(\"55\");");
    assert_outcome(
        folder.stress_source("a.cpp", harmless, &[]),
        0,
        &["Passed", "\nCaution: a.cpp:6: it writes outside an array."],
    );
    let short = RIGHT_CPP.replace("km[401]", "km[7]");
    assert!(folder.stress_source("b.cpp", short, &[]).1.contains("b.cpp:9: it writes outside the array km."));
    let wraps = "fn main() { let n = std::io::stdin().lines().count() as i32;\nprintln!(\"{}\", n * 1_000_000_000) }";
    assert_outcome(
        folder.stress_source("a.rs", wraps, &[]),
        1,
        &["Wrong answer", "\na.rs:2: attempt to multiply with overflow.\n"],
    );
}

#[test]
fn an_exception_in_a_thread_is_reported_with_the_users_file_name() {
    let folder = TestFolder::new("threads");
    let java = "public class Solver {\nstatic int down(int n) { return down(n + 1) + 1; }\n\
                public static void main(String[] args) { new Thread(null, () -> down(0), \"\", 1 << 24).start(); } }";
    assert_outcome(
        folder.stress_source("1101 F.java", java, &[]),
        1,
        &["Wrong answer", "\n1101 F.java:2: StackOverflowError.\n"],
    );
    let wrapped = "class A { static int n =\nInteger.parseInt(\"x\");\npublic static void main(String[] args) {} }";
    assert_outcome(
        folder.stress_source("a.java", wrapped, &[]),
        1,
        &["Crashed", "\na.java:2: NumberFormatException: For input"],
    );
    let python = "import sys, threading, json\nsys.setrecursionlimit(10**5); threading.stack_size(1 << 27)\n\
                  def a(n): return b(n)\ndef b(n): return a(n - 1) if n else c()\ndef c(): json.loads('x')\n\
                  threading.Thread(target=a, args=[10**4]).start()";
    assert_outcome(
        folder.stress_source("decoder.py", python, &[]),
        1,
        &["Wrong answer", "\ndecoder.py:5: json.decoder.JSONDecodeError"],
    );
}

#[test]
fn java_is_judged_by_what_it_holds_and_not_by_its_garbage() {
    let folder = TestFolder::new("heap");
    let holds = |mebibytes: u32| {
        let code = format!(
            "class A {{ static Object held, garbage; public static void main(String[] args) {{ held = new byte[{mebibytes}][1 << 20]; \
             for (int i = 0; i < 1 << 20; i++) garbage = new byte[1000]; System.out.println(55); }} }}"
        );
        folder.stress_source("a.java", code, &[])
    };
    assert_outcome(holds(255), 0, &["Passed"]);
    assert_outcome(holds(270), 1, &["Too much memory"]);
}

#[test]
fn java_has_the_judges_locale_whatever_the_users_is() {
    let folder = TestFolder::new("locale");
    let code = "class A { public static void main(String[] args) { System.out.printf(\"%d\", 54 + \"é\".getBytes().length - 1); } }";
    fs::write(folder.path.join("a.java"), code).unwrap();
    let mut command = folder.stress_command(&["--input", "sample", "a.java"]);
    command.env("LC_ALL", "C").env("JAVA_TOOL_OPTIONS", "-Duser.language=ar -Duser.country=EG");
    assert_outcome(folder.run(&mut command), 0, &["Passed"]);
}

#[test]
#[cfg(target_os = "linux")]
fn a_stack_that_cannot_be_raised_is_named() {
    let folder = TestFolder::new("stack");
    fs::write(folder.path.join("deep.c"), DEEP_RECURSION).unwrap();
    let line = r#"ulimit -s 8192; exec "$0" stress --time-limit 60 --seconds 0 deep.c"#;
    let verdict = folder.run(folder.program("sh").args(["-c", line, TRUCKS]));
    assert_outcome(verdict, 1, &["Crashed", "Caution: the stack here is 8 MiB"]);
}

#[test]
fn a_file_is_blamed_only_with_evidence() {
    let folder = TestFolder::new("files");
    let (_, text) = folder.stress_source("a.py", "n = raw_input()", &[]);
    assert!(text.contains("before it read any input") && !text.contains("a file"), "{text}");
    let outcome = folder.stress_source("a.py", "import sys\nsys.stdin = open('input.txt')", &[]);
    assert_outcome(outcome, 1, &["Crashed", "never read standard input", "a.py:2 opens a file"]);
    let outcome = folder.stress_source("a.py", "input()\nprint(55, file=open('output.txt', 'w'))", &[]);
    assert_outcome(outcome, 1, &["Wrong answer", "standard output", "a.py:2 opens a file"]);
}

#[test]
fn a_header_is_found_through_a_relative_path() {
    let folder = TestFolder::new("relative");
    std::fs::create_dir(folder.path.join("lib")).unwrap();
    std::fs::write(folder.path.join("lib/tank.h"), "#define TANK 55").unwrap();
    let code = "#include <stdio.h>\n#include <tank.h>\nint main() { printf(\"%d\", TANK); }";
    for (variable, value) in [("CXX", "g++ -Ilib"), ("CXX", "g++ -isystem lib"), ("CPLUS_INCLUDE_PATH", "lib")] {
        assert_outcome(folder.run(folder.source_command("a.cpp", code, &[]).env(variable, value)), 0, &["Passed"]);
    }
}

#[test]
fn a_java_class_in_a_package_finds_the_class_beside_it() {
    let folder = TestFolder::new("java package");
    std::fs::write(folder.path.join("Tank.java"), "package a.b;\nclass Tank { static int size = 55; }").unwrap();
    let code = "package a.b;\nclass Main { public static void main(String[] args) { System.out.println(Tank.size); } }";
    assert_outcome(folder.stress_source("Main.java", code, &[]), 0, &["Passed"]);
}
