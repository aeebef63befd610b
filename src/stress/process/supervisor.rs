//! The supervisor is a second copy of the `trucks` executable. It starts the user's program, kills it if it goes past a
//! limit, and writes to a file how the run ended.
//!
//! It is a separate process for two reasons. First, the system reports only the largest peak of memory among all
//! children of a process, and a child's peak includes the memory of its parent. The supervisor is small and has one
//! child, so its figure is right. Second, if the main `trucks` process is killed, the supervisor still ends the
//! program.

use std::ffi::OsString;
use std::path::Path;
use std::process::{Command, ExitCode};
use std::time::{Duration, Instant};
use std::{env, fs, io, thread};

use crate::stress::{Ending, Limits, Run};

/// This environment variable makes a process a supervisor, and names the file for its result. The arguments of the
/// process are then the time limit in microseconds, the memory limit in bytes, and the command to run.
const RESULT_FILE_VARIABLE: &str = "TRUCKS_SUPERVISOR_RESULT_FILE";
/// The pause between two checks of whether a process has ended.
pub const POLL_INTERVAL: Duration = Duration::from_micros(500);

pub use system::stack_limit_if_too_small;

/// Returns the command that starts a supervisor for `program`.
pub fn command(program: &[OsString], limits: Limits, result_file: &Path) -> io::Result<Command> {
    let mut command = Command::new(env::current_exe()?);
    let micros = u64::try_from(limits.time.as_micros()).unwrap_or(u64::MAX);
    command
        .env(RESULT_FILE_VARIABLE, std::path::absolute(result_file)?)
        .args([micros, limits.memory].map(|value| value.to_string()))
        .args(program);
    Ok(command)
}

/// If this process was started as a supervisor, supervises one run and returns the status to exit with. Otherwise
/// returns `None` at once.
pub fn supervise_if_asked() -> Option<ExitCode> {
    let result_file = env::var_os(RESULT_FILE_VARIABLE)?;
    let mut args = env::args_os().skip(1);
    let mut next_limit = || args.next()?.to_str()?.parse().ok();
    let limits = Limits { time: Duration::from_micros(next_limit()?), memory: next_limit()? };
    let name = args.next()?;
    let text = match supervise(Command::new(&name).args(args).env_remove(RESULT_FILE_VARIABLE), limits) {
        Ok(run) => format_result(&run),
        Err(error) => format!("cannot start {name:?}: {error}"),
    };
    _ = fs::write(result_file, text);
    system::kill_own_group();
    Some(ExitCode::SUCCESS)
}

/// Starts the program, and waits until it ends or goes past a limit.
fn supervise(command: &mut Command, limits: Limits) -> io::Result<Run> {
    system::set_limits_for_children();
    let began = Instant::now();
    let mut child = command.spawn()?;
    loop {
        let status = child.try_wait()?;
        let time = began.elapsed();
        if let Some(status) = status {
            let by_status = || status.code().filter(|&code| code != 0).map(Ending::Status);
            let ending = system::signal(status).map(Ending::Signal).or_else(by_status).unwrap_or_default();
            return Ok(Run { ending, time, memory: system::peak_memory_of_child(), ..Run::default() });
        }
        let peak = peak_memory_so_far(child.id());
        if time > limits.time || peak > Some(limits.memory) {
            child.kill()?;
            child.wait()?;
            return Ok(Run {
                ending: Ending::StoppedAtLimit,
                time,
                memory: system::peak_memory_of_child().max(peak),
                ..Run::default()
            });
        }
        thread::sleep(POLL_INTERVAL);
    }
}

/// Returns the peak memory of a running process in bytes, so that a program that keeps growing can be stopped early.
/// Only Linux provides this.
fn peak_memory_so_far(process: u32) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let kibibytes: u64 = status.split("VmHWM:").nth(1)?.split_whitespace().next()?.parse().ok()?;
    Some(kibibytes << 10)
}

