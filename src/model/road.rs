//! A [`Road`] holds the positions of the cities, and gives the distance between any two of them.

use super::ModelError;

/// The most cities that a road may have.
pub const MAX_CITIES: u32 = 5_000;

/// A road with cities at strictly increasing positions, in km. The cities are numbered from 1.
///
/// ```
/// # use trucks_and_cities::Road;
/// assert_eq!(Road::new([2, 5, 7]).unwrap().cities(), 3);
/// assert!(Road::new([2, 7, 5]).is_err());
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Road {
    /// The position of each city. Index 0 is unused, so that a city's number is its index.
    km: Vec<u32>,
}

impl Road {
    /// Builds a road with city 1 at the first position, in O(cities).
    ///
    /// # Errors
    /// Fails if there are fewer than 2 positions or more than [`MAX_CITIES`], or if a position is not larger than the
    /// one before it.
    pub fn new(positions: impl IntoIterator<Item = u32>) -> Result<Self, ModelError> {
        let km: Vec<u32> = [0].into_iter().chain(positions).collect();
        Self::check_count(km.len() as u64 - 1)?;
        let first_misplaced_city = (2..km.len()).find(|&city| km[city] <= km[city - 1]);
        match first_misplaced_city {
            None => Ok(Self { km }),
            Some(city) if km[city] == km[city - 1] => Err(ModelError::SamePosition { city: city as u32, km: km[city] }),
            Some(city) => Err(ModelError::OutOfOrder { city: city as u32, km: km[city], previous: km[city - 1] }),
        }
    }

    /// Returns the number of cities, which is also the number of the last city.
    pub fn cities(&self) -> u32 {
        self.positions().len() as u32
    }

    /// Returns the positions in km. City 1 is at index 0.
    pub fn positions(&self) -> &[u32] {
        &self.km[1..]
    }

    /// Returns the number of cities as a `u32`, or an error if a road cannot have that many.
    pub(crate) fn check_count(cities: u64) -> Result<u32, ModelError> {
        if (2..=MAX_CITIES.into()).contains(&cities) { Ok(cities as u32) } else { Err(ModelError::CityCount(cities)) }
    }

    /// Returns the km between two cities. Both must be on the road, and `from` must not come after `to`.
    #[inline]
    pub(crate) fn distance(&self, from: u32, to: u32) -> u32 {
        self.km[to as usize] - self.km[from as usize]
    }

    /// Returns the longest distance between two neighbouring cities, in km. It takes O(cities).
    pub(crate) fn longest_gap(&self) -> u32 {
        (1..self.cities()).map(|city| self.distance(city, city + 1)).fold(0, u32::max)
    }
}
