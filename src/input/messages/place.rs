//! The place in an input that an error points at. The page and the command use it to show the faulty characters.

/// A place in the input, with a short piece of its line. Lines and columns count from 1, in characters.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Place {
    /// The line number.
    pub line: u32,
    /// The column of the first faulty character.
    pub column: u32,
    /// How many characters are faulty. This is 0 where something is missing.
    pub length: u32,
    /// Three pieces of the line: the text before the faulty characters, those characters, and the text after them. Each
    /// piece is cut short if it is long, and has no control characters.
    pub excerpt: [String; 3],
}
