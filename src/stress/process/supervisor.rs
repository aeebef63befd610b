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
const RECORD: &str = "TRUCKS_WARDEN_RECORD";
pub const POLL: Duration = Duration::from_micros(500);

pub use system::small_stack;

/// The command that starts a warden.
pub fn command(program: &[OsString], limits: Limits, record: &Path) -> io::Result<Command> {
    let mut command = Command::new(env::current_exe()?);
    let micros = u64::try_from(limits.time.as_micros()).unwrap_or(u64::MAX);
    command
        .env(RECORD, std::path::absolute(record)?)
        .args([micros, limits.memory].map(|limit| limit.to_string()))
        .args(program);
    Ok(command)
}

/// If this process is a warden, does that job.
pub fn serve_if_asked() -> Option<ExitCode> {
    let record = env::var_os(RECORD)?;
    let mut args = env::args_os().skip(1);
    let mut limit = || args.next()?.to_str()?.parse().ok();
    let limits = Limits { time: Duration::from_micros(limit()?), memory: limit()? };
    let name = args.next()?;
    let text = match watch(Command::new(&name).args(args).env_remove(RECORD), limits) {
        Ok(run) => write_record(&run),
        Err(error) => format!("cannot start {name:?}: {error}"),
    };
    _ = fs::write(record, text);
    system::end_own_group();
    Some(ExitCode::SUCCESS)
}

fn watch(command: &mut Command, limits: Limits) -> io::Result<Run> {
    system::set_limits_for_children();
    let (began, mut child) = (Instant::now(), command.spawn()?);
    loop {
        let status = child.try_wait()?;
        let time = began.elapsed();
        if let Some(status) = status {
            let by_status = || status.code().filter(|&code| code != 0).map(Ending::Status);
            let ending = system::signal(status).map(Ending::Signal).or_else(by_status).unwrap_or_default();
            return Ok(Run { ending, time, memory: system::childs_peak(), ..Run::default() });
        }
        let peak = peak_so_far(child.id());
        if time > limits.time || peak > Some(limits.memory) {
            child.kill()?;
            child.wait()?;
            return Ok(Run {
                ending: Ending::Stopped,
                time,
                memory: system::childs_peak().max(peak),
                ..Run::default()
            });
        }
        thread::sleep(POLL);
    }
}

/// Linux tells this while a process runs, so there one that grows without end is stopped early.
fn peak_so_far(process: u32) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let kibibytes: u64 = status.split("VmHWM:").nth(1)?.split_whitespace().next()?.parse().ok()?;
    Some(kibibytes << 10)
}

/// One line: microseconds, bytes or "-", and the ending.
fn write_record(run: &Run) -> String {
    let ending = match &run.ending {
        Ending::Status(status) => status.to_string(),
        Ending::Signal(name) => name.clone(),
        Ending::Normal => "0".into(),
        Ending::Stopped | Ending::Flooded => "stopped".into(),
    };
    format!("{} {} {ending}", run.time.as_micros(), run.memory.map_or("-".into(), |bytes| bytes.to_string()))
}

/// Anything but that line is the warden's reason why the program did not start.
pub fn read_record(record: &Path) -> io::Result<Run> {
    let text = fs::read_to_string(record)?;
    let run = || {
        let [micros, bytes, ending] = text.split(' ').collect::<Vec<_>>()[..] else { return None };
        let ending = match ending.parse() {
            Ok(0) => Ending::Normal,
            Ok(status) => Ending::Status(status),
            Err(_) if ending == "stopped" => Ending::Stopped,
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

    use crate::stress::STACK;
    use nix::sys::resource::{Resource, UsageWho, getrlimit, getrusage, setrlimit};
    use nix::sys::signal::{Signal, killpg};
    use nix::unistd::{getpgrp, getpid};

    /// The largest stack that this system allows, if that is less than the judge's.
    pub fn small_stack() -> Option<u64> {
        getrlimit(Resource::RLIMIT_STACK).ok().map(|(_, most)| most).filter(|&most| most < STACK)
    }

    /// The judge's stack, as far as this system allows, and no core file from a crash.
    pub fn set_limits_for_children() {
        for (resource, wanted) in [(Resource::RLIMIT_STACK, STACK), (Resource::RLIMIT_CORE, 0)] {
            _ = getrlimit(resource).and_then(|(_, most)| setrlimit(resource, most.min(wanted), most));
        }
    }

    pub fn childs_peak() -> Option<u64> {
        let unit = if cfg!(target_vendor = "apple") { 1 } else { 1024 };
        Some(getrusage(UsageWho::RUSAGE_CHILDREN).ok()?.max_rss() as u64 * unit)
    }

    pub fn signal(status: ExitStatus) -> Option<String> {
        let number = status.signal()?;
        Some(Signal::try_from(number).map_or(format!("SIG{number}"), |signal| signal.to_string()))
    }

    /// The warden too. Started any other way than by the runner, the group would be someone else's.
    pub fn end_own_group() {
        if getpgrp() == getpid() {
            _ = killpg(getpgrp(), Signal::SIGKILL);
        }
    }
}

/// There the linker sets the stack, a crash is a status, and the runner's job object ends the rest.
#[cfg(windows)]
mod system {
    pub fn small_stack() -> Option<u64> {
        None
    }

    pub fn set_limits_for_children() {}

    pub fn childs_peak() -> Option<u64> {
        None
    }

    pub fn signal(_: std::process::ExitStatus) -> Option<String> {
        None
    }

    pub fn end_own_group() {}
}
