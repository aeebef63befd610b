use super::Buffer;
use crate::model::Truck;
use crate::solver::Outline;

pub(super) const HEAD: &str =
    "truck,start,finish,consumption,refuels_allowed,refuels_used,binding_from,binding_to,binding_km,need\n";

pub(super) fn row(out: &mut Buffer, number: u32, truck: &Truck, outline: &Outline) {
    let &Outline { reach, stops, binding: [from, to] } = outline;
    let given = [number, truck.start(), truck.finish(), truck.consumption(), truck.refuels()];
    for cell in given.into_iter().chain([stops, from.into(), to.into(), reach]) {
        out.number(cell).text(",");
    }
    out.number(truck.litres(reach)).text("\n");
}
