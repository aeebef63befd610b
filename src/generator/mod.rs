//! The generator writes random inputs. A [`Recipe`] gives the shape, the size and the seed of one input.
//!
//! The web page's share links store only the recipe, and generate the input again when they are opened. So the bytes
//! that a recipe gives must never change. Even drawing the random numbers in another order would change them.

mod rng;
mod shape;

use std::io::{self, Write};

pub(crate) use rng::SeededRng;
pub use shape::Shape;

use crate::buffer::{Buffer, PIECE_BYTES};
use crate::model::{ModelError, Problem, Road};

/// A description of an input to generate.
///
/// The same recipe gives the same bytes on every platform and in every release.
///
/// ```
/// # use trucks_and_cities::{Recipe, Shape, read_strict};
/// let mut input = Vec::new();
/// Recipe::new(Shape::Tight, 400, 1000, 7)?.write(&mut input)?;
/// assert_eq!(read_strict(&input)?.problem().trucks().len(), 1000);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Recipe {
    shape: Shape,
    cities: u32,
    trucks: u32,
    seed: u64,
}

impl Recipe {
    /// Describes an input with this many `cities` and `trucks`. The `seed` chooses the random numbers.
    ///
    /// If the two counts are within the contest's limits, then every number of the input is within them.
    ///
    /// # Errors
    /// Fails unless there are 2 to [`MAX_CITIES`] cities and 1 to [`MAX_TRUCKS`] trucks.
    ///
    /// [`MAX_CITIES`]: crate::model::MAX_CITIES
    /// [`MAX_TRUCKS`]: crate::model::MAX_TRUCKS
    pub fn new(shape: Shape, cities: u32, trucks: u32, seed: u64) -> Result<Self, ModelError> {
        Ok(Self {
            shape,
            cities: Road::check_count(cities.into())?,
            trucks: Problem::check_count(trucks.into())?,
            seed,
        })
    }

    /// Writes the input to `out` in the contest's format. It writes in large pieces, so `out` needs no buffer.
    ///
    /// It takes O(cities × log(cities) + trucks) time and O(cities) memory.
    ///
    /// # Errors
    /// Fails if writing to `out` fails.
    pub fn write(&self, mut out: impl Write) -> io::Result<()> {
        let mut rng = SeededRng::new(self.seed);
        let mut buffer = Buffer::default();
        buffer.line(&[self.cities, self.trucks]).line(&self.shape.positions(&mut rng, self.cities));
        for trucks_after in (0..self.trucks).rev() {
            buffer.line(&self.shape.truck(&mut rng, self.cities, trucks_after));
            if buffer.bytes().len() >= PIECE_BYTES || trucks_after == 0 {
                out.write_all(buffer.bytes())?;
                buffer.clear();
            }
        }
        out.flush()
    }
}
