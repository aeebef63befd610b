//! Puts a program's exit status into words. On Windows a crash has no signal: the exit status says what happened.

/// The statuses that Windows gives to a crashed program. No other system has statuses this large.
const WINDOWS_CRASHES: [(u32, &str); 8] = [
    (0xC000_0005, "an access violation, which means that it used an address that is not its own"),
    (0xC000_00FD, "a stack overflow, which means that its calls went too deep or their arrays were too large"),
    (0xC000_0094, "a division by zero"),
    (0xC000_0095, "an integer overflow in a division"),
    (0xC000_0409, "an abort, as after a failed assertion or an uncaught exception"),
    (0xC000_0374, "damage to the heap, as after a write outside a vector"),
    (0xC000_001D, "an instruction that this processor does not have"),
    (0xC000_0135, "a missing DLL, so it could not start"),
];
/// With the older C library of Windows, `abort` exits with this status. A program may also choose it by itself.
const WINDOWS_ABORT: i32 = 3;

pub fn describe(status: i32) -> String {
    match WINDOWS_CRASHES.iter().find(|&&(code, _)| code == status.cast_unsigned()) {
        Some((code, cause)) => format!("It was ended by {cause}. The Windows code for that is {code:#X}."),
        None if cfg!(windows) && status == WINDOWS_ABORT => format!(
            "It ended with the exit status {status}. That usually means an abort, as after a failed assertion or an uncaught exception."
        ),
        None => format!("It ended with the exit status {status}."),
    }
}
