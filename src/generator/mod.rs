//! Inputs made to order. Share links hold only a recipe, so its bytes must never change.

mod rng;
mod shape;

use std::io::{self, Write};

pub(crate) use rng::SeededRng;
pub use shape::Shape;

use crate::buffer::{Buffer, PIECE};
use crate::model::{ModelError, Problem, Road};

/// What to generate. The same recipe gives the same bytes on every platform and in every release.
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
    /// If the counts are within the contest's limits, so is the whole input.
    ///
    /// # Errors
    /// If a count is outside our limits.
    pub fn new(shape: Shape, cities: u32, trucks: u32, seed: u64) -> Result<Self, ModelError> {
        Ok(Self {
            shape,
            cities: Road::check_count(cities.into())?,
            trucks: Problem::check_count(trucks.into())?,
            seed,
        })
    }

    /// Streams the input to `out`, in the contest's layout.
    ///
    /// # Errors
    /// Those of `out`.
    pub fn write(&self, mut out: impl Write) -> io::Result<()> {
        let (mut rng, mut buffer) = (SeededRng::new(self.seed), Buffer::default());
        buffer.line(&[self.cities, self.trucks]).line(&self.shape.positions(&mut rng, self.cities));
        for later in (0..self.trucks).rev() {
            buffer.line(&self.shape.truck(&mut rng, self.cities, later));
            if buffer.bytes().len() >= PIECE || later == 0 {
                out.write_all(buffer.bytes())?;
                buffer.clear();
            }
        }
        out.flush()
    }
}
