//! Detects the encoding of an input and turns its bytes into text.
//!
//! Windows programs often save text as UTF-16 or in an old code page, so UTF-8 cannot be assumed. Decoding never fails:
//! a byte that makes no sense becomes U+FFFD, and a later stage reports it with its line if it is in a number.

use std::borrow::Cow;

/// Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Valid UTF-8 is not copied.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    Cow::Owned(match bytes {
        [0xef, 0xbb, 0xbf, rest @ ..] => return utf8(rest),
        [0xff, 0xfe, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, ..] => utf32(bytes, u32::from_be_bytes),
        [0xff, 0xfe, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] => utf16(bytes, u16::from_be_bytes),
        _ => match mostly_zero_offsets(bytes) {
            [false, true, true, true] => utf32(bytes, u32::from_le_bytes),
            [true, true, true, false] => utf32(bytes, u32::from_be_bytes),
            [false, true, false, true] => utf16(bytes, u16::from_le_bytes),
            [true, false, true, false] => utf16(bytes, u16::from_be_bytes),
            _ => return utf8(bytes),
        },
    })
}

/// For each of the four offsets in a group of four bytes, tells whether the byte there is usually zero. An input is
/// mostly ASCII, so the pattern of zeros shows UTF-16 or UTF-32 even without a byte-order mark.
fn mostly_zero_offsets(bytes: &[u8]) -> [bool; 4] {
    let (chunks, _) = bytes[..bytes.len().min(4096)].as_chunks::<4>();
    let zeros_at = |offset: usize| chunks.iter().filter(|chunk| chunk[offset] == 0).count();
    std::array::from_fn(|offset| 2 * zeros_at(offset) > chunks.len())
}

/// Decodes UTF-8. A byte that is not valid there comes from an old code page. Which code page it is matters only to
/// labels, which are skipped, so the byte is read as Windows-1252.
fn utf8(bytes: &[u8]) -> Cow<'_, str> {
    if let Ok(text) = str::from_utf8(bytes) {
        return Cow::Borrowed(text);
    }
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(|&byte| match byte {
            0x85 => '…',
            0x91 | 0x92 => '’',
            0x93 | 0x94 => '”',
            0x96 | 0x97 => '–',
            0xa0.. => char::from(byte),
            _ => char::REPLACEMENT_CHARACTER,
        }));
    }
    Cow::Owned(text)
}

fn utf16(bytes: &[u8], unit: impl Fn([u8; 2]) -> u16) -> String {
    let (units, rest) = bytes.as_chunks();
    collect_text(char::decode_utf16(units.iter().copied().map(unit)).map(Result::ok), rest)
}

fn utf32(bytes: &[u8], unit: impl Fn([u8; 4]) -> u32) -> String {
    let (units, rest) = bytes.as_chunks();
    collect_text(units.iter().copied().map(unit).map(char::from_u32), rest)
}

/// Joins decoded characters into a text, without its byte-order mark. `None` stands for an invalid character.
///
/// `rest` is the bytes at the end that are too few to make a character. They may be part of a digit, so they become
/// U+FFFD, which makes the last number an error. White space and Ctrl-Z are harmless there.
fn collect_text(characters: impl Iterator<Item = Option<char>>, rest: &[u8]) -> String {
    let cut_character = (!rest.trim_ascii().is_empty() && rest != [0x1a]).then_some(None);
    let characters = characters.chain(cut_character).map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER));
    characters.skip_while(|&character| character == '\u{feff}').collect()
}
