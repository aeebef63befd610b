//! Reads the bytes of an input from a file or from standard input, without reading far past the size limit.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use trucks_and_cities::MAX_BYTES;

/// One byte more than the limit is read, which is enough for the parser to see that the input is too large.
const MAX_BYTES_READ: u64 = MAX_BYTES as u64 + 1;
/// Past this size, the buffer grows once, to the limit. Doubling it up to there would take three times the memory.
const MAX_BYTES_BY_DOUBLING: u64 = 8 << 20;

/// Reads the file at `path`, or standard input if there is no path.
pub fn load(path: Option<&Path>) -> io::Result<Vec<u8>> {
    match path.map(File::open).transpose()?.or_else(stdin_as_file) {
        Some(file) => read(&file, file.metadata().map_or(0, |metadata| metadata.len())),
        None => read(io::stdin(), 0),
    }
}

/// Opens standard input as a file where the system allows it, so that the size is known for `trucks < file` too.
fn stdin_as_file() -> Option<File> {
    #[cfg(unix)]
    return std::os::fd::AsFd::as_fd(&io::stdin()).try_clone_to_owned().ok().map(File::from);
    #[cfg(not(unix))]
    None
}

/// Reads into a buffer of the expected `size`, which then never has to grow. A wrong size, such as the 0 that a pipe
/// reports, only costs time.
fn read(mut reader: impl Read, size: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(size.min(MAX_BYTES_READ) as usize);
    let first_part = (size + 1).clamp(MAX_BYTES_BY_DOUBLING, MAX_BYTES_READ);
    if reader.by_ref().take(first_part).read_to_end(&mut bytes)? as u64 == first_part {
        bytes.reserve_exact((MAX_BYTES_READ - first_part) as usize);
        reader.take(MAX_BYTES_READ - first_part).read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}
