//! This module finds only the answer, the largest need of any truck, without solving most of the trucks.
//!
//! A truck's need is the smallest tank for that truck alone. The search works in rounds. A round solves a small sample
//! of the candidates, and takes their largest need as the best answer so far. It then drops every candidate that a
//! quick test shows cannot need more. For example, if the sample needs 900 litres, a truck that burns 800 litres on its
//! whole route is dropped. The few candidates that are left at the end are solved exactly.

use std::convert::Infallible;

use super::city_lookup::{BATCH_SIZE, CityLookup};
use super::forest::Forest;
use super::reaches;
use super::search::sufficient_limit;
use crate::model::{Problem, Road, Truck};
use crate::parallel;

/// A round solves about this many trucks exactly.
const SAMPLE_SIZE: usize = 64;
/// A thread takes this many trucks to drive at a time.
const TRUCKS_PER_JOB: usize = 4096;
/// After this many rounds that fail to halve the candidates, it is quicker to solve them all. One such round is not
/// enough to tell, because it may just have removed one truck whose very large consumption weakened the tests.
const MAX_POOR_ROUNDS: u32 = 2;

/// The answer to a problem, and the truck that decides it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Answer {
    /// The largest need of any truck, in litres.
    pub tank: u64,
    /// The number of the first truck that has this need, counted from 1.
    pub decider: u32,
}

/// Returns the answer: the smallest tank, in litres, with which every truck arrives.
///
/// # Complexity
/// It usually takes O(cities + trucks), in a few passes over the trucks. In the worst case it takes little more than
/// [`solve`](crate::solve) does.
///
/// # Example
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
    /// The search starts from this value. Any truck beats it, because every need is at least 1.
    const NONE: Self = Self { tank: 0, decider: 0 };

    /// Finds the problem's answer, in the same time as [`tank`].
    pub fn of(problem: &Problem) -> Self {
        Self::among(problem.road(), problem.trucks())
    }

    /// Finds the answer for these `trucks`, which are numbered from 1 in the order given.
    pub(crate) fn among(road: &Road, trucks: &[Truck]) -> Self {
        let search = TankSearch::new(road, trucks);
        let all_numbers = 1..trucks.len() as u32 + 1;
        let (mut best, mut candidates) = search.run_round(all_numbers, Self::NONE);
        let mut poor_rounds = u32::from(candidates.len() > trucks.len() / 2);
        while candidates.len() > SAMPLE_SIZE && poor_rounds < MAX_POOR_ROUNDS {
            let count_before = candidates.len();
            (best, candidates) = search.run_round(candidates.iter().copied(), best);
            poor_rounds += u32::from(candidates.len() > count_before / 2);
        }
        search.best_among(&candidates, &search.reaches_of(&candidates), best)
    }

    /// Returns the need that the truck with this `number` must exceed to become the decider.
    ///
    /// Of two trucks with equal needs the lower number decides, so for an earlier truck this is one litre less.
    fn need_to_exceed(self, number: u32) -> u64 {
        self.tank - u64::from(number < self.decider)
    }

    /// Tells whether the truck with this `number` would become the decider if it had this `need`.
    fn is_beaten_by(self, need: u64, number: u32) -> bool {
        need > self.need_to_exceed(number)
    }
}

/// What all rounds of the search share. Its methods name trucks by their numbers, counted from 1.
struct TankSearch<'a> {
    road: &'a Road,
    trucks: &'a [Truck],
    longest_gap: u32,
    city_lookup: CityLookup<'a>,
}

impl<'a> TankSearch<'a> {
    fn new(road: &'a Road, trucks: &'a [Truck]) -> Self {
        Self { road, trucks, longest_gap: road.longest_gap(), city_lookup: CityLookup::new(road) }
    }

    fn truck(&self, number: u32) -> &Truck {
        &self.trucks[number as usize - 1]
    }

