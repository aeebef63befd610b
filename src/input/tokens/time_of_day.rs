//! Recognises a time of day, such as "16:07". A test that is copied from a chat comes with the times of its messages,
//! and their digits must not be read as numbers of the test.

/// Whether the byte at offset `colon` is the colon of a time such as "9:05" or "16:07".
pub fn is_in_a_time(line: &[u8], colon: usize) -> bool {
    let hour_digits = line[..colon].iter().rev().take_while(|byte| byte.is_ascii_digit()).take(3).count();
    let minute_digits = line[colon + 1..].iter().take_while(|byte| byte.is_ascii_digit()).take(3).count();
    line[colon] == b':' && (1..=2).contains(&hour_digits) && minute_digits == 2
}

/// Returns the offset of the colon in the line's first time of day.
pub fn find_time(line: &[u8]) -> Option<usize> {
    (0..line.len()).find(|&at| line[at] == b':' && is_in_a_time(line, at))
}
