//! The warden: a second copy of this command that starts the program, holds it to its limits, and records its end.
//!
//! It is a process of its own for two reasons. The system tells only the largest peak of memory among all of a
//! process's children, and counts the parent's own memory in it; the warden is small and has one child. And if the
//! tester is killed outright, the warden still ends the program.

use std::ffi::OsString;
use std::path::Path;
use std::process::{Command, ExitCode};
use std::time::{Duration, Instant};
use std::{env, fs, io, thread};

use crate::stress::{Ending, Limits, Run};

/// Set only for a warden, to the file for its record. Its arguments are then the limits and the command.
const RESULT_FILE_VARIABLE: &str = "TRUCKS_SUPERVISOR_RESULT_FILE";
pub const POLL_INTERVAL: Duration = Duration::from_micros(500);

pub use system::stack_limit_if_too_small;

/// The command that starts a warden.
pub fn command(program: &[OsString], limits: Limits, result_file: &Path) -> io::Result<Command> {
    let mut command = Command::new(env::current_exe()?);
    let micros = u64::try_from(limits.time.as_micros()).unwrap_or(u64::MAX);
    command
        .env(RESULT_FILE_VARIABLE, std::path::absolute(result_file)?)
        .args([micros, limits.memory].map(|value| value.to_string()))
        .args(program);
    Ok(command)
}

/// If this process is a warden, does that job.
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

fn supervise(command: &mut Command, limits: Limits) -> io::Result<Run> {
    system::set_limits_for_children();
    let (began, mut child) = (Instant::now(), command.spawn()?);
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

/// Linux tells this while a process runs, so there one that grows without end is stopped early.
fn peak_memory_so_far(process: u32) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let kibibytes: u64 = status.split("VmHWM:").nth(1)?.split_whitespace().next()?.parse().ok()?;
    Some(kibibytes << 10)
}

/// One line: microseconds, bytes or "-", and the ending.
fn format_result(run: &Run) -> String {
    let ending = match &run.ending {
        Ending::Status(status) => status.to_string(),
        Ending::Signal(name) => name.clone(),
        Ending::Normal => "0".into(),
        Ending::StoppedAtLimit | Ending::TooMuchOutput => "stopped".into(),
    };
    format!("{} {} {ending}", run.time.as_micros(), run.memory.map_or("-".into(), |bytes| bytes.to_string()))
}

/// Anything but that line is the warden's reason why the program did not start.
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

#[cfg(unix)]
mod system {
    use std::os::unix::process::ExitStatusExt;
    use std::process::ExitStatus;

    use crate::stress::JUDGE_STACK_BYTES;
    use nix::sys::resource::{Resource, UsageWho, getrlimit, getrusage, setrlimit};
    use nix::sys::signal::{Signal, killpg};
    use nix::unistd::{getpgrp, getpid};

    /// The largest stack that this system allows, if that is less than the judge's.
    pub fn stack_limit_if_too_small() -> Option<u64> {
        getrlimit(Resource::RLIMIT_STACK)
            .ok()
            .map(|(_, hard_limit)| hard_limit)
            .filter(|&hard_limit| hard_limit < JUDGE_STACK_BYTES)
    }

    /// The judge's stack, as far as this system allows, and no core file from a crash.
    pub fn set_limits_for_children() {
        for (resource, wanted) in [(Resource::RLIMIT_STACK, JUDGE_STACK_BYTES), (Resource::RLIMIT_CORE, 0)] {
            _ = getrlimit(resource).and_then(|(_, hard_limit)| setrlimit(resource, hard_limit.min(wanted), hard_limit));
        }
    }

    pub fn peak_memory_of_child() -> Option<u64> {
        let unit = if cfg!(target_vendor = "apple") { 1 } else { 1024 };
        Some(getrusage(UsageWho::RUSAGE_CHILDREN).ok()?.max_rss() as u64 * unit)
    }

    pub fn signal(status: ExitStatus) -> Option<String> {
        let number = status.signal()?;
        Some(Signal::try_from(number).map_or(format!("SIG{number}"), |signal| signal.to_string()))
    }

    /// The warden too. Started any other way than by the runner, the group would be someone else's.
    pub fn kill_own_group() {
        if getpgrp() == getpid() {
            _ = killpg(getpgrp(), Signal::SIGKILL);
        }
    }
}

/// There the linker sets the stack, a crash is a status, and the runner's job object ends the rest.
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
