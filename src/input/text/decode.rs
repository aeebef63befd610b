//! Bytes to text.

use std::borrow::Cow;

/// UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Only what is not UTF-8 already is copied.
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

/// Which bytes of every four are mostly zero. An input is mostly ASCII, so that gives a wide encoding away.
fn mostly_zero_offsets(bytes: &[u8]) -> [bool; 4] {
    let (chunks, _) = bytes[..bytes.len().min(4096)].as_chunks::<4>();
    std::array::from_fn(|offset| 2 * chunks.iter().filter(|chunk| chunk[offset] == 0).count() > chunks.len())
}

/// A stray byte is from an old code page. Which one matters only to labels, so it is taken as Windows-1252.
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

/// Half a character at the end may be half a digit, so it must spoil the number before it.
fn collect_text(characters: impl Iterator<Item = Option<char>>, rest: &[u8]) -> String {
    let cut_character = (!rest.trim_ascii().is_empty() && rest != [0x1a]).then_some(None);
    let characters = characters.chain(cut_character).map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER));
    characters.skip_while(|&character| character == '\u{feff}').collect()
}
