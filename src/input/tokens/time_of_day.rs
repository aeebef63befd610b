//! Times of day, which come with a test that is copied from a chat. Their digits are no numbers of the test.

/// Whether this colon is the one in "9:05" or "16:07".
pub fn is_in_a_time(line: &[u8], colon: usize) -> bool {
    let hours = line[..colon].iter().rev().take_while(|byte| byte.is_ascii_digit()).take(3).count();
    let minutes = line[colon + 1..].iter().take_while(|byte| byte.is_ascii_digit()).take(3).count();
    line[colon] == b':' && (1..=2).contains(&hours) && minutes == 2
}

/// Where the first time of day has its colon.
pub fn find_time(line: &[u8]) -> Option<usize> {
    (0..line.len()).find(|&at| line[at] == b':' && is_in_a_time(line, at))
}