    /// Solves a sample of the `candidates`. Returns the new best answer, and the candidates that might still beat it.
    fn run_round(&self, candidates: impl ExactSizeIterator<Item = u32> + Clone, best: Answer) -> (Answer, Vec<u32>) {
        let Some(top_consumer) = self.with_largest_consumption(candidates.clone()) else { return (best, Vec::new()) };
        let sample_step = candidates.len() / SAMPLE_SIZE + 1;
        let sample: Vec<u32> = candidates.clone().step_by(sample_step).chain([top_consumer]).collect();
        let sample_reaches = self.reaches_of(&sample);
        let best = self.best_among(&sample, &sample_reaches, best);
        let max_legs = max_legs_to_drive(self.road, &sample_reaches);

        // Every candidate can drive at least this far on the best tank so far, as none burns more than this one.
        let shared_limit = self.truck(top_consumer).range(best.tank);
        let forest = Forest::new(self.road, shared_limit);
        let might_beat_best = |&number: &u32| {
            let truck = self.truck(number);
            let route_km = self.road.distance(truck.start(), truck.finish());
            let max_reach = if forest.arrives(truck) { route_km.min(shared_limit) } else { route_km };
            let would_beat_with = |reach| best.is_beaten_by(truck.litres(reach), number);
            // Both tests use upper bounds on the reach. The cheaper is first.
            would_beat_with(max_reach) && would_beat_with(sufficient_limit(truck, route_km, self.longest_gap))
        };
        let (to_drive, mut kept): (Vec<u32>, Vec<u32>) =
            candidates.filter(might_beat_best).partition(|&number| self.truck(number).max_legs() <= max_legs);
        kept.extend(self.stranded_among(&to_drive, best));
        (best, kept)
    }

    /// Returns the first of the `candidates` that has the largest consumption, or `None` if there are none.
    fn with_largest_consumption(&self, mut candidates: impl Iterator<Item = u32> + Clone) -> Option<u32> {
        let consumption = |number| self.truck(number).consumption();
        let largest = candidates.clone().map(consumption).max()?;
        candidates.find(|&number| consumption(number) == largest)
    }

    /// Drives the trucks with these `numbers`, and returns those that need more than `best`.
    fn stranded_among(&self, numbers: &[u32], best: Answer) -> Vec<u32> {
        let drive = |numbers: &[u32]| {
            let with_limit =
                |&number: &u32| (*self.truck(number), self.truck(number).range(best.need_to_exceed(number)));
            let drives: Vec<(Truck, u32)> = numbers.iter().map(with_limit).collect();
            let arrivals = drives.chunks(BATCH_SIZE).flat_map(|batch| self.city_lookup.drive_together(batch));
            numbers.iter().zip(arrivals).filter(|(_, arrives)| !arrives).map(|(&number, _)| number).collect::<Vec<_>>()
        };
        let mut stranded = Vec::new();
        let threads = parallel::thread_count(numbers.len());
        let Ok(()) =
            parallel::map_in_order::<_, _, Infallible>(threads, numbers.chunks(TRUCKS_PER_JOB), drive, |found| {
                stranded.extend(found);
                Ok(())
            });
        stranded
    }

    /// Solves the trucks with these `numbers`.
    fn reaches_of(&self, numbers: &[u32]) -> Vec<u32> {
        let trucks: Vec<Truck> = numbers.iter().map(|&number| *self.truck(number)).collect();
        reaches(self.road, &trucks)
    }

    /// Returns the best answer among `best` and the trucks with these `numbers` and `reaches`.
    fn best_among(&self, numbers: &[u32], reaches: &[u32], mut best: Answer) -> Answer {
        for (&number, &reach) in numbers.iter().zip(reaches) {
            let need = self.truck(number).litres(reach);
            if best.is_beaten_by(need, number) {
                best = Answer { tank: need, decider: number };
            }
        }
        best
    }
}

/// Returns the most legs with which driving a candidate once is quicker than solving it with the others.
///
/// Solving costs little if many trucks have the same reach, because those share their forests. A sample shows that.
/// Otherwise the cost is in building forests, which grows with the number of cities. The figures come from the benchmark.
fn max_legs_to_drive(road: &Road, sample_reaches: &[u32]) -> u32 {
    let repeats = (0..sample_reaches.len()).filter(|&at| sample_reaches[..at].contains(&sample_reaches[at])).count();
    if repeats > sample_reaches.len() / 4 { 16 } else { (road.cities() / 25).clamp(16, 128) }
}
