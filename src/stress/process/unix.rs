//! The system calls that the supervisor needs on Unix.

use std::fs;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Child, Command, ExitStatus};
use std::time::Duration;

use nix::sys::resource::{Resource, UsageWho, getrlimit, getrusage, setrlimit};
use nix::sys::signal::{Signal, killpg};
use nix::sys::time::TimeValLike;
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
pub fn prepare_for_child(command: &mut Command) {
    // With a hook, the child starts by `fork`. Without one it first shares all our pages, which count in its peak.
    #[allow(unsafe_code, reason = "the hook does nothing")]
    unsafe {
        command.pre_exec(|| Ok(()))
    };
    for (resource, wanted) in [(Resource::RLIMIT_STACK, JUDGE_STACK_BYTES), (Resource::RLIMIT_CORE, 0)] {
        _ = getrlimit(resource).and_then(|(_, hard_limit)| setrlimit(resource, hard_limit.min(wanted), hard_limit));
    }
}

/// Returns the peak memory of the ended child in bytes. Apple's systems count it in bytes, and others in KiB.
pub fn peak_memory_of_child() -> Option<u64> {
    let unit = if cfg!(target_vendor = "apple") { 1 } else { 1024 };
    Some(getrusage(UsageWho::RUSAGE_CHILDREN).ok()?.max_rss() as u64 * unit)
}

/// Returns the peak memory of a running process in bytes, so that a program that keeps growing can be stopped early.
/// Only Linux provides this.
pub fn peak_memory_so_far(process: u32) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let kibibytes: u64 = status.split("VmHWM:").nth(1)?.split_whitespace().next()?.parse().ok()?;
    Some(kibibytes << 10)
}

/// Returns the processor time of the ended child, and of the processes that it waited for.
pub fn processor_time_of_child(_: &Child) -> Option<Duration> {
    let usage = getrusage(UsageWho::RUSAGE_CHILDREN).ok()?;
    Some(Duration::from_micros((usage.user_time() + usage.system_time()).num_microseconds() as u64))
}

/// Returns the processor time of the running processes in the supervisor's group. If the program is a script that has
/// started another program, only this figure includes that one. Only Linux provides it.
pub fn processor_time_of_group() -> Option<Duration> {
    const CLOCK_TICK: Duration = Duration::from_millis(10);
    let own_group = getpgrp().to_string();
    let ticks_if_in_group = |process: fs::DirEntry| {
        process.file_name().to_str()?.parse::<u32>().ok()?;
        // proc_pid_stat(5) lists the fields. They are counted here from the end of the name, which may contain spaces.
        let stat = fs::read_to_string(process.path().join("stat")).ok()?;
        let fields: Vec<&str> = stat.rsplit_once(") ")?.1.split(' ').collect();
        let (group, times) = (fields.get(2)?, fields.get(11..15)?);
        (*group == own_group).then(|| times.iter().filter_map(|ticks| ticks.parse::<u32>().ok()).sum::<u32>())
    };
    Some(CLOCK_TICK * fs::read_dir("/proc").ok()?.flatten().filter_map(ticks_if_in_group).sum::<u32>())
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
