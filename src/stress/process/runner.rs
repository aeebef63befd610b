//! Runs a command once on an input, and collects its output.
//!
//! The command is started by a supervisor process, which measures it. Both are in a new process group (a job object on
//! Windows). That group is killed when the run is over, so nothing that the program started keeps running.

use std::ffi::OsString;
use std::fs::{File, FileTimes};
use std::io::{self, Read, Seek, Write};
use std::path::Path;
use std::process::{Command, Output, Stdio};
use std::sync::{Arc, Mutex, mpsc};
use std::thread;
use std::time::{Duration, Instant, SystemTime};

use process_wrap::std::CommandWrap;

use super::{interrupt, supervisor};
use crate::stress::{Ending, Limits, Run};

/// A program that prints more than this is not printing an answer, and is stopped.
const MAX_OUTPUT_BYTES: usize = 1 << 20;
/// Of a long standard error, this much of the start and this much of the end are kept. Java's longest stack trace fits
/// in either part.
const KEPT_STDERR_BYTES: usize = 1 << 19;
/// If the supervisor has written no result this long after the time limit, the runner stops waiting for it.
const SUPERVISOR_TIMEOUT: Duration = Duration::from_secs(3);
/// A process that left the group may keep a pipe open for ever, so we wait only this long for a pipe to close.
const PIPE_TIMEOUT: Duration = Duration::from_millis(500);

/// A command, with everything that is needed to run it many times.
pub struct Runner<'a> {
    pub command: Vec<OsString>,
    /// These variables are added to the command's environment.
    pub environment: Vec<(&'static str, OsString)>,
    /// The temporary folder for the files of a run.
    pub folder: &'a Path,
    /// Whether the command runs in `folder`. Otherwise it runs in the user's current folder.
    pub works_in_folder: bool,
    pub limits: Limits,
}

impl Runner<'_> {
    /// Fails if the command cannot be started, or if the user interrupts the run.
    pub fn run(&self, input: &str) -> io::Result<Run> {
        let mut stdin = StdinFile::new(input, self.folder)?;
        let result_file = tempfile::NamedTempFile::new_in(self.folder)?;
        let mut command = supervisor::command(&self.command, self.limits, result_file.path())?;
        command
            .envs(self.environment.iter().cloned())
            .stdin(stdin.0.try_clone()?)
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        if self.works_in_folder {
            command.current_dir(self.folder);
        }

        let mut group = in_own_group(command).spawn()?;
        let stdout = PipeReader::new(group.stdout().take(), |bytes| bytes.len() <= MAX_OUTPUT_BYTES);
        let stderr = PipeReader::new(group.stderr().take(), |bytes| {
            if bytes.len() > 3 * KEPT_STDERR_BYTES {
                bytes.drain(KEPT_STDERR_BYTES..bytes.len() - KEPT_STDERR_BYTES);
            }
            true
        });
        // The run is over when the supervisor has written its result. Waiting for the whole group is not enough: on
        // Windows, the group lives for as long as any process that the program started.
        let has_result = || result_file.as_file().metadata().is_ok_and(|file| file.len() > 0);
        let began = Instant::now();
        let is_late = || began.elapsed() > self.limits.time.saturating_add(SUPERVISOR_TIMEOUT);
        let is_over = || has_result() || is_late() || interrupt::was_interrupted() || stdout.len() > MAX_OUTPUT_BYTES;
        while matches!(group.try_wait(), Ok(None)) && !is_over() {
            // The pipe closes when the supervisor ends, which cuts this wait short.
            stdout.wait_for_close(supervisor::POLL_INTERVAL);
        }
        let supervisor_timed_out = is_late() && !has_result();
        // These calls fail only if every process has ended already.
        _ = group.start_kill();
        _ = group.wait();
        if interrupt::was_interrupted() {
            return Err(io::ErrorKind::Interrupted.into());
        }

        let (stdout, stderr) = (stdout.finish(), stderr.finish());
        let run = if stdout.len() > MAX_OUTPUT_BYTES {
            Run { ending: Ending::TooMuchOutput, ..Run::default() }
        } else if supervisor_timed_out {
            Run { ending: Ending::StoppedAtLimit, time: began.elapsed(), ..Run::default() }
        } else {
            supervisor::read_result(result_file.path())?
        };
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Ok(Run { stdout: text(&stdout), stderr: text(&stderr), left_input_unread: stdin.is_unread()?, ..run })
    }
}

