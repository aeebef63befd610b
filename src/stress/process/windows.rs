//! The system calls that the supervisor needs on Windows. `unix.rs` has the same functions, and describes them.
//!
//! Several do nothing here. The linker sets the stack size, a crash gives an exit status, and the runner's job object
//! kills the remaining processes. Memory is not measured.

use std::os::windows::io::AsRawHandle;
use std::process::{Child, Command, ExitStatus};
use std::ptr::null_mut;
use std::time::Duration;

use windows_sys::Win32::Foundation::FILETIME;
use windows_sys::Win32::System::Diagnostics::Debug::{SEM_FAILCRITICALERRORS, SEM_NOGPFAULTERRORBOX, SetErrorMode};
use windows_sys::Win32::System::JobObjects::{
    JOBOBJECT_BASIC_ACCOUNTING_INFORMATION, JobObjectBasicAccountingInformation, QueryInformationJobObject,
};
use windows_sys::Win32::System::Threading::GetProcessTimes;

/// Windows counts processor time in units of this many nanoseconds.
const NANOSECONDS_PER_TICK: u64 = 100;

/// Turns off the system's crash handler, which may open a dialog and wait for a click. A child inherits this setting.
#[allow(unsafe_code, reason = "the call takes only flags")]
pub fn prepare_for_child(_: &mut Command) {
    unsafe { SetErrorMode(SEM_NOGPFAULTERRORBOX | SEM_FAILCRITICALERRORS) };
}

#[allow(unsafe_code, reason = "the handle is open while the child is borrowed, and the pointers are to local values")]
pub fn processor_time_of_child(child: &Child) -> Option<Duration> {
    let [mut started, mut ended, mut kernel, mut user] = [FILETIME::default(); 4];
    let succeeded = unsafe { GetProcessTimes(child.as_raw_handle(), &mut started, &mut ended, &mut kernel, &mut user) };
    let ticks = |time: FILETIME| (u64::from(time.dwHighDateTime) << 32) + u64::from(time.dwLowDateTime);
    (succeeded != 0).then(|| Duration::from_nanos((ticks(kernel) + ticks(user)) * NANOSECONDS_PER_TICK))
}

/// The group is the runner's job object. The launcher `py` is an example of a program that only starts another one.
#[allow(unsafe_code, reason = "a null handle means this process's job, and the pointer and size are of a local value")]
pub fn processor_time_of_group() -> Option<Duration> {
    let mut job = JOBOBJECT_BASIC_ACCOUNTING_INFORMATION::default();
    let (kind, size) = (JobObjectBasicAccountingInformation, size_of_val(&job) as u32);
    let succeeded = unsafe { QueryInformationJobObject(null_mut(), kind, (&raw mut job).cast(), size, null_mut()) };
    let ticks = (job.TotalKernelTime + job.TotalUserTime) as u64;
    (succeeded != 0).then(|| Duration::from_nanos(ticks * NANOSECONDS_PER_TICK))
}

pub fn stack_limit_if_too_small() -> Option<u64> {
    None
}

pub fn peak_memory_of_child() -> Option<u64> {
    None
}

pub fn peak_memory_so_far(_: u32) -> Option<u64> {
    None
}

pub fn signal(_: ExitStatus) -> Option<String> {
    None
}

pub fn kill_own_group() {}
