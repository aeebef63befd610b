//! "Try a tank": whom it strands, and which slip would give that number.

use serde::Serialize;
use tsify::Tsify;

use super::Session;
use crate::input::read_number;

#[derive(Debug, Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct Trial {
    /// Why the text is no tank. The true one is shown meanwhile.
    pub fault: Option<String>,
    pub litres: i128,
    /// By how much it is too large; negative if it is too small.
    pub excess: i128,
    pub stranded: u32,
    pub slip: Option<Slip>,
}

/// A mistake that would make a program print the tried number.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Slip {
    CutUnsigned,
    CutSigned,
    Double,
    ProductsUnsigned,
    ProductsSigned,
}

impl Session {
    /// Makes this the tank that lanes and trips are shown with. A blank text means the true one.
    pub fn try_tank(&mut self, text: &str) -> Trial {
        let tank = i128::from(self.tank);
        let typed = if text.trim().is_empty() { Ok(tank) } else { read_number(text) };
        let (litres, fault) = typed.map_or_else(|fault| (tank, Some(fault.into())), |litres| (litres, None));
        let tried = litres.clamp(0, u64::MAX.into()) as u64;
        self.tried = tried;
        let stranded = if litres < tank { self.needs().iter().filter(|&&need| need > tried).count() } else { 0 };
        let slip = if litres == tank { None } else { self.slip(litres) };
        Trial { fault, litres, excess: litres.saturating_sub(tank), stranded: stranded as u32, slip }
    }

    fn slip(&mut self, litres: i128) -> Option<Slip> {
        let tank = self.tank;
        // A double is printed either in full or as the fewest digits that tell it from its neighbours.
        let double = tank as f64;
        let as_double = [double as i128, double.to_string().parse().unwrap_or_default()];
        let mut largest = |wrap: fn(u64) -> i128| self.needs().iter().map(|&need| wrap(need)).max().unwrap_or_default();
        let (unsigned, signed) = (|need| i128::from(need as u32), |need| i128::from(need as i32));
        Some(if litres == unsigned(tank) {
            Slip::CutUnsigned
        } else if litres == signed(tank) {
            Slip::CutSigned
        } else if as_double.contains(&litres) {
            Slip::Double
        } else if litres > u32::MAX.into() {
            return None;
        } else if litres == largest(unsigned) {
            Slip::ProductsUnsigned
        } else if [largest(signed), largest(signed).max(0)].contains(&litres) {
            // The second is a running maximum that starts at 0, which hides negative products.
            Slip::ProductsSigned
        } else {
            return None;
        })
    }
}