/// Writes a result as three words: the time in microseconds, the memory in bytes or "-", and how the run ended.
fn format_result(run: &Run) -> String {
    let ending = match &run.ending {
        Ending::Status(status) => status.to_string(),
        Ending::Signal(name) => name.clone(),
        Ending::Normal => "0".into(),
        Ending::StoppedAtLimit | Ending::TooMuchOutput => "stopped".into(),
    };
    format!("{} {} {ending}", run.time.as_micros(), run.memory.map_or("-".into(), |bytes| bytes.to_string()))
}

/// Reads what `format_result` wrote. Any other text in the file is the supervisor's error message, which says why the
/// program did not start.
pub fn read_result(result_file: &Path) -> io::Result<Run> {
    let text = fs::read_to_string(result_file)?;
    let run = || {
        let [micros, bytes, ending] = text.split(' ').collect::<Vec<_>>()[..] else { return None };
        let ending = match ending.parse() {
            Ok(0) => Ending::Normal,
            Ok(status) => Ending::Status(status),
            Err(_) if ending == "stopped" => Ending::StoppedAtLimit,
            Err(_) => Ending::Signal(ending.into()),
        };
        Some(Run {
            ending,
            time: Duration::from_micros(micros.parse().ok()?),
            memory: bytes.parse().ok(),
            ..Run::default()
        })
    };
    let reason = if text.is_empty() { "the run was ended from outside, before it could be judged" } else { &text };
    run().ok_or_else(|| io::Error::other(reason))
}

/// The system calls that the supervisor needs on Unix.
#[cfg(unix)]
mod system {
    use std::os::unix::process::ExitStatusExt;
    use std::process::ExitStatus;

    use nix::sys::resource::{Resource, UsageWho, getrlimit, getrusage, setrlimit};
    use nix::sys::signal::{Signal, killpg};
    use nix::unistd::{getpgrp, getpid};

    use crate::stress::JUDGE_STACK_BYTES;

    /// Returns the largest stack size that this system allows, if that is less than the judge's.
    pub fn stack_limit_if_too_small() -> Option<u64> {
        getrlimit(Resource::RLIMIT_STACK)
            .ok()
            .map(|(_, hard_limit)| hard_limit)
            .filter(|&hard_limit| hard_limit < JUDGE_STACK_BYTES)
    }

    /// Gives the program the judge's stack size, as far as this system allows, and turns off core dumps.
    pub fn set_limits_for_children() {
        for (resource, wanted) in [(Resource::RLIMIT_STACK, JUDGE_STACK_BYTES), (Resource::RLIMIT_CORE, 0)] {
            _ = getrlimit(resource).and_then(|(_, hard_limit)| setrlimit(resource, hard_limit.min(wanted), hard_limit));
        }
    }

    /// Returns the peak memory of the ended child in bytes. Apple's systems count it in bytes, and others in KiB.
    pub fn peak_memory_of_child() -> Option<u64> {
        let unit = if cfg!(target_vendor = "apple") { 1 } else { 1024 };
        Some(getrusage(UsageWho::RUSAGE_CHILDREN).ok()?.max_rss() as u64 * unit)
    }

    /// Returns the name of the signal that killed the process, if one did.
    pub fn signal(status: ExitStatus) -> Option<String> {
        let number = status.signal()?;
        Some(Signal::try_from(number).map_or(format!("SIG{number}"), |signal| signal.to_string()))
    }

    /// Kills the supervisor and everything that the program started. It does so only if the supervisor leads its
    /// process group, as it does when the runner starts it. Any other group could hold unrelated processes.
    pub fn kill_own_group() {
        if getpgrp() == getpid() {
            _ = killpg(getpgrp(), Signal::SIGKILL);
        }
    }
}

/// Windows needs none of these calls. The linker sets the stack size, a crash gives an exit status, and the runner's
/// job object kills the remaining processes. Memory is not measured there.
#[cfg(windows)]
mod system {
    pub fn stack_limit_if_too_small() -> Option<u64> {
        None
    }

    pub fn set_limits_for_children() {}

    pub fn peak_memory_of_child() -> Option<u64> {
        None
    }

    pub fn signal(_: std::process::ExitStatus) -> Option<String> {
        None
    }

    pub fn kill_own_group() {}
}
