//! Helps tests to run the real `trucks stress` command, each test in a folder of its own.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

pub const TRUCKS: &str = env!("CARGO_BIN_EXE_trucks");

/// A C or C++ program that prints 55 and needs about 60 MB of stack. It builds only if `ONLINE_JUDGE` is defined.
pub const DEEP_RECURSION: &str = "#include <stdio.h>\nint down(int n) { volatile char pad[1000]; pad[0] = 0; return n ? down(n - 1) + pad[0] : 55; }\n\
                #ifdef ONLINE_JUDGE\nint main() { printf(\"%d\", down(60000)); }\n#endif\n";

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
        command.current_dir(&self.path).env("TMPDIR", self.path.join("tmp"));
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

    /// Writes a source file, and tests it on the sample only.
    pub fn stress_source(&self, name: &str, code: impl AsRef<[u8]>, flags: &[&str]) -> (i32, String) {
        fs::write(self.path.join(name), code).unwrap();
        self.run(self.stress_command(&["--input", "sample", "--seconds", "0", name]).args(flags))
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
