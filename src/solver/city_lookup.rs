//! From a kilometre to a city in O(1), which gives a drive its head start where no forest is at hand.

use crate::model::Road;

/// So many that, on most roads, a city seldom stands between a milestone and the next.
const PER_CITY: u32 = 16;

pub(super) struct CityLookup<'a> {
    road: &'a Road,
    /// They stand 2^`spacing` km apart, from city 1 on.
    spacing: u32,
    /// The last city at or before each.
    cities: Vec<u16>,
}

impl<'a> CityLookup<'a> {
    /// O(cities).
    pub fn new(road: &'a Road) -> Self {
        let length = road.distance(1, road.cities());
        let spacing = (length / (PER_CITY * road.cities())).next_power_of_two().ilog2();
        let mut cities = Vec::new();
        for city in 1..road.cities() {
            cities.resize(road.distance(1, city + 1).div_ceil(1 << spacing) as usize, city as u16);
        }
        Self { road, spacing, cities }
    }

    /// A city that is within `reach` of this one, and usually the farthest such.
    #[inline]
    pub fn floor(&self, city: u32, reach: u32) -> u32 {
        let milestone = self.road.distance(1, city).saturating_add(reach) >> self.spacing;
        self.cities.get(milestone as usize).map_or(self.road.cities(), |&passed| city.max(passed.into()))
    }
}
