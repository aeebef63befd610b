//! Running `trucks stress` on real processes.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

pub const TRUCKS: &str = env!("CARGO_BIN_EXE_trucks");

/// C or C++ that prints 55 with some 60 MB of stack, and builds only with the judge's flag.
pub const DEEP_RECURSION: &str = "#include <stdio.h>\nint down(int n) { volatile char pad[1000]; pad[0] = 0; return n ? down(n - 1) + pad[0] : 55; }\n\
                #ifdef ONLINE_JUDGE\nint main() { printf(\"%d\", down(60000)); }\n#endif\n";

/// A folder with a space in its name, with the sample, and with a `tmp` that must stay empty.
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

    pub fn program(&self, name: &str) -> Command {
        let mut command = Command::new(name);
        command.current_dir(&self.path).env("TMPDIR", self.path.join("tmp"));
        command
    }

    /// The time limit is far from any run that should pass, however busy the machine is.
    pub fn stress_command(&self, args: &[&str]) -> Command {
        let mut command = self.program(TRUCKS);
        let long_time_limit = if args.contains(&"--time-limit") { &[][..] } else { &["--time-limit", "60"] };
        command.arg("stress").args(long_time_limit).args(args);
        command
    }

    /// The exit status, and standard output and error together.
    pub fn run(&self, command: &mut Command) -> (i32, String) {
        let output = command.output().unwrap();
        assert_eq!(fs::read_dir(self.path.join("tmp")).unwrap().count(), 0, "nothing is left behind");
        (output.status.code().unwrap(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
    }

    pub fn stress_script(&self, flags: &[&str], script: &str) -> (i32, String) {
        self.run(self.stress_command(flags).args(["--", "sh", "-c", script, TRUCKS]))
    }

    pub fn stress_source(&self, name: &str, code: impl AsRef<[u8]>, flags: &[&str]) -> (i32, String) {
        fs::write(self.path.join(name), code).unwrap();
        self.run(self.stress_command(&["--input", "sample", "--seconds", "0", name]).args(flags))
    }

    /// A pipe that a script can open as `lifeline`. Reading it ends only when all who hold it have ended.
    pub fn make_fifo(&self) -> PathBuf {
        assert!(Command::new("mkfifo").arg(self.path.join("fifo")).status().unwrap().success());
        self.path.join("fifo")
    }
}

#[track_caller]
pub fn assert_outcome((status, text): (i32, String), expected: i32, words: &[&str]) {
    assert!(status == expected && text.starts_with(words[0]), "{status}: {text}");
    assert!(words.iter().all(|word| text.contains(word)), "{text}");
}
