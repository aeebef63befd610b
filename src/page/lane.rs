use serde::Serialize;
use tsify::Tsify;

use super::{Session, Stall};
use crate::Plan;
use crate::solver::drive::legs;

/// One truck, as the picture draws it.
#[derive(Debug, Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct Lane {
    pub truck: u32,
    pub start: u32,
    pub finish: u32,
    pub consumption: u32,
    pub refuels: u32,
    pub reach: u32,
    pub need: u64,
    pub deciding: bool,
    pub stops: Vec<u32>,
    pub binding: [u32; 2],
    /// The later legs that are as long as the binding one. A run of them is one stretch: there may be thousands.
    pub ties: Vec<[u32; 2]>,
    /// If the tried tank strands it.
    pub stall: Option<Stall>,
}

impl Session {
    /// `number` must name a truck.
    pub(super) fn lane(&self, number: u32) -> Lane {
        let (road, truck) = (self.road(), self.truck(number));
        let Plan { reach, need, stops, binding, .. } = self.plan(number);
        let mut ties: Vec<[u32; 2]> = Vec::new();
        for [from, to] in legs(road, truck, reach).filter(|&[from, to]| road.distance(from, to) == reach).skip(1) {
            match ties.last_mut() {
                Some([_, end]) if *end == from => *end = to,
                _ => ties.push([from, to]),
            }
        }
        Lane {
            truck: number,
            start: truck.start(),
            finish: truck.finish(),
            consumption: truck.consumption(),
            refuels: truck.refuels(),
            reach,
            need,
            deciding: need == self.tank,
            stops,
            binding,
            stall: (need > self.tried).then(|| Stall::of(road, truck, self.tried)).flatten(),
            ties,
        }
    }
}
