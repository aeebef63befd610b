//! Judges a number that the user types in the page's field "Try a tank": how many trucks a tank of that size strands,
//! and which known mistake would make a program print it.

use super::mistakes::{Case, describe_double_notation, describe_one_output, is_written_as_double};
use crate::input::{NumberError, read_number};
use crate::model::Problem;

/// The result of trying a tank that the user typed.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
#[cfg_attr(feature = "page", tsify(large_number_types_as_bigints))]
pub struct Trial {
    /// An error message, if the text is not a whole number. The other fields then describe the right answer.
    pub fault: Option<String>,
    /// The number that was typed. It may be negative, as the output of a program that overflows can be.
    pub litres: i128,
    /// The typed number minus the answer. It is negative if the tank is too small.
    pub excess: i128,
    /// The number of trucks that cannot arrive with this tank.
    pub stranded: u32,
    /// A sentence that says which mistake may give this number, if there is one.
    pub known_mistake: Option<String>,
}

impl Trial {
    /// Returns the typed number as a tank to drive with. A negative number becomes 0.
    pub fn tank(&self) -> u64 {
        self.litres.clamp(0, u64::MAX.into()) as u64
    }
}

/// Tries the number in `text`. `tank` is the problem's answer, and a blank text means that number.
///
/// `needs` returns every truck's need. That can be slow, so it is called only when it is required.
pub fn trial<'a>(problem: &Problem, tank: u64, text: &str, needs: impl Fn() -> &'a [u64]) -> Trial {
    let typed = if text.trim().is_empty() { Ok(tank.into()) } else { read_number(text) };
    let litres = typed.unwrap_or(tank.into());
    let excess = litres.saturating_sub(tank.into());
    let stranded = if excess < 0 { needs().iter().filter(|&&need| i128::from(need) > litres).count() } else { 0 };
    let fault = typed.err().map(|error| error_message(error).into());
    let describe_value = || describe_one_output(Case { answer: tank, solved: Some((problem, needs())) }, litres);
    let about_notation = (typed.is_ok() && is_written_as_double(text)).then(describe_double_notation);
    let known_mistake = (excess != 0).then(describe_value).flatten().or(about_notation);
    Trial { fault, litres, excess, stranded: stranded as u32, known_mistake }
}

fn error_message(error: NumberError) -> &'static str {
    match error {
        NumberError::Ambiguous => "The comma or point may start a fraction or separate thousands. Write digits only.",
        NumberError::TooLarge => "This number has too many digits for a tank.",
        _ => "A tank is a whole number of litres. Type a number such as 50.",
    }
}
