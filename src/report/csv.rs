use crate::buffer::Buffer;
use crate::model::Truck;
use crate::solver::PlanSummary;

pub(super) fn head(out: &mut Buffer) {
    out.text("truck,start,finish,consumption,refuels_allowed,refuels_used,binding_from,binding_to,binding_km,need\n");
}

pub(super) fn row(out: &mut Buffer, number: u32, truck: &Truck, summary: &PlanSummary) {
    let &PlanSummary { reach, stops, binding: [from, to] } = summary;
    out.number(number).text(",").number(truck.start()).text(",").number(truck.finish()).text(",");
    out.number(truck.consumption()).text(",").number(truck.refuels()).text(",").number(stops).text(",");
    out.number(from).text(",").number(to).text(",").number(reach).text(",");
    out.number(truck.litres(reach)).text("\n");
}
