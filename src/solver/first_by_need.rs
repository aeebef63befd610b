//! This module finds the trucks with the largest or the smallest needs, without solving all the others.
//!
//! The web page uses it to show the first rows of a sorted list at once. A truck's need is the smallest tank for that
//! truck alone, and it has a lower and an upper bound that take O(1) to compute. For example, if 20 trucks need at
//! least 500 litres, then a truck that needs at most 400 is not among the 20 largest, and is not solved.

use std::collections::BinaryHeap;

use super::reaches;
use super::search::{Bounds, sufficient_limit};
use crate::model::{Problem, Truck};

/// The smallest and the largest sort key that a truck can turn out to have.
struct KeyBounds {
    smallest: u64,
    largest: u64,
}

/// Returns the numbers of the first `count` trucks, when all are sorted by `key(need)` from small to large.
///
/// Trucks with equal keys stay in input order. `key` must either rise or fall with the need. The result is `None` if
/// `count` is 0, or if the needs are so close together that over an eighth of the other trucks would have to be solved.
pub fn first_by_need(problem: &Problem, count: usize, key: impl Fn(u64) -> u64) -> Option<Vec<u32>> {
    let (road, trucks) = (problem.road(), problem.trucks());
    let longest_gap = road.longest_gap();
    let key_bounds = |truck: &Truck| {
        let Bounds { low, high: route_km } = Bounds::for_truck(road, truck);
        let high = route_km.min(sufficient_limit(truck, route_km, longest_gap));
        let [key_of_low, key_of_high] = [low, high].map(|reach| key(truck.litres(reach)));
        KeyBounds { smallest: key_of_low.min(key_of_high), largest: key_of_low.max(key_of_high) }
    };

    // At least `count` trucks have a key up to the cutoff, so a truck whose key must be larger is not in the result.
    let cutoff = nth_smallest(trucks.iter().map(|truck| key_bounds(truck).largest), count)?;
    let numbered_trucks = (1..).zip(trucks.iter().copied());
    let (numbers, candidates): (Vec<u32>, Vec<Truck>) =
        numbered_trucks.filter(|(_, truck)| key_bounds(truck).smallest <= cutoff).unzip();
    if candidates.len() > count + trucks.len() / 8 {
        return None;
    }

    let keys = candidates.iter().zip(reaches(road, &candidates)).map(|(truck, reach)| key(truck.litres(reach)));
    Some(numbers_sorted_by_key(keys.zip(numbers).collect()).take(count).collect())
}

/// Sorts pairs of a key and a truck's number, and returns the numbers. Of equal keys, the lower number comes first.
pub fn numbers_sorted_by_key(mut keys_and_numbers: Vec<(u64, u32)>) -> impl Iterator<Item = u32> {
    keys_and_numbers.sort_unstable();
    keys_and_numbers.into_iter().map(|(_, number)| number)
}

/// Returns the `n`-th smallest value, counted from 1. If there are fewer than `n` values, it returns the largest.
fn nth_smallest(mut values: impl Iterator<Item = u64>, n: usize) -> Option<u64> {
    // The heap holds the `n` smallest values so far, with the largest of them on top.
    let mut smallest: BinaryHeap<u64> = values.by_ref().take(n).collect();
    for value in values {
        let mut top = smallest.peek_mut()?;
        if value < *top {
            *top = value;
        }
    }
    smallest.peek().copied()
}