/// Runs a tool, such as a compiler, with no limits. If the user interrupts, it is killed with all that it has started.
pub fn run_until_interrupted(mut command: Command) -> io::Result<Output> {
    command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut group = in_own_group(command).spawn()?;
    let stdout = PipeReader::new(group.stdout().take(), |_| true);
    let stderr = PipeReader::new(group.stderr().take(), |_| true);
    while !interrupt::was_interrupted() {
        if let Some(status) = group.try_wait()? {
            return Ok(Output { status, stdout: stdout.finish(), stderr: stderr.finish() });
        }
        thread::sleep(supervisor::POLL_INTERVAL);
    }
    _ = group.start_kill();
    _ = group.wait();
    Err(io::ErrorKind::Interrupted.into())
}

/// The program's standard input. It is a file and not a pipe, so we never block if the program reads only a part.
struct StdinFile(File);

impl StdinFile {
    fn new(text: &str, folder: &Path) -> io::Result<Self> {
        let mut file = tempfile::tempfile_in(folder)?;
        file.write_all(text.as_bytes())?;
        file.rewind()?;
        // The access time is set to 1970, so that `is_unread` can see whether it has changed.
        _ = file.set_times(FileTimes::new().set_accessed(SystemTime::UNIX_EPOCH));
        Ok(Self(file))
    }

    /// Says whether the program never read its input. A normal read moves the file position, which the program shares
    /// with us. A read through a memory map or through /dev/stdin changes only the access time.
    fn is_unread(&mut self) -> io::Result<bool> {
        let was_accessed = self.0.metadata()?.accessed().is_ok_and(|time| time != SystemTime::UNIX_EPOCH);
        Ok(self.0.stream_position()? == 0 && !was_accessed)
    }
}

fn in_own_group(command: Command) -> CommandWrap {
    let mut command = CommandWrap::from(command);
    #[cfg(unix)]
    command.wrap(process_wrap::std::ProcessGroup::leader());
    #[cfg(windows)]
    command.wrap(process_wrap::std::JobObject);
    command
}

/// Reads a pipe on a separate thread, so that the program never blocks because the pipe is full.
struct PipeReader {
    bytes: Arc<Mutex<Vec<u8>>>,
    /// No message is ever sent. The channel closes when the thread ends, and `wait_for_close` waits for that.
    ended: mpsc::Receiver<()>,
}

impl PipeReader {
    /// Starts the thread. After each read, `after_read` may shorten the bytes so far, and says whether to continue.
    fn new(pipe: Option<impl Read + Send + 'static>, after_read: fn(&mut Vec<u8>) -> bool) -> Self {
        let bytes = Arc::<Mutex<Vec<u8>>>::default();
        let (sender, ended) = mpsc::channel();
        let kept = Arc::clone(&bytes);
        thread::spawn(move || {
            // The thread owns the sender, so the channel closes when the thread ends.
            let _sender = sender;
            let mut pipe = pipe?;
            let mut chunk = [0; 1 << 14];
            loop {
                let count = pipe.read(&mut chunk).ok().filter(|&count| count > 0)?;
                let mut kept = kept.lock().ok()?;
                kept.extend_from_slice(&chunk[..count]);
                if !after_read(&mut kept) {
                    return Some(());
                }
            }
        });
        Self { bytes, ended }
    }

    fn len(&self) -> usize {
        self.bytes.lock().map_or(0, |bytes| bytes.len())
    }

    fn wait_for_close(&self, timeout: Duration) {
        _ = self.ended.recv_timeout(timeout);
    }

    /// Waits for the pipe to close, and returns what was read.
    fn finish(self) -> Vec<u8> {
        self.wait_for_close(PIPE_TIMEOUT);
        self.bytes.lock().map_or(Vec::new(), |bytes| bytes.clone())
    }
}
