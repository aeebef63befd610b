//! The input's bytes, from a file or standard input.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use trucks_and_cities::MAX_BYTES;

/// One byte past the limit is enough to be refused.
const MAX_BYTES_READ: u64 = MAX_BYTES as u64 + 1;

pub fn load(path: Option<&Path>) -> io::Result<Vec<u8>> {
    match path.map(File::open).transpose()?.or_else(stdin_as_file) {
        Some(file) => read(&file, file.metadata().map_or(0, |metadata| metadata.len())),
        None => read(io::stdin(), 0),
    }
}

/// So that `trucks < file` knows the size too.
fn stdin_as_file() -> Option<File> {
    #[cfg(unix)]
    return std::os::fd::AsFd::as_fd(&io::stdin()).try_clone_to_owned().ok().map(File::from);
    #[cfg(not(unix))]
    None
}

/// A buffer of the right `size` is never copied to grow. A wrong one, such as a pipe's 0, only costs time.
fn read(reader: impl Read, size: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(size.min(MAX_BYTES_READ) as usize);
    reader.take(MAX_BYTES_READ).read_to_end(&mut bytes)?;
    Ok(bytes)
}
