//! Ctrl-C and its like. The program's group does not get them from the terminal, so we must live long enough to end it.

use std::io;
use std::sync::atomic::{AtomicBool, Ordering};

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

pub fn install_handler() -> io::Result<()> {
    preserving_nohup(|| ctrlc::set_handler(|| INTERRUPTED.store(true, Ordering::Relaxed)).map_err(io::Error::other))
}

pub fn was_interrupted() -> bool {
    INTERRUPTED.load(Ordering::Relaxed)
}

/// The handler also takes a terminal's hang-up. Where that was ignored, it stays so.
#[cfg(unix)]
fn preserving_nohup(set_handler: impl FnOnce() -> io::Result<()>) -> io::Result<()> {
    use nix::sys::signal::{SigHandler, SigSet, Signal, signal};

    #[allow(unsafe_code, reason = "ignoring a signal runs no code, and the handler that it replaces is never called")]
    let ignore_hang_up = || unsafe { signal(Signal::SIGHUP, SigHandler::SigIgn) };
    // One that comes meanwhile is held back, and ignoring it then drops it.
    let hang_up = SigSet::from(Signal::SIGHUP);
    hang_up.thread_block()?;
    let was_ignored = matches!(ignore_hang_up()?, SigHandler::SigIgn);
    set_handler()?;
    if was_ignored {
        ignore_hang_up()?;
    }
    Ok(hang_up.thread_unblock()?)
}

#[cfg(windows)]
fn preserving_nohup(set_handler: impl FnOnce() -> io::Result<()>) -> io::Result<()> {
    set_handler()
}
