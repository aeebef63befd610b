//! The input's bytes, from a file or standard input.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::ops::Deref;
use std::path::Path;

use memmap2::{Mmap, MmapOptions};
use trucks_and_cities::MAX_BYTES;

pub enum Bytes {
    Mapped(Mmap),
    Read(Vec<u8>),
}

impl Deref for Bytes {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        match self {
            Self::Mapped(map) => map,
            Self::Read(bytes) => bytes,
        }
    }
}

pub fn load(path: Option<&Path>) -> io::Result<Bytes> {
    match path.map(File::open).transpose()?.or_else(stdin_as_file) {
        Some(file) => map(&file).map_or_else(|| read(file), Ok),
        None => read(io::stdin()),
    }
}

fn stdin_as_file() -> Option<File> {
    #[cfg(unix)]
    return std::os::fd::AsFd::as_fd(&io::stdin()).try_clone_to_owned().ok().map(File::from);
    #[cfg(not(unix))]
    None
}

/// Copying a full-size file into fresh memory would take as long as all the rest of the run.
fn map(mut file: &File) -> Option<Bytes> {
    let metadata = file.metadata().ok()?;
    if !metadata.is_file() || metadata.len() < 1 << 20 || file.stream_position().ok()? != 0 {
        return None;
    }
    let mut options = MmapOptions::new();
    // A file past the limit is refused by its length, with none of it read.
    if metadata.len() <= MAX_BYTES as u64 {
        options.populate();
    }
    // SAFETY: sound unless another process rewrites the file during the run, which would spoil a plain read too.
    unsafe { options.map(file) }.ok().map(Bytes::Mapped)
}

/// One byte past the limit is enough to be refused.
fn read(source: impl Read) -> io::Result<Bytes> {
    let mut bytes = Vec::new();
    source.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(Bytes::Read(bytes))
}
