//! Finds which trucks are stranded, when each has a limit of its own.
//!
//! The trucks are taken in the order of their limits, and share a forest whose limit is no larger than theirs. A truck
//! that arrives in that forest needs no drive. The others are driven, with the forest as a hint. When those drives have
//! cost a few times as much as a forest, a new one is built for the current limit.
//!
//! So the work is within a constant factor of the cheaper of two ways: driving every truck, and building a forest for
//! each reach. `bisect` must do one of the two as well, whatever the road.

use std::convert::Infallible;

use super::drive::legs_with_hint;
use super::forest::Forest;
use crate::model::{Road, Truck};
use crate::parallel;

/// A new forest is built when the legs that were driven since the last one are this many times the cities.
const LEGS_PER_CITY_BETWEEN_FORESTS: u32 = 4;
/// So many trucks are fetched at a time.
const BATCH_SIZE: usize = 256;

/// A truck's limit in km, and its number. They are one integer, because integers sort fastest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Trial(u64);

impl Trial {
    pub fn new(limit: u32, number: u32) -> Self {
        Self(u64::from(limit) << 32 | u64::from(number))
    }

    fn limit(self) -> u32 {
        (self.0 >> 32) as u32
    }

    pub fn number(self) -> u32 {
        self.0 as u32
    }
}

/// Returns the numbers of the trucks that do not arrive with their limits. `trucks` are numbered from 1.
pub(super) fn stranded(road: &Road, trucks: &[Truck], mut trials: Vec<Trial>) -> Vec<u32> {
    let threads = parallel::thread_count(trials.len());
    let share_size = trials.len() / threads + 1;
    let test_share = |share| stranded_in_share(road, trucks, share);
    let mut stranded = Vec::new();
    let Ok(()) =
        parallel::map_in_order::<_, _, Infallible>(threads, trials.chunks_mut(share_size), test_share, |found| {
            stranded.extend(found);
            Ok(())
        });
    stranded
}

/// Does the work of one thread, which has at least one trial.
fn stranded_in_share(road: &Road, trucks: &[Truck], trials: &mut [Trial]) -> Vec<u32> {
    trials.sort_unstable();
    let mut forest = Forest::new(road, trials[0].limit());
    let mut legs_driven = 0;
    let mut arrives = |truck: Truck, limit| {
        if forest.arrives(&truck) {
            return true;
        }
        // With no distance between two cities from the forest's limit to this one, the drive would be the same.
        if limit < forest.shortest_over_limit {
            return false;
        }
        if legs_driven > LEGS_PER_CITY_BETWEEN_FORESTS * road.cities() {
            (forest, legs_driven) = (Forest::above(road, limit, &forest), 0);
            return forest.arrives(&truck);
        }
        let legs = legs_with_hint(road, truck, limit, |city| forest.parent(city));
        legs.inspect(|_| legs_driven += 1).last().is_some_and(|[_, to]| to == truck.finish())
    };
    let mut stranded = Vec::new();
    for batch in trials.chunks(BATCH_SIZE) {
        // Fetching the trucks in a loop of their own lets the processor wait for many at once.
        let batch_trucks: Vec<Truck> = batch.iter().map(|trial| trucks[trial.number() as usize - 1]).collect();
        for (trial, truck) in batch.iter().zip(batch_trucks) {
            if !arrives(truck, trial.limit()) {
                stranded.push(trial.number());
            }
        }
    }
    stranded
}
