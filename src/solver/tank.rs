//! This module finds only the answer, the largest need of any truck, without solving most of the trucks.
//!
//! A truck's need is the smallest tank for that truck alone. The search works in rounds. A round solves a small sample
//! of the candidates, and takes their largest need as the best answer so far. It then drops every candidate that
//! needs no more. A quick test is usually enough: if the sample needs 900 litres, a truck that burns 800 litres on its
//! whole route is dropped. `stranded` decides the rest. The few candidates that are left at the end are solved exactly.

use std::cmp::Reverse;

use super::forest::Forest;
use super::reaches;
use super::search::sufficient_limit;
use super::stranded::{Trial, stranded};
use crate::model::{Problem, Road, Truck};

/// A round solves about this many trucks exactly.
const SAMPLE_SIZE: usize = 64;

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
        let (mut best, mut candidates) = search.run_round(1..trucks.len() as u32 + 1, Self::NONE);
        let mut count_before = trucks.len();
        // A round fails to halve the candidates only if most of them need more than its whole sample.
        while (SAMPLE_SIZE..=count_before / 2).contains(&candidates.len()) {
            count_before = candidates.len();
            (best, candidates) = search.run_round(candidates.iter().copied(), best);
        }
        search.best_among(&candidates, best)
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
}

impl<'a> TankSearch<'a> {
    fn new(road: &'a Road, trucks: &'a [Truck]) -> Self {
        Self { road, trucks, longest_gap: road.longest_gap() }
    }

    fn truck(&self, number: u32) -> &Truck {
        &self.trucks[number as usize - 1]
    }

    /// Solves a sample of the `candidates`. Returns the new best answer, and the candidates that might beat it.
    fn run_round(&self, candidates: impl ExactSizeIterator<Item = u32> + Clone, best: Answer) -> (Answer, Vec<u32>) {
        let top_consumer = candidates.clone().min_by_key(|&number| Reverse(self.truck(number).consumption()));
        let Some(top_consumer) = top_consumer else { return (best, Vec::new()) };
        let sample_step = candidates.len() / SAMPLE_SIZE + 1;
        let sample: Vec<u32> = candidates.clone().step_by(sample_step).chain([top_consumer]).collect();
        let best = self.best_among(&sample, best);

        // Every candidate can drive at least this far on the best tank so far, as none burns more than this one.
        let shared_limit = self.truck(top_consumer).range(best.tank);
        let forest = Forest::new(self.road, shared_limit);
        let might_beat_best = |&number: &u32| {
            let truck = self.truck(number);
            let route_km = self.road.distance(truck.start(), truck.finish());
            let would_beat_with = |reach| best.is_beaten_by(truck.litres(reach), number);
            let max_reach = if forest.arrives(truck) { route_km.min(shared_limit) } else { route_km };
            // Both tests use upper bounds on the reach. The cheaper is first.
            would_beat_with(max_reach) && would_beat_with(sufficient_limit(truck, route_km, self.longest_gap))
        };
        let count = candidates.len();
        // Memory that is reserved but not used costs nothing, and growing the list would copy it.
        let mut trials = Vec::with_capacity(count);
        for number in candidates.filter(might_beat_best) {
            trials.push(Trial::new(self.truck(number).range(best.need_to_exceed(number)), number));
        }
        // While the quick tests drop most trucks, another round is cheaper than an exact test.
        if trials.len() <= count / 4 {
            return (best, trials.into_iter().map(Trial::number).collect());
        }
        (best, stranded(self.road, self.trucks, trials))
    }

    /// Solves the trucks with these `numbers`, and returns the best answer among them and `best`.
    fn best_among(&self, numbers: &[u32], mut best: Answer) -> Answer {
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
