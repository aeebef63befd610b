//! Helps tests to run the real `trucks stress` command, each test in a folder of its own.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

pub const TRUCKS: &str = env!("CARGO_BIN_EXE_trucks");

/// A C or C++ program that prints 55 and needs about 60 MB of stack. It builds only if `ONLINE_JUDGE` is defined.
pub const DEEP_RECURSION: &str = "#include <stdio.h>\nint down(int n) { volatile char pad[1000]; pad[0] = 0; return n ? down(n - 1) + pad[0] : 55; }\n\
                #ifdef ONLINE_JUDGE\nint main() { printf(\"%d\", down(60000)); }\n#endif\n";

/// Returns a C++ program that reads the number of cities into `n`, and then runs the statement on line 6.
pub fn cpp_program(statement: &str) -> String {
    format!(
        "#include <cassert>\n#include <cstdio>\n#include <vector>\n\
         int n; int down(int k) {{ return k ? down(k + 2) ^ down(k + 4) : 0; }}\n\
         int main() {{ scanf(\"%d\", &n); std::vector<int> v(n);\n{statement} }}"
    )
}

/// The working folder of one test. Its name has a space, to catch mistakes in quoting. It holds the problem's sample in
/// `sample`, and a `tmp` folder that must be empty again after each run.
pub struct TestFolder {
    pub path: PathBuf,
}

impl TestFolder {
    pub fn new(name: &str) -> Self {
        let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(format!("stress {name}"));
        _ = fs::remove_dir_all(&folder);
        fs::create_dir_all(folder.join("tmp")).unwrap();
        fs::write(folder.join("sample"), super::SAMPLE).unwrap();
        Self { path: folder }
    }

    /// Prepares any executable to run in this folder.
    pub fn program(&self, name: &str) -> Command {
        let mut command = Command::new(name);
        let variable = if cfg!(windows) { "TMP" } else { "TMPDIR" };
        command.current_dir(&self.path).env(variable, self.path.join("tmp"));
        command
    }

    /// Prepares `trucks stress` with these arguments. Unless they set a time limit, it gets a very long one, so that a
    /// busy machine cannot make a right program fail.
    pub fn stress_command(&self, args: &[&str]) -> Command {
        let mut command = self.program(TRUCKS);
        let long_time_limit = if args.contains(&"--time-limit") { &[][..] } else { &["--time-limit", "60"] };
        command.arg("stress").args(long_time_limit).args(args);
        command
    }

    /// Runs a command, and checks that it left no temporary files. Returns its exit status, and its standard output
    /// followed by its standard error.
    pub fn run(&self, command: &mut Command) -> (i32, String) {
        let output = command.output().unwrap();
        assert_eq!(fs::read_dir(self.path.join("tmp")).unwrap().count(), 0, "nothing is left behind");
        (output.status.code().unwrap(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
    }

    /// Tests a shell script. In the script, `$0` is the path of `trucks`, which gives it the right answer.
    pub fn stress_script(&self, flags: &[&str], script: &str) -> (i32, String) {
        self.run(self.stress_command(flags).args(["--", "sh", "-c", script, TRUCKS]))
    }

    /// Writes a source file, and prepares to test it on the sample only.
    pub fn source_command(&self, name: &str, code: impl AsRef<[u8]>, flags: &[&str]) -> Command {
        fs::write(self.path.join(name), code).unwrap();
        self.stress_command(&[&["--input", "sample", "--seconds", "0", name], flags].concat())
    }

    /// Writes a source file, and tests it on the sample only.
    pub fn stress_source(&self, name: &str, code: impl AsRef<[u8]>, flags: &[&str]) -> (i32, String) {
        self.run(&mut self.source_command(name, code, flags))
    }

    /// Writes a shell script that stands in for a tool, and returns its path.
    #[cfg(unix)]
    pub fn write_tool(&self, name: &str, script: &str) -> PathBuf {
        let path = self.path.join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        // A shell writes the file. If this process had it open for writing, so would any child that another test starts
        // at that moment, and the system refuses to run such a file.
        let write = r#"printf '#!/bin/sh\n%s\n' "$1" > "$0" && chmod +x "$0""#;
        assert!(Command::new("sh").args(["-c", write]).arg(&path).arg(script).status().unwrap().success());
        path
    }

    /// Makes a named pipe called `fifo`. Reading it ends only when every process that writes to it has ended, so a test
    /// can use it to see that no process was left running.
    pub fn make_fifo(&self) -> PathBuf {
        assert!(Command::new("mkfifo").arg(self.path.join("fifo")).status().unwrap().success());
        self.path.join("fifo")
    }
}

/// Checks the exit status, that the text starts with the first of the `words`, and that it contains all of them.
#[track_caller]
pub fn assert_outcome((status, text): (i32, String), expected: i32, words: &[&str]) {
    assert!(status == expected && text.starts_with(words[0]), "{status}: {text}");
    assert!(words.iter().all(|word| text.contains(word)), "{text}");
}

/// Checks that the outcome is a failure with these `words`, and that the page can read the report as an input.
#[track_caller]
pub fn assert_failure_pastes((status, text): (i32, String), words: &[&str]) {
    assert!(trucks_and_cities::read(text.as_bytes()).is_ok(), "the report pastes: {text}");
    assert_outcome((status, text), 1, words);
}
