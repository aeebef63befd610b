//! Reads the user's source file and converts it to UTF-8, whatever its encoding is. When a toolchain builds a changed
//! copy of the file, this module also puts the user's file name back into error messages.
//!
//! A copy has a short ASCII name, and tools get that name without a folder. The user's own paths may have any letters,
//! and some tools on Windows cannot open such a path or print it in another encoding.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::Encoding;

/// The name of a copy, without its extension. No file in a standard library has this name.
pub const COPY_STEM: &str = "trucks_source";

/// The user's source file, and the place where it is built.
pub struct SourceFile<'a> {
    /// The original name of the file. Messages to the user always use this name.
    pub name: String,
    pub text: String,
    /// Whether the file was in UTF-8 already, with or without a byte-order mark.
    pub is_utf8: bool,
    /// The file to build. It is the absolute path of the user's file until `copy_as` makes a copy. Then it is the name
    /// of the copy, relative to `folder`.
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
        self.path = name.into();
        fs::write(self.folder.join(name), text)
    }

    /// Replaces the path of the built file with the user's file name, in the messages of a compiler or a run.
    pub fn with_original_name(&self, messages: &str) -> String {
        let built_path = self.path.to_string_lossy();
        if self.path.is_absolute() {
            return messages.replace(&*built_path, &self.name);
        }
        let messages = messages.replace(&*self.folder.join(&self.path).to_string_lossy(), &built_path);
        replace_paths_of(&built_path, &self.name, &messages)
    }
}

/// Replaces each mention of the file `old_name`, together with any folders before it. The folders are not compared with
/// the real ones, because they may be printed in any encoding. A path begins after a space, a quote or a bracket.
fn replace_paths_of(old_name: &str, new_name: &str, text: &str) -> String {
    let is_before_path = |character: char| character.is_whitespace() || "\"'(".contains(character);
    let (mut result, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once(old_name) {
        let (kept, folders) = before.split_at(before.trim_end_matches(|it| !is_before_path(it)).len());
        if folders.is_empty() || folders.ends_with(['/', '\\']) {
            result.extend([kept, new_name]);
        } else {
            // This is the end of a longer name, as "Main.java" is in "MyMain.java".
            result.extend([before, old_name]);
        }
        rest = after;
    }
    result + rest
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

#[test]
fn a_path_is_replaced_whatever_its_folders_look_like() {
    for (text, expected) in [
        ("File \"C:\\Users\\\u{fffd}\u{fffd}a\\Temp\\copy.py\", line 3", "File \"я.py\", line 3"),
        ("copy.py:3: in main /private/tmp/copy.py:4", "я.py:3: in main я.py:4"),
        ("at A.run(copy.py:3) (mycopy.py:4)", "at A.run(я.py:3) (mycopy.py:4)"),
    ] {
        assert_eq!(replace_paths_of("copy.py", "я.py", text), expected);
    }
}
