//! The open truck: its trip, and what its refuels are worth.

use serde::Serialize;
use tsify::Tsify;

use super::{Gauge, Lane, Session, Trip};
use crate::Truck;
use crate::solver::{decider, search};

/// How many numbers of refuels the chart shows next to the truck's own.
const NEARBY: u32 = 4;

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Detail {
    pub lane: Lane,
    pub windows: Vec<[u32; 2]>,
    /// With the tried tank.
    pub trip: Trip,
    /// With no refuel, and with about as many as it has.
    pub by_refuels: Vec<NeedWith>,
    /// Unless it may already refuel in every city on its way.
    pub one_more: Option<OneMore>,
}

#[derive(Debug, Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct NeedWith {
    pub refuels: u32,
    pub need: u64,
    /// Whether these are the refuels that the truck can use.
    pub own: bool,
}

/// What one more refuel for this truck would do: to its need, to the tank, and to who decides that.
#[derive(Debug, Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct OneMore {
    pub need: u64,
    pub tank: u64,
    pub decider: u32,
}

impl Session {
    /// The truck with this number or, if there is none, the first deciding one.
    pub(super) fn open_truck(&self, number: u32) -> u32 {
        if self.reading.problem().truck(number).is_some() { number } else { self.decider }
    }

    pub fn detail(&self, number: u32) -> Detail {
        let number = self.open_truck(number);
        let (truck, plan) = (self.truck(number), self.plan(number));
        let (own, most) = (truck.legs() - 1, truck.finish() - truck.start() - 1);
        let last = most.min((own + 1).max(NEARBY));
        let shown = [0].into_iter().chain((last + 1).saturating_sub(NEARBY).max(1)..=last);
        let need_with = |refuels| NeedWith { refuels, need: self.need_with(truck, refuels), own: refuels == own };
        Detail {
            lane: self.lane(number),
            trip: Trip::new(self.road(), truck, plan.reach, self.tried),
            windows: plan.windows,
            by_refuels: shown.map(need_with).collect(),
            one_more: (own < most).then(|| self.one_more(number, self.need_with(truck, own + 1))),
        }
    }

    pub fn gauge(&self, number: u32, leg: usize, share: f64) -> Option<Gauge> {
        let (road, truck) = (self.road(), self.truck(self.open_truck(number)));
        Trip::new(road, truck, search::reach(road, truck), self.tried).gauge(road, truck, leg, share)
    }

    fn need_with(&self, truck: &Truck, refuels: u32) -> u64 {
        truck.litres(search::reach(self.road(), &truck.with_refuels(refuels)))
    }

    fn one_more(&self, number: u32, need: u64) -> OneMore {
        if number != self.decider {
            return OneMore { need, tank: self.tank, decider: self.decider };
        }
        let (before, after) = (&self.trucks()[..number as usize - 1], &self.trucks()[number as usize..]);
        let (before, after) = (decider(self.road(), before), decider(self.road(), after));
        // Of equal needs the last is taken, so the earliest truck goes last.
        let claims = [(after.0, number + after.1 + 1), (need, number), (before.0, before.1 + 1)];
        let (tank, decider) = claims.into_iter().max_by_key(|&(need, _)| need).unwrap_or_default();
        OneMore { need, tank, decider }
    }
}
