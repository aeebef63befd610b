//! Parses one token as a whole number.
//!
//! People and spreadsheets write a million as "1000000", "1,000,000", "1.000.000,00" or "1e6", and all of those are
//! accepted. Only integers are used, so nothing is rounded. A token such as "1,000" is refused, because it means a
//! thousand in some countries and one in others.

use crate::input::Cause;

/// The byte that stands for an invisible character, such as a zero-width space. Normalizing keeps a byte for it so that
/// columns stay right, and [`parse`] ignores it.
pub const INVISIBLE: u8 = 1;
/// The byte that stands for "…".
pub const ELLIPSIS: u8 = 2;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Number {
    pub value: i128,
    /// Whether it is written like "1.23E+08", as a spreadsheet writes a number whose last digits it has dropped.
    pub rounded: bool,
}

/// Why a token cannot be read as a whole number.
#[derive(Clone, Copy, PartialEq)]
pub enum NumberError {
    NotANumber,
    Fraction,
    /// The mark in a token such as "1,000" may be a decimal point or may group thousands.
    Ambiguous,
    TooLarge,
    /// The token ends with "...", which is how a judge shortens a long test.
    CutOff,
}

impl NumberError {
    /// The cause to report to the user. `found` is the token as it was written.
    pub fn cause(self, found: String) -> Cause {
        match self {
            Self::NotANumber => Cause::NotANumber { found },
            Self::Fraction => Cause::Fraction { found },
            Self::Ambiguous => Cause::Ambiguous { found },
            Self::TooLarge => Cause::TooLarge { found },
            Self::CutOff => Cause::CutOff,
        }
    }
}

/// Parses one token of a normalized line.
pub fn parse(token: &[u8]) -> Result<Number, NumberError> {
    // Most tokens are plain digits, and up to 19 of those always fit in a `u64`.
    if (1..20).contains(&token.len()) && all_digits(token) {
        let value = token.iter().fold(0, |value: u64, digit| value * 10 + u64::from(digit - b'0'));
        return Ok(Number { value: value.into(), rounded: false });
    }
    // Most other tokens are words. A long text has millions, so they are refused without making a copy.
    if token.last().is_some_and(u8::is_ascii_alphabetic) {
        return Err(NumberError::NotANumber);
    }
    let token: Vec<u8> = token.iter().copied().filter(|&byte| byte != INVISIBLE).collect();
    if is_cut_off(&token) {
        return Err(NumberError::CutOff);
    }
    let (sign, unsigned) = split_sign(&token);
    let (mantissa, exponent) = match unsigned.iter().position(|byte| byte.eq_ignore_ascii_case(&b'e')) {
        Some(at) => (&unsigned[..at], Some(&unsigned[at + 1..])),
        None => (unsigned, None),
    };
    let (whole, fraction) = split_at_decimal_mark(mantissa, exponent.is_some())?;
    let mut digits = remove_group_marks(whole)?;
    digits.extend(fraction);
    if digits.is_empty() || !all_digits(&digits) {
        return Err(NumberError::NotANumber);
    }

    // The value is `digits` times 10 to the power `shift`. A negative shift drops digits, which must all be zeros.
    let shift = exponent.map_or(Ok(0), parse_exponent)? - fraction.len() as i64;
    let digits_to_drop = shift.min(0).unsigned_abs() as usize;
    let (kept, dropped) = digits.split_at(digits.len().saturating_sub(digits_to_drop));
    if dropped.iter().any(|&digit| digit != b'0') {
        return Err(NumberError::Fraction);
    }
    let mut value_digits = kept.iter().copied().chain((0..shift).map(|_| b'0'));
    let value =
        value_digits.try_fold(0, |value: i128, digit| value.checked_mul(10)?.checked_add((digit - b'0').into()));
    let is_spreadsheet_style = !fraction.is_empty() || exponent.is_some_and(|exponent| exponent.starts_with(b"+"));
    Ok(Number { value: sign * value.ok_or(NumberError::TooLarge)?, rounded: shift > 0 && is_spreadsheet_style })
}

/// Whether the token ends with dots, as the last token does when a judge shows only the start of a test.
pub fn is_cut_off(token: &[u8]) -> bool {
    token.ends_with(b"..") || token.ends_with(&[ELLIPSIS])
}

fn all_digits(token: &[u8]) -> bool {
    token.iter().all(u8::is_ascii_digit)
}

fn split_sign(token: &[u8]) -> (i128, &[u8]) {
    match token {
        [b'-', rest @ ..] => (-1, rest),
        [b'+', rest @ ..] => (1, rest),
        _ => (1, token),
    }
}

/// Splits a number into its whole part and its fraction. The last point or comma is the decimal mark, unless the same
/// mark also comes earlier: then it groups digits, as in "1.000.000".
fn split_at_decimal_mark(mantissa: &[u8], has_exponent: bool) -> Result<(&[u8], &[u8]), NumberError> {
    let last = mantissa.iter().rposition(|byte| b".,".contains(byte));
    let Some(at) = last.filter(|&at| !mantissa[..at].contains(&mantissa[at])) else { return Ok((mantissa, &[])) };
    let (whole, fraction) = (&mantissa[..at], &mantissa[at + 1..]);
    let like_thousands = whole.len() <= 3 && matches!(whole, [b'1'..=b'9', ..]) && fraction.len() == 3;
    if like_thousands && !has_exponent && all_digits(whole) && all_digits(fraction) {
        return Err(NumberError::Ambiguous);
    }
    Ok((whole, fraction))
}

/// Removes the marks that group digits, as in "1,000,000". They must all be the same mark, with three digits after
/// each.
fn remove_group_marks(whole: &[u8]) -> Result<Vec<u8>, NumberError> {
    let Some(&mark) = whole.iter().find(|byte| b".,_'".contains(byte)) else { return Ok(whole.to_vec()) };
    let mut groups = whole.split(|&byte| byte == mark);
    let first_group_fits = groups.next().is_some_and(|first| (1..=3).contains(&first.len()));
    if first_group_fits && groups.all(|group| group.len() == 3) {
        Ok(whole.iter().copied().filter(|&byte| byte != mark).collect())
    } else {
        Err(NumberError::NotANumber)
    }
}

/// Parses what follows the "e": an optional sign, and one to three digits.
fn parse_exponent(exponent: &[u8]) -> Result<i64, NumberError> {
    let (sign, digits) = split_sign(exponent);
    if !(1..=3).contains(&digits.len()) || !all_digits(digits) {
        return Err(NumberError::NotANumber);
    }
    Ok(sign as i64 * digits.iter().fold(0, |power, digit| power * 10 + i64::from(digit - b'0')))
}
