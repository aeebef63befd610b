//! Runs the program once, under a warden, in a group of processes that all end with the run.

use std::ffi::OsString;
use std::fs::{File, FileTimes};
use std::io::{self, Read, Seek, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::{Arc, Mutex, mpsc};
use std::thread;
use std::time::{Duration, Instant, SystemTime};

use crate::stress::{Ending, Limits, Run};
use process_wrap::std::CommandWrap;

use super::{interrupt, supervisor};

/// A program that prints more than this is not printing an answer.
const MAX_OUTPUT_BYTES: usize = 1 << 20;
/// How much of the start of standard error is kept, and of its end. Java's longest trace fits either.
const KEPT_STDERR_BYTES: usize = 1 << 19;
/// How long after the time limit the warden must have had its say.
const SUPERVISOR_TIMEOUT: Duration = Duration::from_secs(3);
/// How long to wait for a pipe that a process outside the group holds open.
const PIPE_TIMEOUT: Duration = Duration::from_millis(500);

pub struct Runner<'a> {
    pub command: Vec<OsString>,
    /// For its environment.
    pub environment: Vec<(&'static str, OsString)>,
    pub folder: &'a Path,
    pub works_in_folder: bool,
    pub limits: Limits,
}

impl Runner<'_> {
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
        // The group may outlast the run: on Windows, for as long as anything that the program started.
        let has_result = || result_file.as_file().metadata().is_ok_and(|file| file.len() > 0);
        let began = Instant::now();
        let is_late = || began.elapsed() > self.limits.time.saturating_add(SUPERVISOR_TIMEOUT);
        let is_over = || has_result() || is_late() || interrupt::was_interrupted() || stdout.len() > MAX_OUTPUT_BYTES;
        while matches!(group.try_wait(), Ok(None)) && !is_over() {
            thread::sleep(supervisor::POLL_INTERVAL);
        }
        let supervisor_timed_out = is_late() && !has_result();
        // These fail only if nothing is left to end.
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

/// Standard input. It is a file and not a pipe, so that it does not matter how much of it the program reads.
struct StdinFile(File);

impl StdinFile {
    fn new(text: &str, folder: &Path) -> io::Result<Self> {
        let mut file = tempfile::tempfile_in(folder)?;
        file.write_all(text.as_bytes())?;
        file.rewind()?;
        _ = file.set_times(FileTimes::new().set_accessed(SystemTime::UNIX_EPOCH));
        Ok(Self(file))
    }

    /// A read moves the position, which the program shares with us. One through a map or /dev/stdin sets only the time.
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

/// Empties a pipe on a thread of its own, so that the program never waits to write.
struct PipeReader {
    bytes: Arc<Mutex<Vec<u8>>>,
    /// Nothing is sent: the thread's end drops the sender.
    ended: mpsc::Receiver<()>,
}

impl PipeReader {
    /// After each read, `tend` may trim what is kept, and says whether to go on.
    fn new(pipe: Option<impl Read + Send + 'static>, after_read: fn(&mut Vec<u8>) -> bool) -> Self {
        let (bytes, (sender, ended)) = (Arc::<Mutex<Vec<u8>>>::default(), mpsc::channel());
        let kept = Arc::clone(&bytes);
        thread::spawn(move || {
            let (_sender, mut pipe, mut chunk) = (sender, pipe?, [0; 1 << 14]);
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

    fn finish(self) -> Vec<u8> {
        _ = self.ended.recv_timeout(PIPE_TIMEOUT);
        self.bytes.lock().map_or(Vec::new(), |bytes| bytes.clone())
    }
}
