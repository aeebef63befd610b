//! The user's source as the judge gets it: text in UTF-8, whatever the file is in.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::Encoding;

pub struct SourceFile<'a> {
    /// The file's name, which is what the user is told.
    pub name: String,
    pub text: String,
    /// Whether the file is in UTF-8 already, with a byte-order mark or without.
    pub is_utf8: bool,
    /// The user's file, or once there is a copy, that.
    pub path: PathBuf,
    /// The user's folder, where the files that it includes are.
    pub original_folder: PathBuf,
    /// Ours, to build in.
    pub folder: &'a Path,
}

impl<'a> SourceFile<'a> {
    pub fn read(path: &Path, folder: &'a Path) -> io::Result<Self> {
        let bytes = fs::read(path).map_err(|error| io::Error::other(format!("cannot read {path:?}: {error}")))?;
        let (text, path) = (decode(&bytes), std::path::absolute(path)?);
        let name = path.file_name().unwrap_or_default().to_string_lossy().into();
        let original_folder = path.parent().unwrap_or(&path).into();
        Ok(Self { name, is_utf8: str::from_utf8(&bytes).is_ok(), text, path, original_folder, folder })
    }

    /// From here on, `text` is what is built. It must keep every line in its place.
    pub fn copy_as(&mut self, name: &str, text: &str) -> io::Result<()> {
        self.path = self.folder.join(name);
        fs::write(&self.path, text)
    }

    /// A compiler's or a run's messages, with the user's name for the file. Java's traces give no folder.
    pub fn with_original_name(&self, messages: &str) -> String {
        let built_name = self.path.file_name().unwrap_or_default().display();
        messages
            .replace(&*self.path.to_string_lossy(), &self.name)
            .replace(&format!("({built_name}:"), &format!("({}:", self.name))
    }
}

/// As a browser does. The encoding matters even in a comment: in GBK, half of a character may be a backslash.
fn decode(bytes: &[u8]) -> String {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let guess: &Encoding = detector.guess(None, Utf8Detection::Allow);
    // A byte-order mark overrules the guess, and is dropped.
    guess.decode(bytes).0.into_owned()
}
