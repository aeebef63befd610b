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
use std::{env, fs, io};

use wait_timeout::ChildExt;

use super::system;
use crate::stress::{Ending, Limits, Run};

/// This environment variable makes a process a supervisor, and names the file for its result. The arguments of the
/// process are then the time limit in microseconds, the memory limit in bytes, and the command to run.
const RESULT_FILE_VARIABLE: &str = "TRUCKS_SUPERVISOR_RESULT_FILE";
/// This setting of our allocator keeps the supervisor small. With huge pages it would take 4 MiB.
const HUGE_PAGES_VARIABLE: &str = "MIMALLOC_ALLOW_THP";
/// How often the limits are checked while a program runs. The end of a program is noticed at once.
pub const POLL_INTERVAL: Duration = Duration::from_millis(5);

/// Returns the command that starts a supervisor for `program`.
pub fn command(program: &[OsString], limits: Limits, result_file: &Path) -> io::Result<Command> {
    let mut command = Command::new(env::current_exe()?);
    let micros = u64::try_from(limits.time.as_micros()).unwrap_or(u64::MAX);
    command
        .env(RESULT_FILE_VARIABLE, std::path::absolute(result_file)?)
        .env(HUGE_PAGES_VARIABLE, "0")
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
    let text = match supervise(
        Command::new(&name).args(args).env_remove(RESULT_FILE_VARIABLE).env_remove(HUGE_PAGES_VARIABLE),
        limits,
    ) {
        Ok(run) => format_result(&run),
        Err(error) => format!("cannot start {name:?}: {error}"),
    };
    _ = fs::write(result_file, text);
    system::kill_own_group();
    Some(ExitCode::SUCCESS)
}

/// Starts the program, and waits until it ends or goes past a limit.
fn supervise(command: &mut Command, limits: Limits) -> io::Result<Run> {
    system::prepare_for_child(command);
    let began = Instant::now();
    let mut child = command.spawn()?;
    let mut run = Run::default();
    loop {
        let status = child.wait_timeout(POLL_INTERVAL)?;
        run.time = began.elapsed();
        if let Some(status) = status {
            let by_status = || status.code().filter(|&code| code != 0).map(Ending::Status);
            run.ending = system::signal(status).map(Ending::Signal).or_else(by_status).unwrap_or_default();
            break;
        }
        run.memory = system::peak_memory_so_far(child.id());
        if run.time > limits.time || run.memory > Some(limits.memory) {
            run.ending = Ending::StoppedAtLimit;
            run.processor_time = system::processor_time_of_group();
            child.kill()?;
            child.wait()?;
            break;
        }
    }
    run.memory = run.memory.max(system::peak_memory_of_child());
    run.processor_time = run.processor_time.max(system::processor_time_of_child(&child));
    Ok(run)
}

/// Writes a result as four words: the time and the processor time in microseconds, the memory in bytes, and how the run
/// ended. A figure that was not measured is written as "-".
fn format_result(run: &Run) -> String {
    let ending = match &run.ending {
        Ending::Status(status) => status.to_string(),
        Ending::Signal(name) => name.clone(),
        Ending::Normal => "0".into(),
        Ending::StoppedAtLimit | Ending::TooMuchOutput => "stopped".into(),
    };
    let processor_micros = run.processor_time.map_or("-".into(), |time| time.as_micros().to_string());
    let bytes = run.memory.map_or("-".into(), |bytes| bytes.to_string());
    format!("{} {processor_micros} {bytes} {ending}", run.time.as_micros())
}

/// Reads what `format_result` wrote. Any other text in the file is the supervisor's error message, which says why the
/// program did not start.
pub fn read_result(result_file: &Path) -> io::Result<Run> {
    let text = fs::read_to_string(result_file)?;
    let run = || {
        let [micros, processor_micros, bytes, ending] = text.split(' ').collect::<Vec<_>>()[..] else { return None };
        let ending = match ending.parse() {
            Ok(0) => Ending::Normal,
            Ok(status) => Ending::Status(status),
            Err(_) if ending == "stopped" => Ending::StoppedAtLimit,
            Err(_) => Ending::Signal(ending.into()),
        };
        Some(Run {
            ending,
            time: Duration::from_micros(micros.parse().ok()?),
            processor_time: processor_micros.parse().ok().map(Duration::from_micros),
            memory: bytes.parse().ok(),
            ..Run::default()
        })
    };
    let reason = if text.is_empty() { "the run was ended from outside, before it could be judged" } else { &text };
    run().ok_or_else(|| io::Error::other(reason))
}
