//! The trucks with the largest or the smallest needs, found without solving the others.

use std::collections::BinaryHeap;

use super::reaches;
use super::search::{Bounds, spare_reach};
use crate::model::{Problem, Truck};

/// The numbers of the first `count` trucks when all are sorted by the `key` of their needs, equal ones in input order.
/// The key rises or falls with the need. There is no result if the needs are too close to tell most apart unsolved.
pub fn first_by_need(problem: &Problem, count: usize, key: impl Fn(u64) -> u64) -> Option<Vec<u32>> {
    let (road, trucks, longest_gap) = (problem.road(), problem.trucks(), problem.road().longest_gap());
    let best_and_worst = |truck: &Truck| {
        let Bounds { low, high: route } = Bounds::of(road, truck);
        let high = route.min(spare_reach(truck, route, longest_gap));
        let [one, other] = [low, high].map(|reach| key(truck.litres(reach)));
        (one.min(other), one.max(other))
    };
    // So many trucks are sure to come no later than this, and one that cannot come as early is no leader.
    let last_place = nth_smallest(trucks.iter().map(|truck| best_and_worst(truck).1), count)?;
    let (numbers, contenders): (Vec<u32>, Vec<Truck>) =
        (1..).zip(trucks.iter().copied()).filter(|(_, truck)| best_and_worst(truck).0 <= last_place).unzip();
    if contenders.len() > count + trucks.len() / 8 {
        return None;
    }
    let keys = contenders.iter().zip(reaches(road, &contenders)).map(|(truck, reach)| key(truck.litres(reach)));
    Some(numbers_sorted_by_key(keys.zip(numbers).collect()).take(count).collect())
}

/// Trucks' numbers in the order of their keys, equal ones in input order.
pub fn numbers_sorted_by_key(mut keyed: Vec<(u64, u32)>) -> impl Iterator<Item = u32> {
    keyed.sort_unstable();
    keyed.into_iter().map(|(_, number)| number)
}

/// Counted from 1. Of fewer values than `n`, the largest.
fn nth_smallest(mut values: impl Iterator<Item = u64>, n: usize) -> Option<u64> {
    let mut smallest: BinaryHeap<u64> = values.by_ref().take(n).collect();
    for value in values {
        let mut largest = smallest.peek_mut()?;
        if value < *largest {
            *largest = value;
        }
    }
    smallest.peek().copied()
}
