use serde::Serialize;
use tsify::Tsify;

use super::needs::Needs;
use super::{Lane, Stall};
use crate::report::Report;
use crate::solver::{decider, search};
use crate::{Plan, Reading, Road, Truck};

/// The problem on the page. The tank is found at once, and the rest when something shows it.
pub struct Session {
    pub(super) reading: Reading,
    pub(super) tank: u64,
    /// The number of the first deciding truck.
    pub(super) decider: u32,
    /// The tank that lanes and trips are shown with.
    pub(super) tried: u64,
    pub(super) needs: Needs,
    /// The numbers of the listed trucks, unless they are all listed in input order.
    pub(super) list: Option<Vec<u32>>,
    /// The export under way.
    pub(super) report: Option<Report>,
}

/// The answer and the road.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(large_number_types_as_bigints)]
pub struct Summary {
    pub tank: u64,
    pub decider: Lane,
    /// The farthest city that the decider gets to with one litre less.
    pub one_less: u32,
    /// The number below the last truck, if it is not the answer.
    pub wrong_answer: Option<i128>,
    pub positions: Vec<u32>,
    pub trucks: u32,
    pub notices: Vec<String>,
    /// These two say how wide a lane's label can get.
    pub most_consumption: u32,
    pub most_refuels: u32,
}

impl Session {
    pub fn new(reading: Reading) -> Self {
        let (tank, index) = decider(reading.problem().road(), reading.problem().trucks());
        Self { reading, tank, decider: index + 1, tried: tank, needs: Needs::default(), list: None, report: None }
    }

    pub fn summary(&self) -> Summary {
        let most = self.reading.problem().most();
        Summary {
            tank: self.tank,
            decider: self.lane(self.decider),
            one_less: Stall::of(self.road(), self.truck(self.decider), self.tank - 1).map_or(0, |stall| stall.city),
            wrong_answer: self.reading.expected.filter(|&expected| expected != self.tank.into()),
            positions: self.road().positions().to_vec(),
            trucks: self.trucks().len() as u32,
            notices: self.reading.notices(self.tank).iter().map(ToString::to_string).collect(),
            most_consumption: most.consumption,
            most_refuels: most.refuels,
        }
    }

    pub(super) fn road(&self) -> &Road {
        self.reading.problem().road()
    }

    pub(super) fn trucks(&self) -> &[Truck] {
        self.reading.problem().trucks()
    }

    /// `number` must name a truck.
    pub(super) fn truck(&self, number: u32) -> &Truck {
        &self.trucks()[number as usize - 1]
    }

    /// `number` must name a truck.
    pub(super) fn plan(&self, number: u32) -> Plan {
        let truck = self.truck(number);
        Plan::new(self.road(), truck, search::reach(self.road(), truck))
    }
}
