//! The text report has the answer on its first line, and then one sentence for each truck.
//!
//! ```text
//! 30
//! Truck 1 drives from city 1 to 3 and refuels in city 2; its binding leg, city 1 to 2, is 3 km, so it needs 30 litres.
//! ```

use crate::buffer::Buffer;
use crate::model::Truck;
use crate::solver::Plan;

/// Writes the line with the answer.
pub(super) fn write_header(out: &mut Buffer, tank: u64) {
    out.number(tank).text("\n");
}

/// Writes the sentence about the truck with this `number`.
pub(super) fn write_truck(out: &mut Buffer, number: u32, truck: &Truck, plan: &Plan) {
    out.text("Truck ").number(number).text(" drives from city ").number(truck.start());
    out.text(" to ").number(truck.finish());
    out.text(match plan.stops.len() {
        0 => " with no refuel",
        1 => " and refuels in city ",
        _ => " and refuels in cities ",
    });
    out.list(plan.stops.iter().copied(), Buffer::number);
    out.text("; its binding leg, city ").number(plan.binding[0]).text(" to ").number(plan.binding[1]);
    out.text(", is ").number(plan.reach).text(" km, so it needs ").number(plan.need);
    out.text(if plan.need == 1 { " litre.\n" } else { " litres.\n" });
}
