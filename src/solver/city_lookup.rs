//! A lookup table turns a position on the road into a city in O(1).
//!
//! The table has entries at equal distances along the road, and each holds the last city at or before that point. For
//! example, with cities 0, 5 and 9 km from city 1 and an entry every 4 km, the entries hold the cities 1, 1 and 2.
//! A drive uses the table to guess where each leg ends, when building a forest for its limit would cost too much.

use crate::model::Road;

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

    /// Returns `city` or a later city that is within `limit` km of it. It is usually the farthest such city.
    #[inline]
    pub fn reachable_city(&self, city: u32, limit: u32) -> u32 {
        let km_from_city_1 = self.road.distance(1, city).saturating_add(limit);
        let entry = km_from_city_1 >> self.log2_spacing;
        self.cities.get(entry as usize).map_or(self.road.cities(), |&found| city.max(found.into()))
    }
}
