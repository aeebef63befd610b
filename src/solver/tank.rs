//! The tank alone: solve a few trucks, and rule the rest out against the largest need among those.

use super::city_lookup::CityLookup;
use super::drive::legs_from_floor;
use super::forest::Forest;
use super::reaches;
use super::search::spare_reach;
use crate::model::{Problem, Road, Truck};

/// How many trucks a round solves exactly.
const SAMPLE: usize = 64;
/// Driving a truck of so many legs costs about as much as solving it along with the others.
const MOST_DRIVEN: u32 = 16;

/// The largest need, and the number of the first truck that has it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Answer {
    /// In litres.
    pub tank: u64,
    /// Counted from 1.
    pub decider: u32,
}

/// The smallest tank, in litres, that gets every truck there. It costs a few passes over the trucks.
///
/// ```
/// # use trucks_and_cities::{read, tank};
/// let reading = read(b"2 1\n1 1000000000\n1 2 999999999 0\n")?;
/// assert_eq!(tank(reading.problem()), 999_999_998_000_000_001);
/// # Ok::<(), trucks_and_cities::ReadError>(())
/// ```
pub fn tank(problem: &Problem) -> u64 {
    Answer::of(problem).tank
}

impl Answer {
    /// Beaten by any truck.
    const NONE: Self = Self { tank: 0, decider: 0 };

    /// In a few passes over the trucks.
    pub fn of(problem: &Problem) -> Self {
        Self::among(problem.road(), problem.trucks())
    }

    pub(crate) fn among(road: &Road, trucks: &[Truck]) -> Self {
        let sieve = Sieve::new(road, trucks);
        let (mut best, mut rest) = sieve.round(1..trucks.len() as u32 + 1, Self::NONE);
        // One round that fails to halve the field may just have lost a thirsty outlier. After two, solving is quicker.
        let mut failures = u32::from(rest.len() > trucks.len() / 2);
        while rest.len() > SAMPLE && failures < 2 {
            let before = rest.len();
            (best, rest) = sieve.round(rest.iter().copied(), best);
            failures += u32::from(rest.len() > before / 2);
        }
        sieve.solve(&rest, best)
    }

    /// The largest need with which this truck would not decide instead. Of equal needs, the lower number's decides.
    fn most_to_lose(self, number: u32) -> u64 {
        self.tank - u64::from(number < self.decider)
    }

    fn is_beaten_by(self, need: u64, number: u32) -> bool {
        need > self.most_to_lose(number)
    }
}

struct Sieve<'a> {
    road: &'a Road,
    trucks: &'a [Truck],
    longest_gap: u32,
    city_lookup: CityLookup<'a>,
}

impl<'a> Sieve<'a> {
    fn new(road: &'a Road, trucks: &'a [Truck]) -> Self {
        Self { road, trucks, longest_gap: road.longest_gap(), city_lookup: CityLookup::new(road) }
    }

    fn truck(&self, number: u32) -> &Truck {
        &self.trucks[number as usize - 1]
    }

    /// Raises `best` by a sample of the `field` of trucks, and keeps those that might still beat it.
    fn round(&self, field: impl ExactSizeIterator<Item = u32> + Clone, best: Answer) -> (Answer, Vec<u32>) {
        let Some(thirstiest) = self.thirstiest(field.clone()) else { return (best, Vec::new()) };
        let sample: Vec<u32> = field.clone().step_by(field.len() / SAMPLE + 1).chain([thirstiest]).collect();
        let best = self.solve(&sample, best);

        // The best tank so far takes even the thirstiest truck this far.
        let common_reach = self.truck(thirstiest).range(best.tank);
        let forest = Forest::new(self.road, common_reach);
        let might_beat = |&number: &u32| {
            let truck = self.truck(number);
            let route = self.road.distance(truck.start(), truck.finish());
            let enough = if forest.arrives(truck) { route.min(common_reach) } else { route };
            let beats_with = |reach| best.is_beaten_by(truck.litres(reach), number);
            // Each test costs more than the one before, and is tried only on those that are left.
            beats_with(enough)
                && beats_with(spare_reach(truck, route, self.longest_gap))
                && (truck.max_legs() > MOST_DRIVEN || self.is_stranded(truck, best.most_to_lose(number)))
        };
        (best, field.filter(might_beat).collect())
    }

    /// The first truck with the largest consumption.
    fn thirstiest(&self, mut field: impl Iterator<Item = u32> + Clone) -> Option<u32> {
        let thirst = |number| self.truck(number).consumption();
        let most = field.clone().map(thirst).max()?;
        field.find(|&number| thirst(number) == most)
    }

    fn is_stranded(&self, truck: &Truck, tank: u64) -> bool {
        let reach = truck.range(tank);
        let mut legs = legs_from_floor(self.road, *truck, reach, |city| self.city_lookup.floor(city, reach));
        !legs.any(|[_, to]| to == truck.finish())
    }

    /// Solves these trucks exactly, and lets each challenge `best`.
    fn solve(&self, numbers: &[u32], mut best: Answer) -> Answer {
        let trucks: Vec<Truck> = numbers.iter().map(|&number| *self.truck(number)).collect();
        for (&number, reach) in numbers.iter().zip(reaches(self.road, &trucks)) {
            let need = self.truck(number).litres(reach);
            if best.is_beaten_by(need, number) {
                best = Answer { tank: need, decider: number };
            }
        }
        best
    }
}
