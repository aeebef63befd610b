//! One input for the user's program, stored in a form that is easy to change. Shrinking and the experiments make many
//! slightly changed copies of a test, and such a copy may be illegal: [`TestCase::problem`] checks that.

use std::fmt;
use std::ops::Range;

use crate::buffer::Buffer;
use crate::generator::Shape;
use crate::input::{ReadError, read, read_strict};
use crate::model::{Problem, Road, Truck};
use crate::solver::Answer;

/// The largest position and the largest consumption that the contest allows.
pub(super) const MAX_VALUE: u32 = 1_000_000_000;

/// With more trucks than this, it would take too many runs to shrink the trucks one by one.
const MANY_TRUCKS: usize = 200;

/// A road and its trucks.
#[derive(Clone, Debug, PartialEq, Hash)]
pub struct TestCase {
    /// The position of the first city, and then the km from each city to the next. Gaps are stored instead of
    /// positions, because one gap can be lowered without changing the others.
    pub(super) gaps: Vec<u32>,
    pub(super) trucks: Vec<TruckRow>,
}

/// The four numbers on a truck's line of the input. Cities are numbered from 1.
#[derive(Clone, Copy, Debug, PartialEq, Hash)]
pub(super) struct TruckRow {
    pub start: u32,
    pub finish: u32,
    pub consumption: u32,
    pub refuels: u32,
}

/// Where a test came from. The report uses this to name the test.
#[derive(Clone, Copy)]
pub(super) enum Origin {
    /// The user gave it with `--input`.
    Given,
    Sample,
    /// It is an edge case or a small random test.
    Small,
    FullSize {
        shape: Shape,
        seed: u64,
    },
}

/// Identifies one number in a test, by the index of its gap or its truck.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Field {
    Gap(usize),
    Consumption(usize),
    Refuels(usize),
}

/// The size of a test. It is displayed as, for example, "30 cities and 1 truck".
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Size {
    pub cities: usize,
    pub trucks: usize,
}

impl TestCase {
    /// Reads an input in any form that [`read`] accepts.
    ///
    /// # Errors
    /// Fails if the input cannot be read. It also fails if a number is outside the contest's limits, because no program
    /// has to handle such a number.
    pub fn read(bytes: &[u8]) -> Result<Self, ReadError> {
        let test = Self::from_problem(read(bytes)?.problem());
        // The error's line and column are dropped, because they refer to our text and not to the user's.
        read_strict(test.text().as_bytes()).map_err(|error| error.cause)?;
        Ok(test)
    }

    pub(super) fn from_problem(problem: &Problem) -> Self {
        let positions = problem.road().positions();
        let previous_positions = [0].iter().chain(positions);
        let gaps = previous_positions.zip(positions).map(|(previous, km)| km - previous).collect();
        let row = |truck: &Truck| TruckRow::new([truck.start(), truck.finish(), truck.consumption(), truck.refuels()]);
        Self { gaps, trucks: problem.trucks().iter().map(row).collect() }
    }

    /// Writes the test in the contest's input format.
    pub fn text(&self) -> String {
        let mut text = Buffer::default();
        text.line(&[self.gaps.len() as u32, self.trucks.len() as u32]).line(&self.positions());
        for row in &self.trucks {
            text.line(&[row.start, row.finish, row.consumption, row.refuels]);
        }
        str::from_utf8(text.bytes()).expect("numbers are ASCII").into()
    }

    pub(super) fn positions(&self) -> Vec<u32> {
        let add = |km: &mut u32, gap: &u32| {
            *km = km.saturating_add(*gap);
            Some(*km)
        };
        self.gaps.iter().scan(0, add).collect()
    }

    pub(super) fn size(&self) -> Size {
        Size { cities: self.gaps.len(), trucks: self.trucks.len() }
    }

    pub(super) fn has_many_trucks(&self) -> bool {
        self.trucks.len() > MANY_TRUCKS
    }

    /// Converts the test to a problem, or returns `None` if it breaks a rule or a limit of the contest.
    pub(super) fn problem(&self) -> Option<Problem> {
        let positions = self.positions();
        let within_limits = positions.iter().all(|km| (1..=MAX_VALUE).contains(km))
            && self.trucks.iter().all(|row| row.consumption <= MAX_VALUE && row.refuels as usize <= self.gaps.len());
        let trucks = self.trucks.iter().map(|row| Truck::new(row.start, row.finish, row.consumption, row.refuels).ok());
        let road = Road::new(positions).ok()?;
        let problem = Problem::new(road, trucks.collect::<Option<_>>()?).ok()?;
        within_limits.then_some(problem)
    }

    /// Returns the index, from 0, of the first truck whose need is the answer.
    pub(super) fn deciding_truck_index(&self) -> usize {
        self.problem().map_or(0, |problem| Answer::of(&problem).decider as usize - 1)
    }

    pub(super) fn get(&self, field: Field) -> u32 {
        match field {
            Field::Gap(index) => self.gaps[index],
            Field::Consumption(index) => self.trucks[index].consumption,
            Field::Refuels(index) => self.trucks[index].refuels,
        }
    }

    /// Returns a copy in which one number has a new value.
    pub(super) fn with(&self, field: Field, value: u32) -> Self {
        let mut test = self.clone();
        match field {
            Field::Gap(index) => test.gaps[index] = value,
            Field::Consumption(index) => test.trucks[index].consumption = value,
            Field::Refuels(index) => test.trucks[index].refuels = value,
        }
        test
    }

    pub(super) fn with_trucks(&self, trucks: Vec<TruckRow>) -> Self {
        Self { gaps: self.gaps.clone(), trucks }
    }

    /// Returns a copy without the cities at these indices. With `keep_positions` the other cities stay where they are.
    /// Without it, the gaps before the removed cities are removed too, so the road gets shorter.
    ///
    /// A truck that started or finished in a removed city uses a neighbouring city instead. If its route becomes empty,
    /// the truck is removed. In a test with many trucks the failure may depend on their number, so there the truck
    /// stays and drives across the nearest gap.
    pub(super) fn without_cities(&self, indices: Range<usize>, keep_positions: bool) -> Self {
        let mut gaps = self.gaps.clone();
        let dropped: u32 = gaps.drain(indices.clone()).sum();
        if let Some(next) = gaps.get_mut(indices.start).filter(|_| keep_positions) {
            *next += dropped;
        }
        let cities = gaps.len() as u32;
        let dropped_up_to = |city: u32| ((city as usize).clamp(indices.start, indices.end) - indices.start) as u32;
        let renumbered = |city: u32| (city - dropped_up_to(city)).max(1);
        let moved = self.trucks.iter().map(|row| TruckRow {
            start: renumbered(row.start),
            finish: renumbered(row.finish),
            refuels: row.refuels.min(cities),
            ..*row
        });
        let repair_empty_route = |row: TruckRow| {
            let start = row.start.min(cities.saturating_sub(1));
            if self.has_many_trucks() && row.start == row.finish {
                TruckRow { start, finish: start + 1, ..row }
            } else {
                row
            }
        };
        Self { gaps, trucks: moved.map(repair_empty_route).filter(|row| row.start < row.finish).collect() }
    }
}

impl TruckRow {
    pub fn new([start, finish, consumption, refuels]: [u32; 4]) -> Self {
        Self { start, finish, consumption, refuels }
    }
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} cities and {} {}", self.cities, self.trucks, if self.trucks == 1 { "truck" } else { "trucks" })
    }
}
