//! The JSON report is one object on one line. Here it is with line breaks added:
//!
//! ```json
//! {"tank": "30", "deciding": [1], "trucks": [
//!   {"truck": 1, "need": "30", "stops": [2], "windows": [[2, 2]], "binding": [1, 2]}
//! ]}
//! ```
//!
//! Litres are strings, because most JSON readers would round a large number to a double.

use crate::buffer::Buffer;
use crate::model::Truck;
use crate::solver::Plan;

/// Writes everything before the first truck. `trucks` and `reaches` must cover the whole problem, in the same order.
pub(super) fn write_header(out: &mut Buffer, tank: u64, trucks: &[Truck], reaches: &[u32]) {
    let needs = trucks.iter().zip(reaches).map(|(truck, &reach)| truck.litres(reach));
    let deciding = needs.zip(1u32..).filter_map(|(need, number)| (need == tank).then_some(number));
    out.text(r#"{"tank": ""#).number(tank);
    out.text(r#"", "deciding": ["#).list(deciding, Buffer::number).text(r#"], "trucks": ["#);
}

/// Writes the object of the truck with this `number`. After the last truck, it also closes the whole report.
pub(super) fn write_truck(out: &mut Buffer, number: u32, plan: &Plan, is_last: bool) {
    out.text(r#"{"truck": "#).number(number).text(r#", "need": ""#).number(plan.need);
    out.text(r#"", "stops": ["#).list(plan.stops.iter().copied(), Buffer::number);
    out.text(r#"], "windows": ["#).list(plan.windows.iter().copied(), write_pair);
    out.text(r#"], "binding": "#);
    write_pair(out, plan.binding).text(if is_last { "}]}\n" } else { "}, " });
}

fn write_pair(out: &mut Buffer, [first, second]: [u32; 2]) -> &mut Buffer {
    out.text("[").number(first).text(", ").number(second).text("]")
}
