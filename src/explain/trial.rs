//! "Try a tank": whom it strands, and which slip would give that number.

use super::known_mistake;
use crate::input::{NumberError, read_number};
use crate::model::Problem;

#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
#[cfg_attr(feature = "page", tsify(large_number_types_as_bigints))]
pub struct Trial {
    /// Why the text is no tank. The true one is shown meanwhile.
    pub fault: Option<String>,
    pub litres: i128,
    /// By how much it is too large; negative if it is too small.
    pub excess: i128,
    pub stranded: u32,
    /// The slip that gives this number, in words.
    pub known_mistake: Option<String>,
}

impl Trial {
    /// The tank that trips are driven with.
    pub fn tank(&self) -> u64 {
        self.litres.clamp(0, u64::MAX.into()) as u64
    }
}

/// Tries the number in `text`, where the answer is `tank`; a blank text means that one. `needs` is called only if
/// every need is wanted.
pub fn trial<'a>(problem: &Problem, tank: u64, text: &str, needs: impl Fn() -> &'a [u64]) -> Trial {
    let typed = if text.trim().is_empty() { Ok(tank.into()) } else { read_number(text) };
    let litres = typed.unwrap_or(tank.into());
    let excess = litres.saturating_sub(tank.into());
    let stranded = if excess < 0 { needs().iter().filter(|&&need| i128::from(need) > litres).count() } else { 0 };
    let fault = typed.err().map(|fault| fault_words(fault).into());
    let known_mistake = known_mistake(problem, tank, litres, needs).map(|known_mistake| known_mistake.to_string());
    Trial { fault, litres, excess, stranded: stranded as u32, known_mistake }
}

fn fault_words(fault: NumberError) -> &'static str {
    match fault {
        NumberError::Ambiguous => "That may be a fraction or thousands: write digits only.",
        NumberError::TooLarge => "That has too many digits to be a tank.",
        _ => "A tank is a whole number of litres.",
    }
}
