//! A forest of cities tells in O(1) how many legs any route takes, when no leg may be longer than a given limit.
//!
//! The parent of a city is the farthest city within the limit, which is where a truck would refuel next. A drive is
//! then a path towards the root. With cities at km 2, 5, 7, 10, 14, 15 and 17 and a limit of 5 km, the forest is:
//!
//! ```text
//! depth   4    3    2    1    0
//!                        5 ─┬ 7
//!              2 ─┬ 4 ── 6 ─┘
//!         1 ── 3 ─┘
//! ```
//!
//! The number of legs is the difference in depth between the start and the finish, or one more. From city 1 to 5 it is
//! 4 − 1 = 3. From city 2 to 3 the depths are equal, but it takes one more leg, as city 2 is short of the finish.
//! That extra leg is needed exactly when the start comes before the finish in depth-first order.
//!
//! A gap that is longer than the limit cannot be crossed. The city before such a gap is the root of another tree.

use crate::model::{Road, Truck};

/// One level of depth adds this to a rank. It is larger than any count of cities, so the two do not mix.
const RANK_PER_LEG: u64 = 1 << 16;
/// A gap that cannot be crossed adds this to a rank. It counts as more legs than any truck has.
const RANK_PER_IMPASSABLE_GAP: u64 = RANK_PER_LEG << 16;

/// The forest for one limit. Its lists are indexed by a city's number, so index 0 is unused.
pub(super) struct Forest {
    /// For each city, the farthest city within the limit. A root is its own parent.
    parents: Vec<u16>,
    /// For each city, its depth and its depth-first order in one number. See [`ranks`].
    ranks: Vec<u64>,
    /// The longest distance between two cities that is within the limit. [`Forest::between`] counts only the distances
    /// from the cities that it searches.
    pub longest_within_limit: u32,
    /// The shortest distance between two cities that is over the limit, counted in the same way.
    pub shortest_over_limit: u32,
}

impl Forest {
    /// Builds the forest for a `limit` in km, in O(cities).
    pub fn new(road: &Road, limit: u32) -> Self {
        let last_city = road.cities() as u16;
        let each_city_itself = (0..=last_city).collect();
        let always_the_last_city = vec![last_city; usize::from(last_city) + 1];
        Self::build(road, limit, each_city_itself, &always_the_last_city)
    }

    /// Builds the forest for a `limit` that is at least that of `lower`. This is quicker than [`Forest::new`].
    pub fn above(road: &Road, limit: u32, lower: &Self) -> Self {
        let always_the_last_city = vec![road.cities() as u16; lower.parents.len()];
        Self::build(road, limit, lower.parents.clone(), &always_the_last_city)
    }

    /// Builds the forest for a `limit` that lies between the limits of the forests `lower` and `upper`.
    ///
    /// This is quicker than [`Forest::new`], because it searches only the cities whose parents differ in those two.
    pub fn between(road: &Road, limit: u32, lower: &Self, upper: &Self) -> Self {
        Self::build(road, limit, lower.parents.clone(), &upper.parents)
    }

    /// Moves each of the `parents` forward as far as the limit allows, which must not be past its `max_parents`.
    fn build(road: &Road, limit: u32, mut parents: Vec<u16>, max_parents: &[u16]) -> Self {
        let (mut longest_within_limit, mut shortest_over_limit) = (0, u32::MAX);
        // A later city never has an earlier parent, so `to` only moves forward, and the whole loop is O(cities).
        let mut to = 1;
        for (from, (parent, &max_parent)) in (1..).zip(parents[1..].iter_mut().zip(&max_parents[1..])) {
            if *parent == max_parent {
                continue;
            }
            to = u32::from(*parent).max(to);
            while to < max_parent.into() {
                let km_to_next_city = road.distance(from, to + 1);
                if km_to_next_city > limit {
                    shortest_over_limit = shortest_over_limit.min(km_to_next_city);
                    break;
                }
                to += 1;
            }
            longest_within_limit = longest_within_limit.max(road.distance(from, to));
            *parent = to as u16;
        }
        Self { ranks: ranks(&parents), parents, longest_within_limit, shortest_over_limit }
    }

    /// Returns the farthest city that is within the limit of this one.
    #[inline]
    pub fn parent(&self, city: u32) -> u32 {
        self.parents[city as usize].into()
    }

    /// Returns the fewest legs from `start` to `finish`, in O(1). `start` must not come after `finish`.
    ///
    /// If a gap on the way cannot be crossed, the result is more legs than any truck has.
    #[inline]
    pub fn count_legs(&self, start: u32, finish: u32) -> u64 {
        // Rounding up adds the extra leg when the start comes before the finish in depth-first order.
        (self.ranks[start as usize] - self.ranks[finish as usize]).div_ceil(RANK_PER_LEG)
    }

    /// Tells whether the truck has enough refuels to get to its finish with this forest's limit.
    #[inline]
    pub fn arrives(&self, truck: &Truck) -> bool {
        self.count_legs(truck.start(), truck.finish()) <= truck.max_legs().into()
    }
}

/// Returns each city's rank: its depth times [`RANK_PER_LEG`], minus the number of cities that come before it in
/// depth-first order and are not its ancestors.
///
/// A parent always has a higher number than its children, so one loop in each direction replaces a depth-first walk.
fn ranks(parents: &[u16]) -> Vec<u64> {
    let last_city = parents.len() - 1;
    let mut descendants = vec![0u16; parents.len()];
    let mut ranks = vec![0; parents.len()];
    // The first loop borrows `ranks` to store how many cities are in the subtrees of each city's earlier siblings.
    for city in 1..last_city {
        let parent = usize::from(parents[city]);
        ranks[city] = descendants[parent].into();
        descendants[parent] += descendants[city] + 1;
    }
    for city in (1..last_city).rev() {
        let parent = usize::from(parents[city]);
        ranks[city] = if parent == city {
            ranks[city + 1] + RANK_PER_IMPASSABLE_GAP
        } else {
            let cities_under_earlier_siblings = ranks[city];
            ranks[parent] + RANK_PER_LEG - cities_under_earlier_siblings
        };
    }
    ranks
}
