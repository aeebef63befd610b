//! A lookup table turns a position on the road into a city in O(1), so that a truck can be driven quickly.
//!
//! The table has entries at equal distances along the road, and each holds the last city at or before that point. For
//! example, with cities 0, 5 and 9 km from city 1 and an entry every 4 km, the entries hold the cities 1, 1 and 2.
//! A drive uses the table to guess where each leg ends, when building a forest for its limit would cost too much.

use super::drive::farthest_city;
use crate::model::{Road, Truck};

/// So many trucks are driven together.
pub(super) const BATCH_SIZE: usize = 8;

/// The table has up to about this many entries for each city. On most roads a city then seldom lies between a position
/// and the entry before it, so the guess is usually exact.
const ENTRIES_PER_CITY: u32 = 16;

pub(super) struct CityLookup<'a> {
    road: &'a Road,
    /// The entries are 2^`log2_spacing` km apart, and the first is at city 1.
    log2_spacing: u32,
    /// For each entry, the last city at or before it. The entries end before the road's last city.
    cities: Vec<u16>,
}

impl<'a> CityLookup<'a> {
    /// Builds the table in O(cities).
    pub fn new(road: &'a Road) -> Self {
        let road_km = road.distance(1, road.cities());
        let spacing = (road_km / (ENTRIES_PER_CITY * road.cities())).next_power_of_two();
        let mut cities = Vec::new();
        for city in 1..road.cities() {
            let entries_before_next_city = road.distance(1, city + 1).div_ceil(spacing);
            cities.resize(entries_before_next_city as usize, city as u16);
        }
        Self { road, log2_spacing: spacing.ilog2(), cities }
    }

    /// Drives up to [`BATCH_SIZE`] trucks, each with its own limit in km, and tells of each whether it arrives.
    ///
    /// Each leg has to wait for the one before it. So the trucks take turns, and the processor works on several at once.
    pub fn drive_together(&self, batch: &[(Truck, u32)]) -> [bool; BATCH_SIZE] {
        // A short batch is filled up with its last truck.
        let batch: [_; BATCH_SIZE] = std::array::from_fn(|index| batch[index.min(batch.len() - 1)]);
        let max_legs = batch.map(|(truck, _)| truck.max_legs());
        let mut cities = batch.map(|(truck, _)| truck.start());
        for leg in 0..max_legs.into_iter().max().unwrap_or(0) {
            for index in 0..BATCH_SIZE {
                if leg < max_legs[index] {
                    cities[index] = self.farthest_city(cities[index], batch[index].1);
                }
            }
        }
        std::array::from_fn(|index| cities[index] >= batch[index].0.finish())
    }

    /// Returns the farthest city that is within `limit` km of `city`.
    #[inline]
    fn farthest_city(&self, city: u32, limit: u32) -> u32 {
        let last_city = self.road.cities();
        let km = self.road.distance(1, city).saturating_add(limit);
        let Some(&entry) = self.cities.get((km >> self.log2_spacing) as usize) else { return last_city };
        // The answer is nearly always the entry's city or the next one. Only a third choice needs a search.
        let guess = u32::from(entry) + u32::from(self.road.distance(1, u32::from(entry) + 1) <= km);
        let is_short = guess < last_city && self.road.distance(1, guess + 1) <= km;
        if is_short { farthest_city(self.road, city, guess.max(city), last_city, limit) } else { guess }
    }
}
