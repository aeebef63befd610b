//! For one reach, "the farthest city from here" as a forest, which tells in O(1) how many legs any route takes.

use crate::model::{Road, Truck};

/// One level of depth in a rank. Depth-first order, which is smaller, fills the bits below it.
const LEVEL: u64 = 1 << 16;
/// The depth across a gap that is too long: more legs than any truck has.
const GAP: u64 = LEVEL << 16;

pub(crate) struct Forest {
    /// By city: the farthest city within the reach.
    next: Vec<u16>,
    /// By city: its depth in levels, less its place in depth-first order.
    rank: Vec<u64>,
    /// The longest distance between two cities that is within the reach, of those that lie between the two forests.
    pub longest_within: u32,
    /// The shortest one that is not.
    pub shortest_beyond: u32,
}

impl Forest {
    /// O(cities).
    pub fn new(road: &Road, reach: u32) -> Self {
        let cities = 0..=road.cities() as u16;
        Self::within(road, reach, cities.clone().collect(), &vec![*cities.end(); cities.len()])
    }

    /// Quicker, for a reach between those of two forests: only where they differ is there anything to find.
    pub fn between(road: &Road, reach: u32, floor: &Self, ceiling: &Self) -> Self {
        Self::within(road, reach, floor.next.clone(), &ceiling.next)
    }

    /// Moves each city's `next` on as far as the reach allows, which is no farther than its `most`.
    fn within(road: &Road, reach: u32, mut next: Vec<u16>, most: &[u16]) -> Self {
        let (mut longest_within, mut shortest_beyond) = (0, u32::MAX);
        let mut to = 1;
        for (from, (next, &most)) in (1..).zip(next[1..].iter_mut().zip(&most[1..])) {
            if *next == most {
                continue;
            }
            to = u32::from(*next).max(to);
            while to < most.into() {
                let farther = road.distance(from, to + 1);
                if farther > reach {
                    shortest_beyond = shortest_beyond.min(farther);
                    break;
                }
                to += 1;
            }
            longest_within = longest_within.max(road.distance(from, to));
            *next = to as u16;
        }
        Self { rank: ranks(&next), next, longest_within, shortest_beyond }
    }

    #[inline]
    pub fn next(&self, city: u32) -> u32 {
        self.next[city as usize].into()
    }

    /// The legs from a start to a finish: their difference in depth, and one more if the start comes
    /// first in depth-first order, because its path then passes the finish's depth short of the finish.
    #[inline]
    pub fn legs(&self, start: u32, finish: u32) -> u64 {
        (self.rank[start as usize] - self.rank[finish as usize]).div_ceil(LEVEL)
    }

    #[inline]
    pub fn arrives(&self, truck: &Truck) -> bool {
        self.legs(truck.start(), truck.finish()) <= truck.max_legs().into()
    }
}

/// A parent always lies after its children, so a pass each way replaces a depth-first walk.
fn ranks(next: &[u16]) -> Vec<u64> {
    let last = next.len() - 1;
    let mut descendants = vec![0u16; next.len()];
    // At first: how many cities its earlier siblings put between its parent and it.
    let mut rank = vec![0; next.len()];
    for city in 1..last {
        let parent = usize::from(next[city]);
        rank[city] = descendants[parent].into();
        descendants[parent] += descendants[city] + 1;
    }
    for city in (1..last).rev() {
        let parent = usize::from(next[city]);
        rank[city] = if parent == city { rank[city + 1] + GAP } else { rank[parent] + LEVEL - rank[city] };
    }
    rank
}
