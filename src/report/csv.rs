//! The CSV report has a header, and then one row of ten numbers for each truck.
//!
//! A row repeats the truck's input, and adds the refuels that it uses, its binding leg (the leg that sets the size of
//! its tank) and its need in litres. For example: `6,1,5,11,2,2,1,3,5,55`.

use crate::buffer::Buffer;
use crate::model::Truck;
use crate::solver::PlanSummary;

/// Writes the line with the names of the columns.
pub(super) fn write_header(out: &mut Buffer) {
    out.text("truck,start,finish,consumption,refuels_allowed,refuels_used,binding_from,binding_to,binding_km,need\n");
}

/// Writes the row of the truck with this `number`.
pub(super) fn write_truck(out: &mut Buffer, number: u32, truck: &Truck, summary: &PlanSummary) {
    let &PlanSummary { reach, stops, binding: [from, to] } = summary;
    out.number(number).text(",").number(truck.start()).text(",").number(truck.finish()).text(",");
    out.number(truck.consumption()).text(",").number(truck.refuels()).text(",").number(stops).text(",");
    out.number(from).text(",").number(to).text(",").number(reach).text(",");
    out.number(truck.litres(reach)).text("\n");
}
