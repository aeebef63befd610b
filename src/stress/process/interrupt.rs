//! Notices Ctrl-C and other requests to stop. On Unix, the user's program runs in its own process group, which gets no
//! signals from the terminal. So `trucks` must not die at once: it sets a flag, and the runner then kills the
//! program.

use std::io;
use std::sync::atomic::{AtomicBool, Ordering};

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// From now on, a request to stop only sets the flag.
pub fn install_handler() -> io::Result<()> {
    #[cfg(unix)]
    handle_quit()?;
    preserving_nohup(|| ctrlc::set_handler(|| INTERRUPTED.store(true, Ordering::Relaxed)).map_err(io::Error::other))
}

/// Says whether the user or the system has asked `trucks` to stop.
pub fn was_interrupted() -> bool {
    INTERRUPTED.load(Ordering::Relaxed)
}

/// Treats SIGQUIT, which `Ctrl-\` sends, as a request to stop. The crate `ctrlc` leaves that signal out.
#[cfg(unix)]
fn handle_quit() -> io::Result<()> {
    use nix::sys::signal::{SigHandler, Signal, signal};

    extern "C" fn set_flag(_: std::ffi::c_int) {
        INTERRUPTED.store(true, Ordering::Relaxed);
    }
    #[allow(unsafe_code, reason = "the handler only stores to an atomic value, which is safe at any moment")]
    unsafe { signal(Signal::SIGQUIT, SigHandler::Handler(set_flag)) }?;
    Ok(())
}

/// Calls `set_handler`, which also handles SIGHUP. If SIGHUP was ignored before, as under `nohup`, it stays ignored.
#[cfg(unix)]
fn preserving_nohup(set_handler: impl FnOnce() -> io::Result<()>) -> io::Result<()> {
    use nix::sys::signal::{SigHandler, SigSet, Signal, signal};

    #[allow(unsafe_code, reason = "ignoring a signal runs no code, and the handler that it replaces is never called")]
    let ignore_hang_up = || unsafe { signal(Signal::SIGHUP, SigHandler::SigIgn) };
    // SIGHUP is blocked while its handler changes. One that arrives meanwhile waits, and is dropped if it is ignored.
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
