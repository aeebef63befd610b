//! Reads the user's source file and converts it to UTF-8, whatever its encoding is. When a toolchain builds a changed
//! copy of the file, this module also puts the user's file name back into error messages.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::Encoding;

/// The user's source file, and the place where it is built.
pub struct SourceFile<'a> {
    /// The original name of the file. Messages to the user always use this name.
    pub name: String,
    pub text: String,
    /// Whether the file was in UTF-8 already, with or without a byte-order mark.
    pub is_utf8: bool,
    /// The file to build. It is the user's file until `copy_as` makes a copy.
    pub path: PathBuf,
    /// The folder of the user's file, where its own headers and modules are.
    pub original_folder: PathBuf,
    /// The temporary folder to build in.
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

    /// Writes `text` to a file in the temporary folder, which is then built instead of the user's file. The text must
    /// keep every line at its line number, so that error messages point to the right line.
    pub fn copy_as(&mut self, name: &str, text: &str) -> io::Result<()> {
        self.path = self.folder.join(name);
        fs::write(&self.path, text)
    }

    /// Replaces the path of the built file with the user's file name, in the messages of a compiler or a run. Java's
    /// stack traces give the name without a folder, as in "(Main.java:3)", so that form is replaced too.
    pub fn with_original_name(&self, messages: &str) -> String {
        let built_name = self.path.file_name().unwrap_or_default().display();
        messages
            .replace(&*self.path.to_string_lossy(), &self.name)
            .replace(&format!("({built_name}:"), &format!("({}:", self.name))
    }
}

/// Guesses the encoding as a browser does, and decodes the bytes. The encoding matters even in a comment: in GBK, the
/// second byte of a character may be a backslash, which would join the next line to the comment.
fn decode(bytes: &[u8]) -> String {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let guess: &Encoding = detector.guess(None, Utf8Detection::Allow);
    // If there is a byte-order mark, `decode` follows it instead of the guess, and removes it.
    guess.decode(bytes).0.into_owned()
}
